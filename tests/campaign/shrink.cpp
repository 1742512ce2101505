#include "campaign/shrink.hpp"

#include "campaign/witness.hpp"

namespace tetherplan::campaign {
namespace {

/// Takes the k-th thing of one sort out of the scenario. Returns false if there is none.
using Cut = bool (*)(Scenario&, std::size_t k);

template <class T>
bool erase_at(std::vector<T>& list, std::size_t k) {
  if (k >= list.size()) return false;
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(k));
  return true;
}

bool cut_robot(Scenario& scenario, std::size_t k) {
  if (k >= scenario.robots.size() || scenario.robots.size() == 1) return false;
  const std::string name = scenario.robots[k].name;
  std::erase_if(scenario.events, [&](const Event& event) { return event.robot == name; });
  std::erase_if(scenario.network.blackouts, [&](const auto& cut) { return cut.robot == name; });
  for (auto& partition : scenario.network.partitions) std::erase(partition.robots, name);
  std::erase_if(scenario.network.partitions, [](const auto& cut) { return cut.robots.empty(); });
  return erase_at(scenario.robots, k);
}

/// A stop goes together with its resume, since alone it would hold the robot for ever.
bool cut_event(Scenario& scenario, std::size_t k) {
  if (k >= scenario.events.size()) return false;
  const auto pauses = [robot = scenario.events[k].robot](const Event& event) {
    return event.robot == robot &&
           (event.action == Event::Action::stop || event.action == Event::Action::resume);
  };
  if (!pauses(scenario.events[k])) return erase_at(scenario.events, k);
  return std::erase_if(scenario.events, pauses) > 0;
}

bool cut_link_fault(Scenario& scenario, std::size_t k) {
  Network& network = scenario.network;
  for (double* fault : {&network.delay, &network.jitter, &network.loss, &network.duplicate}) {
    if (*fault > 0 && k-- == 0) {
      *fault = 0;
      return true;
    }
  }
  return erase_at(network.blackouts, k) ||
         erase_at(network.partitions, k - network.blackouts.size());
}

/// Drops every robot's k-th goal, which leaves the other sets as they were.
bool cut_leg(Scenario& scenario, std::size_t k) {
  bool any = false;
  for (Robot& robot : scenario.robots) {
    if (robot.goals.size() > 1 && erase_at(robot.goals, k)) any = true;
  }
  return any;
}

bool cut_obstacle(Scenario& scenario, std::size_t k) { return erase_at(scenario.obstacles, k); }

}  // namespace

Scenario shrink(Scenario scenario, bool keep_solvable,
                const std::function<bool(const Scenario&)>& still_fails) {
  for (bool smaller = true; smaller;) {
    smaller = false;
    for (const Cut cut : {cut_robot, cut_event, cut_link_fault, cut_leg, cut_obstacle}) {
      // Other cuts change how slack cables lie, and need a new proof.
      const bool harmless = !keep_solvable || scenario.tether_model == TetherModel::taut ||
                            cut == cut_robot || cut == cut_link_fault;
      Scenario candidate = scenario;
      for (std::size_t k = 0; cut(candidate, k); candidate = scenario) {
        if ((harmless || proven_solvable(candidate)) && still_fails(candidate)) {
          scenario = candidate;
          smaller = true;
        } else {
          ++k;
        }
      }
    }
  }
  return scenario;
}

}  // namespace tetherplan::campaign
