#pragma once

#include <cstdint>
#include <vector>

#include "campaign/witness.hpp"

namespace tetherplan::campaign {

/// How the robots can go out to one set of goals.
struct Proof {
  GoalSet goals;
  std::vector<Trip> trips;
};

struct Generated {
  Scenario scenario;
  std::vector<Proof> proofs;  ///< For every one of `goal_sets(scenario)`.
};

/// A mission that is solvable by construction: 2 to 12 robots of mixed sizes and limits, bases
/// anywhere, pillars, walls and one-robot corridors, goals changed in flight, stops and network
/// faults. Every seed gives one, and the planner has no say in it.
Generated generate(std::uint64_t seed);

/// For an odd seed that mission on the ground, and for an even one `generate_aircraft`'s. Half of
/// the teams have failsafes. Robots are smaller and cables longer by the margins, so it stays
/// solvable.
Scenario generate_for_vehicles(std::uint64_t seed);

}  // namespace tetherplan::campaign
