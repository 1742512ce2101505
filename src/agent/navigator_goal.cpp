// The navigator's route to the robot's own goal.

#include <utility>

#include "agent/navigator.hpp"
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
void Navigator::aim() {
  const Team& team = world_.team;
  Vec2 shift;
  for (const Peer& peer : agreement_.peers()) {
    if (!peer.intent.has_goal || agreement_.retired().has(peer.robot)) continue;
    const Vec2 away = intent_.goal_at - peer.intent.goal_at;
    const double lacking = team.spacing(robot_, peer.robot, goal_->position.z) - norm(away);
    if (lacking <= 0 || lacking > Team::sharing * team.goal_tolerance) continue;
    shift = shift + (lacking / 2 + 0.02 * team.goal_tolerance) * unit(away);
  }
  if (aimed_ && (shift == shift_ || shift == Vec2{})) return;
  if (aimed_) leave_goal();
  aimed_ = true;
  shift_ = shift;
  const Vec2 here = agreement_.own().rest_cable().back().at;
  hindrance_ = hindrance_of(target_.set(goal_->position, shift, goal_->home, here), target_);
}

// Each of two robots whose goals are too close gets there once. Then the one that is away stays.
std::optional<Hindrance> Navigator::goal_clash() const {
  if (!intent_.reached || settled_) return std::nullopt;
  Hindrance clash{Activity::goals_too_close};
  for (const Peer& peer : agreement_.peers()) {
    const double spacing = world_.team.spacing(robot_, peer.robot, goal_->position.z);
    if (peer.intent.has_goal && peer.intent.reached && !agreement_.retired().has(peer.robot) &&
        distance(intent_.goal_at, peer.intent.goal_at) <
            spacing - Team::sharing * world_.team.goal_tolerance) {
      clash.robots.add(peer.robot);
    }
  }
  return clash.robots.any() ? std::optional(clash) : std::nullopt;
}

// Robots that keep moving each other off their goals, while nothing else changes, have run out of
// things to try. One that is away stays there, until a goal changes or a robot is stopped or freed.
std::optional<Hindrance> Navigator::endless_turns() {
  std::uint64_t goals = lookout_.anchored().digest();
  for (const Peer& peer : agreement_.peers()) {
    goals = mix_real(mix_real(goals, peer.intent.goal_at.x), peer.intent.goal_at.y);
  }
  if (std::exchange(goals_seen_, goals) != goals) turns_ = 0;
  if (turns_ < most_turns() || settled_) return std::nullopt;
  Hindrance stuck{Activity::no_way_past};
  stuck.robots.add(turn_taken_by_);
  return stuck;
}

Outlook& Navigator::goal_outlook(RobotSet overtaken) {
  Outlook& outlook = lookout_.future(rank_, target_.altitude(), shuffle(), overtaken);
  for (const Parked& other : outlook.scene) {
    const double spacing =
        world_.team.spacing(robot_, other.robot, std::max(other.altitude, outlook.altitude));
    if (distance(other.at(), intent_.goal_at) < spacing - world_.team.goal_tolerance) {
      outlook.excused.add(other.robot);
    }
  }
  return outlook;
}

// A robot that keeps losing its goal may be too low to come back without moving the others. It
// first goes back along its cable until it can take the top level.
bool Navigator::surface(double now) {
  if (!surfacing_) return false;
  Claim& claim = intent_.goal;
  const Outlook& outlook = lookout_.future(rank_, rest_altitude(), shuffle());
  lanes_.assign(1, {.above = *surfacing_});
  const RobotSet before = claim.route.blockers;
  route_valid_ = route_valid_ && !shaken_ && guide_.review(outlook, lanes_, claim.route);
  news_ = news_ || claim.route.blockers != before;
  if (!route_valid_ || (claim.route.blockers.any() && now - searched_at_ >= patient_period)) {
    searched_at_ = now;
    if (guide_.plan_refuge(outlook, nullptr, lanes_, {effort(), true, true}, candidate_) &&
        (!route_valid_ || candidate_.cost < loyalty * claim.route.cost)) {
      adopt(claim);
      route_valid_ = true;
    }
  }
  if (!route_valid_ || stalls_ > 3 || (claim.route.blockers & lookout_.immovable()).any()) {
    surfacing_.reset();
    return route_valid_ = false;
  }
  claim.rank = rank_;
  claim.tentative = false;
  publish(claim);
  return true;
}

void Navigator::pursue_goal(double now) {
  Claim& claim = intent_.goal;
  Route& route = claim.route;
  Outlook& outlook = goal_outlook();
  const RobotSet before = route.blockers;
  const bool valid = route_valid_ && guide_.review(outlook, {}, route);
  news_ = news_ || route.blockers != before;

  const std::uint64_t queue = lookout_.queue_digest(rank_);
  const double since = now - searched_at_;
  const bool waiting = now > agreement_.own().rest().start;
  if (!valid || shaken_ || (route.blockers - before).any() ||
      (queue != queue_seen_ && since >= eager_period) ||
      ((waiting || route.blockers.any()) && since >= patient_period)) {
    searched_at_ = now;
    queue_seen_ = queue;
    route_valid_ = search_goal(outlook, valid && !(shaken_ && stalls_ > 1));
    if (!route_valid_) hindrance_ = hindrance_of(guide_.shortfall(outlook, target_));
    if (route_valid_ && (route.blockers & lookout_.immovable()).any()) note_fixtures();
  }
  if (hindrance_) {
    route_valid_ = false;
    return drop(claim);
  }
  claim.tentative = false;
  if (layered_) overtake(now);
  claim.rank = rank_;
  publish(claim);
}

// A robot that will reach a crossing well before one ahead of it in the queue need not wait there,
// if it can take a level that lets the other pass over its cable afterwards.
void Navigator::overtake(double now) {
  const Team& team = world_.team;
  Route& route = intent_.goal.route;
  const auto arrival = [&](const Motion& motion, double length) {
    const Stride& stride = team[motion.rest().robot].stride;
    return std::max(now, motion.rest().start) + length * stride.step / stride.reach();
  };
  const Motion& own = agreement_.own();
  RobotSet overtaken;
  bool unsure = false;
  lanes_.clear();
  lookout_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (!claim.rank.ahead_of(rank_) || peer.intent.refuge.active) return;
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
  if (guide_.review(goal_outlook(overtaken), lanes_, candidate_) &&
      !(candidate_.blockers - route.blockers).any()) {
    route.waypoints = candidate_.waypoints;
    intent_.goal.tentative = true;
  }
}

bool Navigator::search_goal(Outlook& outlook, bool valid) {
  Claim& claim = intent_.goal;
  const auto to_beat = [&] { return valid ? loyalty * claim.route.cost : infinity; };
  const Vec2 here = agreement_.own().rest_cable().back().at;
  if (to_beat() <= distance(here, target_.spots().front())) return true;
  if (!guide_.plan_alone(outlook, target_, candidate_)) return valid;
  const double shortest = length_of(here, candidate_);
  if (candidate_.cost < to_beat()) {
    adopt(claim);
    valid = true;
  }
  if (!outlook.scene.empty() && to_beat() > shortest &&
      guide_.plan_among(outlook, target_, to_beat(), effort(), candidate_)) {
    adopt(claim);
  } else if ((claim.route.blockers - outlook.excused).any() &&
             guide_.plan_via_base(outlook, target_, to_beat(), effort(), candidate_)) {
    adopt(claim);
  }
  return true;
}

// The route needs a robot that cannot give way. Looks harder for one that does not.
void Navigator::note_fixtures() {
  constexpr double thorough = 30;
  Claim& claim = intent_.goal;

  if (guide_.plan_among(lookout_.fixtures(target_.altitude()), target_, 1e4, thorough,
                        candidate_) &&
      guide_.review(goal_outlook(), {}, candidate_)) {
    adopt(claim);
  }
  const RobotSet cause = lookout_.causes(claim.route.blockers);
  if (!cause.any()) return;
  const RobotSet dead = cause & agreement_.retired();
  hindrance_ = dead.any() ? Hindrance{Activity::pinned, dead} : Hindrance{Activity::waiting, cause};
}

}  // namespace tetherplan
