#pragma once

#include <vector>

#include "io/map_grid.hpp"

namespace tetherplan {

/// Removes what vertices it can from a ring of `MapGrid::trace`. Each step gives one triangle of
/// free space to the obstacle, smallest first, and only if all of the triangle is within
/// `allowance` of a blocked pixel. So nothing blocked is ever uncovered.
///
/// The ring may come to cross itself or others. The free space is then where the winding numbers
/// of all rings add up to 1, since each step takes 1 away inside its triangle.
/// @pre allowance < MapGrid::far [pixels]
std::vector<Vec2> simplify_ring(const std::vector<Vec2>& ring, const MapGrid& grid,
                                double allowance);

}  // namespace tetherplan
