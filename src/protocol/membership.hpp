#pragma once

#include <span>
#include <vector>

#include "cable/cable_rule.hpp"
#include "protocol/peer.hpp"

namespace tetherplan {

/// Who is in the team: whose answers are needed, who is silent or retired, and where each is.
class Membership {
 public:
  Membership(const World& world, int robot);

  std::span<const Peer> peers() const { return peers_; }
  std::span<Peer> peers() { return peers_; }
  const Peer& peer(int robot) const { return peers_[robot - (robot > robot_ ? 1 : 0)]; }
  Peer& peer(int robot) { return peers_[robot - (robot > robot_ ? 1 : 0)]; }

  /// The peers that this robot or its cable could ever meet.
  RobotSet in_reach() const { return in_reach_; }
  RobotSet retired() const { return retired_; }

  /// The peers that must agree to a trajectory.
  RobotSet needed() const { return in_reach_ - (retired_ - unplaced_ - unconfirmed_); }

  /// The peers from which nothing usable is coming.
  RobotSet unheard(double now) const;
  /// Those of them whose answers are needed.
  RobotSet silent(double now) const { return unheard(now) & needed(); }

  /// The peers that will not give way: they are retired or held, or halted by a silent robot that
  /// is out of this one's reach.
  RobotSet anchored() const;

  /// The peers whose vehicles are off their paths. They answer nothing meanwhile.
  RobotSet adrift() const;

  /// Whether every needed peer has said where it is, and what it remembers of this robot.
  bool briefed() const;

  /// What the peers remember of this robot: one account from each that has given any.
  std::span<const LastKnown> accounts() const { return accounts_; }

  /// Those from whom nothing is known to have been sent since this robot may have restarted.
  RobotSet strangers() const;

  /// Whether the message may be from before this robot restarted, and so older than what its
  /// earlier run agreed to. @param born When this run began.
  bool predates_restart(const Header& header, double born);

  enum class Motions {
    committed,
    possible,  ///< Committed or proposed.
    agreed,    ///< The same, but none of a robot that was moved without agreement.
    allowed,   ///< Committed, or proposed and not refused by this robot.
  };
  /// Of the peers in reach. It is valid until the next call.
  Traffic traffic(Motions which);

  /// Finds which run of its sender a message is from. Only the newest is accepted.
  Receipt admit(double now, const Header& header);

  /// Takes in whose whereabouts a peer knows, and what it remembers of another.
  void learn_from(Peer& peer, const StateReport& report);

  /// Writes who is retired, whose whereabouts are known, and one memory.
  void fill(double now, StateReport& report);

  /// @return Whether any of them is newly retired.
  bool retire(RobotSet robots);

  /// Takes a retired robot that nobody has heard from to be at its start.
  void place_retired();

  /// Says that this robot has been running before, so that a peer which it has not heard from may
  /// be anywhere. It then waits even for a retired one, until it is told where that lies.
  /// @param remembered Where it last knew others to be.
  void restarted(std::span<const LastKnown> remembered);

  /// Says that this robot may have been running before. A retired peer that it has not heard from
  /// is at its start only if none of the others knows better.
  /// @param earlier Where an earlier run last knew others to be, perhaps in another flight.
  void maybe_restarted(std::span<const LastKnown> earlier) {
    restarted_ = true;
    earlier_.assign(earlier.begin(), earlier.end());
  }
  std::span<const LastKnown> earlier() const { return earlier_; }

 private:
  void recall(const LastKnown& memory);
  bool heard_all() const;
  bool confirmed(int retired) const;

  const World& world_;
  int robot_;
  std::vector<Peer> peers_;
  RobotSet in_reach_;
  RobotSet retired_;
  RobotSet unplaced_;     ///< After a restart: those whose whereabouts it has yet to learn.
  RobotSet unconfirmed_;  ///< Retired ones of which a peer may yet have later news.
  bool restarted_ = false;
  std::vector<LastKnown> accounts_;
  std::vector<LastKnown> earlier_;
  std::size_t reminded_ = 0;  ///< Counts through the peers, to remember each in turn.
  std::vector<const Motion*> traffic_;
};

}  // namespace tetherplan
