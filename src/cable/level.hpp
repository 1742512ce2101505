#pragma once

#include "trajectory/spline_limits.hpp"

/// A cable's level is a number that travels with its trajectory. Where two cables cross, the one
/// with the higher level lies on top. The `CableModel` says which levels a move allows.
namespace tetherplan {

/// Routes keep this many cable margins, so that a curve along one keeps at least one.
inline constexpr double route_margins = 2;

/// Whether robot i at level a lies above robot j at level b. This is a total order.
constexpr bool above(double a, int i, double b, int j) { return a != b ? a > b : i > j; }

/// A level in the interval: `preferred` if it is, else a whole number if one is. Different robots
/// pick different levels from the same interval.
double pick_level(Interval levels, double preferred, int robot);

}  // namespace tetherplan
