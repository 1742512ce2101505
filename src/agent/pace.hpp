#pragma once

#include <optional>

namespace tetherplan {

/// How a host follows the trajectory, if not by the clock. A rover has to turn before it sets off,
/// and an autopilot takes off and lands at a speed of its own. A robot that reserves space may be
/// anywhere on its path at any time, so none of that concerns its peers.
struct Pace {
  /// The time on the trajectory at which the vehicle is meant to be. Unset means now.
  std::optional<double> reached;
  /// The vehicle will go no further than that, so the robot gives up the rest of its path.
  bool abandons = false;
  /// Whether the trajectory may be extended.
  bool ready = true;
  /// In place of its goal, the robot reserves the way straight down to this altitude, which may be
  /// below the workspace [m].
  std::optional<double> descends_to;
};

}  // namespace tetherplan
