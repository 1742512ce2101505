#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "agent/access.hpp"
#include "tetherplan/simulate.hpp"

namespace tetherplan::sim {

/// CPU time that the calling thread has used [s].
double thread_cpu_s();

/// One attempt at a new trajectory, in thread CPU time.
struct ReplanTime {
  double t = 0;  ///< On the mission's clock [s].
  std::size_t robot = 0;
  double replan_ms = 0;
  double search_ms = 0;    ///< Part of `replan_ms`.
  double optimize_ms = 0;  ///< Part of `replan_ms`.
};

/// Mean, nearest-rank percentiles and maximum of one field, over the replans in which that stage
/// ran. All are zero if it never did.
Timing timing_of(std::span<const ReplanTime> replans, double ReplanTime::*field);

/// Times the replans of agents that are stepped one after another on one thread.
class ReplanTimer final : public ReplanObserver {
 public:
  /// Says whose step comes next.
  void attend(double now, std::size_t robot) { current_ = {.t = now, .robot = robot}; }

  void begin(Stage stage) override;
  void end(Stage stage) override;

  std::vector<ReplanTime> take() { return std::move(replans_); }

  /// If set, is told whose replan is about to be timed.
  std::function<void(std::size_t robot)> before_replan;

 private:
  std::array<double, 3> began_{};
  ReplanTime current_;
  std::vector<ReplanTime> replans_;
};

}  // namespace tetherplan::sim
