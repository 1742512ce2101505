#include "protocol/membership.hpp"

#include "protocol/settings.hpp"

namespace tetherplan {

Membership::Membership(const World& world, int robot) : robot_(robot) {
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

bool Membership::heard_all() const {
  return std::ranges::all_of(
      peers_, [&](const Peer& peer) { return peer.sequence > 0 || !needed().has(peer.robot); });
}

bool Membership::briefed() const {
  return std::ranges::all_of(peers_, [&](const Peer& peer) {
    return !needed().has(peer.robot) || (peer.located() && (peer.reminded || !peer.remembers));
  });
}

Traffic Membership::traffic(Motions which) {
  traffic_.clear();
  for (const Peer& peer : peers_) {
    if (!in_reach_.has(peer.robot) || (peer.adrift && which == Motions::agreed)) continue;
    traffic_.push_back(&peer.committed);
    if (which != Motions::committed && peer.has_proposal) traffic_.push_back(&peer.proposed);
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
    return Receipt::accepted;
  }
  if (header.sent < sender.born) return Receipt::ignored;
  sender.doubled = now;
  return Receipt::repeated_name;
}

void Membership::learn_from(Peer& sender, const StateReport& report) {
  sender.remembers = report.seen.has(robot_);
  if (restarted_) {
    (report.seen & in_reach_).for_each([&](int other) {
      if (!peer(other).known) unplaced_.add(other);
    });
  }
  if (sender.known) unplaced_.remove(sender.robot);
  const LastKnown& memory = report.memory;
  if (!memory.present) return;
  if (memory.robot == robot_) {
    sender.reminded = true;
    if (!memory_.present || memory.confidence >= memory_.confidence) memory_ = memory;
  }
  if (report.retired.has(memory.robot)) recall(memory);
}

void Membership::fill(double now, StateReport& report) {
  report.retired = retired_;
  report.seen = {};
  for (const Peer& peer : peers_) {
    if (peer.known) report.seen.add(peer.robot);
  }

  // Robots that have lost their state, and retired ones, are remembered in turn. Only a robot in
  // reach has had to agree to every move, so only its word counts.
  report.memory.present = false;
  for (std::size_t k = 0; k < peers_.size() && !report.memory.present; ++k) {
    const Peer& peer = peers_[++reminded_ % peers_.size()];
    const bool lost =
        peer.confidence <= Confidence::provisional && now - peer.heard <= protocol_settings.silence;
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
    const bool refused = !peer.answer.yes && peer.answer.proposal == peer.proposed.plan.id;
    peer.has_proposal = peer.has_proposal && !refused;
    peer.intent.drop_claims();
  }
  place_retired();
  return true;
}

// It could not have moved unasked.
void Membership::place_retired() {
  if (!retired_.any() || (restarted_ && !heard_all())) return;
  const RobotSet placed = (retired_ & in_reach_) - unplaced_;
  for (Peer& peer : peers_) peer.known = peer.known || placed.has(peer.robot);
}

void Membership::restarted(std::span<const LastKnown> retired) {
  restarted_ = true;
  unplaced_ = in_reach_;
  for (const LastKnown& memory : retired) recall(memory);
}

void Membership::recall(const LastKnown& memory) {
  if (memory.robot == robot_ || peer(memory.robot).known) return;
  peer(memory.robot).recall(memory);
  unplaced_.remove(memory.robot);
}

}  // namespace tetherplan
