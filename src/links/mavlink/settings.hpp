#pragma once

namespace tetherplan::mavlink {

/// How the node keeps up with an autopilot. Times are in seconds.
struct Settings {
  double setpoint_period = 0.02;
  double heartbeat_period = 1;
  double silence = 1;            ///< With no frame for this long, the link is lost.
  double heartbeat_silence = 3;  ///< Likewise with no heartbeat, which comes once a second.
  double reconnect_period = 1;   ///< Of a TCP connection or a serial port.

  double sync_period = 0.25;
  double longest_round_trip = 0.5;  ///< A slower answer tells too little of the time.
  double clock_went_back = 1;       ///< By more than messages overtake each other: a reboot.

  double position_rate = 25;  ///< ArduRover refuses over 40 [Hz].
  double state_rate = 5;      ///< Of the mode, and whether it has landed [Hz].
  double stream_check = 1;    ///< Streams that came at under half their rate are asked for again.
  /// A position that steps further than its velocity explains has been reset [m].
  double largest_step = 0.2;
  double hardest_acceleration = 20;  ///< [m/s^2]
  double furthest_origin = 1;        ///< From the site's, in degrees.

  /// A firmware says nothing of a parameter that it lacks, so that takes this many requests.
  int parameter_tries = 8;
  double parameter_refresh = 0.1;  ///< Between requests, once all are known.

  double retry_period = 0.5;  ///< Of a command that has had no effect.
  int command_tries = 8;      ///< Before the robot is stopped.
};

inline constexpr Settings settings;

}  // namespace tetherplan::mavlink
