#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "coordination/round_organiser.hpp"

namespace tetherplan {

/// A robot's part in rounds of taking turns. It keeps the intent's `round`.
///
/// The turns could be flown one after another. A robot sets off on its own sooner, and goes as far
/// as it can without stopping in the lane of an earlier one. So the earliest is never held up.
class TurnTaker {
 public:
  TurnTaker(const TeamView& view, Intent& intent);

  /// Joins the round that should be held, and leaves one that has ended.
  /// @param patience See `RoundOrganiser::step`.
  /// @return Whether it has just heard that no way to its goal was found.
  bool attend(double now, double patience);

  /// Whether a round is being held that it has left.
  bool sits_out() const { return sits_out_; }

  /// Calls a round, and organises it.
  void call(double now);

  /// Once the turns are known it cannot come back, and a turn that it has left undone ends the
  /// round.
  void leave();

  /// The organiser's account of the round. @pre It is in one.
  const RoundPart& round() const;

  /// The first of its turns that is not over, if it has received that.
  const Turn* next_turn() const;
  void finish_turn(int number) { intent_.round.finished = number; }

  /// Of the turns before this one that are not over. They are valid until the next call.
  std::span<const Lane* const> lanes_before(const Turn& own);

  /// Whom it waits for while it stands by. Nobody, if it is working out the turns itself.
  RobotSet awaited() const;

  /// How many it has seen planned since any goal was changed or first reached.
  int rounds() const { return rounds_; }
  void forget_rounds() { rounds_ = 0; }

  /// Whether it has been in one since it was given its goal.
  bool tried_for_this_goal() const { return tried_for_ == intent_.goals_given; }

 private:
  void count_rounds();
  void receive_turns();
  bool is_over(const Turn& turn) const;

  TeamView view_;
  Intent& intent_;
  std::optional<RoundOrganiser> organiser_;
  RoundId left_;  ///< The last one that it left.
  bool sits_out_ = false;
  int rounds_ = 0;
  std::uint32_t tried_for_ = 0;
  std::uint64_t goals_seen_ = 0;
  std::vector<Turn> turns_;  ///< Those that it has received.
  std::vector<Lane> lanes_;  ///< Of each.
  std::vector<const Lane*> earlier_;
};

}  // namespace tetherplan
