#pragma once

#include <cstdint>

#include "tetherplan/scenario.hpp"

namespace tetherplan::bench {

/// Which random goals to draw.
struct GoalDraw {
  int sets = 0;
  std::uint64_t seed = 0;
  Workspace region;
  /// Between two robots' rooms, and to the ground and obstacles. It is more than any planner here
  /// keeps, so that no goal is refused by one of them [m].
  double gap = 0.3;
  int tries = 200;      ///< For one robot's goal, before the set is begun again.
  int restarts = 1000;  ///< Of one set, before the region counts as too small.
};

/// The scenario with its goals replaced by sets that a team on taut cables can hold at once.
///
/// A robot's room is the spindle of its cable, its body anywhere along the chord in to the reel-in
/// point (which is as far from the base as its start is), and both on the way from there to the
/// start. Each goal is uniform over the places where that room is clear of those drawn before it.
/// @throws Error if the region has no such set.
Scenario with_random_goals(Scenario scenario, const GoalDraw& draw);

}  // namespace tetherplan::bench
