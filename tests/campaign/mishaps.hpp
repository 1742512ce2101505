#pragma once

#include "sim/random.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// A time at which most robots are under way [s].
double early_time(sim::Random& random);

/// Stops one robot or all of them for a few seconds.
void add_stop(Scenario& scenario, sim::Random& random);

/// Adds delay, and often jitter, loss, duplicates, and a blackout or a partition.
void spoil_network(Scenario& scenario, sim::Random& random);

}  // namespace tetherplan::campaign
