#pragma once

#include <span>

#include "geometry/vec.hpp"

namespace tetherplan {

/// The share of the way from a to b at which the segment is nearest to p.
inline double nearest_share(Vec2 p, Vec2 a, Vec2 b) {
  const double length2 = squared(b - a);
  return length2 > 0 ? std::clamp(dot(p - a, b - a) / length2, 0.0, 1.0) : 0.0;
}

inline Vec2 nearest_on_segment(Vec2 p, Vec2 a, Vec2 b) {
  return lerp(a, b, nearest_share(p, a, b));
}

inline double squared_to_segment(Vec2 p, Vec2 a, Vec2 b) {
  return squared(p - nearest_on_segment(p, a, b));
}

/// Whether ab crosses cd. A point on a line counts as right of it, so that a chain of segments
/// through that point crosses once.
inline bool segments_cross(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
  return (orient(c, d, a) > 0) != (orient(c, d, b) > 0) &&
         (orient(a, b, c) > 0) != (orient(a, b, d) > 0);
}

inline double squared_between_segments(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
  const double ends = std::min({squared_to_segment(a, c, d), squared_to_segment(b, c, d),
                                squared_to_segment(c, a, b), squared_to_segment(d, a, b)});
  // Signs that differ only by rounding must not join two segments far apart on one line.
  const bool overlap =
      std::max(a.x, b.x) >= std::min(c.x, d.x) && std::max(c.x, d.x) >= std::min(a.x, b.x) &&
      std::max(a.y, b.y) >= std::min(c.y, d.y) && std::max(c.y, d.y) >= std::min(a.y, b.y);
  return overlap && segments_cross(a, b, c, d) ? 0.0 : ends;
}

/// An axis-aligned box. It is empty until a point is added.
struct Bounds {
  Vec2 min{infinity, infinity};
  Vec2 max{-infinity, -infinity};

  Bounds& add(Vec2 p) {
    min = {std::min(min.x, p.x), std::min(min.y, p.y)};
    max = {std::max(max.x, p.x), std::max(max.y, p.y)};
    return *this;
  }
  Bounds grown(double by) const { return {min - Vec2{by, by}, max + Vec2{by, by}}; }
  bool contains(Vec2 p) const {
    return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y;
  }
  bool meets(const Bounds& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y &&
           other.min.y <= max.y;
  }
  Vec2 clamp(Vec2 p) const {
    return {std::clamp(p.x, min.x, max.x), std::clamp(p.y, min.y, max.y)};
  }
};

inline Bounds bounds_of(Vec2 a, Vec2 b) { return Bounds{}.add(a).add(b); }

inline Bounds bounds_of(std::span<const Vec2> points) {
  Bounds bounds;
  for (const Vec2 p : points) bounds.add(p);
  return bounds;
}

}  // namespace tetherplan
