#include "sim/recorder.hpp"

namespace tetherplan::sim {

void Recorder::note_status(double now, std::size_t robot, const Status& status) {
  auto& changes = histories_[robot].statuses;
  if (changes.empty() || changes.back().status.activity != status.activity ||
      changes.back().status.message != status.message) {
    changes.push_back({now, status});
  }
}

void Recorder::note_plan(double now, std::size_t robot, const Trajectory& trajectory) {
  constexpr int pieces = 11;
  auto& plans = histories_[robot].plans;
  const double left = trajectory.end_time() - now;
  if (left <= 0) {
    if (!plans.empty() && !plans.back().points.empty()) plans.push_back({now, {}});
    return;
  }
  auto& points = plans.emplace_back(report::Plan{now, {}}).points;
  points.reserve(pieces + 1);
  for (int k = 0; k <= pieces; ++k) {
    points.push_back(trajectory.at(now + left * k / pieces).position);
  }
}

std::vector<report::History> Recorder::finish(std::span<const ReplanTime> replans) {
  for (const ReplanTime& replan : replans) {
    histories_[replan.robot].replans.push_back({replan.t, replan.replan_ms});
  }
  return std::move(histories_);
}

}  // namespace tetherplan::sim
