#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "coordination/team_view.hpp"
#include "coordination/turn_planner.hpp"

namespace tetherplan {

/// The part of the robot that calls a round. It waits for the others to stand by, works out the
/// turns, and sends them out a few at a time.
class RoundOrganiser {
 public:
  enum class State {
    gathering,
    planning,
    directing,
    over,  ///< Every turn has been taken, or the round cannot go on.
  };

  RoundOrganiser(const TeamView& view, Intent& intent);

  /// Does one tick's work.
  /// @param patience How long the robots may all stand still, with nothing to show for it [s].
  State step(double now, double patience);

 private:
  const Intent& intent_of(int robot) const { return view_.intent_of(robot, intent_); }
  const Motion& motion_of(int robot) const;
  RobotSet present() const;
  RobotSet awaited(double now) const;
  RobotSet with_new_goals() const;
  std::uint64_t places_digest() const;
  State begin_planning(double now);
  State plan();
  State direct(bool all_at_rest);

  TeamView view_;
  Intent& intent_;
  State state_ = State::gathering;
  double active_at_;  ///< When something last happened.

  // What the turns are worked out for.
  RobotSet members_;
  bool complete_ = false;  ///< No robot that might have helped is missing.
  std::uint64_t places_ = 0;
  std::vector<std::uint32_t> goals_given_;

  std::unique_ptr<TurnPlanner> planner_;
  std::vector<Turn> turns_;
};

}  // namespace tetherplan
