#include "cli/goal_problems.hpp"

#include <fmt/format.h>

#include "agent/goal_review.hpp"
#include "geometry/vec.hpp"
#include "io/limits.hpp"
#include "route/goal_clash.hpp"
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
  for (const UnreachableGoal& bad : unreachable_goals(world, every_goal)) {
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

void add_too_close(const Scenario& scenario, const World& world, std::size_t i, std::size_t j,
                   Problems& problems) {
  const Robot& one = scenario.robots[i];
  const Robot& other = scenario.robots[j];
  const std::size_t legs = std::max(one.goals.size(), other.goals.size());
  std::vector<std::pair<Vec3, Vec3>> named;
  for (std::size_t leg = 0; leg < legs && problems.size() <= limits::problems_shown; ++leg) {
    if (!scenario.mission.together && leg + 1 < legs) continue;
    const auto clash = why_not_shared(world, static_cast<int>(j), place_at(other, leg),
                                      static_cast<int>(i), place_at(one, leg));
    const std::pair places{place_at(one, leg), place_at(other, leg)};
    if (!clash || std::ranges::count(named, places) > 0) continue;
    named.push_back(places);
    problems.push_back({goal_key(leg < other.goals.size() ? j : i, leg),
                        fmt::format("the goals of {} and {} are too close to share: {}", one.name,
                                    other.name, *clash)});
  }
}

/// Two aircraft that are both bound for the air, where neither can take off beside the other.
void add_no_take_off(const Scenario& scenario, const World& world, std::size_t i, std::size_t j,
                     Problems& problems) {
  const auto clash = [&](std::size_t first, std::size_t second) {
    const Robot& robot = scenario.robots[first];
    if (place_at(robot, 0).z <= ground_height) return std::optional<GoalClash>();
    return take_off_clash(world.team, static_cast<int>(first), robot.start - world.origin,
                          static_cast<int>(second), scenario.robots[second].start - world.origin);
  };
  const std::optional<GoalClash> later = clash(j, i);
  if (!later || !clash(i, j)) return;
  const std::string& one = scenario.robots[i].name;
  const std::string& other = scenario.robots[j].name;
  problems.push_back(
      {item_key("robots", j) + ".start", fmt::format("{} and {} start too close to take off: {}",
                                                     one, other, later->describe(other, one))});
}

/// Whether an event changes which goals the robot must be on while the others are on theirs.
bool is_reassigned(const Scenario& scenario, const Robot& robot) {
  return std::ranges::any_of(scenario.events, [&](const Event& event) {
    return event.robot == robot.name &&
           (event.action == Event::Action::goals || event.action == Event::Action::retire);
  });
}

}  // namespace

Problems clashing_goals(const Scenario& scenario, const World& world) {
  Problems problems;
  std::vector<std::size_t> settled;
  for (std::size_t j = 0; j < scenario.robots.size(); ++j) {
    if (is_reassigned(scenario, scenario.robots[j])) continue;
    for (const std::size_t i : settled) {
      add_no_take_off(scenario, world, i, j, problems);
      add_too_close(scenario, world, i, j, problems);
    }
    settled.push_back(j);
  }
  return problems;
}

Problems goal_problems(const Scenario& scenario, bool vehicle) {
  Problems problems;
  const MappedWorld world(scenario, Rule::layered, vehicle);
  add_unreachable(scenario, world, problems);
  for (Problem& clash : clashing_goals(scenario, world)) problems.push_back(std::move(clash));
  return problems;
}

}  // namespace tetherplan::cli
