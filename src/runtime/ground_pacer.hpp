#pragma once

#include <optional>

#include "agent/pace.hpp"
#include "runtime/guidance.hpp"
#include "runtime/settings.hpp"

namespace tetherplan::runtime {

/// Plays a trajectory for a vehicle that can only go where it points. The planner knows nothing of
/// headings, so this holds the setpoint back on its path for as long as each turn takes.
class GroundPacer {
 public:
  /// @param may_wait Otherwise the setpoint keeps to the clock, and only its yaw is limited.
  GroundPacer(const Robot& robot, bool may_wait, const GroundSettings& settings);

  /// @param halted The agent has braked.
  /// @param at_ease If given, the robot is stopped, and its vehicle points this way [rad].
  void advance(double now, const Trajectory& trajectory, bool halted,
               std::optional<double> at_ease);

  /// Starts again, by the clock and with this yaw.
  void reset(double now, double yaw);

  const Playback& playback() const { return playback_; }
  const Pace& pace() const { return pace_; }
  bool turning() const { return turning_to_.has_value(); }

 private:
  struct Outlook {
    std::optional<double> heading;  ///< Of the path, unless that is about to end [rad].
    double speed = 0;               ///< From which each bend ahead can be slowed for [m/s].
  };

  void skip_rests(const Trajectory& trajectory);
  Outlook look_ahead(const Trajectory& trajectory) const;
  void set_speed(double wanted, double planned, double elapsed);

  GroundSettings settings_;
  bool may_wait_;
  double turn_rate_;  ///< [rad/s]
  double braking_;    ///< [m/s^2]
  double speeding_;   ///< [m/s^2]
  Playback playback_;
  Pace pace_;
  double speed_ = 0;                  ///< Of the setpoint [m/s].
  std::optional<double> turning_to_;  ///< On the spot, holding no path [rad].
  bool has_turned_ = false;           ///< In that way, and has not got going since.
};

/// [rad/s]
double max_turn_rate(const Robot& robot, const GroundSettings& settings);

}  // namespace tetherplan::runtime
