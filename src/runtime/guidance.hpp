#pragma once

#include <optional>

#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// Where on its trajectory a vehicle is meant to be, and how fast it goes on from there.
struct Playback {
  /// A yaw goes on turning for no longer than this without being renewed [s].
  static constexpr double longest_turn = 0.1;

  double time = 0;       ///< When this was so [s].
  double lag = 0;        ///< Of the time on the trajectory, behind the clock [s].
  double rate = 1;       ///< Seconds of the trajectory in a second.
  double yaw = 0;        ///< [rad]
  double turn_rate = 0;  ///< [rad/s]

  double reached() const { return time - lag; }

  /// The same motion, at a later time.
  Playback at(double now) const;
};

/// What a ground vehicle's wheels are to do.
struct Drive {
  double speed = 0;      ///< Forwards [m/s].
  double turn_rate = 0;  ///< Anticlockwise [rad/s].
  /// The same turn, for an autopilot that steers by a heading. Unset keeps the last [rad].
  std::optional<double> heading;
};

/// What a vehicle is to do.
struct Guidance {
  enum class Task {
    follow,
    take_off,  ///< By the autopilot's own command, straight up to `altitude`.
    land,      ///< Likewise, straight down.
  };

  Trajectory trajectory;
  Playback playback;
  std::optional<Drive> drive;  ///< For a ground vehicle.
  Task task = Task::follow;
  double altitude = 0;  ///< [m]

  State setpoint(double now) const;
  double yaw(double now) const { return playback.at(now).yaw; }

  /// `drive` closes a loop, so if it has not been renewed lately the vehicle stands still.
  Drive fresh_drive(double now) const;
};

/// The same angle, from -pi to pi.
double wrapped(double angle);

/// Whether the trajectory has nothing left to do.
bool at_rest(const Trajectory& trajectory, double now);

/// Where it ends.
Vec3 rest_point(const Trajectory& trajectory, double now);

}  // namespace tetherplan::runtime
