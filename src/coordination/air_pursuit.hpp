#pragma once

#include <optional>

#include "coordination/status.hpp"
#include "protocol/membership.hpp"

namespace tetherplan {

/// The goal of a robot on a taut cable: whether it can be had now, and its place in the queue.
class AirPursuit {
 public:
  /// It keeps the intent's fields about the goal. Everything here must outlive it.
  AirPursuit(const Team& team, int robot, const Motion& own, const Membership& members,
             Intent& intent);

  GoalChange set_goal(const Goal& goal);

  /// Looks at the goal afresh, and at the others'.
  void attend(double now);

  /// Call it when the committed motion has changed.
  void check_arrival();

  /// Whether the committed motion ends on the goal.
  bool settled() const { return intent_.served; }
  /// Whether the robot should be on its way there.
  bool wanted() const { return intent_.has_goal && !settled() && !reason_; }
  bool home() const { return goal_ && goal_->home; }
  Vec3 spot() const { return intent_.destination.position; }
  const Priority& priority() const { return priority_; }

  /// Why it is not, if it has a goal.
  const std::optional<BriefStatus>& reason() const { return reason_; }

  /// Those that must leave their goals, so that this robot can be on its own.
  RobotSet displaces() const { return displaces_; }

 private:
  bool is_on_spot() const;
  bool is_there() const;
  bool yields_to(const Intent& rival) const;
  std::optional<BriefStatus> robots_in_the_way();

  const Team& team_;
  int robot_;
  const Motion& own_;
  const Membership& members_;
  Intent& intent_;
  std::optional<Goal> goal_;  ///< As it was given.
  std::optional<AirGoal> aim_;
  Priority priority_;
  std::optional<BriefStatus> reason_;
  Vec3 rival_spot_;  ///< That a reason of `goals_too_close` is about.
  RobotSet displaces_;
};

}  // namespace tetherplan
