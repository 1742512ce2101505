#pragma once

#include <map>
#include <string>
#include <vector>

#include "best_first.hpp"
#include "sim/flight.hpp"

namespace tetherplan::bench {

/// Which queries go to which baselines.
struct Baselines {
  int every = 0;           ///< If not zero, every so many replans go to the plain search.
  bool new_goals = false;  ///< A lone robot's first replan for each goal but `home` goes to all.
};

struct Attempt {
  double ms = 0;  ///< Thread CPU time.
  Answer answer;
};

/// One query, as each search dealt with it: "ours", "plain", "grid" or "grid_tight".
///
/// Ours counts as solved if it left a route that no robot blocks. Its nodes are the moves that the
/// guide tried and the pieces that the kinodynamic search tried. For a new goal its length is the
/// distance that was then flown.
struct Comparison {
  std::map<std::string, Attempt> attempts;
};

/// Flies `flight` again, which repeats it exactly, and gives the baselines the queries as they
/// come up. Our own times are those of the first flight, whose caches no baseline disturbed.
/// @throws Error if the second flight differs.
std::vector<Comparison> replay(const Scenario& scenario, sim::FlightOptions options,
                               const sim::Flight& flight, const Baselines& baselines);

}  // namespace tetherplan::bench
