#include "coordination/coordinator.hpp"

#include <utility>

#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

constexpr double same_place = 1e-6;  ///< [m]

/// Takes off the route the waypoints that the committed motion has passed.
/// @return Whether that ends where the route does.
bool follow(Claim& claim, const Motion& own, std::size_t waypoint) {
  auto& waypoints = claim.route.waypoints;
  const bool there = distance(own.rest_place(), waypoints[waypoint].at) < same_place / 10;
  const bool last = waypoint + 1 == waypoints.size();
  const auto passed = static_cast<std::ptrdiff_t>(waypoint) + (there && !last ? 1 : 0);
  waypoints.erase(waypoints.begin(), waypoints.begin() + passed);
  claim.start_from(own);
  return there && last && std::abs(own.rest_altitude() - claim.route.altitude) < same_place;
}

/// Changes with all that a peer may have to act on.
std::uint64_t digest_of(const Intent& intent) {
  std::uint64_t digest = mix(mix(intent.goals_given, intent.held), intent.pinned_by.digest());
  for (const Claim* claim : {&intent.goal, &intent.refuge}) {
    digest = mix(digest, claim->active);
    if (!claim->active) continue;
    digest = mix(mix(mix(digest, claim->version), claim->priority.depth),
                 claim->route.blockers.digest() + claim->route.lingers);
  }
  const RoundPart& round = intent.round;
  if (!round.id) return digest;
  digest = mix(mix(mix_real(digest, round.id.called), round.planned), round.finished);
  return mix(mix(digest, round.received), round.turns.empty() ? 0 : round.turns.back().number);
}

}  // namespace

Coordinator::Coordinator(const TeamView& view, RoutePlanner& routes)
    : view_(view),
      cruise_(view, intent_),
      scenes_(view, cruise_),
      goal_(view, intent_, scenes_, routes),
      refuge_(view, intent_, goal_, scenes_, routes),
      watch_(view),
      turns_(view, intent_),
      serving_(view.robot) {}

// Every change of state goes through here.
void Coordinator::enter(State state) {
  if (state == state_) return;
  if (in_round() || state_ == State::held) watch_.reset();
  state_ = state;
  intent_.held = state == State::held;
  intent_.refuge.active = false;
  if (state == State::held || in_round()) goal_.pause();
  if (state == State::held) {
    goal_.retry();
    turns_.forget_rounds();
  }
  if (!in_round()) turns_.leave();
}

GoalChange Coordinator::set_goal(const Goal& goal) {
  const GoalChange change = goal_.set_goal(goal);
  if (change != GoalChange::replaced) return change;
  watch_.reset();
  // Turns that were worked out for the old goal must not be flown.
  if (in_round() && turns_.round().to_move.has(view_.robot)) enter(State::own_goal);
  return change;
}

void Coordinator::hold(bool held) {
  if (held != (state_ == State::held)) enter(held ? State::held : State::own_goal);
}

void Coordinator::forget_routes() {
  goal_.diverted();
  goal_.pause();
  intent_.pinned_by = {};
  if (state_ != State::held) enter(State::own_goal);
}

bool Coordinator::take_news() {
  const std::uint64_t digest = digest_of(intent_);
  return std::exchange(told_, digest) != digest;
}

const Claim* Coordinator::current() const {
  if (intent_.refuge.active) return &intent_.refuge;
  const bool routed = state_ == State::own_goal && goal_.state() == GoalPursuit::State::routed;
  return routed ? &intent_.goal : nullptr;
}

bool Coordinator::attend(double now, double lead) {
  intent_.halted_by = view_.members.silent(now);
  watch_.advance(now, lead, intent_, goal_.priority());
  if (state_ == State::held) return false;
  if ((intent_.pinned_by - view_.anchored()).any()) intent_.pinned_by = {};
  goal_.attend(now);
  follow_round(now);
  if (in_round()) return turns_.next_turn() != nullptr;
  return goal_.wanted() || state_ == State::giving_way || refuge_.first_request();
}

void Coordinator::follow_round(double now) {
  const RoundId before = intent_.round.id;
  const bool stuck = turns_.attend(now, settings.round_patience * watch_.stall_time());
  if (!intent_.round.id) {
    if (in_round()) enter(State::own_goal);
    return;
  }
  if (intent_.round.id != before) enter(State::standing_by);
  if (stuck) goal_.give_up(refuge_.yielding_to());
}

const Claim* Coordinator::plan(double now) { return in_round() ? plan_turn() : plan_in_queue(now); }

const Claim* Coordinator::plan_in_queue(double now) {
  if (goal_.join_queue(now)) watch_.wait_from(now);
  const std::optional<Request> request = refuge_.first_request();
  const Urgency urgency =
      watch_.assess(now, request ? request->claim->priority : goal_.priority(), intent_.displaced);
  if (needs_a_round(now)) {
    call_round(now);
    return nullptr;
  }
  if (request) {
    enter(State::giving_way);
    refuge_.answer(now, *request, urgency);
    serving_ = refuge_.yielding_to();
    return current();
  }
  if (refuge_.worth_finishing(now, urgency)) return current();

  enter(State::own_goal);
  if (!goal_.wanted()) return nullptr;
  const bool announced = intent_.goal.active || goal_.under_way() || view_.peers().empty();
  goal_.plan(now, urgency);
  if (goal_.searching()) watch_.reset();
  // Robots that get their goals together hear each other's routes before any of them sets off.
  return announced ? current() : nullptr;
}

bool Coordinator::needs_a_round(double now) const {
  return view_.model.can_retrace() && goal_.wanted() && !goal_.searching() && !turns_.sits_out() &&
         (watch_.leads_nowhere() || in_a_crowd(now));
}

bool Coordinator::in_a_crowd(double now) const {
  const auto stands_ready = [&](const Intent& intent, const Motion& motion) {
    return intent.has_goal && !intent.served && !intent.blocked && !intent.held &&
           motion.rest().start <= now;
  };
  if (turns_.tried_for_this_goal() || !stands_ready(intent_, view_.own)) return false;
  const auto others = std::ranges::count_if(view_.peers(), [&](const Peer& peer) {
    return view_.members.needed().has(peer.robot) && stands_ready(peer.intent, peer.committed);
  });
  return others + 1 >= settings.crowd;
}

void Coordinator::call_round(double now) {
  watch_.reset();
  if (turns_.rounds() >= settings.most_rounds) return goal_.give_up(refuge_.yielding_to());
  turns_.call(now);
  enter(State::standing_by);
}

const Claim* Coordinator::plan_turn() {
  const Turn* turn = turns_.next_turn();
  if (turn == nullptr) return nullptr;
  lanes_ = turns_.lanes_before(*turn);
  if (state_ == State::standing_by) {
    const ParkedRobot own = ParkedRobot::after(view_.own);
    const auto blocked = [&](const Lane* lane) { return lane->blocked_by(own, own.level, 0); };
    if (distance(own.at(), turn->claim.cable.back().at) > same_place) {
      enter(State::own_goal);  // It has moved since the turns were worked out.
      return nullptr;
    }
    // Such a lane was planned round this robot as it stands, so it must not so much as climb.
    if (std::ranges::any_of(lanes_, blocked)) return nullptr;
    enter(State::taking_turn);
    turn_ = turn->number;
    serving_ = turn->for_robot;
    intent_.refuge.adopt(turn->claim.route);
    intent_.refuge.priority = Priority::of_turn(turn_, view_.robot);
    intent_.refuge.start_from(view_.own);
  }
  return current();
}

const RouteContext& Coordinator::surroundings(const Claim& claim) {
  RouteContext& context = scenes_.present(claim.priority, claim.route.altitude);
  if (state_ == State::taking_turn) context.lanes = lanes_;
  // It is for those that it waits for to notice if they get nowhere.
  const double left = claim.route.length_from(view_.own.rest_place());
  if (context.awaited.any() && left <= view_.team().goal_tolerance) watch_.reset();
  return context;
}

void Coordinator::advance(std::size_t waypoint) {
  if (current() == nullptr) {
    // Its goal has changed since it proposed this.
    if (in_round()) return forget_routes();
    serving_ = view_.robot;
    return goal_.diverted();
  }
  if (state_ == State::own_goal) {
    serving_ = view_.robot;
    if (follow(intent_.goal, view_.own, waypoint)) goal_.arrive();
    return;
  }
  goal_.diverted();
  intent_.pinned_by = {};
  if (!follow(intent_.refuge, view_.own, waypoint)) return;
  intent_.refuge.active = false;
  if (state_ != State::taking_turn) return;
  turns_.finish_turn(turn_);
  goal_.check_arrival();
  enter(State::standing_by);
}

}  // namespace tetherplan
