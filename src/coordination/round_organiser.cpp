#include "coordination/round_organiser.hpp"

#include "coordination/settings.hpp"

namespace tetherplan {

RoundOrganiser::RoundOrganiser(const TeamView& view, Intent& intent)
    : view_(view), intent_(intent), active_at_(intent.round.id.called) {}

const Motion& RoundOrganiser::motion_of(int robot) const {
  return robot == view_.robot ? view_.own : view_.members.peer(robot).committed;
}

RobotSet RoundOrganiser::present() const {
  return view_.group.where(
      [&](int robot) { return intent_of(robot).round.id == intent_.round.id; });
}

// Those who could join, and have not yet.
RobotSet RoundOrganiser::awaited(double now) const {
  const RobotSet too_far = view_.members.unheard(now) - view_.members.needed();
  return view_.group - present() - too_far - view_.anchored();
}

RobotSet RoundOrganiser::with_new_goals() const {
  return members_.where(
      [&](int robot) { return intent_of(robot).goals_given != goals_given_[robot]; });
}

// Changes when a member moves or leaves, or a robot is anchored or freed.
std::uint64_t RoundOrganiser::places_digest() const {
  std::uint64_t digest = mix(view_.anchored().digest(), (members_ - present()).digest());
  members_.for_each([&](int robot) { digest = mix(digest, motion_of(robot).plan.id); });
  return digest;
}

RoundOrganiser::State RoundOrganiser::step(double now, double patience) {
  if (view_.cut_off(now) || state_ == State::planning) active_at_ = std::max(active_at_, now);
  present().for_each(
      [&](int robot) { active_at_ = std::max(active_at_, motion_of(robot).rest().start); });
  const bool stalled = now - active_at_ > patience;

  if (state_ == State::gathering) {
    if (stalled || !awaited(now).any()) state_ = begin_planning(now);
  } else if (state_ == State::directing) {
    state_ = stalled ? State::over : direct(now > active_at_);
  } else if (with_new_goals().any() || places_digest() != places_) {
    // Goals that are given together may take a moment to come in. Later changes end the round.
    state_ = now - intent_.round.id.called < patience ? State::gathering : State::over;
  } else {
    state_ = plan();
  }
  return state_;
}

// A robot that has joined proposes nothing, so its committed motion ends where it will be.
RoundOrganiser::State RoundOrganiser::begin_planning(double now) {
  members_ = present() - view_.anchored();
  complete_ = !awaited(now).any();
  places_ = places_digest();
  goals_given_.clear();
  std::vector<TurnPlanner::Participant> team;
  for (int robot = 0; robot < view_.team().size(); ++robot) {
    const Motion& motion = motion_of(robot);
    const Intent& intent = intent_of(robot);
    goals_given_.push_back(intent.goals_given);
    team.push_back({.pose = {motion.rest_cable(), motion.rest_altitude(), motion.rest().level},
                    .fixed = !members_.has(robot),
                    .shift = view_.goal_shift(robot, intent_),
                    .reached = intent.served});
    if (intent.has_goal && !intent.blocked) team.back().goal = intent.destination;
  }
  planner_ = std::make_unique<TurnPlanner>(view_.world, view_.model, std::move(team), view_.robot,
                                           mix_real(view_.robot, intent_.round.id.called));
  return State::planning;
}

RoundOrganiser::State RoundOrganiser::plan() {
  const TurnPlanner::Outcome outcome = planner_->work();
  if (outcome == TurnPlanner::Outcome::unfinished) return State::planning;
  RoundPart& round = intent_.round;
  round.planned = true;
  round.situation = view_.situation(intent_);
  if (outcome == TurnPlanner::Outcome::stuck && complete_) round.stuck = planner_->stuck();
  turns_ = planner_->turns();
  planner_.reset();
  for (const Turn& turn : turns_) round.to_move.add(turn.robot);
  return direct(false);
}

// It ends only at rest, so that the last to arrive is not moved off again before it is there.
RoundOrganiser::State RoundOrganiser::direct(bool all_at_rest) {
  RoundPart& round = intent_.round;
  const RobotSet here = members_ & present();
  round.to_move = round.to_move.where([&](int robot) {
    return !here.has(robot) || std::ranges::any_of(turns_, [&](const Turn& turn) {
      return turn.robot == robot && turn.number > intent_of(robot).round.finished;
    });
  });
  // One that has left goes its own way, and may stop in any lane, unless it is held.
  const RobotSet gone = members_ - here;
  if ((round.to_move & (gone | with_new_goals())).any() || (gone - view_.anchored()).any()) {
    return State::over;
  }

  std::size_t received = turns_.size();
  here.for_each([&](int robot) {
    received = std::min<std::size_t>(received, intent_of(robot).round.received);
  });
  const auto unsent = std::span(turns_).subspan(received);
  const auto sent = unsent.first(std::min(unsent.size(), coordination_settings.turns_per_message));
  round.turns.assign(sent.begin(), sent.end());

  const bool all_told =
      here == here.where([&](int robot) { return intent_of(robot).round.planned; });
  return !round.to_move.any() && all_told && all_at_rest ? State::over : State::directing;
}

}  // namespace tetherplan
