#include "geometry/solid.hpp"

#include <array>

namespace tetherplan {
namespace {

/// Up to four points of the difference of two solids.
class Simplex {
 public:
  void add(Vec3 point) { points_[count_++] = point; }

  /// The point of its hull that is nearest the origin. It keeps only the points that span that.
  Vec3 reduce() {
    if (count_ == 1) return points_[0];
    if (count_ == 2) return on_edge(points_[0], points_[1]);
    if (count_ == 3) return on_face(points_[0], points_[1], points_[2]);
    return in_tetrahedron();
  }

 private:
  Vec3 on_edge(Vec3 a, Vec3 b) {
    const double length2 = dot(b - a, b - a);
    const double share = length2 > 0 ? std::clamp(-dot(a, b - a) / length2, 0.0, 1.0) : 1.0;
    count_ = 0;
    if (share < 1) add(a);
    if (share > 0) add(b);
    return lerp(a, b, share);
  }

  // The newest point is the last. It is in the answer, since it was the furthest towards the
  // origin.
  Vec3 on_face(Vec3 a, Vec3 b, Vec3 c) {
    const Vec3 normal = cross(b - a, c - a);
    const double area2 = dot(normal, normal);
    if (area2 > 0 && dot(cross(a, b), normal) >= 0 && dot(cross(b, c), normal) >= 0 &&
        dot(cross(c, a), normal) >= 0) {
      points_ = {a, b, c};
      count_ = 3;
      return dot(a, normal) / area2 * normal;
    }
    Simplex other;
    const Vec3 first = on_edge(a, c);
    const Vec3 second = other.on_edge(b, c);
    if (dot(first, first) <= dot(second, second)) return first;
    *this = other;
    return second;
  }

  Vec3 in_tetrahedron() {
    const std::array<Vec3, 4> all = points_;
    Vec3 best;
    double least = infinity;
    for (std::size_t k = 0; k < 3; ++k) {
      const Vec3 a = all[k];
      const Vec3 b = all[(k + 1) % 3];
      const Vec3 normal = cross(a - all[3], b - all[3]);
      if (dot(normal, -all[3]) * dot(normal, all[(k + 2) % 3] - all[3]) > 0) continue;
      Simplex face;
      const Vec3 nearest = face.on_face(a, b, all[3]);
      if (dot(nearest, nearest) >= least) continue;
      least = dot(nearest, nearest);
      best = nearest;
      *this = face;
    }
    return best;
  }

  std::array<Vec3, 4> points_;
  std::size_t count_ = 0;
};

// Whatever rounding does to the simplex, each direction that it gives yields a true lower bound.
// The search ends once that reaches `enough`, or once the distance is known to be under `too_near`.
double lower_bound(const Solid& a, const Solid& b, double enough, double too_near) {
  constexpr int max_steps = 40;
  constexpr double precision = 1e-6;  // [m]
  Vec3 nearest = lerp(a.base, a.tips.front(), (1 + a.from) / 2) -
                 lerp(b.base, b.tips.front(), (1 + b.from) / 2);
  Simplex simplex;
  double lower = 0;
  for (int step = 0; step < max_steps && lower < enough; ++step) {
    const double upper = norm(nearest);
    if (upper < too_near || upper - lower < precision) break;
    const Vec3 direction = nearest / upper;
    const Vec3 point = a.support(-direction) - b.support(direction);
    lower = std::max(lower, dot(point, direction));
    simplex.add(point);
    nearest = simplex.reduce();
  }
  return lower;
}

}  // namespace

// Along the direction, the spindle reaches u * rise + u(1 - u) * swell at the share u.
Vec3 Solid::support(Vec3 direction) const {
  Vec3 tip = tips.front();
  double furthest = dot(tip, direction);
  for (const Vec3& other : tips.subspan(1)) {
    if (const double along = dot(other, direction); along > furthest) {
      furthest = along;
      tip = other;
    }
  }
  const double rise = furthest - dot(base, direction) + wander;
  const double drop = direction.z < 0 ? sag : 0;
  const double swell = 4 * (bow - drop * direction.z);
  double u = rise > 0 ? 1 : from;
  if (swell > 0) u = std::clamp((rise + swell) / (2 * swell), from, 1.0);
  const double fullness = 4 * u * (1 - u);
  return lerp(base, tip, u) + (u * wander + fullness * bow) * direction -
         Vec3{0, 0, fullness * drop};
}

double gap_between(const Solid& a, const Solid& b, double limit) {
  return std::min(lower_bound(a, b, limit, 0), limit);
}

bool apart(const Solid& a, const Solid& b, double least) {
  return lower_bound(a, b, least, least) >= least;
}

double segment_gap(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
  const Vec3 first = b - a;
  const Vec3 second = d - c;
  const auto share_towards = [](Vec3 offset, Vec3 line) {
    const double length2 = dot(line, line);
    return length2 > 0 ? std::clamp(dot(offset, line) / length2, 0.0, 1.0) : 0.0;
  };
  // From where the two lines are nearest, to the second segment and back to the first.
  const Vec3 normal = cross(first, second);
  const double area2 = dot(normal, normal);
  const double guess = area2 > 0 ? dot(cross(c - a, second), normal) / area2 : 0;
  const Vec3 near = c + share_towards(a + std::clamp(guess, 0.0, 1.0) * first - c, second) * second;
  return distance(a + share_towards(near - a, first) * first, near);
}

}  // namespace tetherplan
