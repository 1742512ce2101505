// The coordinator's route to the robot's own goal.

#include <utility>

#include "coordination/coordinator.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

double length_of(Vec2 from, const Route& route) {
  double length = 0;
  for (const Waypoint& next : route.waypoints)
    length += distance(std::exchange(from, next.at), next.at);
  return length;
}

}  // namespace

// A goal that another robot's goal crowds is aimed at from the far side of its tolerance.
void Coordinator::aim() {
  const Team& team = world_.team;
  Vec2 shift;
  for (const Peer& peer : protocol_.members().peers()) {
    if (!peer.intent.has_goal || protocol_.members().retired().has(peer.robot)) continue;
    const Vec2 away = intent_.goal_at - peer.intent.goal_at;
    const double lacking = team.spacing(robot_, peer.robot, goal_->position.z) - norm(away);
    if (lacking <= 0 || lacking > Team::sharing * team.goal_tolerance) continue;
    shift = shift + (lacking / 2 + 0.02 * team.goal_tolerance) * unit(away);
  }
  if (aimed_ && (shift == shift_ || shift == Vec2{})) return;
  if (aimed_) leave_goal();
  aimed_ = true;
  shift_ = shift;
  const Vec2 here = protocol_.own().rest_cable().back().at;
  hindrance_ = hindrance_of(target_.set(goal_->position, shift, goal_->home, here), target_);
}

// Each of two robots whose goals are too close gets there once. Then the one that is away stays.
std::optional<BriefStatus> Coordinator::goal_clash() const {
  if (!intent_.reached || settled_) return std::nullopt;
  BriefStatus clash{Activity::goals_too_close};
  for (const Peer& peer : protocol_.members().peers()) {
    const double spacing = world_.team.spacing(robot_, peer.robot, goal_->position.z);
    if (peer.intent.has_goal && peer.intent.reached &&
        !protocol_.members().retired().has(peer.robot) &&
        distance(intent_.goal_at, peer.intent.goal_at) <
            spacing - Team::sharing * world_.team.goal_tolerance) {
      clash.robots.add(peer.robot);
    }
  }
  return clash.robots.any() ? std::optional(clash) : std::nullopt;
}

// Robots that keep moving each other off their goals, while nothing else changes, have run out of
// things to try. One that is away stays there, until a goal changes or a robot is stopped or freed.
std::optional<BriefStatus> Coordinator::endless_turns() {
  std::uint64_t goals = scenes_.anchored().digest();
  for (const Peer& peer : protocol_.members().peers()) {
    goals = mix_real(mix_real(goals, peer.intent.goal_at.x), peer.intent.goal_at.y);
  }
  if (std::exchange(goals_seen_, goals) != goals) turns_ = 0;
  if (turns_ < most_turns() || settled_) return std::nullopt;
  BriefStatus stuck{Activity::no_way_past};
  stuck.robots.add(turn_taken_by_);
  return stuck;
}

RouteContext& Coordinator::goal_context(RobotSet overtaken) {
  RouteContext& context = scenes_.future(priority_, target_.altitude(), shuffle(), overtaken);
  for (const ParkedRobot& other : context.scene) {
    const double spacing =
        world_.team.spacing(robot_, other.robot, std::max(other.altitude, context.altitude));
    if (distance(other.at(), intent_.goal_at) < spacing - world_.team.goal_tolerance) {
      context.excused.add(other.robot);
    }
  }
  return context;
}

// A robot that keeps losing its goal may be too low to come back without moving the others. It
// first goes back along its cable until it can take the top level.
bool Coordinator::surface(double now) {
  if (!surfacing_) return false;
  Claim& claim = intent_.goal;
  const RouteContext& context = scenes_.future(priority_, rest_altitude(), shuffle());
  lanes_.assign(1, {.above = *surfacing_});
  const RobotSet before = claim.route.blockers;
  route_valid_ = route_valid_ && !shaken_ && routes_.review(context, lanes_, claim.route);
  news_ = news_ || claim.route.blockers != before;
  if (!route_valid_ || (claim.route.blockers.any() && now - searched_at_ >= patient_period)) {
    searched_at_ = now;
    if (routes_.plan_refuge(context, nullptr, lanes_, {effort(), true, true}, candidate_) &&
        (!route_valid_ || candidate_.cost < loyalty * claim.route.cost)) {
      adopt(claim);
      route_valid_ = true;
    }
  }
  if (!route_valid_ || stalls_ > 3 || (claim.route.blockers & scenes_.immovable()).any()) {
    surfacing_.reset();
    return route_valid_ = false;
  }
  claim.priority = priority_;
  claim.tentative = false;
  publish(claim);
  return true;
}

void Coordinator::pursue_goal(double now) {
  Claim& claim = intent_.goal;
  Route& route = claim.route;
  RouteContext& context = goal_context();
  const RobotSet before = route.blockers;
  const bool valid = route_valid_ && routes_.review(context, {}, route);
  news_ = news_ || route.blockers != before;

  const std::uint64_t queue = scenes_.queue_digest(priority_);
  const double since = now - searched_at_;
  const bool waiting = now > protocol_.own().rest().start;
  if (!valid || shaken_ || (route.blockers - before).any() ||
      (queue != queue_seen_ && since >= eager_period) ||
      ((waiting || route.blockers.any()) && since >= patient_period)) {
    searched_at_ = now;
    queue_seen_ = queue;
    route_valid_ = search_goal(context, valid && !(shaken_ && stalls_ > 1));
    if (!route_valid_) hindrance_ = hindrance_of(routes_.shortfall(context, target_));
    if (route_valid_ && (route.blockers & scenes_.immovable()).any()) note_fixtures();
  }
  if (hindrance_) {
    route_valid_ = false;
    return drop(claim);
  }
  claim.tentative = false;
  if (layered_) overtake(now);
  claim.priority = priority_;
  publish(claim);
}

// A robot that will reach a crossing well before one ahead of it in the queue need not wait there,
// if it can take a level that lets the other pass over its cable afterwards.
void Coordinator::overtake(double now) {
  const Team& team = world_.team;
  Route& route = intent_.goal.route;
  const auto arrival = [&](const Motion& motion, double length) {
    const SplineLimits& limits = team[motion.rest().robot].limits;
    return std::max(now, motion.rest().start) + length * limits.step / limits.reach();
  };
  const Motion& own = protocol_.own();
  RobotSet overtaken;
  bool unsure = false;
  lanes_.clear();
  scenes_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (!claim.priority.ahead_of(priority_) || peer.intent.refuge.active) return;
    const Lane& lane = peer.lane(claim);
    const auto junction = lane.junction(own.rest_cable().back().at, route);
    if (junction && arrival(own, junction->first + team.spacing(robot_, peer.robot, 0)) <
                        arrival(peer.committed, junction->second)) {
      lanes_.push_back({&lane});
      overtaken.add(peer.robot);
    } else if (junction) {
      unsure = unsure || claim.tentative;
    }
  });
  if (unsure || lanes_.empty()) return;
  candidate_ = route;
  if (routes_.review(goal_context(overtaken), lanes_, candidate_) &&
      !(candidate_.blockers - route.blockers).any()) {
    route.waypoints = candidate_.waypoints;
    intent_.goal.tentative = true;
  }
}

bool Coordinator::search_goal(RouteContext& context, bool valid) {
  Claim& claim = intent_.goal;
  const auto to_beat = [&] { return valid ? loyalty * claim.route.cost : infinity; };
  const Vec2 here = protocol_.own().rest_cable().back().at;
  if (to_beat() <= distance(here, target_.spots().front())) return true;
  if (!routes_.plan_alone(context, target_, candidate_)) return valid;
  const double shortest = length_of(here, candidate_);
  if (candidate_.cost < to_beat()) {
    adopt(claim);
    valid = true;
  }
  if (!context.scene.empty() && to_beat() > shortest &&
      routes_.plan_among(context, target_, to_beat(), effort(), candidate_)) {
    adopt(claim);
  } else if ((claim.route.blockers - context.excused).any() &&
             routes_.plan_via_base(context, target_, to_beat(), effort(), candidate_)) {
    adopt(claim);
  }
  return true;
}

// The route needs a robot that cannot give way. Looks harder for one that does not.
void Coordinator::note_fixtures() {
  constexpr double thorough = 30;
  Claim& claim = intent_.goal;

  if (routes_.plan_among(scenes_.fixtures(target_.altitude()), target_, 1e4, thorough,
                         candidate_) &&
      routes_.review(goal_context(), {}, candidate_)) {
    adopt(claim);
  }
  const RobotSet cause = scenes_.causes(claim.route.blockers);
  if (!cause.any()) return;
  const RobotSet dead = cause & protocol_.members().retired();
  hindrance_ =
      dead.any() ? BriefStatus{Activity::pinned, dead} : BriefStatus{Activity::waiting, cause};
}

}  // namespace tetherplan
