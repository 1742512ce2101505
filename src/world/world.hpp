#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tetherplan/scenario.hpp"
#include "world/team.hpp"

namespace tetherplan {

/// The scenario as the planner uses it. It never changes, so agents and threads can share it.
class World {
 public:
  /// @pre The scenario is valid.
  World(const Scenario& scenario, Rule cable_rule, bool on_vehicles);

  /// @throws Error if there is no such robot.
  int index_of(std::string_view name) const;

  /// Whether two robots' cables are long enough for them ever to meet.
  bool within_reach(int i, int j) const;

  /// The robot, those within its reach, those within theirs, and so on.
  RobotSet group_of(int robot) const;

  Vec3 origin;  ///< Of the planner's coordinates, which keeps them small on any site.
  Team team;
  Rule rule;
  TetherModel tether_model;
  bool vehicle;
  double max_tracking_error = 0;
  std::vector<std::string> names;
  std::uint64_t fingerprint = 0;  ///< Of everything that peers must agree on.
};

}  // namespace tetherplan
