#pragma once

#include "estimate/settings.hpp"
#include "mission/sequencer.hpp"

namespace tetherplan::runtime {

/// A node's tuning. docs/ros2.md states several of these to users.
struct Settings {
  double tick_period = 0.01;        ///< [s]
  double largest_clock_step = 0.1;  ///< Beyond this, the peers' clocks no longer agree [s].
  double save_retry = 1;            ///< After a state file could not be written [s].
  double farewell = 0.5;            ///< At rest before it ends, for the peers to hear where [s].

  // Starting again.
  double longest_coast = 120;  ///< A saved trajectory that ends later shows a clock set back [s].
  double prompt_restart = 60;  ///< A fake vehicle killed within this is in the same flight [s].
  double listening_time = 3;   ///< For a team that flies on: discovery, and a few beacons [s].

  // The vehicle.
  double oldest_odometry = 0.5;  ///< [s]
  double odometry_lead = 0.1;    ///< How far ahead of this clock a stamp may be [s].
  double tallest_undercarriage = estimate_settings.undercarriage;  ///< [m]
  double default_cruise_altitude = 1;  ///< For a robot whose start is on the ground [m].

  // The peers.
  double beacon_period = 0.2;  ///< [s]
  double silence = 2;          ///< After this long, a node is taken to have gone [s].
  /// A stay on a goal must last longer than clocks differ, and than a log's step.
  mission::Settings mission{.min_stay = 0.2};

  // The operator.
  double status_period = 0.2;   ///< It also goes out at once on any change [s].
  double print_period = 0.5;    ///< The least time between printed lines [s].
  double problem_lifetime = 3;  ///< Unless it is raised again [s].
  double impossible_for = 2;    ///< A team gives up a goal that is impossible this long [s].
};

}  // namespace tetherplan::runtime
