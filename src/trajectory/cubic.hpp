#pragma once

#include <array>
#include <span>

#include "geometry/segment.hpp"

namespace tetherplan {

/// Four points whose convex hull holds a cubic, seen from above.
using Hull = std::array<Vec2, 4>;

/// Each row gives one vertex of a hull as a blend of four points.
using Basis = std::array<std::array<double, 4>, 4>;

/// A piece of a uniform cubic B-spline to its Bezier points.
inline constexpr Basis bezier_of_spline{{{1. / 6, 4. / 6, 1. / 6, 0},
                                         {0, 4. / 6, 2. / 6, 0},
                                         {0, 2. / 6, 4. / 6, 0},
                                         {0, 1. / 6, 4. / 6, 1. / 6}}};

/// A cubic over the shares [0, 1] of its duration, as its Bezier points.
struct Cubic {
  std::array<Vec3, 4> points;

  static Cubic resting(Vec3 at) { return {{at, at, at, at}}; }

  static Cubic line(Vec3 from, Vec3 to) {
    return {{from, lerp(from, to, 1. / 3), lerp(from, to, 2. / 3), to}};
  }

  /// The piece of a uniform B-spline with these control points. Equal points give it exactly.
  static Cubic of_spline(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return {{b + ((a - b) + (c - b)) / 6, b + (c - b) / 3, c + (b - c) / 3,
             c + ((b - c) + (d - c)) / 6}};
  }

  Vec3 at(double s) const { return blossom(s, s, s); }

  /// The same curve between two shares.
  Cubic part(double from, double to) const {
    if (from == 0 && to == 1) return *this;
    return {{blossom(from, from, from), blossom(from, from, to), blossom(from, to, to),
             blossom(to, to, to)}};
  }

  /// Touches the curve at its ends, so a robot resting at its least clearance can leave.
  Hull bezier_hull() const {
    return {flat(points[0]), flat(points[1]), flat(points[2]), flat(points[3])};
  }

  /// The smallest simplex round the curve (Tordesillas and How). It is narrower than the Bezier
  /// hull on a bend, but overshoots the ends.
  Hull minvo_hull() const;

  /// A bound on the speed seen from above, in metres for the whole duration.
  double pace() const;

  double highest() const { return std::max({points[0].z, points[1].z, points[2].z, points[3].z}); }
  double lowest() const { return std::min({points[0].z, points[1].z, points[2].z, points[3].z}); }

 private:
  Vec3 blossom(double r, double s, double t) const {
    const Vec3 a = lerp(points[0], points[1], r);
    const Vec3 b = lerp(points[1], points[2], r);
    const Vec3 c = lerp(points[2], points[3], r);
    return lerp(lerp(a, b, s), lerp(b, c, s), t);
  }
};

/// The state of a uniform cubic B-spline, `elapsed` after its start. It rests outside its span.
/// @pre There are at least three control points.
State spline_state(std::span<const Vec3> points, double step, double elapsed);

}  // namespace tetherplan
