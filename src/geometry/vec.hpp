#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "tetherplan/types.hpp"

namespace tetherplan {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
constexpr Vec2 operator*(double s, Vec2 a) { return {s * a.x, s * a.y}; }
constexpr Vec2 operator/(Vec2 a, double s) { return {a.x / s, a.y / s}; }
constexpr double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
constexpr double squared(Vec2 a) { return dot(a, a); }
/// A quarter turn anticlockwise.
constexpr Vec2 left_of(Vec2 a) { return {-a.y, a.x}; }
/// Positive when c is left of the line from a to b.
constexpr double orient(Vec2 a, Vec2 b, Vec2 c) { return cross(b - a, c - a); }
constexpr Vec2 lerp(Vec2 a, Vec2 b, double s) { return a + s * (b - a); }
inline double norm(Vec2 a) { return std::sqrt(squared(a)); }
inline double distance(Vec2 a, Vec2 b) { return norm(a - b); }
/// Zero stays zero.
inline Vec2 unit(Vec2 a) {
  const double length = norm(a);
  return length > 0 ? a / length : a;
}

constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
constexpr Vec3 operator-(Vec3 a) { return {-a.x, -a.y, -a.z}; }
constexpr Vec3 operator*(double s, Vec3 a) { return {s * a.x, s * a.y, s * a.z}; }
constexpr Vec3 operator/(Vec3 a, double s) { return {a.x / s, a.y / s, a.z / s}; }
constexpr double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
constexpr Vec3 lerp(Vec3 a, Vec3 b, double s) { return a + s * (b - a); }
inline double norm(Vec3 a) { return std::sqrt(dot(a, a)); }
inline double distance(Vec3 a, Vec3 b) { return norm(a - b); }
/// Zero stays zero.
inline Vec3 direction_of(Vec3 a) {
  const double length = norm(a);
  return length > 0 ? a / length : a;
}
inline bool finite(Vec3 a) {
  return std::isfinite(a.x) && std::isfinite(a.y) && std::isfinite(a.z);
}

/// Seen from above.
constexpr Vec2 flat(Vec3 a) { return {a.x, a.y}; }
constexpr Vec3 lift(Vec2 a, double z) { return {a.x, a.y, z}; }

/// Axis 0, 1 or 2.
constexpr double along(const Vec3& a, int axis) {
  if (axis == 0) return a.x;
  return axis == 1 ? a.y : a.z;
}

}  // namespace tetherplan
