#pragma once

#include "geometry/vec.hpp"

/// Geometry in three dimensions, which the planner has no use for.
namespace tetherplan::physics {

inline constexpr Vec3 up{0, 0, 1};

constexpr Vec3 vector_product(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// The vector, shortened if need be to the length `most`.
template <class Vector>
Vector capped(Vector a, double most) {
  const double length2 = dot(a, a);
  return length2 > most * most ? (most / std::sqrt(length2)) * a : a;
}

inline double distance_to_chord(Vec3 p, Vec3 a, Vec3 b) {
  const double length2 = dot(b - a, b - a);
  const double share = length2 > 0 ? std::clamp(dot(p - a, b - a) / length2, 0.0, 1.0) : 0.0;
  return distance(p, lerp(a, b, share));
}

/// Where the segments ab and cd are nearest.
struct Approach {
  double s = 0;  ///< The share of the way from a to b.
  double t = 0;  ///< The share of the way from c to d.
  Vec3 apart;    ///< From the point of cd to the point of ab.
};

inline Approach nearest_approach(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
  constexpr double tiny = 1e-30;  // Lets a segment be a point.
  const Vec3 u = b - a;
  const Vec3 v = d - c;
  const Vec3 w = a - c;
  const double uu = dot(u, u) + tiny;
  const double vv = dot(v, v) + tiny;
  const double uv = dot(u, v);
  const double skew = uu * vv - uv * uv;
  double s = 0.5;
  if (skew > 1e-12 * uu * vv) s = std::clamp((uv * dot(v, w) - vv * dot(u, w)) / skew, 0.0, 1.0);
  const double t = std::clamp((uv * s + dot(v, w)) / vv, 0.0, 1.0);
  s = std::clamp((uv * t - dot(u, w)) / uu, 0.0, 1.0);
  return {s, t, w + s * u - t * v};
}

}  // namespace tetherplan::physics
