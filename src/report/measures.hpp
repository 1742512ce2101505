#pragma once

#include <span>
#include <vector>

#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::report {

/// Bounds on a velocity or an acceleration, per axis.
struct Limits {
  Vec3 min;  ///< Negative.
  Vec3 max;
  int axes = 3;  ///< 2 for robots that stay on the ground.

  /// The largest share of its bound that any axis takes: 1 is on the limit.
  double share(const Vec3& value) const;

  /// The bound if every axis and sign has the same one, and otherwise 0.
  double uniform() const;
};

Limits velocity_limits(const Robot& robot, const Workspace& workspace);
Limits acceleration_limits(const Robot& robot, const Workspace& workspace);

/// The rate of change at each sample, from its neighbours about 0.15 s to either side, so that
/// noise in a fast log is not magnified.
std::vector<Vec3> rate_of_change(std::span<const double> t, std::span<const Vec3> values);

/// At each of `flown`'s samples, how far it is from `planned` [m].
/// @pre `planned` has a sample.
std::vector<double> tracking_error(const Track& planned, const Track& flown);

/// For each of `times`, the largest of the values that are nearest to it, so that thinning hides
/// no peak. Where there is none, it is the value before.
/// @pre `t` and `values` are equally long and not empty.
std::vector<double> peaks(std::span<const double> t, std::span<const double> values,
                          std::span<const double> times);

}  // namespace tetherplan::report
