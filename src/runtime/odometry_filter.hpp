#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/fix.hpp"
#include "runtime/problems.hpp"
#include "runtime/settings.hpp"
#include "runtime/vehicle_link.hpp"

namespace tetherplan::runtime {

/// Keeps the odometry that can be trusted.
class OdometryFilter {
 public:
  OdometryFilter(std::string frame, const Settings& settings);

  /// The fixes are in order of time, later than all earlier ones, and no later than `now`.
  std::vector<Fix> accept(double now, std::span<const Odometry> arrived, Problems& problems);

 private:
  std::optional<std::string> fault_in(const Odometry& odometry, double now) const;

  std::string frame_;
  Settings settings_;
  double latest_ = 0;  ///< [s]
};

}  // namespace tetherplan::runtime
