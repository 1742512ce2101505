#include "route/goal_clash.hpp"

#include <fmt/format.h>

#include "route/altitudes.hpp"

namespace tetherplan {

std::string GoalClash::describe(std::string_view name, std::string_view other_name) const {
  // Rounded so that what it says will do.
  const auto up = [](double length) { return std::ceil(length * 100 - 1e-3) / 100; };
  std::string text =
      fmt::format("they are {:.2f} m apart seen from above, and need {:.2f} m", apart, up(needed));
  if (!under) return text;
  const bool lower = *under == robot;
  text = fmt::format("{} would be under the cable of {}; {}", lower ? name : other_name,
                     lower ? other_name : name, text);
  if (!altitude) return text;
  return text + fmt::format(", or {} at an altitude of {:.2f} m", name,
                            lower ? up(*altitude) : -up(-*altitude));
}

std::optional<GoalClash> clash_between(const Team& team, const Airspace& own, Vec2 at,
                                       const Airspace& other, Vec2 other_at) {
  GoalClash clash{own.robot, other.robot, distance(at, other_at), team.spacing(own, other)};
  if (clash.apart >= clash.needed - Team::sharing * team.goal_tolerance) return std::nullopt;
  const double height = own.altitudes.low;
  if (!team.cables_hang || height == other.altitudes.low) return clash;
  clash.under = height < other.altitudes.low ? own.robot : other.robot;
  const Interval open =
      altitudes_beside(team, own, other, clash.apart, team[own.robot].altitudes, {});
  if (open.contains_any()) clash.altitude = open.clamp(height);
  return clash;
}

std::optional<GoalClash> take_off_clash(const Team& team, int robot, Vec3 place, int other,
                                        Vec3 other_place) {
  if (!team.cables_hang || std::max(place.z, other_place.z) > ground_height) return std::nullopt;
  const Airspace up = team.hovering(robot, lift(flat(place), team[robot].lowest_flight()));
  const GoalClash clash{robot, other, norm(flat(place - other_place)),
                        team.spacing(up, team.hovering(other, other_place)), other};
  if (up.altitudes.low <= ground_height || clash.apart >= clash.needed) return std::nullopt;
  return clash;
}

}  // namespace tetherplan
