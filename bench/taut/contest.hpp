#pragma once

#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan::bench {

/// How one method dealt with one set of goals. Times in milliseconds are thread CPU time.
struct SetResult {
  bool solved = false;
  double plan_ms = 0;       ///< For the whole team and the whole set.
  double first_ms = 0;      ///< The part of that until each robot had a route.
  double length_m = 0;      ///< The mean over the robots.
  double flight_s = 0;      ///< Until all were within the tolerance of their goals.
  double one_by_one_s = 0;  ///< Hert and Lumelsky's only: the same if robots never move at once.
};

/// One entry for each set of goals.
struct Contest {
  std::vector<SetResult> ours;
  std::vector<SetResult> hert;
};

/// Gives one set of goals after another to tetherplan, and to Hert and Lumelsky's method.
/// Ours solves a set if it gets there with no fault so far, so one failure loses the later sets
/// too.
/// @pre Every robot has as many goals, none is `home`, and the team moves on `together`.
Contest against_hert(const Scenario& scenario);

}  // namespace tetherplan::bench
