#pragma once

#include <optional>

#include "tetherplan/check.hpp"

namespace tetherplan::sim {

/// How well vehicles followed their setpoints, over every robot and sample [m].
struct Tracking {
  double mean_error = 0;
  double max_error = 0;
  /// From a vehicle's rim to an obstacle, another's base or another's rim. Unset if there is none.
  std::optional<double> min_clearance;
};

/// @pre The two logs have the scenario's robots in its order, all at the same times.
Tracking measure_tracking(const Scenario& scenario, const Log& planned, const Log& flown);

}  // namespace tetherplan::sim
