#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "geometry/hash.hpp"
#include "protocol/intent.hpp"
#include "route/mapped_world.hpp"
#include "route/route_planner.hpp"

namespace tetherplan {

/// A robot at rest.
struct Pose {
  CablePolyline cable;
  double altitude = 0;
  double level = 0;
};

/// Moves a team on paper, one robot at a time, and writes each move down as a turn. Every turn is
/// free of the other robots as the earlier turns have left them, so the turns can be flown in
/// order.
class Rehearsal {
 public:
  /// @param poses Of every robot. @param fixed Robots that cannot move.
  Rehearsal(const MappedWorld& world, const CableModel& model, std::vector<Pose> poses,
            RobotSet fixed);

  struct Style {
    RobotSet placed;  ///< Robots that are where they should be, and are dear to move.
    std::span<const std::optional<GoalRegion>>
        goals;                  ///< Of each robot. Its refuges lean that way.
    int for_robot = 0;          ///< In whose name the robot moves.
    double effort = 1;          ///< Of each search.
    std::uint64_t shuffle = 0;  ///< If not zero, varies the tolls and the refuges.
  };

  enum class Outcome { there, no_route, no_way_past };

  /// Brings a robot to a goal, after moving others out of its way and others out of theirs. If it
  /// fails, it leaves everything as it was.
  Outcome bring(int robot, const GoalRegion& goal, const Style& style);

  /// Undoes all but the first so many turns.
  void rewind(std::size_t turns);

  const Pose& pose(int robot) const { return poses_[robot]; }
  const std::vector<Turn>& turns() const { return turns_; }

  /// Moves that its searches have tried.
  std::uint64_t work() const { return work_ + (routes_ ? routes_->moves() : 0); }

 private:
  RouteContext look_from(int robot, double altitude);
  bool find_route(int robot, const GoalRegion& goal, Route& route);
  bool find_refuge(int robot, Route& route);
  bool make_way(int robot, const Route& route);
  bool step_aside(int robot, const Lane& lane);
  bool evict(int robot, const Lane& lane);
  void fly(int robot, int for_robot, const Route& route);
  ParkedRobot parked(int robot) const;
  double refuge_altitude(int robot) const;
  bool happens();
  double chance() { return fraction(style_.shuffle = mix(style_.shuffle, 1)); }

  const MappedWorld& world_;
  const CableModel& model_;
  std::vector<Pose> poses_;
  RobotSet fixed_;
  std::vector<Turn> turns_;
  std::vector<Pose> poses_before_;  ///< Of each turn's robot.

  Style style_;
  std::uint64_t work_limit_ = 0;
  std::deque<Lane> lanes_;  ///< Being cleared: each one's robot makes way for the one before.

  // The searches, for the robot that is moving.
  std::optional<Motion> own_;
  std::unique_ptr<CableModel> own_model_;
  std::optional<RoutePlanner> routes_;
  std::uint64_t work_ = 0;  ///< Of earlier ones.
  std::vector<ParkedRobot> scene_;
};

}  // namespace tetherplan
