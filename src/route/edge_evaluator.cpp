#include "route/edge_evaluator.hpp"

#include "route/roadmap.hpp"

namespace tetherplan {
namespace {

/// Metres of detour that are worth taking to avoid one metre head-on down another's lane.
constexpr double head_on_price = 2;

/// In a team, a metre of cable that only goes round obstacles is worth this many of detour. Such a
/// cable crosses more lanes than a straight one, and has to be unwound before others come free.
constexpr double winding_price = 3;

/// The price stops at this many radii of it, so that it only settles close calls.
constexpr double most_winding = 1.5;

/// The distance at which a move passes a point, or nothing if that is less than `least` and
/// nearer than the move began.
std::optional<double> passing(Vec2 from, Vec2 to, Vec2 p, double least) {
  const double gap = std::sqrt(squared_to_segment(p, from, to));
  if (gap < least && gap < distance(from, p) - 1e-9) return std::nullopt;
  return gap;
}

}  // namespace

void RouteContext::excuse_those_on(const Team& team, Vec2 goal) {
  for (const ParkedRobot& other : scene) {
    const double spacing =
        team.spacing(own->rest().robot, other.robot, std::max(other.altitude, altitude));
    if (distance(other.at(), goal) < spacing - team.goal_tolerance) excused.add(other.robot);
  }
}

EdgeEvaluator::EdgeEvaluator(const Team& team, int robot, CableModel& model)
    : team_(team),
      robot_(robot),
      berth_(team[robot].berth()),
      model_(model),
      store_(team.site, 8192) {
  swings_.reserve(128);
  polyline_.reserve(64);
}

// How much longer the cable is than a straight one, as far as that is priced.
double EdgeEvaluator::winding(Cable cable) const {
  if (team_.size() == 1 || store_.straight(cable)) return 0;
  const RobotModel& self = team_[robot_];
  return std::min(store_.length(cable) - distance(self.base, cable.tip),
                  most_winding * self.radius);
}

RouteState EdgeEvaluator::begin(const RouteContext& context) {
  context_ = &context;
  store_.shrink(0);
  const Motion& own = *context.own;
  const Cable cable = store_.read(own.rest_cable());
  const double altitude = own.rest_altitude();
  origin_ = cable.tip;
  origin_clearance_ = team_.site.clearance(origin_, team_[robot_].radius) - 1e-9;
  highest_ = std::max(altitude, context.altitude);
  longest_ = std::max(ground_length(std::min(altitude, context.altitude)), store_.length(cable));
  return {.cable = cable,
          .topology = model_.begin_routes(context.scene, own),
          .blockers = context.excused};
}

std::optional<RouteState> EdgeEvaluator::move(const RouteState& from, Vec2 to) {
  const double radius = team_[robot_].radius;
  const Vec2 here = from.cable.tip;
  double gap = radius + berth_;
  if (!team_.site.clear(here, to, radius + 0.8 * berth_)) {
    // A robot that starts too close may leave by moves that get no closer.
    const bool cramped = origin_clearance_ < radius - 1e-8;
    const double least = cramped ? team_.site.clearance(here, radius) - 1e-9 : radius - 1e-9;
    gap = team_.site.clearance(here, to, radius + berth_);
    if (gap < least || gap <= 0) return std::nullopt;
  }
  return surveyed_move(from, to, distance(here, to) + squeeze_cost(gap - radius, berth_));
}

std::optional<RouteState> EdgeEvaluator::surveyed_move(const RouteState& from, Vec2 to,
                                                       double cost) {
  const Vec2 here = from.cable.tip;
  const double radius = team_[robot_].radius;
  const Bounds path = bounds_of(here, to).grown(berth_);
  const Bounds near = path.grown(radius);
  for (int other = 0; other < team_.size(); ++other) {
    if (other == robot_ || !near.contains(team_[other].base)) continue;
    const auto gap = passing(here, to, team_[other].base, radius);
    if (!gap) return std::nullopt;
    cost += squeeze_cost(*gap - radius, berth_);
  }

  swings_.clear();
  const Cable cable = store_.drag(from.cable, to, &swings_);
  if (store_.length(cable) > longest_) return std::nullopt;

  cost += winding_price * std::max(0.0, winding(cable) - winding(from.cable));

  RobotSet blockers = from.blockers;
  for (const ParkedRobot& other : context_->scene) {
    const double spacing = team_.spacing(robot_, other.robot, std::max(highest_, other.altitude));
    if (!path.grown(spacing).contains(other.at()) || blockers.has(other.robot)) continue;
    const auto gap = passing(here, to, other.at(), spacing);
    // Inside the spacing a route must not end, or the robot could not climb there.
    if (gap && distance(to, other.at()) >= std::min(spacing, *gap + 1e-9)) {
      cost += squeeze_cost(*gap - spacing, berth_);
    } else {
      blockers.add(other.robot);
    }
  }

  const CableModel::MoveResult result =
      model_.extend_route(from.topology, {here, to, swings_, &store_, cable}, blockers);
  const RobotSet bodies = blockers;
  blockers |= result.blockers;
  if (blockers != from.blockers) {
    for (const ParkedRobot& other : context_->scene) {
      if (blockers.has(other.robot) && !from.blockers.has(other.robot)) {
        const double toll = bodies.has(other.robot) ? other.toll : other.cable_toll;
        cost += context_->pushy && toll < prohibitive ? radius * std::log1p(toll / radius) : toll;
      }
    }
  }
  for (const Lane* lane : context_->lanes) {
    cost += head_on_price * lane->head_on(robot_, here, to, from.travelled);
  }
  return RouteState{cable,           result.topology, blockers,
                    result.crossed,  result.levels,   from.travelled + distance(here, to),
                    from.cost + cost};
}

void EdgeEvaluator::climb(RouteState& state) const {
  for (const ParkedRobot& other : context_->scene) {
    const double before = std::max(context_->own->rest_altitude(), other.altitude);
    const double spacing = team_.spacing(robot_, other.robot, context_->altitude);
    if (spacing > team_.spacing(robot_, other.robot, before) && !state.blockers.has(other.robot) &&
        distance(state.cable.tip, other.at()) < spacing) {
      state.blockers.add(other.robot);
      state.cost += other.toll;
    }
  }
}

ParkedRobot EdgeEvaluator::parked(const RouteState& state) {
  store_.write(state.cable, polyline_);
  return {robot_, polyline_, highest_};
}

}  // namespace tetherplan
