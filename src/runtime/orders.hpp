#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mission/sequencer.hpp"
#include "runtime/command.hpp"
#include "runtime/ground.hpp"
#include "runtime/options.hpp"
#include "runtime/peers.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// The part of a robot's orders that outlives its process.
struct StandingOrders {
  std::optional<Goal> goal;  ///< The operator's, which replaces the mission.
  std::uint32_t leg = 0;     ///< Of the mission.
  bool stopped = false;
  bool landing = false;  ///< `goal` is where it lands, and the robot stays there.
  friend bool operator==(const StandingOrders&, const StandingOrders&) = default;
};

/// Turns commands and the mission into an agent's goal and stop.
class Orders {
 public:
  Orders(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
         const StandingOrders& standing);

  /// A stop holds through any other command but `resume`.
  void give(const Command& command);

  /// Moves the orders on by what the agent's latest step achieved, and passes on what changed.
  /// @param vehicle Where odometry puts the vehicle.
  /// @param halt    The node has its own reason to stop.
  void steer(Agent& agent, double now, Vec3 vehicle, bool halt, const Peers& peers);

  const StandingOrders& standing() const { return standing_; }

  /// Unset if the robot is not flying the mission.
  std::optional<mission::Progress> mission_progress() const;
  bool mission_done() const { return mission_ && mission_->done(robot_); }

  /// Such as "goal 1 of 2" or "done", or nothing.
  std::string mission_words() const;

  /// The robots for which the mission waits, while this one is on its goal.
  std::vector<std::size_t> awaited() const;

  /// Where the robot is bound, if anywhere.
  std::optional<Vec3> destination() const;

  /// Whether it is to go straight up first.
  bool climbing() const { return climb_.has_value(); }

  bool ready_to_land() const { return over_pad_; }

  /// "taking off", "landing", "ready to land", "landed", or nothing.
  std::string phase() const;

  /// The agent's status as the operator should see it, who gave neither every stop nor every goal.
  Status reword(Status status) const;

 private:
  std::optional<Goal> goal() const;
  std::optional<Goal> approach() const;
  Vec3 position_of(const Goal& goal) const { return goal.home ? start_ : goal.position; }
  bool has_arrived(const Agent& agent, const std::optional<Goal>& goal) const;
  void follow_climb_and_landing(const Agent& agent, double now);
  void follow_mission(const Agent& agent, double now, Vec3 vehicle, const Peers& peers);
  bool has_landed_on_goal(Vec3 vehicle) const;
  void accept(const Command& command, Vec3 rest);
  void plan_take_off(Vec3 rest, Vec3 vehicle);

  std::size_t robot_;
  Workspace workspace_;
  Vec3 start_;
  double tolerance_;  ///< [m]
  bool taut_;
  bool autopilot_;  ///< One takes off and lands for it, and it cannot move along the ground.
  double hover_;    ///< The height from which that lands [m].
  Ground ground_;
  StandingOrders standing_;
  std::optional<mission::Sequencer> mission_;
  std::optional<Command> pending_;  ///< Waits until the agent knows where it is.
  std::optional<Goal> climb_;       ///< Straight above the ground, before the real goal.
  bool down_ = false;               ///< The aircraft is on the ground, or bound for it.
  bool over_pad_ = false;           ///< It is to land, and the planner has done its part.
  bool parked_ = false;             ///< Its autopilot has put it down, and it is held there.
  bool landed_ = false;  ///< It is held there, or on a workspace floor that is above the ground.
  bool setting_out_ = true;  ///< The vehicle may be on the ground with somewhere to go.
  std::optional<Goal> agent_goal_;
  bool agent_stopped_ = false;
};

}  // namespace tetherplan::runtime
