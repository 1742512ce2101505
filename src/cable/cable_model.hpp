#pragma once

#include <memory>
#include <optional>
#include <span>

#include "cable/cable_rule.hpp"
#include "cable/level.hpp"

namespace tetherplan {

/// Another robot standing still: where its committed motion, or its route, ends.
struct ParkedRobot {
  int robot = 0;
  std::span<const Bend> cable;
  double altitude = 0;
  double level = 0;
  double toll = 0;        ///< What it costs to make it give way, as metres of detour.
  double cable_toll = 0;  ///< The same, when it is the cables that are in each other's way.
  Ceiling ceiling;

  static ParkedRobot on(const Team& team, int robot, std::span<const Bend> cable, double altitude,
                        double level = 0) {
    return {.robot = robot,
            .cable = cable,
            .altitude = altitude,
            .level = level,
            .ceiling = team.cables_hang ? team[robot].cable.ceiling(run_of(cable)) : Ceiling{}};
  }

  /// Where the motion ends.
  static ParkedRobot after(const Motion& motion) {
    const Piece& rest = motion.rest();
    return {.robot = rest.robot,
            .cable = motion.rest_cable(),
            .altitude = motion.rest_altitude(),
            .level = rest.level,
            .ceiling = rest.airspace.ceiling};
  }

  Vec2 at() const { return cable.back().at; }
  Airspace airspace() const { return {robot, {altitude, altitude}, ceiling}; }
};

/// The still picture in which routes are planned.
using Scene = std::span<const ParkedRobot>;

/// The rule for a cable that lies on the ground, with what searches for routes and trajectories
/// need to know of it.
class CableModel : public CableRule {
 public:
  /// Names how the cable lies among the others. A search keeps one in each node, and two nodes at
  /// one place with equal topologies fare alike.
  using Topology = int;

  struct MoveResult {
    Topology topology = 0;
    RobotSet blockers;  ///< Those who must get out of the way first.
    RobotSet crossed;   ///< Those whose cables end up under the robot's.
    Interval levels;    ///< Those at which the move can be made.
  };

  CableModel* on_the_ground() final { return this; }
  bool compatible(const Piece& piece, const Motion& other) final {
    return clear_of_robot(piece, other) && accepts(piece, other);
  }

  /// A model of the same kind, for any robot of the team.
  virtual std::unique_ptr<CableModel> for_robot(int robot) const = 0;

  /// The longest tight cable that a route may have at this altitude [m].
  virtual double reach(double altitude) const = 0;

  /// The piece's robot, which may be any, keeps its spacing from the other.
  virtual bool clear_of_robot(const Piece& piece, const Motion& other) const = 0;

  // Conflict with a peer's cable.

  /// Begins routes from the end of the robot's own motion. The scene must outlive them.
  /// Topologies of earlier routes become void.
  virtual Topology begin_routes(Scene scene, const Motion& own) = 0;

  /// One move along a route, as if the robots in `excused` were gone.
  virtual MoveResult extend_route(Topology topology, const Move& move, RobotSet excused) = 0;

  /// Begins trajectories that leave the robot's own motion at `time`. The traffic must outlive
  /// them. Topologies of earlier trajectories become void.
  virtual Topology begin_trajectories(Traffic traffic, const Motion& own, double time) = 0;

  /// One piece along a trajectory, or nothing if the cables conflict. The last piece of a
  /// trajectory rests for ever.
  virtual std::optional<Topology> extend_trajectory(Topology topology, const Piece& piece) = 0;

  /// Whether this robot, flying `own`, lets another fly `piece`.
  virtual bool accepts(const Piece& piece, const Motion& own) = 0;

  /// Whether the robot may pass over the other's cable anywhere during these pieces.
  virtual bool may_pass_over(const Piece& own, const Piece& theirs) const = 0;

  /// Whether some robot can always go back along its cable. Asking a robot to give way rests on
  /// that. Without it, robots can only wait for each other.
  virtual bool can_retrace() const = 0;
};

}  // namespace tetherplan
