#pragma once

#include <span>
#include <vector>

#include "report/report.hpp"
#include "sim/timing.hpp"

namespace tetherplan::sim {

/// Keeps what each robot's planner said and meant to do, for the report.
class Recorder {
 public:
  explicit Recorder(std::size_t robots) : histories_(robots) {}

  /// Keeps the status if it differs from the last.
  void note_status(double now, std::size_t robot, const Status& status);

  /// Keeps what is left of the trajectory, unless the robot was at rest last time too.
  void note_plan(double now, std::size_t robot, const Trajectory& trajectory);

  std::vector<report::History> finish(std::span<const ReplanTime> replans);

 private:
  std::vector<report::History> histories_;
};

}  // namespace tetherplan::sim
