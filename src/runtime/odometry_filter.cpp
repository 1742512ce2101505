#include "runtime/odometry_filter.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "geometry/vec.hpp"
#include "io/text.hpp"

namespace tetherplan::runtime {

OdometryFilter::OdometryFilter(std::string frame, const Settings& settings)
    : frame_(std::move(frame)), settings_(settings) {}

std::vector<Fix> OdometryFilter::accept(double now, std::span<const Odometry> arrived,
                                        Problems& problems) {
  std::vector<Fix> fixes;
  std::optional<std::string> fault;
  for (const Odometry& odometry : arrived) {
    fault = fault_in(odometry, now);
    const double time = std::min(odometry.time, now);
    if (fault || time <= latest_) continue;
    latest_ = time;
    fixes.push_back({time, {odometry.position}, odometry.yaw});
  }
  // Only the newest counts: the rest may have grown old while this thread was held up.
  if (fault) problems.raise(now, "odometry", "ignored odometry " + *fault);
  return fixes;
}

std::optional<std::string> OdometryFilter::fault_in(const Odometry& odometry, double now) const {
  if (!odometry.other_frame.empty()) {
    return fmt::format("in frame {}, not '{}'", excerpt(odometry.other_frame), frame_);
  }
  if (!finite(odometry.position)) return "that is not finite";
  const double age = now - odometry.time;
  if (age > settings_.oldest_odometry) {
    return fmt::format("that is stale: its stamp is {:.1f} s behind this clock", age);
  }
  if (-age > settings_.odometry_lead) {
    return fmt::format("whose stamp is {:.1f} s ahead of this clock", -age);
  }
  return std::nullopt;
}

}  // namespace tetherplan::runtime
