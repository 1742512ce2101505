#pragma once

#include <string>

#include "sim/run.hpp"

namespace tetherplan::sim {

/// The text of summary.json. docs/cli.md lists its keys.
std::string summary_json(const Run& run, double cpu_s);

/// What `tetherplan bench` makes of one scenario over many seeds.
struct Series {
  struct Failure {
    std::uint64_t seed = 0;
    Fault fault;  ///< The first.
  };

  std::string scenario;
  std::size_t robots = 0;
  std::size_t runs = 0;
  std::vector<Failure> failures;
  std::optional<double> mission_time_s;   ///< Mean of the clean runs.
  std::optional<double> mean_distance_m;  ///< Likewise.
  std::vector<ReplanTime> replans;        ///< Of every run.
};

/// The text of `tetherplan bench --json`.
std::string series_json(std::span<const Series> table, const SimulateOptions& options);

/// The text of `tetherplan check --json` for a scenario with no log.
std::string problems_json(std::span<const std::string> problems);

}  // namespace tetherplan::sim
