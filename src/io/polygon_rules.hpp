#pragma once

#include <optional>
#include <string>

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Why the polygon has no clear inside, if it has not: it has no area, or it crosses itself. It
/// may be closed, repeat a point, have collinear points and touch itself.
/// @pre Its coordinates are within the limit.
std::optional<std::string> polygon_fault(const Polygon& polygon);

}  // namespace tetherplan
