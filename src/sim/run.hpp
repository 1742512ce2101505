#pragma once

#include <string>

#include "sim/flight.hpp"
#include "sim/tracking.hpp"

namespace tetherplan::sim {

/// All that the output files are made from.
struct Run {
  Scenario scenario;
  std::uint64_t seed = 0;
  Rule rule = Rule::layered;
  Flight flight;
  Verdict verdict;
  std::optional<Tracking> tracking;  ///< With physics.
  double cpu_s = 0;                  ///< Spent on flying and judging.
};

std::string_view rule_name(Rule rule);

/// One line for each robot that an unfinished mission left short of its goal, such as
/// "r1: waiting for r2".
std::vector<std::string> hold_ups(const Scenario& scenario, const Flight& flight);

/// Writes the files of `tetherplan run`, all or none.
/// @param source The file that the scenario came from, if any. It is never overwritten.
/// @throws Error if the folder cannot be written.
void save(const Run& run, const std::filesystem::path& folder,
          const std::filesystem::path& source = {});

/// `simulate`, without the copies that the public `Result` holds.
/// @throws Error if the scenario is invalid.
Run run(const Scenario& scenario, const SimulateOptions& options);

}  // namespace tetherplan::sim
