#pragma once

#include <optional>
#include <string>
#include <vector>

#include "replay.hpp"

namespace tetherplan::bench {

struct Settings {
  Rule rule = Rule::layered;
  int seeds = 1;
  bool judge = true;
  bool memory = false;  ///< Flies the first seed once more, to weigh the agents.
  Baselines baselines;
};

/// One seed of one scenario.
struct Outcome {
  bool finished = false;
  std::vector<std::string> faults;  ///< Their kinds, as `check` gives them.
  std::optional<double> mission_time_s;
  double flown_s = 0;
  double cpu_s = 0;        ///< Of the whole simulation and its check.
  double bytes_sent = 0;   ///< By the whole team.
  double agent_bytes = 0;  ///< One agent's heap at the end, with the site that it needs.
};

struct Measurement {
  std::vector<Outcome> outcomes;
  std::vector<sim::ReplanTime> replans;
  std::vector<Comparison> comparisons;
};

/// Flies each seed with nothing else running on this thread, then replays it for the baselines.
Measurement measure(const Scenario& scenario, const Settings& settings);

}  // namespace tetherplan::bench
