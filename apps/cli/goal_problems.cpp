#include "cli/goal_problems.hpp"

#include <fmt/format.h>

#include "agent/access.hpp"
#include "geometry/vec.hpp"
#include "route/mapped_world.hpp"
#include "sim/team.hpp"

namespace tetherplan::cli {
namespace {

std::string reason(const Robot& robot, const Status& status) {
  std::string text = fmt::format("{}: {}", robot.name, status.message);
  if (status.activity == Activity::cable_too_short) {
    text += fmt::format("; it needs {:.2f} m, and tether_length is {:g}",
                        robot.tether_length + status.shortfall, robot.tether_length);
  }
  return text;
}

void add_unreachable(const Scenario& scenario, const MappedWorld& world, Problems& problems) {
  // The planner is asked about one list for each robot: its own goals, then its events'.
  Scenario every_goal = scenario;
  std::vector<std::vector<std::string>> keys(scenario.robots.size());
  for (std::size_t i = 0; i < keys.size(); ++i) {
    for (std::size_t k = 0; k < scenario.robots[i].goals.size(); ++k) {
      keys[i].push_back(goal_key(i, k));
    }
  }
  for (std::size_t e = 0; e < scenario.events.size(); ++e) {
    const Event& event = scenario.events[e];
    if (event.action != Event::Action::goals) continue;
    const std::size_t i = sim::index_of(scenario, event.robot);
    for (std::size_t k = 0; k < event.goals.size(); ++k) {
      every_goal.robots[i].goals.push_back(event.goals[k]);
      keys[i].push_back(item_key(item_key("events", e) + ".goals", k));
    }
  }
  for (const UnreachableGoal& bad : AgentAccess::unreachable_goals(world, every_goal)) {
    const auto i = static_cast<std::size_t>(bad.robot);
    const auto k = static_cast<std::size_t>(bad.goal);
    problems.push_back({k < keys[i].size() ? keys[i][k] : item_key("robots", i),
                        reason(scenario.robots[i], bad.status)});
  }
}

/// A robot with fewer goals than the rest stays on its last.
Vec3 place_at(const Robot& robot, std::size_t leg) {
  const Goal& goal =
      robot.goals.empty() ? home : robot.goals[std::min(leg, robot.goals.size() - 1)];
  return goal.home ? robot.start : goal.position;
}

void add_too_close(const Scenario& scenario, const Team& team, std::size_t i, std::size_t j,
                   Problems& problems) {
  const Robot& one = scenario.robots[i];
  const Robot& other = scenario.robots[j];
  const std::size_t legs = std::max(one.goals.size(), other.goals.size());
  for (std::size_t leg = 0; leg < legs; ++leg) {
    if (!scenario.mission.together && leg + 1 < legs) continue;
    const Vec3 here = place_at(one, leg);
    const Vec3 there = place_at(other, leg);
    const double apart = distance(flat(here), flat(there));
    const double needed =
        team.spacing(static_cast<int>(i), static_cast<int>(j), std::max(here.z, there.z));
    if (apart >= needed - Team::sharing * team.goal_tolerance) continue;
    const bool margins = needed > one.radius + other.radius + 1e-4;
    problems.push_back({goal_key(leg < other.goals.size() ? j : i, leg),
                        fmt::format("the goals of {} and {} are too close to share: {:.3g} m apart "
                                    "seen from above, and their radii{} need {:.3g} m",
                                    one.name, other.name, apart,
                                    margins ? ", tracking_margin and cable_trail" : "", needed)});
    return;
  }
}

/// Whether an event changes which goals the robot must be on while the others are on theirs.
bool is_reassigned(const Scenario& scenario, const Robot& robot) {
  return std::ranges::any_of(scenario.events, [&](const Event& event) {
    return event.robot == robot.name &&
           (event.action == Event::Action::goals || event.action == Event::Action::retire);
  });
}

}  // namespace

Problems goal_problems(const Scenario& scenario, bool vehicle) {
  Problems problems;
  const MappedWorld world(scenario, Rule::layered, vehicle);
  add_unreachable(scenario, world, problems);
  std::vector<std::size_t> settled;
  for (std::size_t j = 0; j < scenario.robots.size(); ++j) {
    if (is_reassigned(scenario, scenario.robots[j])) continue;
    for (const std::size_t i : settled) add_too_close(scenario, world.team, i, j, problems);
    settled.push_back(j);
  }
  return problems;
}

}  // namespace tetherplan::cli
