#include "coordination/goal_pursuit.hpp"

#include <utility>

#include "coordination/settings.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

}  // namespace

GoalPursuit::GoalPursuit(const TeamView& view, Intent& intent, SceneBuilder& scenes,
                         RoutePlanner& routes)
    : view_(view),
      intent_(intent),
      claim_(intent.goal),
      scenes_(scenes),
      routes_(routes),
      region_(view.team(), view.robot, view.world.roadmap(view.robot)),
      priority_{.owner = view.robot, .robot = view.robot} {
  cable_at_goal_.reserve(64);
  conditions_.reserve(2 * view.peers().size());
}

// A robot that is unrouted keeps its claim as it was, since it will soon have a like one.
void GoalPursuit::enter(State state) {
  state_ = state;
  search_.reset();
  intent_.blocked = state == State::blocked;
  if (state == State::routed || state == State::settled) reason_.reset();
  if (state == State::blocked) priority_.ticket = infinity;
  if (state == State::settled) note_cable();
  if (!wanted()) claim_.active = false;
}

// It is rounded up, or each step aside for another's goal would call for one more.
void GoalPursuit::note_cable() {
  constexpr CableRun grain{.length = 1, .turning = 0.1};
  cable_at_goal_ = view_.own.rest_cable();
  if (!view_.team().cables_hang) return;
  const CableRun run = run_of(cable_at_goal_);
  intent_.run_at_goal =
      larger(intent_.run_at_goal, {std::ceil(run.length / grain.length) * grain.length,
                                   std::ceil(run.turning / grain.turning) * grain.turning});
}

void GoalPursuit::block(const BriefStatus& reason) {
  reason_ = reason;
  grounds_ = grounds();
  enter(State::blocked);
}

GoalChange GoalPursuit::set_goal(const Goal& goal) {
  const RobotModel& self = view_.team()[view_.robot];
  const Vec3 at_home = lift(flat(self.start), std::max(self.start.z, goal.position.z));
  const Goal next{goal.home ? at_home : goal.position, goal.home};
  if (intent_.has_goal && next == intent_.destination) return GoalChange::none;
  const double moved = distance(next.position, intent_.destination.position);
  const bool near =
      intent_.has_goal && next.home == intent_.destination.home && moved < self.limits.reach();
  // One that keeps up with a moving goal goes to the back of the queue.
  const bool keeps_up = distance(view_.own.rest_place(), flat(next.position)) < self.limits.reach();
  if (!near || keeps_up) priority_.ticket = infinity;
  under_way_ = near || wanted();
  intent_.has_goal = true;
  intent_.destination = next;
  intent_.reached = false;
  shift_.reset();
  if (near) {
    if (state_ == State::settled) follow_on();
    return GoalChange::moved;
  }
  reason_.reset();
  enter(State::unrouted);
  least_left_ = infinity;
  ++intent_.goals_given;
  intent_.served = false;
  intent_.displaced = 0;
  intent_.run_at_goal = {};
  claim_.active = false;
  return GoalChange::replaced;
}

void GoalPursuit::aim(Vec2 shift) {
  shift_ = shift;
  const bool was_flawed = region_.spots().empty();
  const Goal& goal = intent_.destination;
  const GoalRegion::Flaw flaw =
      region_.set(goal.position, shift, goal.home, view_.own.rest_place());
  if (flaw != GoalRegion::Flaw::none) return block(status_of(flaw, region_));
  if (was_flawed) reason_.reset();
  if (was_flawed || (!blocked_by_robots() && !reroute())) enter(State::unrouted);
}

// Moves the end of the route onto the goal, if that is all it takes.
bool GoalPursuit::reroute() {
  if (state_ != State::routed) return false;
  Route& route = claim_.route;
  route.waypoints.back().at = region_.spots().front();
  route.altitude = region_.altitude();
  return !region_.home() &&
         routes_.holds({.own = &view_.own, .altitude = route.altitude}, {}, route) &&
         routes_.cable_at_end() <= view_.model.reach(route.altitude);
}

// A long search runs to its end first, or a goal that never stands still would never get one.
void GoalPursuit::attend(double now) {
  if (!intent_.has_goal) return;
  const Vec2 shift = view_.goal_shift(view_.robot, intent_);
  if (!search_ && (!shift_ || (shift != *shift_ && shift != Vec2{}))) aim(shift);
  if (state_ == State::settled && now >= view_.own.rest().start) {
    intent_.reached = intent_.served = true;
    priority_.ticket = infinity;
  }
  reconsider();
}

// What a reason that names other robots rests on. Only its own goal can free a pinned robot.
std::uint64_t GoalPursuit::grounds() const {
  const RobotSet self = RobotSet::of(view_.robot);
  if (reason_->activity == Activity::pinned) return view_.goals_digest(self, intent_);
  return mix(mix(view_.situation(intent_), view_.anchored_digest()),
             view_.goals_digest(self | reason_->robots, intent_));
}

void GoalPursuit::reconsider() {
  const RobotSet fixtures = view_.immovable();
  const bool freed = (std::exchange(fixtures_seen_, fixtures) - fixtures).any();
  // Each of two robots whose goals are too close gets there once. Then the one that is away stays.
  const bool displaced = intent_.reached && state_ != State::settled;
  if (const auto clash = displaced ? clashing_goals(Cables::straight) : std::nullopt) {
    block(*clash);
  } else if (blocked_by_robots() &&
             (freed || grounds() != grounds_ ||
              (reason_->activity == Activity::goals_too_close && !clashing_goals(Cables::laid)))) {
    retry();
  }
}

// With the peers that have been on their goals.
std::optional<BriefStatus> GoalPursuit::clashing_goals(Cables cables) const {
  const Team& team = view_.team();
  const auto airspace = [&](int robot, Vec3 goal, std::span<const Bend> cable) {
    const bool laid = cables == Cables::laid && !cable.empty() &&
                      distance(cable.back().at, flat(goal)) <= team.goal_tolerance;
    return laid ? ParkedRobot::on(team, robot, cable, goal.z).airspace()
                : team.hovering(robot, goal);
  };
  const Airspace own = airspace(view_.robot, intent_.destination.position, cable_at_goal_);
  BriefStatus status{Activity::goals_too_close};
  for (const Peer& peer : view_.peers()) {
    const Intent& theirs = peer.intent;
    if (!theirs.has_goal || !theirs.reached || view_.members.retired().has(peer.robot)) continue;
    const auto clash = clash_between(
        team, own, intent_.goal_at(),
        airspace(peer.robot, theirs.destination.position, peer.committed.rest_cable()),
        theirs.goal_at());
    if (!clash) continue;
    status.robots.add(peer.robot);
    if (!status.clash ||
        clash->needed - clash->apart > status.clash->needed - status.clash->apart) {
      status.clash = clash;
    }
  }
  return status.clash ? std::optional(status) : std::nullopt;
}

// Of goals given together, going home is served from the top cable down, since that is how cables
// come free, and other goals from the bottom up, since that is how they are laid.
bool GoalPursuit::join_queue(double now) {
  if (!wanted() || priority_.ticket < infinity) return false;
  const double level = view_.own.rest().level;
  const auto over = std::ranges::count_if(view_.peers(), [&](const Peer& peer) {
    return above(peer.committed.rest().level, peer.robot, level, view_.robot);
  });
  const double height = 1 - static_cast<double>(over) / view_.team().size();
  priority_.ticket = now + (intent_.destination.home ? 1 - height : height);
  return true;
}

void GoalPursuit::arrive() {
  note_gain(0);
  enter(State::settled);
  if (!shift_) follow_on();
}

// The goal has moved away from where the committed motion ends.
void GoalPursuit::follow_on() {
  intent_.served = true;
  enter(State::unrouted);
}

void GoalPursuit::note_gain(double left) {
  const Vec3 goal = intent_.destination.position;
  const double gain = least_left_ + distance(goal, gained_on_) - left;
  const bool first_arrival = left == 0 && least_left_ > 0;
  if (!first_arrival && gain <= view_.team()[view_.robot].radius) return;
  least_left_ = left;
  gained_on_ = goal;
  ++intent_.gains;
}

void GoalPursuit::diverted() {
  if (!intent_.has_goal) return;
  constexpr int most = 1000;
  if (state_ == State::settled) intent_.displaced = std::min(intent_.displaced + 1, most);
  const bool stands = blocked_by_robots() || (state_ == State::blocked && region_.spots().empty());
  if (!stands) enter(State::unrouted);
}

void GoalPursuit::check_arrival() {
  if (wanted() && shift_ && region_.holds(view_.own.rest_cable(), view_.own.rest_altitude())) {
    arrive();
  }
}

void GoalPursuit::pause() {
  claim_.active = false;
  if (wanted()) enter(State::unrouted);
}

void GoalPursuit::retry() {
  if (!blocked_by_robots()) return;
  reason_.reset();
  enter(State::unrouted);
}

void GoalPursuit::give_up(int rival) {
  if (!wanted()) return;
  const RobotSet retired = view_.members.retired();
  const RobotSet held = (view_.anchored() - retired) & view_.group;
  if (held.any()) return block({Activity::waiting, held});
  const RobotSet blockers = claim_.route.blockers;
  const RobotSet dead = view_.causes(blockers) & retired;
  if (dead.any()) return block({Activity::pinned, dead});
  if (const auto clash = clashing_goals(Cables::laid)) return block(*clash);
  for (const Peer& peer : view_.peers()) {
    const auto clash = take_off_clash(view_.team(), view_.robot, view_.own.rest().position(0),
                                      peer.robot, peer.committed.rest().position(0));
    if (clash && region_.altitude() > ground_height) {
      return block(
          {.activity = Activity::no_way_past, .robots = RobotSet::of(peer.robot), .clash = clash});
    }
  }
  const RobotSet others = rival == view_.robot ? view_.members.in_reach() : RobotSet::of(rival);
  block({Activity::no_way_past, blockers.any() ? blockers : others});
}

// Robots that stand on the goal have to give way whatever the route.
RouteContext& GoalPursuit::context(const Urgency& urgency, RobotSet overtaken) {
  RouteContext& context = urgency.stuck ? scenes_.standstill(priority_, region_.altitude())
                                        : scenes_.future(priority_, region_.altitude(), overtaken);
  context.excuse_those_on(view_.team(), intent_.goal_at());
  return context;
}

void GoalPursuit::plan(double now, const Urgency& urgency) {
  Route& route = claim_.route;
  const RouteContext& seen = context(urgency);
  const RobotSet before = route.blockers;
  route.lingers = seen.awaited.any();
  const bool valid = state_ == State::routed && routes_.holds(seen, {}, route);

  const std::uint64_t queue = view_.queue_digest(priority_);
  const double since = now - searched_at_;
  const bool waiting = now > view_.own.rest().start;
  if (!valid || urgency.just_stalled || (route.blockers - before).any() ||
      (queue != queue_seen_ && since >= settings.eager_period) ||
      ((waiting || route.blockers.any()) && since >= settings.patient_period)) {
    searched_at_ = now;
    queue_seen_ = queue;
    search(seen, valid && !(urgency.just_stalled && urgency.stuck), urgency.effort);
    if (state_ == State::routed && (route.blockers & view_.immovable()).any()) avoid_fixtures();
  }
  if (state_ != State::routed) return;
  claim_.tentative = false;
  if (view_.model.can_retrace()) overtake(now);
  claim_.priority = priority_;
  claim_.start_from(view_.own);
  note_gain(route.length_from(view_.own.rest_place()) +
            std::abs(route.altitude - view_.own.rest_altitude()));
}

void GoalPursuit::search(const RouteContext& context, bool valid, double effort) {
  const auto to_beat = [&] { return valid ? settings.loyalty * claim_.route.cost : infinity; };
  const Vec2 here = view_.own.rest_place();
  if (to_beat() <= distance(here, region_.spots().front())) return;
  if (search_ || routes_.plan_alone(context, region_, candidate_) != SearchOutcome::found) {
    if (!valid) search_on(context);
    return;
  }
  const double shortest = candidate_.length_from(here);
  if (candidate_.cost < to_beat()) claim_.adopt(candidate_);
  valid = true;
  enter(State::routed);
  if (to_beat() > shortest &&
      routes_.improve(context, region_, to_beat(), effort, claim_.route) == SearchOutcome::found) {
    ++claim_.version;
  }
}

// Only a search that has run to its end may say that the goal cannot be had.
void GoalPursuit::search_on(const RouteContext& context) {
  using Outcome = ExhaustiveSearch::Outcome;
  if (!search_) {
    pause();
    const Roadmap& roadmap = view_.world.roadmap(view_.robot);
    search_ = std::make_unique<ExhaustiveSearch>(view_.team(), roadmap, view_.model, view_.own,
                                                 region_, settings.moves_per_tick);
    return;
  }
  const Outcome outcome = search_->work();
  if (outcome == Outcome::unfinished) return;
  if (outcome != Outcome::found) return block(status_of(outcome, *search_));
  claim_.adopt(search_->route());
  routes_.shorten(context, claim_.route);
  enter(routes_.holds(context, {}, claim_.route) ? State::routed : State::unrouted);
}

// The route needs a robot that cannot give way. Looks harder for one that does not.
void GoalPursuit::avoid_fixtures() {
  if (routes_.plan_among(scenes_.fixtures(region_.altitude()), region_, prohibitive / 10,
                         settings.thorough_effort, candidate_) == SearchOutcome::found &&
      routes_.holds(context({}), {}, candidate_)) {
    claim_.adopt(candidate_);
  }
  const RobotSet cause = view_.causes(claim_.route.blockers);
  const RobotSet dead = cause & view_.members.retired();
  if (cause.any()) {
    block(dead.any() ? BriefStatus{Activity::pinned, dead} : BriefStatus{Activity::waiting, cause});
  }
}

// A robot that will reach a crossing well before one ahead of it in the queue need not wait there,
// if it can take a level that lets the other pass over its cable afterwards.
void GoalPursuit::overtake(double now) {
  const Team& team = view_.team();
  Route& route = claim_.route;
  const auto arrival = [&](const Motion& motion, double length) {
    const SplineLimits& limits = team[motion.rest().robot].limits;
    return std::max(now, motion.rest().start) + length * limits.step / limits.reach();
  };
  RobotSet overtaken;
  bool unsure = false;
  conditions_.clear();
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (!claim.priority.ahead_of(priority_) || peer.intent.refuge.active) return;
    const Lane& lane = peer.lane(claim);
    const auto junction = lane.junction(view_.own.rest_place(), route);
    if (!junction) return;
    if (arrival(view_.own, junction->first + team.radii(view_.robot, peer.robot)) <
        arrival(peer.committed, junction->second)) {
      conditions_.push_back({&lane});
      overtaken.add(peer.robot);
    } else {
      unsure = unsure || claim.tentative;
    }
  });
  if (unsure || conditions_.empty()) return;
  candidate_ = route;
  if (routes_.holds(context({}, overtaken), conditions_, candidate_) &&
      !(candidate_.blockers - route.blockers).any()) {
    route.waypoints = candidate_.waypoints;
    claim_.tentative = true;
  }
}

}  // namespace tetherplan
