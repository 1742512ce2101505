#include "protocol/protocol.hpp"

#include <utility>

#include "geometry/hash.hpp"

namespace tetherplan {

Protocol::Protocol(const World& world, int robot, CableRule& rule, std::uint64_t seed)
    : world_(world),
      robot_(robot),
      members_(world, robot),
      voting_(world.team, robot, rule, members_),
      clocks_(world.team.size(), robot) {
  own_header_.sender = robot;
  own_header_.nonce = static_cast<std::uint32_t>(mix(seed, robot));
  own_header_.answers.reserve(world.team.members.size());
  header_.answers.reserve(world.team.members.size());
  own_header_.echoes.reserve(world.team.members.size());
  header_.echoes.reserve(world.team.members.size());
  bytes_.reserve(8192);
}

Voting::Outcome Protocol::advance(double now) {
  if (!std::exchange(started_, true)) {
    own_header_.born = now;
    voting_.start(static_cast<std::uint32_t>(mix_real(own_header_.nonce, now)));
  }
  const Voting::Outcome outcome = voting_.advance(now);
  if (outcome == Voting::Outcome::timed_out) {
    voting_.allow_longer(protocol_settings.answer_patience +
                         2 * clocks_.round_trip(members_.needed()));
  }
  members_.place_retired();
  return outcome;
}

void Protocol::retire(RobotSet robots) {
  if (!members_.retire(robots)) return;
  // The proposal may lack the answer that would have vouched for it against the retired robot.
  voting_.withdraw();
  announce();
}

Receipt Protocol::receive(double now, std::span<const std::uint8_t> bytes, bool ready) {
  const Receipt decoded = decode(world_, bytes, header_, report_);
  if (decoded != Receipt::accepted) return decoded;
  const double offset = header_.sender == robot_ ? 0 : clocks_.offset(now, header_);
  const double workable = world_.team.reserves_space ? protocol_settings.workable_offset : 0;
  if (offset > workable) return Receipt::clock_off;

  Receipt receipt = screen(now);
  if (receipt == Receipt::repeated_name) voting_.withdraw();
  if (receipt == Receipt::accepted) receipt = take(now, ready);
  return receipt == Receipt::accepted && offset > 0 ? Receipt::clock_off : receipt;
}

Receipt Protocol::screen(double now) {
  if (header_.sender == robot_) return hear_own_name(now);
  const Receipt receipt = members_.admit(now, header_);
  const double born = started_ ? own_header_.born : infinity;
  const bool stale = receipt == Receipt::accepted && members_.predates_restart(header_, born);
  return stale ? Receipt::ignored : receipt;
}

Receipt Protocol::take(double now, bool ready) {
  Peer& peer = members_.peer(header_.sender);
  peer.heard = now;
  for (const Answer& answer : header_.answers) voting_.count(answer, peer.robot);
  if (!header_.has_state) return Receipt::accepted;
  if (header_.sequence <= peer.sequence) return Receipt::ignored;
  peer.sequence = header_.sequence;
  take_report(now, peer, ready && !doubled(now));
  return Receipt::accepted;
}

Receipt Protocol::hear_own_name(double now) {
  const bool own = header_.born == own_header_.born && header_.nonce == own_header_.nonce;
  if (own || !started_ || header_.sent < own_header_.born) return Receipt::ignored;
  doubled_ = now;
  return Receipt::repeated_name;
}

void Protocol::take_report(double now, Peer& peer, bool ready) {
  const bool gone = members_.retired().has(peer.robot);
  if (gone) {
    // A retired robot may still report where it lies, but it gets no say and no answer.
    report_.intent.drop_claims();
    report_.has_proposal =
        report_.has_proposal && peer.has_proposal && report_.proposal.id == peer.proposed.plan.id;
  }
  const bool concerned = ready && members_.in_reach().has(peer.robot);
  if (peer.update(report_, header_.sent)) {
    ++revision_;
    if (concerned) voting_.check_unagreed(now, peer.committed);
  }
  members_.learn_from(peer, report_);
  if (gone) return;

  if (concerned && peer.located() && peer.has_proposal && !report_.answered.has(robot_)) {
    if (peer.answer.proposal != peer.proposed.plan.id) {
      peer.answer = {peer.robot, peer.proposed.plan.id,
                     voting_.vote_on(now, peer.proposed, report_.terms)};
      if (peer.answer.yes) ++revision_;
    }
    peer.answer_due = true;
  }
  retire(report_.retired);
}

std::span<const std::uint8_t> Protocol::outgoing(double now, const Intent& intent,
                                                 Confidence confidence) {
  if (members_.peers().empty()) return {};
  if (voting_.take_news()) announce();
  const SendSchedule::Due due = schedule_.take(
      now, voting_.proposing(), std::ranges::any_of(members_.peers(), &Peer::answer_due));
  if (due == SendSchedule::Due::nothing) return {};

  ++own_header_.sequence;
  own_header_.sent = now;
  own_header_.strangers = members_.strangers();
  clocks_.fill(own_header_);
  own_header_.answers.clear();
  for (Peer& peer : members_.peers()) {
    if (std::exchange(peer.answer_due, false)) own_header_.answers.push_back(peer.answer);
  }
  own_header_.has_state = due == SendSchedule::Due::report;
  if (own_header_.has_state) {
    report_.confidence = confidence;
    report_.intent = intent;
    voting_.fill(report_);
    members_.fill(now, report_);
  }
  encode(world_, own_header_, report_, bytes_);
  return bytes_;
}

}  // namespace tetherplan
