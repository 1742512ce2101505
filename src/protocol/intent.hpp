#pragma once

#include <cstdint>
#include <tuple>
#include <vector>

#include "cable/motion.hpp"
#include "route/lane.hpp"

namespace tetherplan {

/// A place in the queue that every robot orders alike. Goals are served first come, first served.
/// A robot that gives way takes the ticket of the goal that it serves, one step deeper, and so
/// comes before the robot that it makes way for.
struct Priority {
  static constexpr int max_depth = 1 << 20;

  double ticket = infinity;  ///< When the goal was taken up [s].
  int owner = 0;             ///< Whose goal it is.
  int depth = 0;
  int robot = 0;

  /// Turns come before every goal, in their own order.
  static Priority of_turn(int number, int robot) {
    return {-infinity, 0, max_depth - number, robot};
  }

  /// That of a robot which makes way for this one.
  Priority served_by(int other) const {
    return {ticket, owner, std::min(depth + 1, max_depth), other};
  }

  friend bool operator==(const Priority&, const Priority&) = default;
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
  CablePolyline cable;        ///< With the next two, where the route begins.
  double level = 0;
  double altitude = 0;
  bool tentative = false;  ///< Its levels hold only if it gets to a crossing first.
  Route route;

  Claim() { cable.reserve(48); }

  /// Makes it active, with its route leading on from where the motion ends.
  void start_from(const Motion& own) {
    active = true;
    cable = own.rest_cable();
    level = own.rest().level;
    altitude = own.rest_altitude();
  }

  void adopt(const Route& other) {
    route = other;
    ++version;
  }
};

inline constexpr int max_turns = 1 << 16;

/// One robot's move in a round of taking turns.
struct Turn {
  int number = 0;  ///< Its place in the round, from one.
  int robot = 0;
  int for_robot = 0;  ///< Whom it makes way for, or the robot itself if it goes to its goal.
  Claim claim;

  Lane lane(const Team& team) const {
    Lane made(team, robot, 0);
    made.lay(claim.cable, claim.level, claim.altitude, claim.route);
    return made;
  }
};

/// Names a round of taking turns. Of two that are called at once, the lesser is held.
struct RoundId {
  double called = infinity;  ///< Infinite for no round [s].
  int organiser = 0;
  explicit operator bool() const { return called < infinity; }
  friend auto operator<=>(const RoundId&, const RoundId&) = default;
};

/// A robot's part in a round of taking turns.
struct RoundPart {
  RoundId id;
  bool planned = false;  ///< It has heard that the turns have been worked out.
  int received = 0;      ///< How many of them it has.
  int finished = 0;      ///< The number of the last that it has taken.

  // From the organiser alone:
  std::vector<Turn> turns;      ///< The next few that some robot has yet to receive.
  RobotSet to_move;             ///< Those with any turn that is not over.
  RobotSet stuck;               ///< Those for whom no way to the goal was found.
  std::uint32_t situation = 0;  ///< That `stuck` holds for. See `TeamView::situation`.
};

/// What a robot tells the others about its intentions.
struct Intent {
  Claim goal;  ///< To its goal.
  Claim
      refuge;  ///< Out of another's way, or its turn. While this is active, `goal` waits as it was.
  bool has_goal = false;
  Goal destination;
  std::uint32_t goals_given = 0;  ///< Counts new goals, but not the small moves of one.
  std::uint32_t gains = 0;        ///< Counts the times that it has got nearer a goal than ever.
  bool reached = false;           ///< It has been on this goal.
  bool served = false;            ///< Or it has caught up with this goal, which has moved since.
  bool blocked = false;           ///< It has stopped trying to get there, and its status says why.
  bool held = false;   ///< It will not give way: it is stopped, or cannot trust its position.
  int displaced = 0;   ///< How often it has had to leave this goal.
  RobotSet pinned_by;  ///< Robots that cannot move, and keep it from giving way.
  RobotSet halted_by;  ///< Silent robots whose answers it needs.
  RoundPart round;
  CableRun run_at_goal;  ///< The most cable that it has had on this goal, if it has been there.

  Vec2 goal_at() const { return flat(destination.position); }
  void drop_claims() {
    goal.active = refuge.active = false;
    round.id = {};
  }
};

}  // namespace tetherplan
