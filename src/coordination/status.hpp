#pragma once

#include <optional>

#include "route/air_goal.hpp"
#include "route/exhaustive_search.hpp"
#include "route/goal_clash.hpp"
#include "tetherplan/agent.hpp"
#include "world/world.hpp"

namespace tetherplan {

/// How a goal differs from the one before.
enum class GoalChange {
  none,
  moved,  ///< By less than the robot flies in one piece. It keeps its place in the queue.
  replaced,
};

/// What a robot is doing, or why it is not: `Status` without the words.
struct BriefStatus {
  Activity activity = Activity::moving;
  RobotSet robots;
  double shortfall = 0;
  std::optional<GoalRegion::Crowding> crowding;
  /// What a robot that is `waiting` waits for, if it names nobody.
  std::string_view awaited = "room to move";
  double margin = 0;
  Activity cause = Activity::stopped;  ///< Why a robot that is `braking` does.
  std::optional<GoalClash> clash;      ///< The worst, if goals or starts are too close.
  std::optional<AirFlaw> flaw;         ///< Of a goal for a taut cable.
};

BriefStatus status_of(const AirFlaw& flaw);

/// @pre There is a flaw.
BriefStatus status_of(GoalRegion::Flaw flaw, const GoalRegion& region);

/// @pre The search has ended without a route.
BriefStatus status_of(ExhaustiveSearch::Outcome outcome, const ExhaustiveSearch& search);

/// The status with its robots' names, and in words.
Status describe(const World& world, const BriefStatus& brief);

}  // namespace tetherplan
