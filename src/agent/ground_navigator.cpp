#include "agent/ground_navigator.hpp"

namespace tetherplan {

GroundNavigator::GroundNavigator(const Parts& parts, CableModel& model)
    : robot_(parts.robot),
      observer_(parts.observer),
      routes_(parts.world.team, robot_, parts.world.roadmap(robot_), model),
      coordinator_({parts.world, robot_, parts.own, parts.members, model}, routes_),
      planner_(parts.world.team, robot_, routes_.edges(), model, observer_) {}

GoalChange GroundNavigator::set_goal(const Goal& goal) {
  const GoalChange change = coordinator_.set_goal(goal);
  if (change != GoalChange::none) cruising_from_ = -infinity;
  return change;
}

void GroundNavigator::forget_routes() {
  coordinator_.forget_routes();
  cruising_from_ = -infinity;
}

// Until the next knot comes into range, a cruise has nothing to gain.
bool GroundNavigator::attend(const LocalQuery& query) {
  return coordinator_.attend(query.now, query.lead) && planner_.next_start(query) > cruising_from_;
}

std::optional<Navigator::Draft> GroundNavigator::replan(const LocalQuery& query, MotionPlan& plan) {
  const Claim* claim = nullptr;
  {
    const Timed searching(observer_, ReplanObserver::Stage::search);
    claim = coordinator_.plan(query.now);
  }
  if (claim == nullptr) return std::nullopt;
  const LocalResult result =
      planner_.extend(query, claim->route, coordinator_.surroundings(*claim), plan);
  held_by_ = result.held_by;
  if (!result.planned()) return std::nullopt;
  draft_ = result;
  return Draft{result.start, claim->priority};
}

void GroundNavigator::advance() {
  cruising_from_ = draft_.cruising ? draft_.start : -infinity;
  coordinator_.advance(draft_.waypoint);
}

LocalResult GroundNavigator::shorten(const LocalQuery& query, MotionPlan& plan) {
  return planner_.brake(query, plan);
}

bool GroundNavigator::settled() const {
  return coordinator_.goal().state() == GoalPursuit::State::settled;
}

RobotSet GroundNavigator::serving(bool moving) const {
  const int served = coordinator_.serving();
  return served != robot_ && (moving || intent().refuge.active) ? RobotSet::of(served) : RobotSet{};
}

BriefStatus GroundNavigator::why_at_rest() const {
  if (coordinator_.state() == Coordinator::State::standing_by) {
    return {.activity = Activity::waiting,
            .robots = coordinator_.awaited(),
            .awaited = "an order of taking turns"};
  }
  if (coordinator_.goal().searching()) {
    return {.activity = Activity::waiting, .awaited = "a long search for a route"};
  }
  const Claim* claim = current();
  return {Activity::waiting,
          claim != nullptr && !held_by_.any() ? claim->route.blockers : held_by_};
}

}  // namespace tetherplan
