#pragma once

#include <cstdint>
#include <tuple>

#include "cable/tight_cable.hpp"
#include "route/route.hpp"

namespace tetherplan {

/// A place in the queue that every robot orders alike. Goals are served first come, first served.
/// A robot that gives way takes the ticket of the goal that it serves, one step deeper, and so
/// comes before the robot that it makes way for.
struct Priority {
  double ticket = infinity;  ///< When the goal was taken up [s].
  int owner = 0;             ///< Whose goal it is.
  int depth = 0;
  int robot = 0;

  bool same_goal(const Priority& other) const {
    return ticket == other.ticket && owner == other.owner;
  }
  bool earlier_goal(const Priority& other) const {
    return std::tie(ticket, owner) < std::tie(other.ticket, other.owner);
  }
  bool ahead_of(const Priority& other) const {
    return std::tie(ticket, owner, other.depth, robot) <
           std::tie(other.ticket, other.owner, depth, other.robot);
  }
};

/// A route that a robot means to fly, as it tells the others. Claims only steer: safety rests on
/// agreed trajectories alone.
struct Claim {
  bool active = false;
  Priority priority;
  std::uint32_t version = 0;  ///< Changes when the robot picks another route.
  CablePolyline cable;        ///< Where the route begins.
  double level = 0;
  double altitude = 0;     ///< The highest on the way.
  bool tentative = false;  ///< Its levels hold only if it gets to a crossing first.
  Route route;

  Claim() { cable.reserve(48); }
};

/// What a robot tells the others about its intentions.
struct Intent {
  Claim goal;    ///< To its goal.
  Claim refuge;  ///< Out of another's way. While this is active, `goal` waits as it was.
  bool has_goal = false;
  bool reached = false;  ///< It has been on this goal.
  bool held = false;     ///< It will not give way: it is stopped, or cannot trust its position.
  Vec2 goal_at;
  int displaced = 0;   ///< How often it has had to leave this goal.
  RobotSet pinned_by;  ///< Robots that cannot move, and keep it from giving way.

  void drop_claims() { goal.active = refuge.active = false; }
};

}  // namespace tetherplan
