#include "coordination/refuge_seeker.hpp"

#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

/// Whether a way out needs a robot that cannot move, or the one that is waiting for it.
bool is_circular(const Route& route, const Request& request) {
  return route.cost >= prohibitive ||
         (request.claim->priority.depth > 0 && route.blockers.has(request.peer->robot));
}

}  // namespace

RefugeSeeker::RefugeSeeker(const TeamView& view, Intent& intent, const GoalPursuit& goal,
                           SceneBuilder& scenes, RoutePlanner& routes)
    : view_(view),
      intent_(intent),
      claim_(intent.refuge),
      goal_(goal),
      scenes_(scenes),
      routes_(routes),
      yielding_to_(view.robot) {
  conditions_.reserve(2 * view.peers().size());
}

// Otherwise two robots could go on making way for each other, for a goal that is long gone.
bool RefugeSeeker::is_pursued(const Priority& priority) const {
  const bool own = priority.owner == view_.robot;
  if (!own && !view_.members.peer(priority.owner).known) return true;
  const Claim& goal = own ? intent_.goal : view_.members.peer(priority.owner).intent.goal;
  return goal.active && goal.priority.same_goal(priority);
}

std::optional<Request> RefugeSeeker::first_request() const {
  std::optional<Request> first;
  if (!view_.model.can_retrace()) return first;
  const ParkedRobot own = ParkedRobot::after(view_.own);
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    // Once it has a refuge the other robot counts on that, and no longer names it.
    const bool promised =
        claim_.active && claim.priority.same_goal(claim_.priority) && peer.robot == yielding_to_;
    if ((promised || claim.route.blockers.has(view_.robot)) && is_pursued(claim.priority) &&
        claim.priority.ahead_of(first ? first->claim->priority : goal_.priority()) &&
        peer.lane(claim).blocked_by(own, own.level, 0)) {
      first = {&peer, &claim};
    }
  });
  return first;
}

bool RefugeSeeker::worth_finishing(double now, const Urgency& urgency) {
  next_scope_.reset();
  if (!claim_.active || urgency.just_stalled || now >= view_.own.rest().start) return false;
  return is_pursued(claim_.priority) &&
         routes_.holds(scenes_.present(claim_.priority, view_.own.rest_altitude()), {},
                       claim_.route) &&
         !claim_.route.blockers.any();
}

void RefugeSeeker::answer(double now, const Request& request, const Urgency& urgency) {
  Priority priority = request.claim->priority.served_by(view_.robot);
  if (claim_.active && claim_.priority.same_goal(priority)) {
    priority.depth = std::max(priority.depth, claim_.priority.depth);
  }
  yielding_to_ = request.peer->robot;
  claim_.active = seek(now, priority, request, urgency);
  if (!claim_.active) return;
  if (const RobotSet fixed = view_.causes(claim_.route.blockers); fixed.any()) {
    intent_.pinned_by = fixed;
    claim_.active = false;
    return;
  }
  claim_.priority = priority;
  claim_.start_from(view_.own);
}

void RefugeSeeker::gather_conditions(const Priority& priority, const Request& request,
                                     Scope scope) {
  conditions_.clear();
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    const bool is_goal = claim.priority.depth == 0;
    const bool serves =
        claim.priority.same_goal(priority) &&
        (is_goal || claim.priority.ahead_of(priority) || claim.route.blockers.has(view_.robot));
    if (scope >= Scope::way_back && serves && is_goal) {
      conditions_.push_back(way_back_from(peer.lane(claim)));
    } else if (&claim == request.claim || (scope >= Scope::served_goal && serves) ||
               (scope >= Scope::earlier_goals && claim.priority.earlier_goal(priority))) {
      conditions_.push_back({&peer.lane(claim)});
    }
  });
}

// The lane's cable should not end up on this robot's, unless it has to. And in an aisle, the robot
// has to wait on the same side of the other's end as its own goal is.
EndCondition RefugeSeeker::way_back_from(const Lane& lane) const {
  EndCondition condition{.lane = &lane, .unpinned = !lane.pins(ParkedRobot::after(view_.own))};
  if (goal_.losses() >= settings.losses_before_retreat && !goal_.cable_at_goal().empty() &&
      !lane.ends_on({view_.robot, goal_.cable_at_goal()})) {
    condition.short_of_end = true;
  }
  return condition;
}

// On its goal, a robot may be able to clear the lanes just by taking another level.
bool RefugeSeeker::change_level(const RouteContext& context, const Priority& priority,
                                const Request& request) {
  gather_conditions(priority, request, Scope::served_goal);
  candidate_.altitude = view_.own.rest_altitude();
  candidate_.to_refuge = false;
  candidate_.waypoints.assign(
      1, {view_.own.rest_place(), view_.own.rest().level, candidate_.altitude});
  if (!routes_.holds(context, conditions_, candidate_) || candidate_.blockers.any()) return false;
  claim_.adopt(candidate_);
  scope_ = Scope::served_goal;
  return true;
}

// Returns whether the claim's route leads to a refuge.
bool RefugeSeeker::seek(double now, const Priority& priority, const Request& request,
                        const Urgency& urgency) {
  Route& route = claim_.route;
  const double altitude = view_.team()[view_.robot].refuge_altitude(view_.own.rest_altitude(),
                                                                    intent_.destination.position.z);
  const RouteContext& context = scenes_.future(priority, altitude);
  const RobotSet before = route.blockers;
  gather_conditions(priority, request, scope_);
  const bool valid = claim_.active && routes_.holds(context, conditions_, route);

  if (!next_scope_) {
    const double since = now - searched_at_;
    const bool due = valid ? urgency.just_stalled || (route.blockers - before).any() ||
                                 (before.any() && since >= settings.patient_period)
                           : claim_.active || since >= settings.eager_period;
    if (!due) return valid;
    const bool on_goal = goal_.state() == GoalPursuit::State::settled;
    if (on_goal && change_level(context, priority, request)) return true;
  }

  // It tries one scope in a tick, from the widest down, which keeps each replan short.
  searched_at_ = now;
  const Scope scope = next_scope_.value_or(Scope::earlier_goals);
  next_scope_.reset();
  if (scope > Scope::request) next_scope_ = static_cast<Scope>(static_cast<int>(scope) - 1);
  gather_conditions(priority, request, scope);
  const RefugeOptions options{.effort = urgency.effort,
                              .retreat = goal_.losses() >= settings.losses_before_retreat,
                              .insist = scope <= Scope::served_goal};
  const GoalRegion* leaning = goal_.wanted() ? &goal_.region() : nullptr;
  if (routes_.plan_refuge(context, leaning, conditions_, options, candidate_) !=
      SearchOutcome::found) {
    return valid;
  }
  if (!is_circular(candidate_, request)) {
    next_scope_.reset();
  } else if (!options.insist) {
    return valid;
  }
  if (!valid || candidate_.cost < settings.loyalty * route.cost) {
    claim_.adopt(candidate_);
    scope_ = scope;
  }
  return true;
}

}  // namespace tetherplan
