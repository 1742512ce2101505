#include "agent/agreement.hpp"

#include <utility>

#include "geometry/hash.hpp"
#include "tether/clearance.hpp"

namespace tetherplan {
namespace {

constexpr double heartbeat = 0.25;      ///< Between bulletins when nothing is new [s].
constexpr double repeat_period = 0.06;  ///< Between repeats of a proposal [s].
constexpr double answer_period = 0.02;  ///< Answers that fall due within this go together [s].
constexpr double silence = 1.5;         ///< Without a message, before a peer counts as silent [s].
constexpr double longest_round_trip = 8;

}  // namespace

Agreement::Agreement(const World& world, int robot, CableRule& rule, std::uint64_t seed)
    : world_(world),
      robot_(robot),
      rule_(rule),
      committed_(world.team, robot),
      proposed_(world.team, robot) {
  const std::size_t size = world.team.members.size();
  peers_.reserve(size);
  for (int other = 0; other < world.team.size(); ++other) {
    if (other == robot) continue;
    peers_.emplace_back(world.team, other);
    if (world.within_reach(robot, other)) in_reach_.add(other);
  }
  traffic_.reserve(2 * size);
  own_header_.sender = robot;
  own_header_.latest_from = robot;
  own_header_.nonce = static_cast<std::uint32_t>(mix(seed, robot));
  own_header_.answers.reserve(size);
  header_.answers.reserve(size);
  bytes_.reserve(8192);
}

// Ids start from a hash of the run, so that an answer to an earlier run is not taken for new.
std::uint32_t Agreement::next_id() {
  if (++last_id_ == 0) ++last_id_;
  return last_id_;
}

bool Agreement::advance(double now) {
  if (!started_) {
    started_ = true;
    own_header_.born = now;
    own_header_.latest = now;
    last_id_ = static_cast<std::uint32_t>(mix_real(own_header_.nonce, now));
    committed_.plan.id = next_id();
  }
  bool committed = false;
  if (proposing_ && now >= start_) {
    unanswered_ = needed() - agreed_;
    round_trip_ = std::min(longest_round_trip, 1.5 * std::max(round_trip_, now - proposed_at_));
    withdraw();
  } else if (proposing_ && !(needed() - agreed_).any()) {
    const double took = now - proposed_at_;
    round_trip_ = std::max(took, std::lerp(round_trip_, took, 0.3));
    unanswered_ = {};
    if (proposed_.plan.epoch != committed_.plan.epoch) {
      forgotten_before_ = std::max(forgotten_before_, committed_.rest().start);
    }
    std::swap(committed_, proposed_);
    withdraw();
    committed = has_flown_ = true;
  }
  committed_.forget_before(now);
  if (committed_.plan.first > 0) forgotten_before_ = committed_.knot(0);
  place_retired();
  return committed;
}

void Agreement::propose(double now, double start, const Rank& rank, bool urgent) {
  proposed_.plan.id = next_id();
  proposed_.build();
  proposing_ = true;
  news_ = true;
  proposed_at_ = now;
  start_ = start;
  rank_ = rank;
  urgent_ = urgent;
  agreed_ = {};
}

void Agreement::withdraw() {
  news_ = news_ || proposing_;
  proposing_ = false;
}

void Agreement::stand_at(std::span<const Bend> cable, double altitude, double level) {
  withdraw();
  committed_.plan.rest(cable, altitude, level);
  committed_.plan.id = next_id();
  committed_.build();
  news_ = true;
}

void Agreement::retire(RobotSet robots) {
  if (!(robots - retired_).any()) return;
  retired_ |= robots;
  news_ = true;
  // The proposal may lack the answer that would have vouched for it against the retired robot.
  withdraw();
  for (Peer& peer : peers_) {
    if (!retired_.has(peer.robot)) continue;
    // It may be flying any proposal that this robot did not refuse: an earlier run may have agreed.
    const bool refused = !peer.answer.yes && peer.answer.proposal == peer.proposed.plan.id;
    peer.has_proposal = peer.has_proposal && !refused;
    peer.intent.goal.active = false;
    peer.intent.refuge.active = false;
  }
  place_retired();
}

// One that has never been heard from is at its start, since it could not have moved unasked.
void Agreement::place_retired() {
  if (!retired_.any() || (restarted_ && !heard_all())) return;
  const RobotSet placed = (retired_ & in_reach_) - unplaced_;
  for (Peer& peer : peers_) peer.known = peer.known || placed.has(peer.robot);
}

bool Agreement::heard_all() const {
  return std::ranges::all_of(
      peers_, [&](const Peer& peer) { return peer.sequence > 0 || !needed().has(peer.robot); });
}

bool Agreement::briefed() const {
  return std::ranges::all_of(peers_, [&](const Peer& peer) {
    return !needed().has(peer.robot) || (peer.located() && (peer.reminded || !peer.remembers));
  });
}

void Agreement::restarted(std::span<const Memory> retired) {
  restarted_ = true;
  unplaced_ = in_reach_;
  for (const Memory& memory : retired) recall(memory);
}

void Agreement::recall(const Memory& memory) {
  if (memory.robot == robot_ || peer_for(memory.robot).known) return;
  peer_for(memory.robot).recall(memory);
  unplaced_.remove(memory.robot);
}

double Agreement::lead() const { return needed().any() ? 1.3 * round_trip_ + 0.06 : 0.06; }

RobotSet Agreement::silent(double now) const {
  RobotSet found;
  for (const Peer& peer : peers_) {
    if (now - peer.heard > silence || !peer.located() || now - peer.doubled < silence) {
      found.add(peer.robot);
    }
  }
  return found & needed();
}

bool Agreement::doubled(double now) const { return now - doubled_ < silence; }

bool Agreement::take_alarm() { return std::exchange(alarm_, false); }

Traffic Agreement::traffic(bool with_proposals, bool with_adrift) {
  traffic_.clear();
  for (const Peer& peer : peers_) {
    if (!in_reach_.has(peer.robot) || (peer.adrift && !with_adrift)) continue;
    traffic_.push_back(&peer.committed);
    if (with_proposals && peer.has_proposal) traffic_.push_back(&peer.proposed);
  }
  return traffic_;
}

Receipt Agreement::receive(double now, std::span<const std::uint8_t> bytes, bool ready) {
  if (const Receipt receipt = decode(world_, bytes, header_, bulletin_);
      receipt != Receipt::accepted) {
    return receipt;
  }
  if (header_.sender == robot_) {
    const bool own = header_.born == own_header_.born && header_.nonce == own_header_.nonce;
    if (own || !started_ || header_.sent < own_header_.born) return Receipt::ignored;
    doubled_ = now;
    withdraw();
    return Receipt::repeated_name;
  }
  Peer& peer = peer_for(header_.sender);
  if (const Receipt receipt = screen(now, peer); receipt != Receipt::accepted) return receipt;

  // What was sent before a restart may be older than what the earlier run agreed to.
  if (restarted_ && (!started_ || header_.sent < own_header_.born + clock_tolerance)) {
    return Receipt::ignored;
  }
  peer.heard = now;
  for (const Answer& answer : header_.answers) take_answer(answer, peer.robot);
  if (!header_.has_state) return Receipt::accepted;
  if (header_.sequence <= peer.sequence) return Receipt::ignored;
  peer.sequence = header_.sequence;
  take_bulletin(now, peer, ready && !doubled(now));
  return Receipt::accepted;
}

// Checks the sender's clock, and which run of it this is.
Receipt Agreement::screen(double now, Peer& peer) {
  if (header_.sent > own_header_.latest || now - latest_at_ > silence) {
    own_header_.latest = header_.sent;
    own_header_.latest_from = peer.robot;
    latest_at_ = now;
  }
  const bool ahead = header_.sent > now + clock_tolerance;
  const bool behind =
      header_.latest_from == robot_ && header_.latest > header_.sent + clock_tolerance;
  if (ahead || behind) return Receipt::clock_off;

  if (header_.born == peer.born && header_.nonce == peer.nonce) return Receipt::accepted;
  if (header_.born > peer.born) {
    peer.born = header_.born;
    peer.nonce = header_.nonce;
    peer.sequence = 0;
    return Receipt::accepted;
  }
  if (header_.sent < peer.born) return Receipt::ignored;
  peer.doubled = now;
  withdraw();
  return Receipt::repeated_name;
}

void Agreement::take_answer(const Answer& answer, int from) {
  if (answer.robot != robot_ || !proposing_ || answer.proposal != proposed_.plan.id) return;
  if (answer.yes) {
    agreed_.add(from);
  } else {
    withdraw();
  }
}

void Agreement::take_bulletin(double now, Peer& peer, bool ready) {
  const bool gone = retired_.has(peer.robot);
  if (gone) {
    // A retired robot may still report where it lies, but it gets no say and no answer.
    bulletin_.intent.goal.active = false;
    bulletin_.intent.refuge.active = false;
    bulletin_.has_proposal = bulletin_.has_proposal && peer.has_proposal &&
                             bulletin_.proposal.id == peer.proposed.plan.id;
  }
  if (peer.update(bulletin_) && ready && in_reach_.has(peer.robot)) {
    if (proposing_ && !compatible(peer.committed, now, proposed_)) withdraw();
    alarm_ = alarm_ || !compatible(peer.committed, now, committed_);
  }
  peer.remembers = bulletin_.seen.has(robot_);
  if (restarted_) {
    (bulletin_.seen & in_reach_).for_each([&](int other) {
      if (!peer_for(other).known) unplaced_.add(other);
    });
  }
  if (peer.known) unplaced_.remove(peer.robot);
  if (const Memory& memory = bulletin_.memory; memory.present) {
    if (memory.robot == robot_) {
      peer.reminded = true;
      if (!memory_.present || memory.standing >= memory_.standing) memory_ = memory;
    }
    if (bulletin_.retired.has(memory.robot)) recall(memory);
  }
  if (gone) return;

  if (ready && peer.located() && peer.has_proposal && in_reach_.has(peer.robot) &&
      !bulletin_.answered.has(robot_)) {
    if (peer.answer.proposal != peer.proposed.plan.id) {
      peer.answer = {peer.robot, peer.proposed.plan.id, agrees_to(now, peer)};
    }
    peer.answer_due = true;
  }
  retire(bulletin_.retired);
}

bool Agreement::agrees_to(double now, const Peer& peer) {
  if (bulletin_.urgent && adrift_) return true;
  // What is past cannot be flown any more, and this robot may have forgotten its own part in it.
  const double from = std::max(bulletin_.start, now - clock_tolerance);
  if (!compatible(peer.proposed, from, committed_)) return false;
  if (!proposing_ || compatible(peer.proposed, from, proposed_)) return true;
  if (rank_.ahead_of(bulletin_.rank)) return false;
  withdraw();
  return true;
}

bool Agreement::compatible(const Motion& theirs, double from, const Motion& own) {
  return std::ranges::all_of(theirs.from(from), [&](const Piece& whole) {
    Piece piece = whole;
    if (piece.speed == 0) piece.start = std::max(piece.start, from);
    return clear_of_robot(world_.team, piece, own) && rule_.accepts(piece, own);
  });
}

void Agreement::fill_bulletin(double now, const Intent& intent, Standing standing) {
  bulletin_.standing = standing;
  bulletin_.adrift = adrift_;
  bulletin_.retired = retired_;
  bulletin_.seen = {};
  for (const Peer& peer : peers_) {
    if (peer.known) bulletin_.seen.add(peer.robot);
  }
  bulletin_.committed = committed_.plan;
  bulletin_.has_proposal = proposing_;
  if (proposing_) bulletin_.proposal = proposed_.plan;
  bulletin_.start = start_;
  bulletin_.rank = rank_;
  bulletin_.urgent = urgent_;
  bulletin_.answered = agreed_;
  bulletin_.intent = intent;

  // Robots that have lost their state, and retired ones, are remembered in turn. Only a robot in
  // reach has had to agree to every move, so only its word counts.
  Memory& memory = bulletin_.memory;
  memory.present = false;
  for (std::size_t k = 0; k < peers_.size() && !memory.present; ++k) {
    const Peer& peer = peers_[++reminded_ % peers_.size()];
    const bool lost = peer.standing <= Standing::provisional && now - peer.heard <= silence;
    if (peer.known && in_reach_.has(peer.robot) && (lost || retired_.has(peer.robot)))
      peer.remember(memory);
  }
}

std::span<const std::uint8_t> Agreement::outgoing(double now, const Intent& intent,
                                                  Standing standing, bool adrift) {
  news_ = news_ || adrift != adrift_;
  adrift_ = adrift;
  const bool bulletin = news_ || now - last_bulletin_ >= (proposing_ ? repeat_period : heartbeat);
  if (peers_.empty() || (!bulletin && now - last_message_ < answer_period - 1e-6)) return {};
  own_header_.answers.clear();
  for (Peer& peer : peers_) {
    if (std::exchange(peer.answer_due, false)) own_header_.answers.push_back(peer.answer);
  }
  if (!bulletin && own_header_.answers.empty()) return {};

  if (bulletin) {
    fill_bulletin(now, intent, standing);
    last_bulletin_ = now;
    news_ = false;
  }
  last_message_ = now;
  ++own_header_.sequence;
  own_header_.sent = now;
  own_header_.has_state = bulletin;
  encode(world_, own_header_, bulletin_, bytes_);
  return bytes_;
}

}  // namespace tetherplan
