#include "physics/collisions.hpp"

namespace tetherplan::physics {
namespace {

// In cable radii.
constexpr double recovery = 0.05;  // An old overlap is undone by this much a step, not at once.
constexpr double settled = 0.1;    // The solver stops at this overlap.
constexpr double core = 0.5;       // Two centre lines are never let closer than this.
constexpr double headroom = 2.5;   // Between a cable and the base or robot that it passes.

constexpr int most_passes = 8;

}  // namespace

void Collisions::resolve(Neighbours& neighbours, double moved, bool rubbing) {
  contacts_.clear();
  close_.clear();
  for (const Neighbours::End& end : neighbours.ends) add_end(end);
  for (Neighbours::Wall& wall : neighbours.walls) {
    if (moved >= wall.clear_for) add_wall(wall, moved);
  }
  for (Neighbours::Pair& pair : neighbours.pairs) {
    if (moved >= pair.clear_for) add_pair(pair, moved);
  }
  solve(rubbing);
  prevent_tunnelling();
}

CablePairs Collisions::touching() const {
  CablePairs touching;
  for (const Close& close : close_) touching.emplace(close.pair->cable_a, close.pair->cable_b);
  return touching;
}

void Collisions::add_pair(Neighbours::Pair& pair, double moved) {
  const double radius = model_.radius;
  const Approach approach =
      nearest_approach(pair.a[0].before, pair.a[1].before, pair.b[0].before, pair.b[1].before);
  const double apart = norm(approach.apart);
  // A step closes a gap by at most two radii, so beyond three they cannot meet at their centres.
  if (apart > 3 * radius) {
    pair.clear_for = moved + 0.5 * (apart - 3 * radius);
    return;
  }
  const Vec3 normal = apart > 1e-9 * radius ? approach.apart / apart : -up;
  contacts_.emplace_back(pair.a, pair.b, approach, normal,
                         std::min(2 * radius, apart + recovery * radius));
  close_.push_back({&pair, approach, normal, apart});
}

/// The segment's first particle against the edge, and the edge's first corner against the segment.
/// The next segment and the next edge see to the other two ends.
void Collisions::add_wall(Neighbours::Wall& wall, double moved) {
  const Vec2 a = flat(wall.link[0].before);
  const Vec2 b = flat(wall.link[1].before);
  const auto [from, to] = *wall.edge;
  const Vec2 outward = left_of(from - to);
  const double gap =
      std::min(add_fixed_point(wall.link, 0, nearest_on_segment(a, from, to), outward),
               add_fixed_point(wall.link, nearest_share(from, a, b), from, outward));
  wall.clear_for = moved + gap;
}

/// @return How far the segment can move before this contact is needed [m].
double Collisions::add_fixed_point(Particle* link, double share, Vec2 point, Vec2 outward) {
  const Vec2 away = flat(lerp(link[0].before, link[1].before, share)) - point;
  const double apart = norm(away);
  const double gap = apart - model_.obstacle_clearance - model_.radius;
  if (gap > 0) return gap;
  const Vec2 normal = apart > 1e-6 * model_.radius ? away / apart : unit(outward);
  const double least = std::min(model_.obstacle_clearance, apart + recovery * model_.radius);
  contacts_.emplace_back(link, share, lift(normal, 0), dot(normal, point) + least);
  return 0;
}

/// A base is a low cone that lifts other cables over it. A robot on the ground drives over them,
/// which an upturned cone under it stands for.
void Collisions::add_end(const Neighbours::End& end) {
  const Vec3 apex = end.end->at;
  if (!end.base && apex.z > model_.lowest_tip) return;
  const double share =
      nearest_share(flat(apex), flat(end.link[0].before), flat(end.link[1].before));
  const Vec3 point = lerp(end.link[0].before, end.link[1].before, share);
  const double off = distance(flat(point), flat(apex)) / model_.segment;
  if (off >= 1) return;
  const double side = end.base ? 1 : -1;
  const double room = headroom * model_.radius * (1 - (end.base ? off : 2 * off));
  const double least = std::min(side * apex.z + room, side * point.z + 0.5 * model_.radius);
  contacts_.emplace_back(end.link, share, side * up, least);
}

void Collisions::solve(bool rubbing) {
  for (int pass = 0; pass < most_passes; ++pass) {
    double deepest = 0;
    for (Contact& contact : contacts_) {
      deepest = std::max(deepest, contact.separate());
      if (pass == 0 && rubbing) contact.rub();
    }
    if (deepest < settled * model_.radius) return;
  }
}

/// Negative if the segments have changed sides.
double Collisions::separation_now(const Close& close) const {
  const Particle* a = close.pair->a;
  const Particle* b = close.pair->b;
  const Vec3 apart =
      lerp(a[0].at, a[1].at, close.approach.s) - lerp(b[0].at, b[1].at, close.approach.t);
  const double estimate = dot(apart, close.normal);
  if (std::min(estimate, close.distance) > 1.8 * model_.radius) return estimate;
  const Vec3 exact = nearest_approach(a[0].at, a[1].at, b[0].at, b[1].at).apart;
  return std::copysign(norm(exact), dot(exact, close.normal));
}

/// Where contacts conflict and two segments are still closing on each other's core, both go back
/// to where the step began, which was safe.
void Collisions::prevent_tunnelling() {
  const auto take_back = [](Particle* link) {
    bool changed = false;
    for (Particle& p : std::span(link, 2)) {
      if (p.mobility == 0 || p.at == p.before) continue;
      p.at = p.before;
      changed = true;
    }
    return changed;
  };
  for (bool changed = true; changed;) {
    changed = false;
    for (const Close& close : close_) {
      const double separation = separation_now(close);
      if (separation >= std::min(close.distance, core * model_.radius)) continue;
      const bool first = take_back(close.pair->a);
      const bool second = take_back(close.pair->b);
      if (first || second) {
        changed = true;
      } else if (separation < 0) {
        tunnelled_.emplace(close.pair->cable_a, close.pair->cable_b);
      }
    }
  }
}

}  // namespace tetherplan::physics
