#pragma once

#include <vector>

#include "io/taut_cable.hpp"

/// A taut cable and the room that is kept for it, as lines to draw.
namespace tetherplan::ros2 {

/// The cable in still air, from its base to `tip`.
std::vector<Vec3> sagging_line(const TautCable& cable, Vec3 tip);

/// Its spindle as rings round the chord, and ribs along it. Each two points are one line.
std::vector<Vec3> spindle_cage(const TautCable& cable, Vec3 tip);

}  // namespace tetherplan::ros2
