#pragma once

#include "estimate/settings.hpp"
#include "mission/sequencer.hpp"

namespace tetherplan::runtime {

/// How a ground vehicle is driven. See "Ground vehicles" in docs/vehicles.md.
struct GroundSettings {
  double default_turn_rate = 1;  ///< [rad/s]
  double turn_share = 0.7;       ///< The setpoint's. The rest is for steering back to the path.
  double chord = 0.03;           ///< A path's heading is taken over this length [m].
  double aligned = 0.2;          ///< The setpoint moves only if it points so near its path [rad].
  double longest_wait = 0.5;     ///< For a turn, with a path held [s].
  /// A setpoint that is this far behind its trajectory gets no more, until it has caught up [s].
  double most_lag = estimate_settings.most_lag;

  double wheel_lag = 0.15;   ///< The controller asks this early for what it will need [s].
  double heading_lag = 0.5;  ///< Of an autopilot that is given a heading [s].
  double gap_gain = 1.5;     ///< Speed for each metre behind the setpoint [1/s].
  double catch_up = 0.3;     ///< That adds no more than this [m/s].
  double yaw_gain = 3;       ///< [1/s]
  double side_gain = 1.5;    ///< It aims back at its path by this much for each metre [rad/m].
  double creep = 0.2;        ///< Below this speed it does so less and less [m/s].
  double near = 0.04;        ///< A resting setpoint is not chased over less [m].
  double oldest_fix = estimate_settings.stale_after;  ///< [s]
};

/// When an autopilot flies by itself. See docs/autopilots.md.
struct HandoverSettings {
  double take_off_height = 1;    ///< That its own command climbs, at most [m].
  double longest_take_off = 20;  ///< Spooling up takes about 3 [s].
  double letting_go = 1;         ///< Of a vehicle whose position is lost, at the soonest [s].
  double airborne = 0.5;         ///< Lower than this, ArduCopter takes setpoints for a mistake [m].
  double slow = 0.3;             ///< The node takes over a vehicle that is no faster [m/s].
};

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
  double furthest_from_start = 2;      ///< At first boot. Satellite positions are no worse [m].
  GroundSettings ground;
  HandoverSettings handover;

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
