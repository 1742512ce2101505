#pragma once

#include <optional>

#include "route/goal_region.hpp"
#include "tetherplan/agent.hpp"
#include "world/world.hpp"

namespace tetherplan {

/// What a robot is doing, or why it is not: `Status` without the words.
struct BriefStatus {
  Activity activity = Activity::moving;
  RobotSet robots;
  double shortfall = 0;
  std::optional<GoalRegion::Crowding> crowding;
};

std::optional<BriefStatus> hindrance_of(GoalRegion::Flaw flaw, const GoalRegion& target);

/// Why no route was found, given `RoutePlanner::shortfall`.
BriefStatus hindrance_of(std::optional<double> shortfall);

/// The hindrance with its robots' names, and in words.
Status describe(const World& world, const BriefStatus& hindrance);

}  // namespace tetherplan
