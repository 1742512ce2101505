#include "protocol/membership.hpp"

#include <utility>

#include "protocol/settings.hpp"

namespace tetherplan {

Membership::Membership(const World& world, int robot) : world_(world), robot_(robot) {
  peers_.reserve(world.team.members.size());
  for (int other = 0; other < world.team.size(); ++other) {
    if (other == robot) continue;
    peers_.emplace_back(world.team, other);
    if (world.within_reach(robot, other)) in_reach_.add(other);
  }
  traffic_.reserve(2 * peers_.size());
}

RobotSet Membership::unheard(double now) const {
  const double silence = protocol_settings.silence;
  RobotSet found;
  for (const Peer& peer : peers_) {
    if (now - peer.heard > silence || !peer.located() || now - peer.doubled < silence) {
      found.add(peer.robot);
    }
  }
  return found;
}

RobotSet Membership::anchored() const {
  RobotSet found = retired_;
  for (const Peer& peer : peers_) {
    const RobotSet outsiders = peer.intent.halted_by - in_reach_ - RobotSet::of(robot_);
    if (peer.intent.held || outsiders.any()) found.add(peer.robot);
  }
  return found;
}

RobotSet Membership::adrift() const {
  RobotSet found;
  for (const Peer& peer : peers_) {
    if (peer.adrift) found.add(peer.robot);
  }
  return found;
}

bool Membership::heard_all() const {
  const RobotSet awaited = needed() - unconfirmed_;
  return std::ranges::all_of(
      peers_, [&](const Peer& peer) { return peer.sequence > 0 || !awaited.has(peer.robot); });
}

bool Membership::briefed() const {
  return std::ranges::all_of(peers_, [&](const Peer& peer) {
    return !needed().has(peer.robot) ||
           (peer.located() && (peer.reminded || !peer.seen.has(robot_)));
  });
}

Traffic Membership::traffic(Motions which) {
  traffic_.clear();
  for (const Peer& peer : peers_) {
    if (!in_reach_.has(peer.robot) || (peer.adrift && which == Motions::agreed)) continue;
    traffic_.push_back(&peer.committed);
    const bool left_out =
        which == Motions::committed || (which == Motions::allowed && peer.refused());
    if (peer.has_proposal && !left_out) traffic_.push_back(&peer.proposed);
  }
  return traffic_;
}

Receipt Membership::admit(double now, const Header& header) {
  Peer& sender = peer(header.sender);
  if (header.born == sender.born && header.nonce == sender.nonce) return Receipt::accepted;
  if (header.born > sender.born) {
    sender.born = header.born;
    sender.nonce = header.nonce;
    sender.sequence = 0;
    if (sender.in_touch_from) sender.in_touch_from = 0;
    return Receipt::accepted;
  }
  if (header.sent < sender.born) return Receipt::ignored;
  sender.doubled = now;
  return Receipt::repeated_name;
}

RobotSet Membership::strangers() const {
  RobotSet found;
  for (const Peer& peer : peers_) {
    if (restarted_ && !peer.in_touch_from) found.add(peer.robot);
  }
  return found;
}

bool Membership::predates_restart(const Header& header, double born) {
  if (!restarted_) return false;
  std::optional<std::uint32_t>& from = peer(header.sender).in_touch_from;
  const auto names_this_run = [&](const Echo& echo) {
    return echo.robot == robot_ && echo.born == born;
  };
  if (!from && std::ranges::any_of(header.echoes, names_this_run)) from = header.sequence;
  return !from || header.sequence < *from;
}

void Membership::learn_from(Peer& sender, const StateReport& report) {
  sender.seen = report.seen;
  if (restarted_) {
    (report.seen & in_reach_).for_each([&](int other) {
      if (!peer(other).known) unplaced_.add(other);
    });
  }
  if (sender.known) unplaced_.remove(sender.robot);
  const LastKnown& memory = report.memory;
  if (!memory.present) return;
  if (memory.robot == robot_ && !std::exchange(sender.reminded, true)) accounts_.push_back(memory);
  const bool retired = report.retired.has(memory.robot);
  if (retired || memory.confidence > Confidence::provisional) recall(memory);
  if (retired) sender.recalled.add(memory.robot);
}

void Membership::fill(double now, StateReport& report) {
  report.retired = retired_;
  report.seen = {};
  for (const Peer& peer : peers_) {
    if (peer.known) report.seen.add(peer.robot);
  }

  // Robots that cannot speak for themselves are remembered in turn: to them, and to peers that have
  // restarted since. Only a robot in reach has had to agree to every move, so only its word counts.
  report.memory.present = false;
  for (std::size_t k = 0; k < peers_.size() && !report.memory.present; ++k) {
    const Peer& peer = peers_[++reminded_ % peers_.size()];
    const bool lost =
        peer.confidence <= Confidence::provisional || now - peer.heard > protocol_settings.silence;
    if (peer.known && in_reach_.has(peer.robot) && (lost || retired_.has(peer.robot))) {
      peer.remember(report.memory);
    }
  }
}

bool Membership::retire(RobotSet robots) {
  if (!(robots - retired_).any()) return false;
  retired_ |= robots;
  for (Peer& peer : peers_) {
    if (!retired_.has(peer.robot)) continue;
    // It may be flying any proposal that this robot did not refuse: an earlier run may have agreed.
    peer.has_proposal = peer.has_proposal && !peer.refused();
    peer.intent.drop_claims();
  }
  place_retired();
  return true;
}

// A save may be old, so a place from one waits for all who had to agree to the robot's moves.
bool Membership::confirmed(int retired) const {
  if (peer(retired).first_hand || !peer(retired).known) return true;
  return std::ranges::all_of(peers_, [&](const Peer& witness) {
    return !(in_reach_ - retired_).has(witness.robot) ||
           !world_.within_reach(witness.robot, retired) || witness.recalled.has(retired) ||
           (witness.sequence > 0 && !witness.seen.has(retired));
  });
}

// It could not have moved unasked, so it is at its start, or where an earlier run left it.
void Membership::place_retired() {
  unconfirmed_ = {};
  (retired_ & in_reach_).for_each([&](int other) {
    if (restarted_ && !confirmed(other)) unconfirmed_.add(other);
  });
  if (!retired_.any() || (restarted_ && !heard_all())) return;
  const RobotSet placed = (retired_ & in_reach_) - unplaced_;
  for (Peer& peer : peers_) {
    if (peer.known || !placed.has(peer.robot)) continue;
    peer.known = true;
    const auto earlier = std::ranges::find(earlier_, peer.robot, &LastKnown::robot);
    if (earlier == earlier_.end()) continue;
    LastKnown both = *earlier;
    if (!std::exchange(both.has_proposal, true)) both.proposal = peer.committed.plan;
    peer.recall(both);
  }
}

void Membership::restarted(std::span<const LastKnown> remembered) {
  restarted_ = true;
  unplaced_ = in_reach_;
  for (const LastKnown& memory : remembered) recall(memory);
}

void Membership::recall(const LastKnown& memory) {
  if (memory.robot == robot_) return;
  Peer& subject = peer(memory.robot);
  if (!subject.is_news(memory)) return;
  subject.recall(memory);
  unplaced_.remove(memory.robot);
}

}  // namespace tetherplan
