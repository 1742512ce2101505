#pragma once

#include <fmt/format.h>

#include <cmath>
#include <string>

#include "tetherplan/types.hpp"

namespace tetherplan {

/// For a message: to 0.1 mm, with no trailing zeros.
inline std::string metres(double value) {
  return fmt::format("{:.14g}", std::round(value * 1e4) / 1e4 + 0.0);
}

inline std::string point_text(Vec2 p) { return fmt::format("({}, {})", metres(p.x), metres(p.y)); }
inline std::string point_text(Vec3 p) {
  return fmt::format("({}, {}, {})", metres(p.x), metres(p.y), metres(p.z));
}

}  // namespace tetherplan
