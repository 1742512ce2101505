#pragma once

#include <span>

#include "geometry/vec.hpp"

namespace tetherplan {

/// How two convex hulls lie apart.
struct Gap {
  /// Every point of the first hull is at least this far along `normal` from every point of the
  /// second. It is their distance to within rounding, never more, and 0 if they meet.
  double distance = 0;
  Vec2 normal;  ///< A unit vector from the second hull towards the first.
};

/// The gap between the convex hulls of two point sets (Gilbert, Johnson and Keerthi, 1988).
/// @pre Neither set is empty.
Gap gjk(std::span<const Vec2> first, std::span<const Vec2> second);

}  // namespace tetherplan
