#pragma once

#include <span>

#include "geometry/vec.hpp"

namespace tetherplan {

/// A convex set in space: the chords from a base to every tip in the hull of `tips`, each swollen
/// into a spindle. At a share u along a chord, the spindle is a ball of radius
/// u * `wander` + 4u(1 - u) * `bow`, swept downwards by 4u(1 - u) * `sag`. Both are concave in u,
/// which makes the whole convex.
struct Solid {
  Vec3 base;
  std::span<const Vec3> tips;
  double from = 0;    ///< The shares below this are left out.
  double wander = 0;  ///< [m]
  double bow = 0;     ///< [m]
  double sag = 0;     ///< [m]

  /// The convex hull of the points.
  static Solid hull(std::span<const Vec3> points) { return {points.front(), points, 1}; }

  /// Its furthest point along a unit vector.
  Vec3 support(Vec3 direction) const;
  Vec3 lowest() const { return support({0, 0, -1}); }
};

/// A solid that is too near another, and must get no nearer, may lose this much to rounding [m].
inline constexpr double gap_rounding = 1e-4;

/// The distance between two solids, or `limit` if that is less. It is never too large, and 0 if
/// they meet (Gilbert, Johnson and Keerthi, 1988).
double gap_between(const Solid& a, const Solid& b, double limit);

/// Whether `gap_between` is at least `least`, which is usually quicker to tell. @pre `least` > 0.
bool apart(const Solid& a, const Solid& b, double least);

/// The distance between the segments ab and cd.
double segment_gap(Vec3 a, Vec3 b, Vec3 c, Vec3 d);

}  // namespace tetherplan
