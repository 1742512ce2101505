#pragma once

#include <span>

#include "tetherplan/check.hpp"

namespace tetherplan::checker {

/// How far noise may have moved any one sample of a column: five standard deviations on the
/// noisiest axis. It is 0 if there are too few samples to tell.
double scatter(std::span<const double> times, std::span<const Vec3> values);

/// The same for a robot's positions [m]. Positions that agree with the log's velocities have none,
/// and it never exceeds half the robot's radius, since coarse samples of a swerve look like noise.
double position_scatter(const Track& track, const Robot& robot);

}  // namespace tetherplan::checker
