#pragma once

#include <span>
#include <vector>

#include "tetherplan/check.hpp"

namespace tetherplan {

/// One robot and its cable at one moment.
struct RobotTrace {
  Vec3 position;
  std::vector<Vec2> cable;  ///< Pulled tight: base, corners, robot.
  double cable_used = 0;    ///< The tight cable plus the altitude, or a taut one as it hangs [m].
  /// From the robot's rim to the nearest obstacle, other robot's base or other robot's rim [m].
  /// It is infinite if there is none of them.
  double clearance = 0;
};

/// Where one tight cable lies over another. Robots are numbered in the scenario's order.
struct CrossingTrace {
  Vec2 point;
  int over = 0;
  int under = 0;
};

struct TraceFrame {
  double t = 0;
  std::vector<RobotTrace> robots;        ///< In the scenario's order.
  std::vector<CrossingTrace> crossings;  ///< Taut cables have none.
};

/// What the checker sees of a flight: one frame for each of `times`, which ascend and are on the
/// log's clock. The cables follow every sample of the log, however few times are asked for.
/// @throws Error as `check` does.
std::vector<TraceFrame> trace(const Scenario& scenario, const Log& log,
                              std::span<const double> times);

}  // namespace tetherplan
