#pragma once

#include <optional>
#include <span>
#include <vector>

#include "local/kinodynamic_astar.hpp"
#include "route/edge_evaluator.hpp"

namespace tetherplan {

/// A place on the route where the robot could stop.
struct StopPoint {
  Waypoint place;
  std::size_t waypoint = 0;
  RouteState state;
  /// That which a trajectory to here aims for. It is open all the way from the first stop.
  double altitude = 0;
  bool steady = false;       ///< That is where a steady climb to the route's end would be.
  double stride = infinity;  ///< On the way from the stop before. See `ReferencePath::add`.
};

/// Finds how far along its route a robot may go for now, and at what altitude and speed.
class StopFinder {
 public:
  StopFinder(const Team& team, int robot, EdgeEvaluator& edges, CableModel& model);

  /// Walks the route past the robots as they stand now, as far as the horizon. The splice, and what
  /// the context refers to, must outlive the calls that follow.
  /// @return Whether one of those robots ended the walk.
  bool walk(const Splice& splice, const RouteContext& present, const Route& route);

  /// In order. The first is where the committed motion ends.
  std::span<StopPoint> stops() { return stops_; }

  /// Whether the robot has only to climb or descend to the end of the route.
  bool over_end() const { return route_length_ <= team_.goal_tolerance; }

  /// A robot does not stop in the lane of one ahead of it in the queue, or where it would slow that
  /// one down more than it does now. This may change the stop's altitude to keep to that.
  bool may_rest(StopPoint& stop);

  /// For a robot that cannot go on for now: the first stop, at the altitude at which it will.
  /// Nothing if that is the one that it has.
  std::optional<StopPoint> straight_up_or_down();

  /// Who last kept it from going further.
  RobotSet held_by() const { return held_by_; }

 private:
  double take_off_altitude() const;
  bool taking_off() const;
  double committed_pieces(double stride) const;
  std::optional<StopPoint> next_stop(const Route& route, std::size_t waypoint, Vec2 place);
  std::optional<double> safe_stride(const StopPoint& stop);
  double steady_stride(const Route& route) const;

  const Team& team_;
  int robot_;
  const SplineLimits& limits_;
  EdgeEvaluator& edges_;
  CableModel& model_;
  const Splice* splice_ = nullptr;
  RouteContext context_;
  std::span<const Lane* const> lanes_;
  std::vector<double> spares_;  ///< For each lane, the room to leave, or negative for none.
  std::vector<StopPoint> stops_;
  double route_length_ = 0;  ///< From the first stop [m].
  RobotSet held_by_;
};

}  // namespace tetherplan
