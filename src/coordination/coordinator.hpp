#pragma once

#include <cstdint>
#include <optional>

#include "coordination/refuge_seeker.hpp"
#include "coordination/turn_taker.hpp"

namespace tetherplan {

/// Decides where the robot goes next, and publishes that as its intent. See docs/giving-way.md.
class Coordinator {
 public:
  enum class State {
    own_goal,     ///< It goes to its goal, or rests, and nobody has asked it to move.
    giving_way,   ///< To a robot that is ahead of it in the queue.
    standing_by,  ///< In a round of taking turns.
    taking_turn,
    held,  ///< It claims nothing, and gives way to nobody.
  };

  Coordinator(const TeamView& view, RoutePlanner& routes);

  /// @param goal In the planner's coordinates.
  GoalChange set_goal(const Goal& goal);

  void hold(bool held);

  /// The cheap part of each tick. No proposal may be open.
  /// @param lead How long agreement takes [s]. @return Whether there is anything to plan.
  bool attend(double now, double lead);

  /// Brings the routes up to date. @return The claim to fly along now, if any.
  const Claim* plan(double now);

  /// The others where they will stop, and the lanes that a robot on that claim must not stop in.
  const RouteContext& surroundings(const Claim& claim);

  /// The committed motion now ends on the way to this waypoint of the claim's route, or on it.
  void advance(std::size_t waypoint);

  /// The committed motion now ends somewhere off the routes.
  void forget_routes();

  State state() const { return state_; }
  const Intent& intent() const { return intent_; }
  const GoalPursuit& goal() const { return goal_; }

  /// The claim that leads on from the committed motion, if any.
  const Claim* current() const;

  /// Whom the latest claim made way for, or the robot itself if that led to its own goal.
  int serving() const { return serving_; }

  /// Whom it waits for, if it is `standing_by`.
  RobotSet awaited() const { return turns_.awaited(); }

  /// Whether the intent has changed in a way that peers should hear at once. Reading clears it.
  bool take_news();

 private:
  bool in_round() const { return state_ == State::standing_by || state_ == State::taking_turn; }
  void enter(State state);
  void follow_round(double now);
  const Claim* plan_turn();
  const Claim* plan_in_queue(double now);
  bool needs_a_round(double now) const;
  bool in_a_crowd(double now) const;
  void call_round(double now);

  TeamView view_;
  Intent intent_;
  Cruise cruise_;
  SceneBuilder scenes_;
  GoalPursuit goal_;
  RefugeSeeker refuge_;
  StallWatch watch_;
  TurnTaker turns_;

  State state_ = State::own_goal;
  int serving_;
  int turn_ = 0;                        ///< The number of the one that it is taking.
  std::span<const Lane* const> lanes_;  ///< Of the turns before that.
  std::uint64_t told_ = 0;              ///< A digest of the intent that was last announced.
};

}  // namespace tetherplan
