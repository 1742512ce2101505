#include "sim/tracking.hpp"

#include "check/trace.hpp"
#include "geometry/vec.hpp"

namespace tetherplan::sim {
namespace {

/// When the vehicle's failsafe takes over from the plan, if ever [s].
double setpoints_cease(const Scenario& scenario, const Robot& robot) {
  double time = infinity;
  for (const Event& event : scenario.events) {
    if (robot.failsafe_delay && event.action == Event::Action::fail && event.robot == robot.name) {
      time = std::min(time, event.at);
    }
  }
  return time;
}

}  // namespace

Tracking measure_tracking(const Scenario& scenario, const Log& planned, const Log& flown) {
  Tracking tracking;
  const std::vector<double>& times = flown.tracks.front().t;
  double samples = 0;
  for (std::size_t i = 0; i < flown.tracks.size(); ++i) {
    const double until = setpoints_cease(scenario, scenario.robots[i]);
    for (std::size_t k = 0; k < times.size() && times[k] <= until; ++k, ++samples) {
      const double error = distance(planned.tracks[i].position[k], flown.tracks[i].position[k]);
      tracking.mean_error += error;
      tracking.max_error = std::max(tracking.max_error, error);
    }
  }
  tracking.mean_error /= samples;
  for (const TraceFrame& frame : trace(scenario, flown, times)) {
    for (const RobotTrace& robot : frame.robots) {
      if (robot.clearance < tracking.min_clearance.value_or(infinity)) {
        tracking.min_clearance = robot.clearance;
      }
    }
  }
  return tracking;
}

}  // namespace tetherplan::sim
