#include "geometry/gjk.hpp"

#include "geometry/segment.hpp"

namespace tetherplan {
namespace {

Vec2 farthest(std::span<const Vec2> points, Vec2 direction) {
  Vec2 best = points[0];
  double most = dot(best, direction);
  for (const Vec2 p : points.subspan(1)) {
    const double reach = dot(p, direction);
    if (reach > most) {
      most = reach;
      best = p;
    }
  }
  return best;
}

}  // namespace

// Walks a segment (a, b) of the Minkowski difference towards the origin.
Gap gjk(std::span<const Vec2> first, std::span<const Vec2> second) {
  constexpr int max_steps = 32;
  Vec2 a = first[0] - second[0];
  Vec2 b = a;
  Vec2 nearest = a;
  for (int step = 0;; ++step) {
    const double length2 = squared(nearest);
    if (length2 < 1e-24) return {};
    const Vec2 c = farthest(first, -nearest) - farthest(second, nearest);
    const double bound = dot(c, nearest);
    if (length2 - bound <= 1e-12 * length2 || step == max_steps) {
      const double length = std::sqrt(length2);
      return {std::max(0.0, bound / length), nearest / length};
    }
    const double ab = cross(a, b);
    const double bc = cross(b, c);
    const double ca = cross(c, a);
    if (bound <= 0 && ((ab > 0 && bc > 0 && ca > 0) || (ab < 0 && bc < 0 && ca < 0))) return {};
    const Vec2 by_a = nearest_on_segment({}, a, c);
    const Vec2 by_b = nearest_on_segment({}, b, c);
    if (squared(by_a) < squared(by_b)) {
      b = c;
      nearest = by_a;
    } else {
      a = c;
      nearest = by_b;
    }
  }
}

}  // namespace tetherplan
