#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "protocol/membership.hpp"
#include "protocol/settings.hpp"
#include "trajectory/braking.hpp"

namespace tetherplan {

/// Keeps the team's trajectories compatible over a network that delays, repeats and loses.
///
/// A robot flies its committed motion, which ends at rest. A new one is a proposal, flown only if
/// every needed peer says yes before it starts. A peer says yes only if it is safe against the
/// peer's own committed and proposed motion. So any two motions that may be flown together were
/// checked against each other, and silence can stop a robot but never endanger it. Where robots
/// reserve space, one may also brake at any time, since that takes it nowhere new.
class Voting {
 public:
  Voting(const Team& team, int robot, CableRule& rule, const Membership& members);

  /// Numbers the plans of this run from `id`, so that an answer to an earlier run fits none.
  void start(std::uint32_t id);

  enum class Outcome { none, open, committed, timed_out };

  /// Lets time pass, and says what has just become of the proposal.
  Outcome advance(double now);

  /// After a proposal has run out of time, gives the next one longer, up to this round trip [s].
  void allow_longer(double most);

  /// The plan to fill in before `propose`.
  MotionPlan& draft() { return proposed_.plan; }
  void propose(double now, const ProposalTerms& terms);
  void withdraw();
  bool proposing() const { return ballot_.has_value(); }

  /// Commits the draft at once. @pre It stays inside the space that the robot holds already.
  void commit_unasked();

  /// Slows to rest on the committed path, asking nobody, unless it is slowing already.
  /// @pre Robots reserve space.
  void brake(double now);

  /// Whether it has braked since it last committed a trajectory.
  bool halted() const { return halted_; }

  /// Puts a resting setpoint at an earlier path time, in what the robot still holds.
  void wait_at(double path_time) { braking_ = Braking::finished_at(path_time); }

  /// Gives up the pieces that end by this path time, which the vehicle has been seen to pass.
  void leave(double path_time);

  /// Replaces the committed motion without asking, because that is where the vehicle is.
  void stand_at(std::span<const Bend> cable, double altitude, double level);

  /// Whether the robot has just been moved without agreement.
  void set_adrift(bool adrift);

  /// Counts a peer's answer, if that is to the open proposal.
  void count(const Answer& answer, int from);

  /// This robot's answer to a peer's proposal. To say yes, it may withdraw its own.
  bool vote_on(double now, const Motion& proposal, const ProposalTerms& terms);

  /// Checks a committed motion of a peer's that this robot did not vote on.
  void check_unagreed(double now, const Motion& theirs);

  /// Writes the committed and proposed plans.
  void fill(StateReport& report) const;

  const Motion& own() const { return committed_; }

  /// How the setpoint falls behind the times of `own`. It lasts until `stand_at`.
  const Braking& braking() const { return braking_; }
  State setpoint(double time) const;
  /// When the setpoint comes to rest.
  double rest_time() const { return braking_ ? braking_.end() : committed_.rest().start; }

  /// The open proposal, or null.
  const Motion* proposal() const { return ballot_ ? &proposed_ : nullptr; }

  /// `own` does not say where the robot was due before this time.
  double forgotten_before() const { return forgotten_before_; }

  /// Whether it has ever committed a trajectory.
  bool has_flown() const { return has_flown_; }

  /// How far ahead a proposal must start for the answers to come in time [s].
  double lead() const;

  /// The peers that let the last proposal run out of time.
  RobotSet unanswered() const { return unanswered_ & members_.needed(); }

  /// Whether a peer has been moved into the way of the committed motion. Reading clears it.
  bool take_alarm();

  /// Whether anything has changed that the peers should hear at once. Reading clears it.
  bool take_news();

 private:
  /// The vote on this robot's open proposal.
  struct Ballot {
    ProposalTerms terms;
    double opened = 0;
    RobotSet agreed;
  };

  void commit(double round_trip);
  void adopt_proposal();
  bool compatible(const Motion& theirs, double from, const Motion& own);
  double over_by(double now) const;
  std::uint32_t next_id();

  const Team& team_;
  int robot_;
  CableRule& rule_;
  const Membership& members_;
  Motion committed_;
  Motion proposed_;
  Braking braking_;
  bool halted_ = false;
  std::optional<Ballot> ballot_;
  RobotSet unanswered_;
  double round_trip_ = protocol_settings.first_round_trip;
  double forgotten_before_ = -infinity;
  std::uint32_t last_id_ = 0;
  bool has_flown_ = false;
  bool adrift_ = false;
  bool alarm_ = false;
  bool news_ = false;
};

}  // namespace tetherplan
