// The navigator's way out of other robots' lanes.

#include "agent/navigator.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {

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
      const bool careful = strictness >= 2 && serves && claim.rank.depth == 0;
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
  const RobotSet fixed = lookout_.causes(refuge.route.blockers);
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
  const Resolve resolve{effort(), displacements() >= 2, strictness <= 1};
  if (!guide_.plan_refuge(outlook, target, lanes_, resolve, candidate_)) return valid;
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
