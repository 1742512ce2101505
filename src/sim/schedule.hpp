#pragma once

#include <string_view>
#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan::sim {

/// The scenario's events that are still to come. Those after the time limit never are.
class Schedule {
 public:
  /// @pre The scenario outlives this.
  explicit Schedule(const Scenario& scenario);

  /// Takes the next event that is due, or returns null. Ties keep the scenario's order.
  const Event* take_due(double now);

  bool empty() const { return coming_.empty(); }

  /// Whether this is still to happen to any robot.
  bool has(Event::Action action) const;

  /// Whether this is still to happen to the robot, alone or with the whole team.
  bool has(Event::Action action, std::string_view robot) const;

 private:
  std::vector<const Event*> coming_;  ///< The soonest is last.
};

}  // namespace tetherplan::sim
