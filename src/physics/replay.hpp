#pragma once

#include "physics/outcome.hpp"
#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Drags simulated cables along a flight, then pulls on them. Robots move in straight lines
/// between their samples, and rest before the first and after the last. Times are the log's.
/// Taut cables are not pulled on, and their robots move in smooth curves through the samples.
/// @pre The scenario is valid, and each of its robots has a track of that name with a sample.
/// @throws Error if the flight is too long or too large to simulate.
PhysicsOutcome replay_cables(const Scenario& scenario, const Log& log);

}  // namespace tetherplan
