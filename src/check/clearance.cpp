#include "check/clearance.hpp"

#include <fmt/format.h>

#include "check/walls.hpp"
#include "io/robot_traits.hpp"
#include "physics/space.hpp"

namespace tetherplan::checker {
namespace {

/// A distance to be kept. What starts inside it must come no closer than it started until it has
/// been clear once.
class Margin {
 public:
  Margin(double required, double at_start, double slack)
      : required_(required), floor_(std::min(required, at_start)), slack_(slack) {}

  bool starts_inside() const { return floor_ < required_ - slack_; }
  double floor() const { return floor_; }

  /// Takes in one step: the distance at its end and the least along its chord, each with how far
  /// the true one may be from it. @return The distance that is surely too small, if one is.
  std::optional<double> step(double at_end, double doubt, double on_chord, double sag) {
    std::optional<double> breach;
    if (at_end + doubt < floor_ - slack_) breach = at_end;
    if (on_chord + sag < floor_ - slack_) breach = on_chord;
    if (at_end - doubt >= required_ + slack_ - rounding) floor_ = required_;
    return breach;
  }

  std::string describe() const {
    return floor_ < required_ - slack_
               ? fmt::format("closer than the {:.3f} m at the start", floor_)
               : fmt::format("where {:g} m is needed", required_);
  }

 private:
  double required_;
  double floor_;
  double slack_;
};

/// Obstacles as columns.
struct FromAbove {
  Walls walls;

  double distance_to(Vec3 a, Vec3 b) const { return walls.distance_to(flat(a), flat(b)); }
  bool contain(Vec3 p) const { return walls.contain(flat(p)); }
  static std::string name_nearest(Vec3 /*a*/, Vec3 /*b*/) { return "an obstacle"; }
};

/// Obstacles with their tops.
struct InSpace {
  const physics::Prisms* prisms;

  double distance_to(Vec3 a, Vec3 b) const { return prisms->nearest(a, b).distance; }
  bool contain(Vec3 p) const { return distance_to(p, p) == 0; }
  std::string name_nearest(Vec3 a, Vec3 b) const {
    return physics::Prisms::name(prisms->nearest(a, b).obstacle);
  }
};

/// Judges the samples from `first` to `end`, which is one past the last.
/// @return Whether the robot's way misses the obstacles.
template <class Site>
bool judge_stretch(const Member& member, int robot, const Site& site, std::size_t first,
                   std::size_t end, Findings& findings) {
  const Track& track = *member.track;
  const double radius = member.robot->radius;
  const Vec3 start = member.robot->start;
  Margin margin(radius, site.distance_to(start, start), member.slack);
  if (first == 0 && margin.starts_inside()) {
    findings.note({robot}, fmt::format("starts {:.3f} m from {}, inside its {:g} m radius",
                                       margin.floor(), site.name_nearest(start, start), radius));
  }
  bool misses = true;
  Vec3 last = member.seen(track.position[first]);
  double room = 0;  // How far the robot can go before it may be near an obstacle [m].
  for (std::size_t k = first; k < end; ++k) {
    const Vec3 here = member.seen(track.position[k]);
    room -= distance(last, here);
    if (room > 0 || (k > first && here == last)) {
      last = here;
      continue;
    }
    const double on_chord = site.distance_to(last, here);
    const double at_end = on_chord > 2 * radius ? on_chord : site.distance_to(here, here);
    room = at_end - radius - member.slack;
    misses &= on_chord > 0;
    if ((k == first || on_chord == 0) && site.contain(here)) {
      misses = false;
      findings.fault("obstacle", track.t[k], {robot}, "is inside " + site.name_nearest(here, here),
                     infinity);
    }
    if (const auto breach = margin.step(at_end, 0, on_chord, k > 0 ? member.sag(k) : 0)) {
      findings.fault("obstacle", track.t[k], {robot},
                     fmt::format("comes {:.3f} m from {}, {}", *breach,
                                 site.name_nearest(last, here), margin.describe()),
                     -*breach);
    }
    last = here;
  }
  return misses;
}

bool judge_obstacles(const Flight& flight, int robot, const FromAbove& site, Findings& findings) {
  const Member& member = flight.members[robot];
  return judge_stretch(member, robot, site, 0, member.track->t.size(), findings);
}

/// A roof is no obstacle to an aircraft that takes off from it, or lands on it.
bool judge_obstacles(const Flight& flight, int robot, const InSpace& site, Findings& findings) {
  const Member& member = flight.members[robot];
  bool misses = true;
  const auto judge_leg = [&](const VerticalLeg& leg) {
    const physics::Prisms rest = without_roof(flight.scenario, *member.robot, leg);
    misses &= judge_stretch(member, robot, InSpace{&rest}, leg.first, leg.last + 1, findings);
  };
  std::size_t first = 0;
  std::size_t last = member.track->t.size() - 1;
  if (member.take_off && member.take_off->roof) {
    judge_leg(*member.take_off);
    first = member.take_off->last;
  }
  if (member.landing && member.landing->roof) {
    judge_leg(*member.landing);
    last = member.landing->first;
  }
  if (first < last || !member.in_vertical_leg(first)) {
    misses &= judge_stretch(member, robot, site, first, last + 1, findings);
  }
  return misses;
}

void judge_base(const Flight& flight, int robot, int owner, Findings& findings) {
  const Member& member = flight.members[robot];
  const Track& track = *member.track;
  const Vec3 base = member.seen(base_of(*flight.members[owner].robot));
  const double radius = member.robot->radius;
  Margin margin(radius, distance(member.seen(member.robot->start), base), member.slack);
  if (margin.starts_inside()) {
    findings.note({robot}, fmt::format("starts {:.3f} m from the base of {}, inside its {:g} m "
                                       "radius",
                                       margin.floor(), findings.names({owner}), radius));
  }
  for (std::size_t k = 0; k < track.t.size(); ++k) {
    const Vec3 here = member.seen(track.position[k]);
    const Vec3 last = member.seen(track.position[k > 0 ? k - 1 : 0]);
    const double on_chord = physics::distance_to_chord(base, last, here);
    const double sag = k > 0 && on_chord < radius ? member.sag(k) : 0;
    if (const auto breach = margin.step(distance(here, base), 0, on_chord, sag)) {
      findings.fault(
          "base", track.t[k], {robot, owner},
          fmt::format("are too close: {} comes {:.3f} m from the base of {}, {}",
                      member.robot->name, *breach, findings.names({owner}), margin.describe()),
          -*breach);
    }
  }
}

struct Pair {
  int a = 0;
  int b = 0;
  double radii = 0;
  Margin margin;
};

std::vector<Pair> pairs_of(const Flight& flight, Findings& findings) {
  std::vector<Pair> pairs;
  for (int a = 0; a < flight.size(); ++a) {
    for (int b = a + 1; b < flight.size(); ++b) {
      const Member& first = flight.members[a];
      const Member& second = flight.members[b];
      const double radii = first.robot->radius + second.robot->radius;
      // Two robots' noise is independent, and the rounding is allowed once.
      const double slack = rounding + std::hypot(first.slack - rounding, second.slack - rounding);
      const Margin margin(radii, norm(first.seen(first.robot->start - second.robot->start)), slack);
      if (margin.starts_inside()) {
        findings.note({a, b}, fmt::format("start {:.3f} m apart, closer than the {:g} m of their "
                                          "radii",
                                          margin.floor(), radii));
      }
      pairs.push_back({a, b, radii, margin});
    }
  }
  return pairs;
}

void judge_pairs(const Flight& flight, Findings& findings) {
  std::vector<Pair> pairs = pairs_of(flight, findings);
  if (pairs.empty()) return;
  Playhead playhead(flight);
  std::vector<Fix> before;
  double least_gap = infinity;
  for (const double time : flight.ticks) {
    const std::span<const Fix> now = playhead.seek(time);
    if (before.empty()) before.assign(now.begin(), now.end());
    for (auto& [a, b, radii, margin] : pairs) {
      const Vec3 offset = flight.members[a].seen(now[b].position - now[a].position);
      const Vec3 was = flight.members[a].seen(before[b].position - before[a].position);
      const double apart = norm(offset);
      const double sag = now[a].sag + now[b].sag + before[a].doubt + before[b].doubt;
      const auto breach = margin.step(apart, now[a].doubt + now[b].doubt,
                                      physics::distance_to_chord({}, was, offset), sag);
      least_gap = std::min(least_gap, breach.value_or(apart) - radii);
      if (!breach) continue;
      findings.fault("collision", time, {a, b},
                     fmt::format("come {:.3f} m from each other, {}", *breach, margin.describe()),
                     -*breach);
    }
    before.assign(now.begin(), now.end());
  }
  findings.verdict.min_gap_m = least_gap;
}

template <class Site>
bool judge_all(const Flight& flight, const Site& site, Findings& findings) {
  bool misses = true;
  for (int robot = 0; robot < flight.size(); ++robot) {
    misses &= judge_obstacles(flight, robot, site, findings);
    for (int owner = 0; owner < flight.size(); ++owner) {
      if (owner != robot) judge_base(flight, robot, owner, findings);
    }
  }
  judge_pairs(flight, findings);
  return misses;
}

}  // namespace

bool judge_clearance(const Flight& flight, Findings& findings) {
  return judge_all(flight, FromAbove{Walls(flight.scenario.obstacles)}, findings);
}

void judge_clearance(const Flight& flight, const physics::Prisms& prisms, Findings& findings) {
  judge_all(flight, InSpace{&prisms}, findings);
}

}  // namespace tetherplan::checker
