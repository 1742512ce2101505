#pragma once

#include <optional>
#include <string>

#include "route/mapped_world.hpp"
#include "tetherplan/agent.hpp"

/// What can be said of goals before any flight. They are in the scenario's coordinates.
namespace tetherplan {

/// A goal that its robot could not reach even with the site to itself.
struct UnreachableGoal {
  int robot = 0;
  int goal = 0;
  Status status;
};

/// @pre The world was made from this scenario, but for its goals.
std::vector<UnreachableGoal> unreachable_goals(const MappedWorld& world, const Scenario& scenario);

/// If two robots cannot be on these goals at once: why, and what would do for the first.
std::optional<std::string> why_not_shared(const World& world, int robot, Vec3 goal, int other,
                                          Vec3 other_goal);

}  // namespace tetherplan
