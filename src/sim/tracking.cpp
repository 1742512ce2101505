#include "sim/tracking.hpp"

#include "check/trace.hpp"
#include "geometry/vec.hpp"

namespace tetherplan::sim {

Tracking measure_tracking(const Scenario& scenario, const Log& planned, const Log& flown) {
  Tracking tracking;
  const std::vector<double>& times = flown.tracks.front().t;
  const auto samples = static_cast<double>(times.size() * flown.tracks.size());
  for (std::size_t i = 0; i < flown.tracks.size(); ++i) {
    for (std::size_t k = 0; k < times.size(); ++k) {
      const double error = distance(planned.tracks[i].position[k], flown.tracks[i].position[k]);
      tracking.mean_error += error / samples;
      tracking.max_error = std::max(tracking.max_error, error);
    }
  }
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
