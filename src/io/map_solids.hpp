#pragma once

#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan {

using Rings = std::vector<std::vector<Vec2>>;

/// All of `extent` but its free space, as valid polygons whose points are whole micrometres. One
/// that would have a hole comes as pieces that overlap.
/// @param extent Anticlockwise rings, which may overlap.
/// @param free Free space is where the winding numbers of these add up to more than 0.
/// @param seeds A part of the free space that holds none of these is filled in.
/// @param overlap Between pieces [m].
std::vector<Polygon> solids_round(const Rings& extent, const Rings& free,
                                  const std::vector<Vec2>& seeds, double overlap);

}  // namespace tetherplan
