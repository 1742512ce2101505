#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "node/mission.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

/// What an operator can ask of a robot.
struct Command {
  enum class Kind { goal, go_home, stop, resume, take_off, land };
  Kind kind = Kind::stop;
  Vec3 position;  ///< Of a goal. For an aircraft, z = 0 keeps the altitude.
};

/// The part of a robot's orders that outlives its process.
struct Standing {
  std::optional<Goal> goal;  ///< The operator's, which replaces the mission.
  std::uint32_t leg = 0;     ///< Of the mission.
  bool stopped = false;
  bool landing = false;  ///< `goal` is on the ground, and the robot stays there.
  friend bool operator==(const Standing&, const Standing&) = default;
};

/// Turns commands and the mission into an agent's goal and stop.
class Orders {
 public:
  Orders(const Scenario& scenario, std::size_t robot, bool mission, const Standing& standing);

  /// A stop holds through any other command but `resume`.
  void give(const Command& command);

  /// Moves the orders on by what the agent's latest step achieved, and passes on what changed.
  /// @param vehicle Where odometry puts the vehicle.
  /// @param halt    The node has its own reason to stop.
  void steer(Agent& agent, double now, Vec3 vehicle, bool halt, std::span<const Teammate> team);

  const Standing& standing() const { return standing_; }
  const std::optional<MissionFlight>& mission() const { return mission_; }

  /// Where the robot is bound, if anywhere.
  std::optional<Vec3> destination() const;

  /// "taking off", "landing", "ready to land", "landed", or nothing.
  std::string phase() const;

  /// The agent's status as the operator should see it, who gave neither every stop nor every goal.
  Status reword(Status status) const;

 private:
  std::optional<Goal> goal() const;
  Vec3 position_of(const Goal& goal) const { return goal.home ? start_ : goal.position; }
  bool on_ground(double altitude) const;
  void follow_progress(const Agent& agent, double now, Vec3 vehicle,
                       std::span<const Teammate> team);
  void accept(const Command& command, Vec3 rest);
  void plan_take_off(Vec3 rest);

  Workspace workspace_;
  Vec3 start_;
  double tolerance_;
  double cruise_;  ///< The altitude to take off to [m].
  Standing standing_;
  std::optional<MissionFlight> mission_;
  std::optional<Command> pending_;  ///< Waits until the agent knows where it is.
  std::optional<Goal> climb_;       ///< Straight above the ground, before the real goal.
  bool down_ = false;               ///< The aircraft is on the ground, or bound for it.
  bool landed_ = false;  ///< It is held there, or on a workspace floor that is above the ground.
  bool setting_out_ = true;  ///< The vehicle may be on the ground with somewhere to go.
  std::optional<Goal> agent_goal_;
  bool agent_stopped_ = false;
};

/// Whether the trajectory has nothing left to do.
bool at_rest(const Trajectory& trajectory, double now);

}  // namespace tetherplan::node
