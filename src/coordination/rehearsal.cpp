#include "coordination/rehearsal.hpp"

#include <numbers>
#include <utility>

#include "coordination/scene_builder.hpp"
#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

}  // namespace

Rehearsal::Rehearsal(const MappedWorld& world, const CableModel& model, std::vector<Pose> poses,
                     RobotSet fixed)
    : world_(world), model_(model), poses_(std::move(poses)), fixed_(fixed) {}

// Whether to give way in an unusual manner this time.
bool Rehearsal::happens() { return style_.shuffle != 0 && chance() < settings.variety; }

ParkedRobot Rehearsal::parked(int robot) const {
  const Pose& pose = poses_[robot];
  ParkedRobot parked = ParkedRobot::on(world_.team, robot, pose.cable, pose.altitude, pose.level);
  parked.toll = parked.cable_toll = prohibitive;
  return parked;
}

double Rehearsal::refuge_altitude(int robot) const {
  const std::optional<GoalRegion>& goal = style_.goals[robot];
  return world_.team[robot].refuge_altitude(poses_[robot].altitude, goal ? goal->altitude() : 0);
}

// Sets the searches up for the robot. The context is valid until any robot moves.
RouteContext Rehearsal::look_from(int robot, double altitude) {
  const Team& team = world_.team;
  if (!own_ || own_->rest().robot != robot) {
    work_ = work();
    routes_.reset();
    own_model_ = model_.for_robot(robot);
    routes_.emplace(team, robot, world_.roadmap(robot), *own_model_);
    own_.emplace(team, robot);
  }
  own_->plan.rest(poses_[robot].cable, poses_[robot].altitude, poses_[robot].level);
  own_->build();

  scene_.clear();
  for (int other = 0; other < team.size(); ++other) {
    if (other != robot && world_.within_reach(robot, other)) scene_.push_back(parked(other));
  }
  const RobotSet under = directly_under(scene_, parked(robot));
  for (ParkedRobot& other : scene_) {
    if (fixed_.has(other.robot)) continue;
    other.toll = resting_toll(team, robot, other);
    if (style_.placed.has(other.robot)) other.toll *= settings.placed_factor;
    if (std::ranges::find(lanes_, other.robot, &Lane::robot) != lanes_.end()) {
      other.toll *= settings.waiting_factor;
    }
    if (style_.shuffle != 0) other.toll *= std::pow(settings.toll_spread, 2 * chance() - 1);
    other.toll = std::min(other.toll, highest_toll);
    if (!under.has(other.robot)) other.cable_toll = other.toll;
  }
  return {.own = &*own_, .scene = scene_, .altitude = altitude, .squeeze = style_.shuffle != 0};
}

bool Rehearsal::find_route(int robot, const GoalRegion& goal, Route& route) {
  RouteContext context = look_from(robot, goal.altitude());
  if (routes_->plan_alone(context, goal, route) != SearchOutcome::found) return false;
  if (!route.blockers.any()) return true;
  // Those on the goal need not give way if another spot of it is free, so they are priced last.
  RouteContext excusing = context;
  excusing.excuse_those_on(world_.team, goal.spots().front());
  routes_->review(excusing, {}, route);
  routes_->improve(excusing, goal, route.cost, style_.effort, route);
  return routes_->holds(context, {}, route);
}

// It leaves every lane open if it can, and stays out from under the cable that they are cleared
// for. Failing that, it leaves the lane that it was asked about.
bool Rehearsal::find_refuge(int robot, Route& route) {
  const RouteContext context = look_from(robot, refuge_altitude(robot));
  const auto seek = [&](const GoalRegion* leaning, EndConditions conditions,
                        const RefugeOptions& options) {
    return routes_->plan_refuge(context, leaning, conditions, options, route) ==
               SearchOutcome::found &&
           route.cost < prohibitive;
  };
  std::vector<EndCondition> conditions;
  for (const Lane& lane : lanes_) {
    if (lane.robot() != robot) conditions.push_back({&lane});
  }
  EndCondition& first = conditions.front();
  first.unpinned = first.lane == &lanes_.front() && !first.lane->pins(parked(robot));
  first.short_of_end = happens();
  const bool retreat = happens();
  const std::optional<GoalRegion>& goal = style_.goals[robot];
  return seek(goal ? &*goal : nullptr, conditions, {style_.effort, retreat}) ||
         seek(nullptr, std::array{EndCondition{&lanes_.back()}}, {style_.effort, retreat, true});
}

void Rehearsal::fly(int robot, int for_robot, const Route& route) {
  Pose& pose = poses_[robot];
  poses_before_.push_back(pose);
  Turn& turn = turns_.emplace_back(Turn{.robot = robot, .for_robot = for_robot});
  turn.claim.active = true;
  turn.claim.cable = pose.cable;
  turn.claim.level = pose.level;
  turn.claim.altitude = pose.altitude;
  turn.claim.route = route;

  const Lane lane = turn.lane(world_.team);
  pose = {lane.final_cable(), route.altitude, lane.final_level()};
}

void Rehearsal::rewind(std::size_t turns) {
  for (; turns_.size() > turns; turns_.pop_back(), poses_before_.pop_back()) {
    poses_[turns_.back().robot] = std::move(poses_before_.back());
  }
}

// Moves the route's blockers off its lane, from the top cable down.
bool Rehearsal::make_way(int robot, const Route& route) {
  if (std::ssize(lanes_) >= settings.deepest_eviction || (route.blockers & fixed_).any())
    return false;
  const Pose& pose = poses_[robot];
  Lane& lane = lanes_.emplace_back(world_.team, robot);
  lane.lay(pose.cable, pose.level, pose.altitude, route);

  std::vector<int> blockers;
  route.blockers.for_each([&](int other) { blockers.push_back(other); });
  std::ranges::sort(blockers,
                    [&](int a, int b) { return above(poses_[a].level, a, poses_[b].level, b); });
  const std::size_t before = turns_.size();
  const bool cleared = std::ranges::all_of(blockers, [&](int other) { return evict(other, lane); });
  lanes_.pop_back();
  return cleared && turns_.size() > before;
}

// Where there is no room to clear a lane, there may be enough for another lane to get past.
bool Rehearsal::step_aside(int robot, const Lane& lane) {
  constexpr int directions = 16;
  const Team& team = world_.team;
  const RouteContext context = look_from(robot, refuge_altitude(robot));
  const Vec2 from = own_->rest_place();
  const double length = routes_->edges().least_spacing(parked(lane.robot())) * (0.5 + chance());
  const double first = 2 * std::numbers::pi * chance();
  Route best;
  Route route;
  route.altitude = context.altitude;
  double furthest = lane.distance_to(from);
  for (int k = 0; k < directions; ++k) {
    const double angle = first + 2 * std::numbers::pi * k / directions;
    const Vec2 towards = team.floor().clamp(from + length * Vec2{std::cos(angle), std::sin(angle)});
    const Vec2 to = team.site.slide(from, towards, team[robot].hug());
    route.waypoints.assign(1, {to, poses_[robot].level, route.altitude});
    if (lane.distance_to(to) > furthest && routes_->holds(context, {}, route) &&
        !route.blockers.any()) {
      furthest = lane.distance_to(to);
      best = route;
    }
  }
  if (!best.empty()) fly(robot, lane.robot(), best);
  return !best.empty();
}

bool Rehearsal::evict(int robot, const Lane& lane) {
  if (happens() && step_aside(robot, lane)) return true;
  Route route;
  for (int attempt = 0; lane.blocked_by(parked(robot), poses_[robot].level, 0); ++attempt) {
    if (attempt == settings.routes_per_robot || work() > work_limit_ || !find_refuge(robot, route))
      return false;
    if (!route.blockers.any()) {
      fly(robot, lane.robot(), route);
      break;
    }
    if (!make_way(robot, route)) return false;
  }
  return true;
}

Rehearsal::Outcome Rehearsal::bring(int robot, const GoalRegion& goal, const Style& style) {
  if (goal.holds(poses_[robot].cable, poses_[robot].altitude)) return Outcome::there;
  style_ = style;
  const std::size_t before = turns_.size();
  Route route;
  work_limit_ = work() + settings.moves_per_errand;
  for (int attempt = 0; attempt <= settings.routes_per_robot; ++attempt) {
    if (!find_route(robot, goal, route)) {
      rewind(before);
      return Outcome::no_route;
    }
    if (!route.blockers.any()) {
      fly(robot, style.for_robot, route);
      return Outcome::there;
    }
    if (!make_way(robot, route)) break;
  }
  rewind(before);
  return Outcome::no_way_past;
}

}  // namespace tetherplan
