#pragma once

#include <cstdint>

#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// A mission for 1 to 8 robots on taut cables, on a site from the size of a lab to that of a block:
/// buildings and masts, bases on roofs, take-offs, rovers, wind, goals changed in flight, stops and
/// network faults. Its goals are any that `check` accepts, however little room they have to spare.
/// @param vehicles It is solvable with a vehicle's margins, and half of the teams have failsafes.
Scenario generate_taut(std::uint64_t seed, bool vehicles);

}  // namespace tetherplan::campaign
