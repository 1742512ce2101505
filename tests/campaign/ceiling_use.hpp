#pragma once

#include <span>

#include "physics/outcome.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// Where a simulated cable came nearest to getting out from under the ceilings. Any aircraft's will
/// do, since a cable that lies on another is lifted with it.
struct CeilingUse {
  /// Its distance from the aircraft, over what the ceiling allows at that height. Above 1 it was
  /// outside. What is within the aircraft's own radius is always allowed.
  double share = 0;
  double t = 0;
  std::size_t robot = 0;
};

/// @param flown With velocities, and samples at the same times for every robot.
CeilingUse ceiling_use(const Scenario& scenario, const Log& flown,
                       std::span<const CableFrame> frames);

}  // namespace tetherplan::campaign
