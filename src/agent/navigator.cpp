#include "agent/navigator.hpp"

#include <utility>

#include "geometry/hash.hpp"
#include "tether/layers.hpp"

namespace tetherplan {
namespace {

/// Between searches for a better route, when the queue has changed and when it has not [s].
constexpr double eager_period = 0.25;
constexpr double patient_period = 2;

/// The team has stalled when nobody has moved for this long, beyond a few rounds of agreement [s].
constexpr double stall_time = 1;

/// A route is replaced only by one that is this much cheaper, since others plan round it.
constexpr double loyalty = 0.93;

double length_of(Vec2 from, const Route& route) {
  double length = 0;
  for (const Waypoint& next : route.waypoints)
    length += distance(std::exchange(from, next.at), next.at);
  return length;
}

}  // namespace

Navigator::Navigator(const World& world, int robot, const Agreement& agreement, Lookout& lookout,
                     Guide& guide, bool layered)
    : world_(world),
      robot_(robot),
      agreement_(agreement),
      lookout_(lookout),
      guide_(guide),
      layered_(layered),
      target_(world.team, robot, world.roadmap(robot)),
      rank_{.owner = robot, .robot = robot} {
  lanes_.reserve(2 * world.team.members.size());
}

void Navigator::set_goal(const Goal& goal) {
  goal_ = goal;
  if (goal.home) goal_->position = world_.team[robot_].start;
  intent_.has_goal = true;
  intent_.goal_at = flat(goal_->position);
  intent_.reached = false;
  intent_.displaced = 0;
  rank_.ticket = infinity;
  aimed_ = false;
  settled_ = false;
  route_valid_ = false;
  stalls_ = 0;
  hindrance_.reset();
  drop(intent_.goal);
  news_ = true;
}

void Navigator::hold(bool held) {
  if (held == intent_.held) return;
  intent_.held = held;
  news_ = true;
  route_valid_ = false;
  drop(intent_.goal);
  drop(intent_.refuge);
}

void Navigator::forget_routes() {
  leave_goal();
  drop(intent_.goal);
  drop(intent_.refuge);
}

void Navigator::leave_goal() {
  if (settled_ && intent_.displaced < 1000) ++intent_.displaced;
  settled_ = false;
  route_valid_ = false;
  intent_.pinned_by = {};
  if (hindrance_ && aimed_ && !target_.spots().empty()) hindrance_.reset();
}

void Navigator::drop(Claim& claim) { news_ = std::exchange(claim.active, false) || news_; }

bool Navigator::take_news() { return std::exchange(news_, false); }

const Claim* Navigator::current() const {
  if (intent_.refuge.active) return &intent_.refuge;
  return intent_.goal.active && route_valid_ ? &intent_.goal : nullptr;
}

void Navigator::publish(Claim& claim) {
  const Motion& own = agreement_.own();
  claim.active = true;
  claim.cable = own.rest_cable();
  claim.level = own.rest().level;
  claim.altitude = std::max(rest_altitude(), claim.route.altitude);
}

void Navigator::adopt(Claim& claim) {
  claim.route = candidate_;
  claim.version = ++version_;
  news_ = true;
}

void Navigator::advance(std::size_t waypoint) {
  if (current() == nullptr) return forget_routes();
  const bool yielding = intent_.refuge.active;
  Claim& claim = yielding ? intent_.refuge : intent_.goal;
  auto& waypoints = claim.route.waypoints;
  const Piece& rest = agreement_.own().rest();
  const bool there = distance(rest.cables[0].tip, waypoints[waypoint].at) < 1e-7;
  const bool last = waypoint + 1 == waypoints.size();
  const bool over = there && last && std::abs(rest_altitude() - claim.route.altitude) < 1e-6;
  const auto passed = static_cast<std::ptrdiff_t>(waypoint) + (there && !last ? 1 : 0);
  waypoints.erase(waypoints.begin(), waypoints.begin() + passed);
  publish(claim);
  if (yielding) leave_goal();
  demotions_ = 0;
  if (!over) return;
  drop(claim);
  settled_ = !yielding;
}

// A goal that another robot's goal crowds is aimed at from the far side of its tolerance.
void Navigator::aim() {
  const Team& team = world_.team;
  Vec2 shift;
  for (const Peer& peer : agreement_.peers()) {
    if (!peer.intent.has_goal || agreement_.retired().has(peer.robot)) continue;
    const Vec2 away = intent_.goal_at - peer.intent.goal_at;
    const double lacking = team.spacing(robot_, peer.robot, goal_->position.z) - norm(away);
    if (lacking <= 0 || lacking > 1.8 * team.goal_tolerance) continue;
    shift = shift + (lacking / 2 + 0.02 * team.goal_tolerance) * unit(away);
  }
  if (aimed_ && (shift == shift_ || shift == Vec2{})) return;
  if (aimed_) leave_goal();
  aimed_ = true;
  shift_ = shift;
  hindrance_ = hindrance_of(target_.set(goal_->position, shift, goal_->home));
}

// Each of two robots whose goals are too close gets there once. Then the one that is away stays.
std::optional<Hindrance> Navigator::goal_clash() const {
  if (!intent_.reached || settled_) return std::nullopt;
  Hindrance clash{Activity::goals_too_close};
  for (const Peer& peer : agreement_.peers()) {
    const double spacing = world_.team.spacing(robot_, peer.robot, goal_->position.z);
    if (peer.intent.has_goal && peer.intent.reached && !agreement_.retired().has(peer.robot) &&
        distance(intent_.goal_at, peer.intent.goal_at) <
            spacing - 1.8 * world_.team.goal_tolerance) {
      clash.robots.add(peer.robot);
    }
  }
  return clash.robots.any() ? std::optional(clash) : std::nullopt;
}

Navigator::Request Navigator::first_request() const {
  Request first;
  if (!layered_) return first;
  const Motion& own = agreement_.own();
  const Stand stand{robot_, own.rest_cable(), rest_altitude()};
  lookout_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    // Once it has a refuge the other robot counts on that, and no longer names it.
    const bool promised = intent_.refuge.active && claim.rank.same_goal(intent_.refuge.rank) &&
                          peer.robot == yielding_to_;
    if ((promised || claim.route.blockers.has(robot_)) && claim.rank.ahead_of(rank_) &&
        (first.claim == nullptr || claim.rank.ahead_of(first.claim->rank)) &&
        peer.lane(claim).blocked_by(stand, own.rest().level, 0)) {
      first = {&peer, &claim};
    }
  });
  return first;
}

bool Navigator::attend(double now) {
  if (intent_.held) return false;
  const std::uint64_t fixtures = (lookout_.immovable() - intent_.pinned_by).digest();
  if (std::exchange(fixtures_seen_, fixtures) != fixtures) {
    intent_.pinned_by = {};
    if (hindrance_ && hindrance_->robots.any()) hindrance_.reset();
  }
  if (goal_) {
    if (aimed_) aim();
    if (settled_ && now >= agreement_.own().rest().start) {
      intent_.reached = true;
      rank_.ticket = infinity;
    }
    const auto clash = goal_clash();
    if (clash || (hindrance_ && hindrance_->activity == Activity::goals_too_close)) {
      hindrance_ = clash;
    }
    if (hindrance_) {
      rank_.ticket = infinity;
      route_valid_ = false;
      drop(intent_.goal);
    }
  }
  return (!settled() && !hindrance_) || intent_.refuge.active || first_request().claim != nullptr;
}

bool Navigator::stalled(double now) {
  const double patience = stall_time + 3 * agreement_.lead();
  if (now - stalled_at_ > 10 * patience) stalls_ = 0;
  if (lookout_.quiet_for(now) < patience || now - stalled_at_ < patience) return false;
  stalled_at_ = now;
  ++stalls_;
  return true;
}

std::uint64_t Navigator::shuffle() const { return stalls_ > 1 ? mix(robot_, stalls_) : 0; }

const Claim* Navigator::plan(double now) {
  if (goal_ && !aimed_) aim();
  if (!settled() && !hindrance_ && rank_.ticket == infinity) {
    // Of goals given together, going home is served from the top cable down, since that is how
    // cables come free, and other goals from the bottom up, since that is how they are laid.
    const double level = agreement_.own().rest().level;
    const auto over = std::ranges::count_if(agreement_.peers(), [&](const Peer& peer) {
      return above(peer.committed.rest().level, peer.robot, level, robot_);
    });
    const double height = 1 - static_cast<double>(over) / world_.team.size();
    rank_.ticket = now + (goal_->home ? 1 - height : height);
    stalled_at_ = now;
  }
  shaken_ = stalled(now);
  if (wander(now)) return current();
  if (!give_way(now, first_request()) && !settled() && !hindrance_) pursue_goal(now);
  return current();
}

// Where robots wait on each other in a ring, no further asking helps. Then some of them move to
// wherever they freely can, which changes the problem and makes room.
bool Navigator::wander(double now) {
  Claim& refuge = intent_.refuge;
  if (wandering_) {
    wandering_ = refuge.active && !shaken_ &&
                 guide_.review(lookout_.present(refuge.rank, rest_altitude()), {}, refuge.route) &&
                 !refuge.route.blockers.any();
    if (!wandering_) drop(refuge);
    return wandering_;
  }
  const bool ringed = demotions_ > 8 && now - agreement_.own().rest().start > stall_time;
  const Claim* claim = current();
  if (!layered_ || claim == nullptr || !(ringed || (shaken_ && stalls_ > 2))) return false;
  demotions_ = 0;
  const std::uint64_t chance = mix(robot_, ++version_);
  Rank rank = claim->rank;
  ++rank.depth;
  if (fraction(chance) < 0.4 ||
      !guide_.plan_wander(lookout_.present(rank, rest_altitude()), chance, candidate_)) {
    return false;
  }
  if (!refuge.active) yielding_to_ = robot_;
  adopt(refuge);
  refuge.rank = rank;
  publish(refuge);
  return wandering_ = true;
}

// Strictness 0 is the lane of the request alone, and 1 all those of the goal that it serves. At 2
// it does not let them pin its cable, so that it can come back without moving them in turn. At 3
// it leaves the lanes of earlier goals open too.
void Navigator::gather_lanes(const Rank& rank, const Request& request, int strictness) {
  lanes_.clear();
  lookout_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    const bool serves =
        claim.rank.same_goal(rank) &&
        (claim.rank.depth == 0 || claim.rank.ahead_of(rank) || claim.route.blockers.has(robot_));
    if (&claim == request.claim || (strictness >= 1 && serves) ||
        (strictness >= 3 && claim.rank.earlier_goal(rank))) {
      const Lane& lane = peer.lane(claim);
      const Motion& own = agreement_.own();
      const bool pinned = own.rest().level < lane.final_level() &&
                          strands_cross(own.rest_cable(), lane.final_cable());
      lanes_.push_back({&lane, strictness >= 2 && serves && claim.rank.depth == 0 && !pinned});
    }
  });
}

bool Navigator::give_way(double now, const Request& request) {
  Claim& refuge = intent_.refuge;
  if (request.claim == nullptr) {
    next_strictness_ = -1;
    // It is out of the way. It goes on to where it meant to only if nobody has to move for that.
    bool wanted = false;
    lookout_.for_each_claim([&](const Peer& /*peer*/, const Claim& claim) {
      wanted = wanted || claim.rank.same_goal(refuge.rank);
    });
    if (refuge.active && wanted && !shaken_ && now < agreement_.own().rest().start &&
        guide_.review(lookout_.present(refuge.rank, rest_altitude()), {}, refuge.route) &&
        !refuge.route.blockers.any()) {
      return true;
    }
    drop(refuge);
    return false;
  }

  Rank rank = request.claim->rank;
  rank = {rank.ticket, rank.owner, std::min(rank.depth + 1, 1 << 20), robot_};
  if (refuge.active && refuge.rank.same_goal(rank))
    rank.depth = std::max(rank.depth, refuge.rank.depth);
  yielding_to_ = request.peer->robot;
  if (!seek_refuge(now, rank, request)) {
    drop(refuge);
    return true;
  }
  const RobotSet fixed = refuge.route.blockers & lookout_.immovable();
  if (fixed.any()) {
    news_ = news_ || intent_.pinned_by != fixed;
    intent_.pinned_by = fixed;
    drop(refuge);
    return true;
  }
  news_ = news_ || !refuge.active || refuge.rank.depth != rank.depth;
  if (refuge.active && refuge.rank.depth != rank.depth) ++demotions_;
  refuge.rank = rank;
  publish(refuge);
  return true;
}

// On its goal, a robot may be able to clear the lanes just by taking another level.
bool Navigator::relevel(const Outlook& outlook, const Rank& rank, const Request& request) {
  gather_lanes(rank, request, 1);
  candidate_.altitude = rest_altitude();
  candidate_.waypoints.assign(1, {outlook.own->rest_cable().back().at, outlook.own->rest().level});
  if (!guide_.review(outlook, lanes_, candidate_) || candidate_.blockers.any()) return false;
  adopt(intent_.refuge);
  strictness_ = 1;
  return true;
}

bool Navigator::seek_refuge(double now, const Rank& rank, const Request& request) {
  Claim& refuge = intent_.refuge;
  const Outlook& outlook = lookout_.future(rank, rest_altitude(), shuffle());
  const auto circular = [&](const Route& route) {
    return route.cost >= prohibitive ||
           (request.claim->rank.depth > 0 && route.blockers.has(request.peer->robot));
  };
  const RobotSet before = refuge.route.blockers;
  gather_lanes(rank, request, strictness_);
  const bool valid = refuge.active && guide_.review(outlook, lanes_, refuge.route);
  news_ = news_ || refuge.route.blockers != before;

  if (next_strictness_ < 0) {
    const double since = now - refuge_searched_at_;
    const bool due =
        valid ? shaken_ || (refuge.route.blockers - before).any() ||
                    (before.any() && since >= (circular(refuge.route) ? 1 : patient_period))
              : refuge.active || since >= eager_period;
    if (!due) return valid;
    if (settled_ && relevel(outlook, rank, request)) return true;
    next_strictness_ = 3;
  }

  // One strictness a tick, which keeps each replan short.
  refuge_searched_at_ = now;
  const int strictness = next_strictness_--;
  const Target* target = aimed_ && !hindrance_ && !settled_ ? &target_ : nullptr;
  gather_lanes(rank, request, strictness);
  if (!guide_.plan_refuge(outlook, target, lanes_, effort(), strictness <= 1, candidate_))
    return valid;
  if (!circular(candidate_)) {
    next_strictness_ = -1;
  } else if (strictness > 1) {
    return valid;
  }
  if (!valid || candidate_.cost < loyalty * refuge.route.cost ||
      (stalls_ > 1 && !circular(candidate_))) {
    adopt(refuge);
    strictness_ = strictness;
  }
  return true;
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
  const RobotSet fixed = lookout_.immovable();
  if (guide_.plan_among(lookout_.fixtures(target_.altitude()), target_, 1e4, thorough,
                        candidate_) &&
      guide_.review(goal_outlook(), {}, candidate_)) {
    adopt(claim);
  }
  RobotSet cause = claim.route.blockers & fixed;
  if (!cause.any()) return;
  for (const Peer& peer : agreement_.peers()) {
    if (cause.has(peer.robot)) cause |= peer.intent.pinned_by;
  }
  const RobotSet dead = cause & agreement_.retired();
  hindrance_ = dead.any() ? Hindrance{Activity::pinned, dead} : Hindrance{Activity::waiting, cause};
}

}  // namespace tetherplan
