#pragma once

#include <span>

#include "trajectory/spline_limits.hpp"

namespace tetherplan {

/// Brings a robot to rest without leaving its path, by slowing the clock that it reads its spline
/// with. The time on that clock is *path time*. Its rate falls from one to zero: ever faster during
/// the onset, evenly during the hold, and ever more slowly during the release.
struct Braking {
  double start = 0;
  double onset = 0;  ///< Zero for no braking [s].
  double hold = 0;
  double release = 0;

  /// One that took no time to speak of.
  static Braking finished_at(double path_time) { return {path_time, 1e-6, 0, 1e-6}; }

  explicit operator bool() const { return onset > 0; }
  double end() const { return start + onset + hold + release; }
  double path_time(double time) const;

  /// The state at `time` of a robot on the spline whose first knot is at `epoch`.
  State state(std::span<const Vec3> points, double step, double epoch, double time) const;
};

/// The quickest braking from `now` that it finds within the robot's limits. There is none if the
/// spline comes to rest sooner by itself.
/// @pre The spline leaves some of the acceleration and jerk unused. See `SplineLimits`.
Braking plan_braking(const SplineLimits& limits, std::span<const Vec3> points, double epoch,
                     double now);

}  // namespace tetherplan
