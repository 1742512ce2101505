#include "physics/prisms.hpp"

#include "geometry/outline.hpp"
#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

/// The least value of a convex function on [0, 1], by ternary search.
template <class Function>
double least_of(const Function& function) {
  double low = 0;
  double high = 1;
  for (int step = 0; step < 40; ++step) {
    const double third = (high - low) / 3;
    if (function(low + third) < function(high - third)) {
      high -= third;
    } else {
      low += third;
    }
  }
  return function((low + high) / 2);
}

}  // namespace

Prisms::Prisms(std::span<const Obstacle> obstacles) {
  for (int k = 0; k < static_cast<int>(obstacles.size()); ++k) {
    const double top = height_of(obstacles[k]).value_or(infinity);
    highest_ = std::max(highest_, top);
    if (const auto* circle = std::get_if<Circle>(&obstacles[k])) {
      sides_.push_back({circle->center, circle->center, circle->radius, top, k});
      continue;
    }
    const std::vector<Vec2> ring = outline(obstacles[k]);
    for (std::size_t corner = 0; corner < ring.size(); ++corner) {
      sides_.push_back({ring[corner], ring[(corner + 1) % ring.size()], 0, top, k});
    }
    roofs_.push_back({bounds_of(ring), top, k});
  }
  std::vector<Bounds> boxes;
  boxes.reserve(sides_.size());
  for (const Side& side : sides_) boxes.push_back(bounds_of(side.a, side.b).grown(side.radius));
  side_tree_.build(boxes);
  boxes.clear();
  for (const Roof& roof : roofs_) boxes.push_back(roof.box);
  roof_tree_.build(boxes);
}

// The part of the segment below the top is measured from above, and the rest to the top's rim.
// `a` is the lower end. Any result that is no less than `reach` may be too small.
double Prisms::distance_to(const Side& side, Vec3 a, Vec3 b, double reach) {
  if (a.z - side.top >= reach) return reach;
  const auto from_above = [&](Vec3 p, Vec3 q) {
    return std::max(
        0.0, std::sqrt(squared_between_segments(flat(p), flat(q), side.a, side.b)) - side.radius);
  };
  const double whole = from_above(a, b);
  if (b.z <= side.top || whole >= reach) return whole;
  double below = infinity;
  if (a.z < side.top) {
    const Vec3 level = lerp(a, b, (side.top - a.z) / (b.z - a.z));
    below = from_above(a, level);
    a = level;
  }
  if (side.radius == 0) {
    const Approach rim = nearest_approach(a, b, lift(side.a, side.top), lift(side.b, side.top));
    return std::min(below, norm(rim.apart));
  }
  const auto to_disc = [&](double share) {
    const Vec3 p = lerp(a, b, share);
    return norm(Vec2{std::max(0.0, distance(flat(p), side.a) - side.radius), p.z - side.top});
  };
  return std::min(below, least_of(to_disc));
}

bool Prisms::covers(const Roof& roof, Vec2 p) const {
  bool inside = false;
  side_tree_.query(bounds_of(p, {roof.box.max.x, p.y}), [&](std::size_t k) {
    const Side& side = sides_[k];
    const bool upwards = p.y < side.b.y;
    if (side.obstacle != roof.obstacle || (p.y < side.a.y) == upwards) return;
    if ((orient(side.a, side.b, p) > 0) == upwards) inside = !inside;
  });
  return inside;
}

// Over a roof, a segment is lowest at its lower end or where it crosses a wall.
Prisms::Nearest Prisms::within(double reach, Vec3 a, Vec3 b) const {
  if (b.z < a.z) std::swap(a, b);
  Nearest found{reach};
  if (a.z - highest_ >= reach) return found;
  roof_tree_.query(Bounds{}.add(flat(a)), [&](std::size_t k) {
    const double above = std::max(0.0, a.z - roofs_[k].top);
    if (above < found.distance && covers(roofs_[k], flat(a))) found = {above, roofs_[k].obstacle};
  });
  side_tree_.query(bounds_of(flat(a), flat(b)).grown(found.distance), [&](std::size_t k) {
    const double away = distance_to(sides_[k], a, b, found.distance);
    if (away < found.distance) found = {away, sides_[k].obstacle};
  });
  return found;
}

Prisms::Nearest Prisms::nearest(Vec3 a, Vec3 b) const {
  for (const double reach : {2.0, 8.0, 32.0, 128.0}) {
    if (const Nearest found = within(reach, a, b); found.obstacle >= 0) return found;
  }
  return within(infinity, a, b);
}

}  // namespace tetherplan::physics
