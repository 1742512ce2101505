#include "route/air_goal.hpp"

#include <fmt/format.h>

#include "route/air_settings.hpp"

namespace tetherplan {
namespace {

using Kind = AirFlaw::Kind;

constexpr Scrutiny for_goals{.berth = 2 * air_settings.berth, .excuse = Excuse::inner_room};

/// A robot stands no further from its goal than this share of the tolerance.
constexpr double tolerance_used = 0.8;

/// The most that a scenario may give [N].
constexpr double strongest_reel = 1000;

/// The value nearest `bad` that will do, to within a millionth of the way from `good`.
template <typename WillDo>
double nearest_good(double bad, double good, WillDo will_do) {
  constexpr int halvings = 20;
  for (int k = 0; k < halvings; ++k) {
    const double middle = (bad + good) / 2;
    (will_do(middle) ? good : bad) = middle;
  }
  return good;
}

/// To the next tenth, away from the value that will not do.
double rounded_from(double bad, double good) {
  return (good > bad ? std::ceil(10 * good) : std::floor(10 * good)) / 10;
}

std::optional<AirFlaw> flaw_at(const Team& team, int robot, Vec3 spot) {
  const RobotModel& self = team[robot];
  if (spot == self.reel.haven) return std::nullopt;
  if (const auto hindrance = hindered(Passage::at(self, spot), team.skyline, for_goals)) {
    switch (hindrance->kind) {
      case Hindrance::Kind::workspace:
        return AirFlaw{Kind::outside_workspace};
      case Hindrance::Kind::tension:
        return AirFlaw{Kind::weak_reel};
      case Hindrance::Kind::length:
        return AirFlaw{.kind = Kind::out_of_reach,
                       .shortfall = cable_needed(self, spot) + for_goals.berth - self.tether};
      case Hindrance::Kind::ground:
        return AirFlaw{Kind::sags};
      case Hindrance::Kind::obstacle:
        return AirFlaw{hindrance->near_home ? Kind::no_way_home : Kind::hidden,
                       hindrance->obstacle};
    }
  }
  for (int other = 0; other < team.size(); ++other) {
    if (other == robot ||
        can_share(team, robot, spot, Passage::at(team[other], team[other].start))) {
      continue;
    }
    return AirFlaw{Kind::near_start, other};
  }
  return std::nullopt;
}

template <typename WillDo>
std::optional<double> nearest_altitude(const RobotModel& self, Vec3 spot, WillDo will_do) {
  constexpr int samples = 64;
  const auto does = [&](double altitude) { return will_do(lift(flat(spot), altitude)); };
  const Interval open = self.altitudes.meet(
      {self.reel.cable.base.z - self.tether, self.reel.cable.base.z + self.tether});
  const double stride = (open.high - open.low) / samples;
  for (int k = 1; k <= samples && stride > 0; ++k) {
    for (const double side : {stride, -stride}) {
      const double altitude = open.clamp(spot.z + k * side);
      if (!does(altitude)) continue;
      const double rounded = rounded_from(spot.z, nearest_good(altitude - side, altitude, does));
      return does(rounded) ? rounded : altitude;
    }
  }
  return std::nullopt;
}

std::optional<double> least_tension(const Team& team, int robot, Vec3 spot) {
  RobotModel stronger = team[robot];
  const auto does = [&](double tension) {
    stronger.reel.cable = stronger.reel.cable.with_tension(tension);
    return !hindered(Passage::at(stronger, spot), team.skyline, for_goals);
  };
  const double given = team[robot].reel.cable.tension;
  if (!does(strongest_reel)) return std::nullopt;
  return rounded_from(given, nearest_good(given, strongest_reel, does));
}

std::string remedy(const AirFlaw& flaw) {
  const std::string tension = fmt::format("a tether_tension of {:.1f} N", flaw.tension.value_or(0));
  const std::string altitude = fmt::format("an altitude of {:.1f} m", flaw.altitude.value_or(0));
  if (flaw.tension && flaw.altitude) return fmt::format("{} would do, or {}", altitude, tension);
  if (flaw.tension || flaw.altitude) return (flaw.tension ? tension : altitude) + " would do";
  return "no altitude within its reach would do";
}

}  // namespace

std::string AirFlaw::describe(std::span<const std::string> names) const {
  const auto with_remedy = [&](const std::string& what) { return what + "; " + remedy(*this); };
  switch (kind) {
    case Kind::outside_workspace:
      return "the goal is outside the workspace";
    case Kind::out_of_reach:
      return fmt::format("the cable is too short by {:.2f} m", shortfall) +
             (tension ? "; " + remedy(*this) : "");
    case Kind::in_obstacle:
      return with_remedy(fmt::format("the goal is inside obstacles[{}], or too near it", other));
    case Kind::hidden:
      return with_remedy(fmt::format("the goal is hidden behind obstacles[{}]", other));
    case Kind::weak_reel:
      return with_remedy("the reel cannot hold up so much cable");
    case Kind::sags:
      return with_remedy("the cable would sag to the ground");
    case Kind::near_start:
      return with_remedy("the robot or its cable would be too near the start of " + names[other]);
    case Kind::no_way_home:
      return with_remedy(fmt::format(
                 "obstacles[{}] would block the way back from the cable to the start", other)) +
             "; or move the start nearer the base";
    case Kind::stranded:
      return "an obstacle blocks its way home from here, and it finds no other route; fly it clear "
             "by hand";
    case Kind::tight_start:
      return fmt::format(
          "the start is too near an obstacle or another robot to go back to; a "
          "start {:.2f} m further out would do",
          shortfall);
    case Kind::near_goal:
      break;
  }
  return with_remedy(
      fmt::format("the robot or its cable would be too near {} or its cable", names[other]));
}

AirGoal AirGoal::of(const Team& team, int robot, Vec3 goal) {
  const RobotModel& self = team[robot];
  if (goal == self.start) {
    const double off = distance(self.reel.haven, goal);
    if (off <= team.goal_tolerance) return {self.reel.haven};
    return {self.reel.haven, AirFlaw{.kind = Kind::tight_start, .shortfall = off}};
  }
  const Vec3 inside = self.reel.clamp(goal);
  if (distance(inside, goal) > team.goal_tolerance) return {inside, AirFlaw{}};
  std::optional<AirFlaw> flaw = flaw_at(team, robot, inside);
  if (!flaw) return {inside};

  const double leeway = tolerance_used * (team.goal_tolerance - distance(inside, goal));
  for (const Vec3 way : {direction_of(self.reel.cable.base - inside), Vec3{0, 0, 1}, Vec3{1, 0, 0},
                         Vec3{-1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, -1, 0}}) {
    const Vec3 spot = self.reel.clamp(inside + leeway * way);
    if (!flaw_at(team, robot, spot)) return {spot};
  }
  if (flaw->kind == Kind::out_of_reach) {
    flaw->tension = least_tension(team, robot, inside);
    return {inside, flaw};
  }

  if (const auto prism = team.skyline.around(inside)) {
    flaw = {Kind::in_obstacle, *prism};
  } else if (const auto near = team.skyline.touched_by(Solid::hull({&inside, 1}), self.radius)) {
    flaw = {Kind::in_obstacle, *near};
  }
  flaw->altitude =
      nearest_altitude(self, inside, [&](Vec3 spot) { return !flaw_at(team, robot, spot); });
  if (flaw->kind != Kind::near_start) flaw->tension = least_tension(team, robot, inside);
  return {inside, flaw};
}

bool can_share(const Team& team, int robot, Vec3 spot, const Passage& other) {
  // Whatever another robot holds has been kept clear of this one's start.
  return team[robot].is_home(spot) || apart(Passage::at(team[robot], spot), other, for_goals);
}

AirFlaw clash_with(const Team& team, int robot, Vec3 spot, int other, Vec3 other_spot) {
  const auto will_do = [&](Vec3 place) {
    return can_share(team, robot, place, Passage::at(team[other], other_spot)) &&
           !flaw_at(team, robot, place);
  };
  return {.kind = Kind::near_goal,
          .other = other,
          .altitude = nearest_altitude(team[robot], spot, will_do)};
}

}  // namespace tetherplan
