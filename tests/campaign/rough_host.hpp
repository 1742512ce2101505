#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::campaign {

/// What goes wrong with one robot. A rate is a mean number for each second.
struct RobotFaults {
  double lag = 0;           ///< Of the vehicle behind its setpoints [s].
  double sway = 0;          ///< Of the vehicle about its path [m].
  double clock_offset = 0;  ///< [s]

  int odometry_period = 2;    ///< In the host's ticks.
  double odometry_delay = 0;  ///< [s]
  double noise = 0;           ///< On each axis [m].
  double outlier_rate = 0;
  double gap_rate = 0;
  double jump_rate = 0;  ///< Of errors that last for seconds. The vehicle itself is not fooled.

  double stop_rate = 0;
  double crash_rate = 0;   ///< Of the planner, which comes back within seconds.
  double save_period = 0;  ///< Zero saves after every step, and infinity never does [s].
};

struct Faults {
  std::vector<RobotFaults> robots;
  double until = 0;  ///< Nothing with a rate happens later [s].
};

/// Faults of every kind that the guarantee covers, each in some of the robots.
Faults random_faults(const Scenario& scenario, std::uint64_t seed);

struct RoughFlight {
  Log flown;
  bool finished = false;
  std::vector<Status> statuses;  ///< At the end.
  /// Whether each robot has had cause to doubt its cable: a restart with no fresh save, or a jump.
  std::vector<bool> misled;
  double longest_stop = 0;  ///< That a setpoint moved for after `Agent::stop` [s].
};

/// Flies the scenario, with its network and events, in vehicle mode through the public API.
/// @param patience It gives up after this long with no more goals reached [s].
RoughFlight fly_roughly(const Scenario& scenario, const Faults& faults, std::uint64_t seed,
                        double patience);

}  // namespace tetherplan::campaign
