#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "agent/peer.hpp"
#include "tether/rule.hpp"

namespace tetherplan {

/// Keeps the team's trajectories compatible over a network that delays, repeats and loses.
///
/// A robot flies its committed motion, which ends at rest. A new one is a proposal, flown only if
/// every peer in reach says yes before it starts. A peer says yes only if it is safe against the
/// peer's own committed and proposed motion. So any two motions that may be flown together were
/// checked against each other, and silence can stop a robot but never endanger it.
class Agreement {
 public:
  /// Clocks that differ by more are reported, and their robots are not answered [s].
  static constexpr double clock_tolerance = 0.05;

  Agreement(const World& world, int robot, CableRule& rule, std::uint64_t seed);

  /// @param ready Whether this robot's own motion is known well enough to answer for it.
  Receipt receive(double now, std::span<const std::uint8_t> bytes, bool ready);

  /// Lets time pass. @return Whether the proposal has just been committed.
  bool advance(double now);

  /// The plan to fill in before `propose`.
  Plan& draft() { return proposed_.plan; }
  void propose(double now, double start, const Rank& rank, bool urgent);
  void withdraw();
  bool proposing() const { return proposing_; }

  /// Replaces the committed motion without asking, because that is where the vehicle is.
  void stand_at(std::span<const Bend> cable, double altitude, double level);

  void retire(RobotSet robots);

  /// Says that this robot has been running before, so that a peer which it has not heard from may
  /// be anywhere. It then waits even for a retired one, until it is told where that lies.
  void restarted(std::span<const Memory> retired);

  /// Says that this robot may have been running before. A retired peer that it has not heard from
  /// is at its start only if none of the others knows better.
  void maybe_restarted() { restarted_ = true; }

  /// Whether every peer whose answers are needed has said where it is, and what it remembers of
  /// this robot.
  bool briefed() const;

  /// Whether it has ever committed a trajectory.
  bool has_flown() const { return has_flown_; }

  /// Asks for a bulletin to go out now.
  void announce() { news_ = true; }

  /// The message that is due, or nothing.
  std::span<const std::uint8_t> outgoing(double now, const Intent& intent, Standing standing,
                                         bool adrift);

  const Motion& own() const { return committed_; }

  /// `own` does not say where the robot was before this time.
  double forgotten_before() const { return forgotten_before_; }

  std::span<const Peer> peers() const { return peers_; }
  RobotSet retired() const { return retired_; }

  /// Every motion that a peer may fly, or only the committed ones.
  Traffic traffic(bool with_proposals, bool with_adrift = true);

  /// How far ahead a proposal must start for the answers to come in time [s].
  double lead() const;

  /// The peers whose answers are needed and are not coming.
  RobotSet silent(double now) const;

  /// The peers that let the last proposal run out of time.
  RobotSet unanswered() const { return unanswered_ & needed(); }

  /// Whether another agent is using this robot's name.
  bool doubled(double now) const;

  /// Whether a peer has been moved into the way of the committed motion. Reading clears it.
  bool take_alarm();

  /// What the peers remember of this robot.
  const Memory& memory() const { return memory_; }

 private:
  Receipt screen(double now, Peer& peer);
  void take_answer(const Answer& answer, int from);
  void take_bulletin(double now, Peer& peer, bool ready);
  bool agrees_to(double now, const Peer& peer);
  bool compatible(const Motion& theirs, double from, const Motion& own);
  RobotSet needed() const { return in_reach_ - (retired_ - unplaced_); }
  Peer& peer_for(int robot) { return peers_[robot - (robot > robot_ ? 1 : 0)]; }
  void recall(const Memory& memory);
  bool heard_all() const;
  void place_retired();
  std::uint32_t next_id();
  void fill_bulletin(double now, const Intent& intent, Standing standing);

  const World& world_;
  int robot_;
  CableRule& rule_;
  std::vector<Peer> peers_;
  RobotSet in_reach_;
  RobotSet retired_;
  RobotSet unplaced_;  ///< After a restart: those whose whereabouts it has yet to learn.
  std::vector<const Motion*> traffic_;

  Motion committed_;
  Motion proposed_;
  bool proposing_ = false;
  bool urgent_ = false;
  Rank rank_;
  double start_ = 0;
  double proposed_at_ = 0;
  RobotSet agreed_;
  RobotSet unanswered_;
  double round_trip_ = 0.03;

  double forgotten_before_ = -infinity;

  bool started_ = false;
  bool restarted_ = false;
  bool has_flown_ = false;
  bool news_ = true;
  bool adrift_ = false;
  bool alarm_ = false;
  std::uint32_t last_id_ = 0;
  double latest_at_ = -infinity;
  double doubled_ = -infinity;
  double last_bulletin_ = -infinity;
  double last_message_ = -infinity;
  std::size_t reminded_ = 0;
  Header own_header_;
  Header header_;
  Bulletin bulletin_;
  Memory memory_;
  Bytes bytes_;
};

}  // namespace tetherplan
