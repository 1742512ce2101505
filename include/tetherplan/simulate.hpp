#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

struct SimulateOptions {
  std::uint64_t seed = 1;  ///< Sets replanning phases, network draws and disturbances.
  Rule rule = Rule::layered;
  bool physics = false;  ///< Simulated vehicles and cables follow the setpoints.
  /// Called about once a simulated second with the time and the share of goals reached.
  /// It may throw to abandon the run.
  std::function<void(double time, double done)> progress;
};

/// Thread CPU time [ms].
struct Timing {
  double mean = 0;
  double p50 = 0;
  double p99 = 0;
  double max = 0;
};

class Result {
 public:
  bool success = false;
  std::optional<double> mission_time_s;  ///< Unset if the mission was not finished.
  Verdict verdict;
  Log planned;
  std::optional<Log> flown;      ///< With physics: the vehicles' true motion.
  std::vector<Status> statuses;  ///< Of each robot at the end, in the scenario's order.
  std::size_t replans = 0;
  Timing replan_ms;

  /// Writes the same files as `tetherplan run`, all or none.
  /// @throws Error if the folder cannot be written.
  void save(const std::filesystem::path& folder) const;

 private:
  friend struct ResultAccess;
  struct Details;
  std::shared_ptr<const Details> details_;
};

/// Flies the mission in simulated time, one `Agent` to a robot, and judges it with `check`.
/// @throws Error if the scenario is invalid.
Result simulate(const Scenario& scenario, const SimulateOptions& options = {});

}  // namespace tetherplan
