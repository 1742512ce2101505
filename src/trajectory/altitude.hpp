#pragma once

#include <array>
#include <span>

#include "trajectory/spline_limits.hpp"

namespace tetherplan {

/// Where a climb or descent should end.
struct AltitudeTarget {
  double height = 0;
  /// A failsafe goes on by this share of each step, and may pass the height by `overrun` [m].
  double overshoot = 0;
  double overrun = 0;
};

/// The altitude profile (the paper's Appendix C): control points that start from the three given,
/// keep to the limits, and come to rest as near to `target` as `out.size()` points allow. Each
/// point aims at the target, and is pulled back to where the limits hold and a stop is in reach.
/// @return How many points move. The rest of `out` repeats the last. If that is more than
///         `out.size()`, the robot cannot stop in time.
int altitude_profile(const AxisLimits& axis, std::array<double, 3> from,
                     const AltitudeTarget& target, std::span<double> out);

}  // namespace tetherplan
