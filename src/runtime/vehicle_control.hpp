#pragma once

#include <optional>
#include <string>
#include <utility>

#include "runtime/drive_controller.hpp"
#include "runtime/ground_pacer.hpp"
#include "runtime/handover.hpp"
#include "runtime/options.hpp"
#include "runtime/orders.hpp"
#include "runtime/problems.hpp"

namespace tetherplan::runtime {

/// All that stands between an agent's trajectory and one kind of vehicle: headings and wheels for a
/// ground vehicle, and who is in control for one with an autopilot.
class VehicleControl {
 public:
  /// The link must outlive this.
  VehicleControl(VehicleLink& link, const Scenario& scenario, std::size_t robot,
                 const NodeOptions& options, const Agent& agent);

  /// Before the agent's step. It may stop the robot.
  /// @param halt The node has its own reason to stop.
  void advance(double now, const Fix& fix, bool halt, Agent& agent, Orders& orders,
               Problems& problems);

  /// Whether that has just stopped the robot. Reading clears it.
  bool take_interruption() { return std::exchange(interrupted_, false); }

  /// After the step.
  void take_trajectory(const Agent& agent);

  /// @param muted Another node has the vehicle.
  void guide(const Fix& fix, bool muted);

  /// From the latest step, once the agent is located.
  const std::optional<Trajectory>& trajectory() const { return trajectory_; }

  /// Whether the node cannot move the vehicle for now.
  bool holds() const { return holds_; }

  /// Whether the vehicle has been brought to rest, or let go.
  bool is_idle(double now) const;

  /// Takes the place of the orders' own, unless it is empty.
  const std::string& phase() const { return phase_; }

 private:
  void hand_over(const AutopilotState& autopilot, Situation situation, Orders& orders,
                 Problems& problems);
  bool is_in(Handover::State state) const { return handover_ && handover_->state() == state; }

  struct Wheels {
    GroundPacer pacer;
    DriveController controller;
  };

  VehicleLink& link_;
  Ground ground_;
  std::optional<Wheels> wheels_;
  std::optional<Handover> handover_;
  std::optional<Trajectory> trajectory_;
  Playback playback_;
  std::string interruption_;  ///< Why the robot was stopped, until it is resumed.
  std::string phase_;
  bool interrupted_ = false;
  bool holds_ = false;
  bool obeyed_ = true;   ///< The autopilot is in a mode that the node asked for.
  bool located_ = true;  ///< Unless an autopilot is not.
  bool wheels_rest_ = false;
};

}  // namespace tetherplan::runtime
