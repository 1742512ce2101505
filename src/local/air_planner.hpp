#pragma once

#include <span>
#include <vector>

#include "local/line_blender.hpp"
#include "local/local_query.hpp"
#include "local/replan_observer.hpp"

namespace tetherplan {

/// Makes the next trajectory along a route for a taut cable. It lengthens the committed one by just
/// enough to keep its speed, so that the robot holds little.
class AirPlanner {
 public:
  /// @param observer May be null.
  AirPlanner(const Team& team, int robot, CableRule& rule, ReplanObserver* observer);

  /// The time at which a trajectory proposed now would start.
  double next_start(const LocalQuery& query) const;

  /// How long before it passes a place a robot at speed has to hold that [s].
  double foresight() const;

  /// Writes a trajectory that goes on from the committed one's end through these corners, as far as
  /// is safe. `LocalResult::waypoint` counts those that it reaches.
  LocalResult extend(const LocalQuery& query, std::span<const Vec3> corners, MotionPlan& plan);

  /// The same towards one corner of the robot's way home. It keeps exactly to that line, and its
  /// failsafe does too, so it stays inside what the robot holds.
  LocalResult retreat(const LocalQuery& query, Vec3 corner, MotionPlan& plan);

 private:
  /// From the boldest way to join one move to the next, to one that never leaves the route.
  enum class Join { blended, gentle, stopping };

  void prepare(const LocalQuery& query);
  double horizon(Vec3 way) const;
  bool lay_line(std::span<const Vec3> corners, Traffic traffic, LocalResult& result);
  bool line_is_free(Vec3 from, Vec3 to, Traffic traffic, RobotSet& held_by);
  bool is_safe(const Piece& piece, Traffic traffic, RobotSet& held_by);
  std::size_t first_on_line(Vec3 to) const;
  bool fly_line(Join join, std::span<const Vec3> corners);
  LocalResult write(std::span<const Vec3> corners, LocalResult result, MotionPlan& plan) const;

  const Team& team_;
  int robot_;
  const RobotModel& self_;
  CableRule& rule_;
  ReplanObserver* observer_;
  LineBlender blender_;
  CableStore store_;
  MotionPlan old_;          ///< The committed plan, with points up to the splice if it ends before.
  int knot_ = 0;            ///< Of that, at which the trajectory leaves it.
  std::vector<Vec3> line_;  ///< Corners of the route, and then where the trajectory is to end.
  std::size_t flown_ = 0;   ///< How many of those the draft reaches.
  Motion draft_;
};

}  // namespace tetherplan
