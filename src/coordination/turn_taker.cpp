#include "coordination/turn_taker.hpp"

#include <utility>

namespace tetherplan {

TurnTaker::TurnTaker(const TeamView& view, Intent& intent) : view_(view), intent_(intent) {}

void TurnTaker::call(double now) {
  leave();
  intent_.round.id = {now, view_.robot};
  tried_for_ = intent_.goals_given;
  organiser_.emplace(view_, intent_);
}

void TurnTaker::leave() {
  if (intent_.round.id) left_ = intent_.round.id;
  intent_.round = {};
  organiser_.reset();
  turns_.clear();
  lanes_.clear();
}

void TurnTaker::count_rounds() {
  const RobotSet reached =
      view_.group.where([&](int robot) { return view_.intent_of(robot, intent_).served; });
  const std::uint64_t goals = mix(mix(view_.situation(intent_), reached.digest()),
                                  view_.goals_digest(RobotSet::of(view_.robot), intent_));
  if (std::exchange(goals_seen_, goals) != goals) rounds_ = 0;
}

// A needed peer that falls silent halts this robot anyway, so its round is kept for when it is
// back.
bool TurnTaker::attend(double now, double patience) {
  count_rounds();
  const RobotSet heeded = view_.group - (view_.members.unheard(now) - view_.members.needed());
  RoundId earliest = organiser_ ? intent_.round.id : RoundId{};
  sits_out_ = false;
  for (const Peer& peer : view_.peers()) {
    const RoundPart& theirs = peer.intent.round;
    if (!theirs.id || theirs.id.organiser != peer.robot || !heeded.has(peer.robot)) continue;
    if (theirs.planned && theirs.id == left_ && theirs.id != intent_.round.id) {
      sits_out_ = true;
    } else {
      earliest = std::min(earliest, theirs.id);
    }
  }
  if (earliest != intent_.round.id) {
    leave();
    intent_.round.id = earliest;
    if (earliest) tried_for_ = intent_.goals_given;
  }
  const bool was_planned = intent_.round.planned;
  if (organiser_ && organiser_->step(now, patience) == RoundOrganiser::State::over) leave();
  if (!intent_.round.id) return false;
  receive_turns();
  if (was_planned || !intent_.round.planned) return false;
  ++rounds_;
  return round().stuck.has(view_.robot) && round().situation == view_.situation(intent_);
}

void TurnTaker::receive_turns() {
  for (const Turn& turn : round().turns) {
    if (turn.number != std::ssize(turns_) + 1) continue;
    turns_.push_back(turn);
    lanes_.push_back(turn.lane(view_.team()));
  }
  intent_.round.planned = round().planned;
  intent_.round.received = static_cast<int>(turns_.size());
}

const RoundPart& TurnTaker::round() const {
  static const RoundPart ended;
  const RoundId& id = intent_.round.id;
  if (id.organiser == view_.robot) return intent_.round;
  const RoundPart& theirs = view_.members.peer(id.organiser).intent.round;
  return theirs.id == id ? theirs : ended;
}

bool TurnTaker::is_over(const Turn& turn) const {
  const RoundPart& part =
      turn.robot == view_.robot ? intent_.round : view_.members.peer(turn.robot).intent.round;
  return !round().to_move.has(turn.robot) ||
         (part.id == intent_.round.id && part.finished >= turn.number);
}

const Turn* TurnTaker::next_turn() const {
  for (const Turn& turn : turns_) {
    if (turn.robot == view_.robot && !is_over(turn)) return &turn;
  }
  return nullptr;
}

// Of a turn that has begun, only the part that its robot still claims.
std::span<const Lane* const> TurnTaker::lanes_before(const Turn& own) {
  earlier_.clear();
  for (const Turn& turn : std::span(turns_).first(own.number - 1)) {
    if (!view_.members.in_reach().has(turn.robot) || is_over(turn)) continue;
    const Peer& peer = view_.members.peer(turn.robot);
    const Claim& claim = peer.intent.refuge;
    const bool begun = claim.active && claim.priority == Priority::of_turn(turn.number, turn.robot);
    earlier_.push_back(begun ? &peer.lane(claim) : &lanes_[turn.number - 1]);
  }
  return earlier_;
}

RobotSet TurnTaker::awaited() const {
  for (const Turn& turn : turns_) {
    if (turn.robot != view_.robot && !is_over(turn)) return RobotSet::of(turn.robot);
  }
  return RobotSet::of(intent_.round.id.organiser) - RobotSet::of(view_.robot);
}

}  // namespace tetherplan
