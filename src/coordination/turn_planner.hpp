#pragma once

#include <optional>
#include <vector>

#include "coordination/rehearsal.hpp"

namespace tetherplan {

/// Works out turns that bring a whole team to its goals, a little at each tick.
///
/// An attempt is a rehearsal. Most begin by sending the robots home, from the top cable down. Then
/// they go out to their goals one at a time. A robot that cannot get out, or has to move another
/// off its goal, goes earlier in the next attempt. So one whose goal plugs a corridor comes to go
/// after those who must pass it. Where altitude matters, most attempts do all this at one altitude,
/// and the robots climb or descend on their goals.
class TurnPlanner {
 public:
  struct Participant {
    Pose pose;
    bool fixed = false;        ///< It cannot move.
    std::optional<Goal> goal;  ///< Unset if it may end anywhere.
    Vec2 shift;                ///< See `GoalRegion::set`.
    bool reached = false;      ///< It has been on the goal before.
  };

  /// @param team Every robot. @param organiser In whose name robots go home.
  TurnPlanner(const MappedWorld& world, const CableModel& model, std::vector<Participant> team,
              int organiser, std::uint64_t seed);

  enum class Outcome {
    unfinished,
    solved,      ///< The turns bring every robot to its goal.
    some_first,  ///< They bring one there for the first time, which may change the problem.
    stuck,       ///< They do the best that was found, and leave the robots in `stuck` short.
  };

  /// Does one tick's work. @pre Every earlier call was `unfinished`.
  Outcome work();

  /// Numbered from one.
  const std::vector<Turn>& turns() const { return best_turns_; }
  RobotSet stuck() const { return wanting_ - best_placed_; }

 private:
  /// One robot to bring somewhere.
  struct Errand {
    int robot = 0;
    Goal to;
    bool outward = false;  ///< To its goal, or to a place above or below that.
  };

  void begin_attempt();
  void add_errands(std::span<const int> robots, bool outward, std::optional<double> common);
  std::optional<double> common_altitude() const;
  double altitude_of(int robot, double own, std::optional<double> common) const;
  void run(const Errand& errand);
  void end_attempt();
  RobotSet placed() const;
  RobotSet over_goals() const;
  std::pair<int, int> merit(RobotSet placed) const;
  void drop_needless_turns();

  const MappedWorld& world_;
  std::vector<Participant> team_;
  int organiser_;
  std::uint64_t seed_;
  Rehearsal rehearsal_;
  std::vector<std::optional<GoalRegion>> goals_;
  RobotSet wanting_;   ///< Those with a goal.
  RobotSet at_first_;  ///< Those on it before any turn.

  std::vector<int> order_;       ///< Of going out.
  std::vector<Errand> errands_;  ///< What is left of this attempt. The next is last.
  RobotSet late_;                ///< Those who should have gone out sooner in it.
  int attempts_ = 0;
  int ticks_ = 0;

  std::vector<Turn> best_turns_;
  RobotSet best_placed_;
};

}  // namespace tetherplan
