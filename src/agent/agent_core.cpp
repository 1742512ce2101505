#include "agent/agent_core.hpp"

#include <utility>

#include "cable/factory/make_cable_model.hpp"
#include "geometry/hash.hpp"
#include "local/descent.hpp"

namespace tetherplan {
namespace {

constexpr double tick_period = 0.1;  ///< Between replans [s].

/// A robot that nobody is in the way of may stand for this long and still count as moving [s].
constexpr double time_to_set_off = 5 * tick_period;

}  // namespace

AgentCore::AgentCore(std::shared_ptr<const MappedWorld> world, int robot,
                     const AgentOptions& options, ReplanObserver* observer)
    : world_(std::move(world)),
      robot_(robot),
      observer_(observer),
      rule_(make_cable_rule(*world_, robot)),
      protocol_(*world_, robot, *rule_, options.seed),
      tracker_(*world_, robot, protocol_, *rule_, options),
      navigator_(Navigator::make({*world_, robot, protocol_.own(), protocol_.members(), observer},
                                 *rule_)),
      phase_(fraction(mix(mix(1, options.seed), robot))) {}

void AgentCore::set_goal(const Goal& goal) {
  const bool was_settled = navigator_->settled();
  const GoalChange change = navigator_->set_goal(goal);
  if (change == GoalChange::none) return;
  if (change == GoalChange::replaced) {
    new_goal_ = true;
    // Only once between commits, or goals that come faster than votes would freeze the robot.
    if (protocol_.voting().proposing() && !braking_ && !std::exchange(withdrew_, true)) {
      protocol_.voting().withdraw();
    }
  }
  if (change == GoalChange::replaced || was_settled) goal_at_ = now_;
}

void AgentCore::stop(bool stopped) {
  if (std::exchange(stopped_, stopped) && !stopped) tracker_.forgive();
}

void AgentCore::retire(int robot) { protocol_.retire(RobotSet::of(robot)); }

Receipt AgentCore::receive(double now, std::span<const std::uint8_t> message) {
  return protocol_.receive(now, message, tracker_.can_vouch(now));
}

std::optional<Activity> AgentCore::reason_to_hold() const {
  if (protocol_.members().retired().has(robot_)) return Activity::retired;
  if (tracker_.stale(now_) || (!tracker_.located() && !tracker_.observed())) {
    return Activity::no_odometry;
  }
  if (!tracker_.cable_known()) return Activity::cable_unknown;
  // A pilot must know that the setpoint has stayed behind.
  if (stopped_ && !tracker_.stranded()) return Activity::stopped;
  if (tracker_.needed_margin() || tracker_.stranded()) return Activity::margin_too_small;
  if (tracker_.adrift(now_)) return Activity::off_course;
  if (protocol_.voting().braking()) return Activity::waiting;
  return std::nullopt;
}

void AgentCore::settle_proposal() {
  if (protocol_.advance(now_) != Voting::Outcome::committed) return;
  withdrew_ = false;
  if (braking_) {
    alarmed_ = false;
    navigator_->forget_routes();
  } else {
    navigator_->advance();
  }
}

// A robot that reserves space brakes here and now. Any other has to propose that, in `tick`.
void AgentCore::hold_if_needed() {
  Voting& voting = protocol_.voting();
  alarmed_ = voting.take_alarm() || alarmed_;
  const bool held = reason_to_hold().has_value();
  if (!world_->team.reserves_space) {
    if (held && !braking_) voting.withdraw();
  } else if (std::exchange(alarmed_, false) || held) {
    voting.brake(now_);
  }
}

std::span<const std::uint8_t> AgentCore::step(double now) {
  now_ = next_tick_ ? std::max(now, now_) : now;
  if (!next_tick_) next_tick_ = now + phase_ * tick_period;
  ++steps_;
  if (pace_.abandons && tracker_.abandon(now_, pace_.reached.value_or(now_))) {
    navigator_->forget_routes();
  }
  tracker_.set_reached(pace_.abandons ? std::nullopt : pace_.reached);
  if (tracker_.follow(now_, stopped_)) navigator_->forget_routes();
  hold_if_needed();
  settle_proposal();
  rule_->advance(now_, protocol_.own(),
                 protocol_.members().traffic(Membership::Motions::committed));
  navigator_->hold(reason_to_hold() || pace_.descends_to);

  if (now_ >= *next_tick_) {
    *next_tick_ += tick_period * (std::floor((now_ - *next_tick_) / tick_period) + 1);
    tick();
    settle_proposal();  // A robot with nobody to ask commits at once.
  }
  if (navigator_->take_news()) protocol_.announce();
  protocol_.voting().set_adrift(tracker_.adrift(now_));
  return protocol_.outgoing(now_, navigator_->intent(), tracker_.confidence());
}

LocalQuery AgentCore::query(Traffic traffic) const {
  return {now_, protocol_.voting().lead(), &protocol_.own(), traffic};
}

void AgentCore::tick() {
  Voting& voting = protocol_.voting();
  if (voting.proposing() || protocol_.doubled(now_)) return;
  const bool wanted = navigator_->attend(query());
  const bool held = navigator_->intent().held;
  if (protocol_.members().retired().has(robot_) || !tracker_.locator().joined() || !pace_.ready) {
    return;
  }
  if (pace_.descends_to) return descend(*pace_.descends_to);
  if (world_->team.reserves_space && held) return;
  const bool cut_off = protocol_.members().silent(now_).any();
  if (wanted && (cut_off || voting.unanswered().any())) {
    const auto draft = navigator_->replan_alone(query(), voting.draft());
    if (draft) return put_forward(*draft);
  }
  if (cut_off) return;
  alarmed_ = alarmed_ && navigator_->can_shorten(query());
  if ((std::exchange(new_goal_, false) || alarmed_ || held) && navigator_->can_shorten(query())) {
    return brake();
  }
  if (wanted) replan();
}

void AgentCore::brake() {
  const Timed timed(observer_, ReplanObserver::Stage::replan);
  const auto brake_among = [&](Membership::Motions which) {
    return navigator_->shorten(query(protocol_.members().traffic(which)),
                               protocol_.voting().draft());
  };
  LocalResult result = brake_among(Membership::Motions::possible);
  if (!result.planned() && alarmed_) result = brake_among(Membership::Motions::agreed);
  if (!result.planned()) return;
  braking_ = true;
  const Priority first{.ticket = -infinity, .owner = robot_, .robot = robot_};
  protocol_.voting().propose(now_, {result.start, first, alarmed_});
}

void AgentCore::descend(double altitude) {
  const bool cut_off = protocol_.members().silent(now_).any();
  if (reason_to_hold() || cut_off || protocol_.own().plan.pieces() > 0) return;
  const Traffic traffic = protocol_.members().traffic(Membership::Motions::possible);
  const LocalResult result = plan_descent(world_->team, *rule_, query(traffic),
                                          altitude - world_->origin.z, protocol_.voting().draft());
  below_ = result.held_by;
  if (!result.planned()) return;
  braking_ = true;
  protocol_.voting().propose(now_, {result.start, {.owner = robot_, .robot = robot_}});
}

void AgentCore::replan() {
  const Timed timed(observer_, ReplanObserver::Stage::replan);
  const Traffic traffic = protocol_.members().traffic(Membership::Motions::possible);
  const auto draft = navigator_->replan(query(traffic), protocol_.voting().draft());
  if (draft) put_forward(*draft);
}

void AgentCore::put_forward(const Navigator::Draft& draft) {
  braking_ = false;
  if (!draft.unasked) return protocol_.voting().propose(now_, {draft.start, draft.priority});
  protocol_.voting().commit_unasked();
  navigator_->advance();
}

BriefStatus AgentCore::activity() const {
  // A robot that reserves space holds its last pieces until the vehicle has been seen to arrive.
  const bool arriving = world_->team.reserves_space && protocol_.own().plan.pieces() > 0 &&
                        !tracker_.stale(now_) && !tracker_.adrift(now_);
  const bool moving = arriving || now_ < protocol_.voting().rest_time();
  if (const auto reason = reason_to_hold()) {
    if (moving && reason != Activity::retired)
      return {.activity = Activity::braking, .cause = *reason};
    return {.activity = *reason, .margin = tracker_.needed_margin().value_or(0)};
  }
  if (pace_.descends_to && below_.any()) return {Activity::waiting, below_};
  if (navigator_->current() == nullptr && !pace_.descends_to) {
    if (navigator_->settled()) return {moving ? Activity::moving : Activity::arrived};
    const std::optional<BriefStatus>& reason = navigator_->reason();
    if (reason && !(moving && reason->robots.any())) return *reason;
  }

  RobotSet silent = protocol_.members().silent(now_);
  const RobotSet unanswered = moving ? RobotSet{} : protocol_.voting().unanswered();
  silent |= unanswered - protocol_.members().adrift();
  if (protocol_.doubled(now_)) silent.add(robot_);
  if (silent.any()) return {Activity::no_answer, silent};
  if (unanswered.any()) return {Activity::waiting, unanswered};
  const RobotSet served = navigator_->serving(moving);
  if (served.any()) return {Activity::giving_way, served};
  if (moving || protocol_.voting().proposing()) return {Activity::moving};
  return why_at_rest();
}

SavedState AgentCore::saved_state() const {
  const Locator& locator = tracker_.locator();
  SavedState state = locator.saved();  // Until it has recovered, it passes on what it was given.
  if (state.own.committed.points.empty()) state.own.committed = protocol_.own().plan;
  if (tracker_.located() && !locator.recovering()) {
    using enum SavedState::Cable;
    const Motion* proposal = protocol_.voting().proposal();
    const Motion& last = proposal != nullptr ? *proposal : protocol_.own();
    state.cable = locator.joined() ? known : provisional;
    if (!tracker_.cable_known()) state.cable = lost;
    state.own = {true, robot_, protocol_.own().plan, proposal != nullptr, last.plan};
    state.rest_time = std::max({0.0, protocol_.own().rest().start, last.rest().start});
  }

  // A peer that is running soon leaves the place in an old save, and must not be retired there.
  if (saved_steps_[0] != steps_) saved_steps_ = {steps_, saved_steps_[0]};
  const Membership& members = protocol_.members();
  const RobotSet kept = saves_every_step() ? members.in_reach() : members.silent(now_);
  state.retired = members.retired();
  state.peers.clear();
  for (const Peer& peer : members.peers()) {
    if (peer.known && (kept | state.retired).has(peer.robot)) {
      peer.remember(state.peers.emplace_back());
    }
  }
  for (const LastKnown& earlier : members.earlier()) {
    if (!members.peer(earlier.robot).known) state.peers.push_back(earlier);
  }
  return state;
}

std::uint64_t AgentCore::save_revision() const {
  const Membership& members = protocol_.members();
  const std::uint64_t own =
      mix(mix(protocol_.own().plan.id, static_cast<int>(tracker_.confidence())),
          tracker_.cable_known());
  return mix(
      mix(mix(mix(own, saves_every_step()), protocol_.revision()), members.retired().digest()),
      members.unheard(now_).digest());
}

BriefStatus AgentCore::why_at_rest() const {
  const BriefStatus status = navigator_->why_at_rest();
  const bool setting_off =
      now_ < std::max(goal_at_, protocol_.own().rest().start) + time_to_set_off;
  const bool unexplained = !status.robots.any() && status.awaited == BriefStatus{}.awaited;
  return setting_off && unexplained ? BriefStatus{Activity::moving} : status;
}

}  // namespace tetherplan
