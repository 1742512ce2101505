// The coordinator's way out of other robots' lanes.

#include "coordination/coordinator.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {

Coordinator::Request Coordinator::first_request() const {
  Request first;
  if (!layered_) return first;
  const Motion& own = protocol_.own();
  const ParkedRobot parked{robot_, own.rest_cable(), rest_altitude()};
  scenes_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    // Once it has a refuge the other robot counts on that, and no longer names it.
    const bool promised = intent_.refuge.active &&
                          claim.priority.same_goal(intent_.refuge.priority) &&
                          peer.robot == yielding_to_;
    if ((promised || claim.route.blockers.has(robot_)) && claim.priority.ahead_of(priority_) &&
        (first.claim == nullptr || claim.priority.ahead_of(first.claim->priority)) &&
        peer.lane(claim).blocked_by(parked, own.rest().level, 0)) {
      first = {&peer, &claim};
    }
  });
  return first;
}

// Where robots wait on each other in a ring, no further asking helps. Then some of them move to
// wherever they freely can, which changes the problem and makes room.
bool Coordinator::wander(double now) {
  Claim& refuge = intent_.refuge;
  if (wandering_) {
    wandering_ =
        refuge.active && !shaken_ &&
        routes_.review(scenes_.present(refuge.priority, rest_altitude()), {}, refuge.route) &&
        !refuge.route.blockers.any();
    if (!wandering_) drop(refuge);
    return wandering_;
  }
  const bool ringed = demotions_ > 8 && now - protocol_.own().rest().start > stall_time;
  const Claim* claim = current();
  if (!layered_ || claim == nullptr || !(ringed || (shaken_ && stalls_ > 2))) return false;
  demotions_ = 0;
  const std::uint64_t chance = mix(robot_, ++version_);
  Priority priority = claim->priority;
  ++priority.depth;
  if (fraction(chance) < 0.4 ||
      !routes_.plan_wander(scenes_.present(priority, rest_altitude()), chance, candidate_)) {
    return false;
  }
  if (!refuge.active) yielding_to_ = robot_;
  adopt(refuge);
  refuge.priority = priority;
  publish(refuge);
  return wandering_ = true;
}

// Strictness 0 is the lane of the request alone, and 1 all those of the goal that it serves. At 2
// it does not let them pin its cable, so that it can come back without moving them in turn. At 3
// it leaves the lanes of earlier goals open too.
void Coordinator::gather_lanes(const Priority& priority, const Request& request, int strictness) {
  lanes_.clear();
  scenes_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    const bool serves = claim.priority.same_goal(priority) &&
                        (claim.priority.depth == 0 || claim.priority.ahead_of(priority) ||
                         claim.route.blockers.has(robot_));
    if (&claim == request.claim || (strictness >= 1 && serves) ||
        (strictness >= 3 && claim.priority.earlier_goal(priority))) {
      const Lane& lane = peer.lane(claim);
      const Motion& own = protocol_.own();
      const bool pinned = own.rest().level < lane.final_level() &&
                          cables_cross(own.rest_cable(), lane.final_cable());
      const bool careful = strictness >= 2 && serves && claim.priority.depth == 0;
      // In an aisle, it has to wait on the same side of the other robot's end as its own goal is.
      std::optional<bool> beyond;
      if (careful && displacements() >= 2) {
        const bool goal_beyond = lane.ends_on({robot_, cable_at_goal_});
        if (!goal_beyond || (displacements() >= 3 && strictness == 3)) beyond = goal_beyond;
      }
      lanes_.push_back({&lane, careful && !pinned, beyond});
    }
  });
}

bool Coordinator::give_way(double now, const Request& request) {
  Claim& refuge = intent_.refuge;
  if (request.claim == nullptr) {
    next_strictness_ = -1;
    // It is out of the way. It goes on to where it meant to only if nobody has to move for that.
    bool wanted = false;
    scenes_.for_each_claim([&](const Peer& /*peer*/, const Claim& claim) {
      wanted = wanted || claim.priority.same_goal(refuge.priority);
    });
    if (refuge.active && wanted && !shaken_ && now < protocol_.own().rest().start &&
        routes_.review(scenes_.present(refuge.priority, rest_altitude()), {}, refuge.route) &&
        !refuge.route.blockers.any()) {
      return true;
    }
    drop(refuge);
    return false;
  }

  Priority priority = request.claim->priority;
  priority = {priority.ticket, priority.owner, std::min(priority.depth + 1, 1 << 20), robot_};
  if (refuge.active && refuge.priority.same_goal(priority))
    priority.depth = std::max(priority.depth, refuge.priority.depth);
  yielding_to_ = request.peer->robot;
  if (!seek_refuge(now, priority, request)) {
    drop(refuge);
    return true;
  }
  const RobotSet fixed = scenes_.causes(refuge.route.blockers);
  if (fixed.any()) {
    news_ = news_ || intent_.pinned_by != fixed;
    intent_.pinned_by = fixed;
    drop(refuge);
    return true;
  }
  news_ = news_ || !refuge.active || refuge.priority.depth != priority.depth;
  if (refuge.active && refuge.priority.depth != priority.depth) ++demotions_;
  refuge.priority = priority;
  publish(refuge);
  return true;
}

// On its goal, a robot may be able to clear the lanes just by taking another level.
bool Coordinator::relevel(const RouteContext& context, const Priority& priority,
                          const Request& request) {
  gather_lanes(priority, request, 1);
  candidate_.altitude = rest_altitude();
  candidate_.waypoints.assign(1, {context.own->rest_cable().back().at, context.own->rest().level});
  if (!routes_.review(context, lanes_, candidate_) || candidate_.blockers.any()) return false;
  adopt(intent_.refuge);
  strictness_ = 1;
  return true;
}

bool Coordinator::seek_refuge(double now, const Priority& priority, const Request& request) {
  Claim& refuge = intent_.refuge;
  const RouteContext& context = scenes_.future(priority, rest_altitude(), shuffle());
  const auto circular = [&](const Route& route) {
    return route.cost >= prohibitive ||
           (request.claim->priority.depth > 0 && route.blockers.has(request.peer->robot));
  };
  const RobotSet before = refuge.route.blockers;
  gather_lanes(priority, request, strictness_);
  const bool valid = refuge.active && routes_.review(context, lanes_, refuge.route);
  news_ = news_ || refuge.route.blockers != before;

  if (next_strictness_ < 0) {
    const double since = now - refuge_searched_at_;
    const bool due =
        valid ? shaken_ || (refuge.route.blockers - before).any() ||
                    (before.any() && since >= (circular(refuge.route) ? 1 : patient_period))
              : refuge.active || since >= eager_period;
    if (!due) return valid;
    if (settled_ && relevel(context, priority, request)) return true;
    next_strictness_ = 3;
  }

  // One strictness a tick, which keeps each replan short.
  refuge_searched_at_ = now;
  const int strictness = next_strictness_--;
  const GoalRegion* target = aimed_ && !hindrance_ && !settled_ ? &target_ : nullptr;
  gather_lanes(priority, request, strictness);
  const RefugeOptions options{effort(), displacements() >= 2, strictness <= 1};
  if (!routes_.plan_refuge(context, target, lanes_, options, candidate_)) return valid;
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

}  // namespace tetherplan
