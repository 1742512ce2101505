#include "check/taut_cables.hpp"

#include <fmt/format.h>

#include "check/catenary.hpp"
#include "io/robot_traits.hpp"
#include "physics/space.hpp"
#include "physics/touches.hpp"

namespace tetherplan::checker {
namespace {

using physics::Encounter;
using physics::Gap;
using Kind = Encounter::Kind;

struct Settings {
  /// Time is halved until things move less than this, which is under any cable's thickness [m].
  double least_move = 2e-4;
  /// Or this often, since a cable that its reel lets go has no place in between.
  int most_halvings = 24;
  /// A cable is followed for this many times its length, which bounds the work for a log that
  /// leaps.
  double most_lengths = 2;
  /// A cable whose chord shows that it is this clear is not measured more closely [m].
  double plainly_clear = 0.5;
};
constexpr Settings settings;

/// A robot and its cable at one moment.
struct Pose {
  Vec3 position;
  Catenary cable;
  Vec3 droop;  ///< From the middle of the chord to the middle of the cable.

  Pose(Vec3 robot, const Catenary& hanging)
      : position(robot),
        cable(hanging),
        droop(cable.at(0.5) - lerp(cable.base(), cable.tip(), 0.5)) {}

  /// No point of the cable moves further than this to a pose nearby: the chord moves with its tip,
  /// and the rest as the middle does, which is doubled for a cable that droops unevenly [m].
  double move_to(const Pose& other) const {
    return distance(cable.tip(), other.cable.tip()) + 2 * distance(droop, other.droop);
  }
};

Pose pose_of(const Robot& robot, Vec3 position, bool straight) {
  const Vec3 base = base_of(robot);
  const double furthest = settings.most_lengths * robot.tether_length;
  const Vec3 tip = base + physics::capped(position - base, furthest);
  return {position, straight ? Catenary::straight(base, tip) : Catenary(robot, tip)};
}

/// Judges one cable's length, and whether its reel holds it.
/// @return For each tick, how far any point of the robot or its cable can have moved by then [m].
std::vector<double> follow(const Flight& flight, int number, Findings& findings) {
  const Member& member = flight.members[number];
  const Robot& robot = *member.robot;
  std::vector<double> odometer;
  odometer.reserve(flight.ticks.size());
  Pose last = pose_of(robot, member.track->position.front(), false);
  double moved = 0;
  double longest_dropped = 0;
  std::size_t next = 0;
  for (const double time : flight.ticks) {
    while (next < member.track->t.size() && member.track->t[next] < time) ++next;
    const Fix fix = member.fix(next, time);
    if (fix.position != last.position) {
      const Pose pose = pose_of(robot, fix.position, false);
      moved += std::max(last.move_to(pose), distance(last.position, pose.position));
      last = pose;
    }
    odometer.push_back(moved);

    const Vec3 inwards = base_of(robot) - fix.position;
    const double needed = std::max(last.cable.length(), norm(inwards));
    double& most_used = findings.verdict.max_cable_used;
    most_used = std::max(most_used, needed / robot.tether_length);
    if (last.cable.held() && needed <= robot.tether_length) continue;
    const Catenary least(robot, fix.position + physics::capped(inwards, member.slack + fix.doubt));
    if (least.length() > robot.tether_length) {
      findings.fault("length", time, {number},
                     fmt::format("needs {:.3f} m of cable; tether_length is {:g}", needed,
                                 robot.tether_length),
                     needed);
    }
    if (!least.held() && needed > longest_dropped) {
      longest_dropped = needed;
      findings.report(
          "ground", time, {number},
          fmt::format("the cable of {} runs off its reel to the ground: holding it up "
                      "takes {:.2f} N; tether_tension is {:g}",
                      robot.name, tension_to_hold(robot, fix.position), Tether::of(robot).tension),
          needed);
    }
  }
  return odometer;
}

/// An encounter at one moment.
struct Moment {
  double time = 0;
  Pose own;
  std::optional<Pose> other;
  Gap gap;           ///< Between the surfaces.
  double doubt = 0;  ///< How far the robots together may be from where the log has them [m].
};

/// The ticks from one to another, both included.
struct Period {
  std::size_t first = 0;
  std::size_t last = 0;
};

/// Looks for the first time at which an encounter is surely a contact.
class ContactSearch {
 public:
  ContactSearch(const Flight& flight, const physics::Prisms& prisms, Encounter encounter,
                bool straight)
      : flight_(flight),
        prisms_(prisms),
        encounter_(encounter),
        straight_(straight),
        reach_(encounter.reach(flight.scenario)) {}

  /// Ticks are skipped for as long as the odometers show that a gap cannot have closed.
  std::optional<Moment> first(std::span<const std::vector<double>> odometers, Period period) const {
    const auto moved = [&](std::size_t tick) {
      return odometers[encounter_.cable][tick] +
             (encounter_.other < 0 ? 0 : odometers[encounter_.other][tick]);
    };
    const std::size_t last = period.last;
    std::size_t tick = period.first;
    Moment now = at_tick(tick);
    do {
      std::size_t next = tick;
      const double clear_until = moved(tick) + now.gap.size;
      while (next < last && moved(next + 1) < clear_until) ++next;
      const bool skips = next > tick;
      if (!skips) next = std::min(tick + 1, last);
      const Moment then = at_tick(next);
      const auto contact = skips ? std::nullopt : between(now, then, {});
      if (contact) {
        while (tick > period.first && in_doubt(tick)) --tick;
        while (next < last && in_doubt(next)) ++next;
        if (!avoidable(tick, next)) return contact;
      }
      now = contact ? at_tick(next) : then;
      tick = next;
    } while (tick < last);
    return std::nullopt;
  }

 private:
  Gap measure(const Catenary& cable, const std::optional<Pose>& other) const {
    if (!other) {
      const Catenary::Points points = cable.points();
      return encounter_.kind == Kind::snag ? gap_to_obstacles(points, prisms_)
                                           : physics::gap_to_ground(points);
    }
    const bool strike = encounter_.kind == Kind::strike;
    const Vec3 from = strike ? other->position : other->cable.base();
    const Vec3 to = strike ? other->position : other->cable.tip();
    const physics::Approach chords = physics::nearest_approach(cable.base(), cable.tip(), from, to);
    const double bound = norm(chords.apart) - cable.belly() - (strike ? 0 : other->cable.belly());
    if (straight_ || bound > reach_ + settings.plainly_clear) {
      return {bound, lerp(cable.base(), cable.tip(), chords.s)};
    }
    return strike ? physics::gap_to_point(cable.points(), other->position)
                  : physics::gap_between(cable.points(), other->cable.points());
  }

  /// `nudge` is zero, or a direction in which the cable's robot is as far from its logged place as
  /// it may be. The other robot is so the opposite way.
  Moment at(double time, Vec3 nudge) const {
    double doubt = 0;
    const auto pose = [&](int robot, Vec3 way, bool straight) {
      const Member& member = flight_.members[robot];
      const std::vector<double>& t = member.track->t;
      const Fix fix = member.fix(std::ranges::lower_bound(t, time) - t.begin(), time);
      doubt += member.slack + fix.doubt;
      return pose_of(*member.robot, fix.position + (member.slack + fix.doubt) * way, straight);
    };
    Moment moment{.time = time, .own = pose(encounter_.cable, nudge, straight_)};
    if (encounter_.other >= 0) {
      moment.other = pose(encounter_.other, -nudge, straight_ || encounter_.kind == Kind::strike);
    }
    moment.gap = measure(moment.own.cable, moment.other);
    moment.gap.size -= reach_;
    moment.doubt = doubt;
    return moment;
  }

  Moment at_tick(std::size_t tick, Vec3 nudge = {}) const { return at(flight_.ticks[tick], nudge); }

  /// The first contact from one moment to another. To touch and part takes both their gaps.
  std::optional<Moment> between(const Moment& from, const Moment& to, Vec3 nudge,
                                int halvings = 0) const {
    if (from.gap.size <= 0) return from;
    double move = from.own.move_to(to.own);
    if (from.other && to.other) {
      move += encounter_.kind == Kind::strike ? distance(from.other->position, to.other->position)
                                              : from.other->move_to(*to.other);
    }
    if (to.gap.size > 0 && from.gap.size + to.gap.size > move) return std::nullopt;
    if (move < settings.least_move || halvings == settings.most_halvings) {
      return to.gap.size <= 0 ? std::optional(to) : std::nullopt;
    }
    const Moment middle = at((from.time + to.time) / 2, nudge);
    if (auto contact = between(from, middle, nudge, halvings + 1)) return contact;
    return between(middle, to, nudge, halvings + 1);
  }

  bool in_doubt(std::size_t tick) const {
    const Moment moment = at_tick(tick);
    return moment.gap.size <= 2 * moment.doubt;
  }

  /// Whether the robots may have kept to one side of their log, and touched nothing, from one tick
  /// to another. That excuses a graze, but never a passage from one side of a thing to the other.
  bool avoidable(std::size_t first, std::size_t last) const {
    const auto clears = [&](Vec3 nudge) {
      Moment now = at_tick(first, nudge);
      for (std::size_t tick = first + 1; tick <= last; ++tick) {
        const Moment then = at_tick(tick, nudge);
        if (between(now, then, nudge)) return false;
        now = then;
      }
      return now.gap.size > 0;
    };
    for (const double z : {1, 0, -1}) {
      for (const double y : {0, 1, -1}) {
        for (const double x : {0, 1, -1}) {
          if (clears(direction_of({x, y, z}))) return true;
        }
      }
    }
    return false;
  }

  const Flight& flight_;
  const physics::Prisms& prisms_;
  Encounter encounter_;
  bool straight_;
  double reach_;
};

/// Where a cable first touches the ground or an obstacle. As its aircraft takes off or lands, it
/// may lie on the ground, and on the pad's roof unless it comes up over the edge from a lower reel.
std::optional<Moment> first_on_site(const Flight& flight, const physics::Prisms& prisms,
                                    const Encounter& encounter,
                                    std::span<const std::vector<double>> odometers) {
  const Member& member = flight.members[encounter.cable];
  const auto excuses = [&](const std::optional<VerticalLeg>& leg) {
    if (!leg || encounter.kind == Kind::ground) return leg.has_value();
    return leg->roof && member.robot->base_height >= *leg->roof;
  };
  const auto tick_of = [&](std::size_t sample) {
    const auto found = std::ranges::lower_bound(flight.ticks, member.track->t[sample]);
    return static_cast<std::size_t>(found - flight.ticks.begin());
  };
  const auto search = [&](const physics::Prisms& site, Period period) {
    return ContactSearch(flight, site, encounter, false).first(odometers, period);
  };
  const auto search_leg = [&](const std::optional<VerticalLeg>& leg, Period period) {
    if (!leg || !excuses(leg) || encounter.kind == Kind::ground) return std::optional<Moment>();
    return search(without_roof(flight.scenario, *member.robot, *leg), period);
  };

  const std::size_t end = flight.ticks.size() - 1;
  Period aloft{0, end};
  if (member.take_off && excuses(member.take_off)) aloft.first = tick_of(member.take_off->last);
  if (member.landing && excuses(member.landing)) aloft.last = tick_of(member.landing->first);
  auto contact = search_leg(member.take_off, {0, aloft.first});
  const bool stays_down = aloft.first >= aloft.last && (member.take_off || member.landing);
  if (!contact && !stays_down) contact = search(prisms, aloft);
  return contact ? contact : search_leg(member.landing, {aloft.last, end});
}

}  // namespace

void judge_taut_cables(const Flight& flight, const physics::Prisms& prisms, Findings& findings) {
  std::vector<std::vector<double>> odometers;
  odometers.reserve(flight.members.size());
  for (int robot = 0; robot < flight.size(); ++robot) {
    odometers.push_back(follow(flight, robot, findings));
  }
  for (const Encounter& encounter : Encounter::among(flight.size())) {
    if (encounter.kind == Kind::snag && flight.scenario.obstacles.empty()) continue;
    const auto search = [&](bool straight) {
      return ContactSearch(flight, prisms, encounter, straight)
          .first(odometers, {0, flight.ticks.size() - 1});
    };
    auto contact =
        encounter.other < 0 ? first_on_site(flight, prisms, encounter, odometers) : search(false);
    // A cable hangs below its chord, so it meets the ground and obstacles first.
    const bool chords = !contact && encounter.other >= 0;
    if (chords) contact = search(true);
    if (!contact) continue;
    findings.report(
        encounter.kind_name(), contact->time, encounter.robots(),
        encounter.message(flight.scenario, contact->gap, chords ? "straightened " : ""));
  }
}

}  // namespace tetherplan::checker
