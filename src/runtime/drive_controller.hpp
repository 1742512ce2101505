#pragma once

#include <deque>

#include "runtime/fix.hpp"
#include "runtime/guidance.hpp"
#include "runtime/settings.hpp"

namespace tetherplan::runtime {

/// Keeps a differential-drive vehicle on the path of its setpoint. Wheels answer late, so it steers
/// by the part of the path that the vehicle is on, and only its speed by the setpoint.
class DriveController {
 public:
  /// @param tolerance How far from its path the vehicle may be [m].
  DriveController(const Robot& robot, double tolerance, const GroundSettings& settings);

  /// The vehicle stands still if the fix is stale or off the path, and the setpoint may then come
  /// to it. The way back to the path is not the robot's to drive.
  /// @param rests It stands still anyway, and may be moved by hand.
  Drive update(const Guidance& guidance, const Fix& fix, bool rests);

 private:
  /// Where the setpoint has been.
  struct Mark {
    double time = 0;
    Vec2 place;
    double yaw = 0;        ///< [rad]
    double turn_rate = 0;  ///< [rad/s]
    double travelled = 0;  ///< [m]
  };

  void extend_trail(const Playback& playback, Vec2 place, double speed);
  const Mark& nearest(Vec2 place) const;
  const Mark& mark_at(double time) const;
  double limited(double speed, Vec2 forward) const;

  GroundSettings settings_;
  double tolerance_;
  Vec2 fastest_;       ///< Along each axis [m/s].
  Vec2 fastest_back_;  ///< Negative.
  double turn_rate_;   ///< [rad/s]
  std::deque<Mark> trail_;
  Drive drive_;  ///< The latest.
};

}  // namespace tetherplan::runtime
