#include "io/scenario_repair.hpp"

#include <set>

#include "io/limits.hpp"

namespace tetherplan {
namespace {

/// The keys of some problems, and every key that those lie under.
class Faulty {
 public:
  explicit Faulty(const Problems& problems) {
    for (const Problem& problem : problems) {
      for (std::string_view key = problem.key; !key.empty(); key = parent_key(key)) {
        keys_.emplace(key);
      }
    }
  }

  bool operator()(const std::string& key) const { return keys_.contains(key); }

 private:
  std::set<std::string> keys_;
};

/// A taut cable's reach depends on the robot's limits, so nothing of such a robot can be eased.
bool is_placed(TetherModel model, const std::string& key, const Faulty& faulty) {
  if (model == TetherModel::taut) return !faulty(key);
  return !faulty(key + ".start") && !faulty(key + ".base");
}

Robot eased(const Robot& robot, const std::string& key, const Faulty& faulty) {
  Robot sound{
      .name = faulty(key + ".name") ? key : robot.name,
      .base = robot.base,
      .start = robot.start,
      .goals = robot.goals,
      .tether_length = faulty(key + ".tether_length") ? limits::length : robot.tether_length,
      .radius = faulty(key + ".radius") ? limits::least_length : robot.radius};
  for (std::size_t k = 0; k < sound.goals.size(); ++k) {
    if (faulty(item_key(key + ".goals", k))) sound.goals[k] = home;
  }
  return sound;
}

}  // namespace

std::vector<std::size_t> drop_faulty_parts(Scenario& scenario, const Problems& problems) {
  const Faulty faulty(problems);
  Scenario sound{.workspace = scenario.workspace, .tether_model = scenario.tether_model};
  for (std::size_t k = 0; k < scenario.obstacles.size(); ++k) {
    if (faulty(item_key("obstacles", k))) continue;
    sound.obstacles.push_back(std::move(scenario.obstacles[k]));
  }

  std::vector<std::size_t> kept;
  bool same_team = true;
  for (std::size_t k = 0; k < scenario.robots.size(); ++k) {
    const std::string key = item_key("robots", k);
    const bool placed = is_placed(scenario.tether_model, key, faulty);
    same_team = same_team && placed && !faulty(key + ".name");
    if (!placed) continue;
    const Robot& robot = scenario.robots[k];
    sound.robots.push_back(scenario.tether_model == TetherModel::taut ? robot
                                                                      : eased(robot, key, faulty));
    kept.push_back(k);
  }

  sound.mission.together = scenario.mission.together;
  if (!faulty("mission.goal_tolerance")) {
    sound.mission.goal_tolerance = scenario.mission.goal_tolerance;
  }
  if (same_team && !faulty("events")) sound.events = std::move(scenario.events);
  if (!faulty("planner")) sound.planner = scenario.planner;
  if (!faulty("origin")) sound.origin = scenario.origin;
  scenario = std::move(sound);
  return kept;
}

}  // namespace tetherplan
