#pragma once

#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// The obstacle as an anticlockwise ring with no repeated point. A circle becomes the 32-gon
/// that just contains it.
std::vector<Vec2> outline(const Obstacle& obstacle);

/// Of its top, as given. Nothing if it has none [m].
inline std::optional<double> height_of(const Obstacle& obstacle) {
  return std::visit([](const auto& shape) { return shape.height; }, obstacle);
}

}  // namespace tetherplan
