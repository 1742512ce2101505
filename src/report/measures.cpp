#include "report/measures.hpp"

#include <algorithm>

#include "geometry/vec.hpp"

namespace tetherplan::report {
namespace {

int axes_of(const Workspace& workspace) { return workspace.max.z > workspace.min.z ? 3 : 2; }

}  // namespace

double Limits::share(const Vec3& value) const {
  double largest = 0;
  for (int axis = 0; axis < axes; ++axis) {
    const double part = along(value, axis);
    const double bound = along(part < 0 ? min : max, axis);
    if (bound != 0) largest = std::max(largest, part / bound);
  }
  return largest;
}

double Limits::uniform() const {
  for (int axis = 0; axis < axes; ++axis) {
    if (along(max, axis) != max.x || along(min, axis) != -max.x) return 0;
  }
  return max.x;
}

Limits velocity_limits(const Robot& robot, const Workspace& workspace) {
  return {robot.min_velocity.value_or(-robot.max_velocity), robot.max_velocity, axes_of(workspace)};
}

Limits acceleration_limits(const Robot& robot, const Workspace& workspace) {
  return {robot.min_acceleration.value_or(-robot.max_acceleration), robot.max_acceleration,
          axes_of(workspace)};
}

std::vector<Vec3> rate_of_change(std::span<const double> t, std::span<const Vec3> values) {
  constexpr double reach = 0.15;
  std::vector<Vec3> rates(t.size());
  std::size_t before = 0;
  std::size_t after = 0;
  for (std::size_t i = 0; i < t.size(); ++i) {
    while (before + 1 < i && t[before + 1] <= t[i] - reach) ++before;
    while (after + 1 < t.size() && t[after] < t[i] + reach) ++after;
    if (t[after] > t[before]) rates[i] = (values[after] - values[before]) / (t[after] - t[before]);
  }
  return rates;
}

std::vector<double> tracking_error(const Track& planned, const Track& flown) {
  std::vector<double> errors;
  errors.reserve(flown.t.size());
  std::size_t before = 0;
  for (std::size_t i = 0; i < flown.t.size(); ++i) {
    while (before + 1 < planned.t.size() && planned.t[before + 1] <= flown.t[i]) ++before;
    const std::size_t after = std::min(before + 1, planned.t.size() - 1);
    const double span = planned.t[after] - planned.t[before];
    const double share = span > 0 ? std::max(0.0, (flown.t[i] - planned.t[before]) / span) : 0;
    const Vec3 setpoint = lerp(planned.position[before], planned.position[after], share);
    errors.push_back(distance(setpoint, flown.position[i]));
  }
  return errors;
}

std::vector<double> peaks(std::span<const double> t, std::span<const double> values,
                          std::span<const double> times) {
  std::vector<double> result(times.size());
  std::size_t next = 0;
  for (std::size_t k = 0; k < times.size(); ++k) {
    const double until = k + 1 < times.size() ? (times[k] + times[k + 1]) / 2 : infinity;
    const std::size_t first = next;
    while (next < t.size() && t[next] < until) ++next;
    result[k] = next > first ? std::ranges::max(values.subspan(first, next - first))
                             : values[std::max<std::size_t>(next, 1) - 1];
  }
  return result;
}

}  // namespace tetherplan::report
