#pragma once

#include <optional>
#include <string>

#include "agent/pace.hpp"
#include "runtime/ground.hpp"
#include "runtime/settings.hpp"
#include "runtime/vehicle_link.hpp"

namespace tetherplan::runtime {

/// What the rest of the node knows, at one tick.
struct Situation {
  double now = 0;
  Vec3 vehicle;
  std::optional<Vec3> destination;
  bool climbing = false;       ///< The orders are to take off.
  bool ready_to_land = false;  ///< The planner has brought it as low as it goes.
  bool stopped = false;        ///< By the operator, or for a reason of the node's.
  bool halted = false;         ///< The agent has braked on its trajectory.
};

/// Decides who flies a vehicle that has an autopilot: the node, the autopilot by itself, or
/// neither. The autopilot takes off and lands only along a path that the robot holds, and the node
/// takes over only with its setpoint where the vehicle is. See docs/autopilots.md.
class Handover {
 public:
  enum class State {
    released,  ///< The node leaves the vehicle alone: it is on the ground, or a pilot has it.
    clearing,  ///< On the ground, while the way up is agreed.
    taking_off,
    engaging,  ///< The node gives a resting setpoint, and asks for the mode that follows it.
    guiding,
    landing,
  };

  /// The ground must outlive this.
  /// @param tolerance How far the vehicle may be from its path [m].
  /// @param first_boot The vehicle is at its start, so nobody is driving it.
  Handover(const Ground& ground, bool aircraft, double tolerance, bool first_boot,
           const HandoverSettings& settings);

  /// Why the robot must stop until an operator resumes it, if anything new says so.
  std::optional<std::string> interruption(const AutopilotState& autopilot, double now);

  /// @param trajectory Null until the agent has one.
  void advance(const AutopilotState& autopilot, const Situation& situation,
               const Trajectory* trajectory);

  State state() const { return state_; }

  /// Whether the node is giving the autopilot setpoints or commands.
  bool commands() const { return state_ != State::released && state_ != State::clearing; }

  const Pace& pace() const { return pace_; }

  /// The altitude that the autopilot takes off to [m].
  double altitude() const { return altitude_; }

 private:
  struct Moment;

  bool is_taken(const AutopilotState& autopilot);
  State next(const Moment& moment);
  State without_position(const Moment& moment) const;
  State from_released(const Moment& moment) const;
  State from_clearing(const Moment& moment);
  State from_taking_off(const Moment& moment);
  State from_engaging(const Moment& moment);
  State from_guiding(const Moment& moment) const;
  State from_landing(const Moment& moment);
  bool is_bound_down(const Situation& situation) const;
  bool is_airborne(Vec3 vehicle) const;

  const Ground& ground_;
  bool aircraft_;
  double tolerance_;
  HandoverSettings settings_;
  State state_ = State::released;
  double entered_at_ = 0;     ///< [s]
  bool turned_back_ = false;  ///< A landing ends a take-off, and so cannot be called off.
  double located_at_ = 0;     ///< When the autopilot last was [s].
  Pace pace_;
  double reached_ = 0;   ///< The time on the trajectory, unless the node is guiding [s].
  double altitude_ = 0;  ///< [m]
  bool first_boot_;
  bool met_ = false;        ///< The autopilot has told its mode.
  bool under_way_ = false;  ///< It was armed, and off the ground if it flies.
};

}  // namespace tetherplan::runtime
