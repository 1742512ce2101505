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

/// Metres of detour that are worth taking to avoid one metre at a creep.
constexpr double creep_price = 3;

/// The distance at which a move passes a point, or nothing if that is less than `least` and
/// nearer than the move began.
std::optional<double> passing(Vec2 from, Vec2 to, Vec2 p, double least) {
  const double gap = std::sqrt(squared_to_segment(p, from, to));
  if (gap < least && gap < distance(from, p) - 1e-9) return std::nullopt;
  return gap;
}

}  // namespace

void RouteContext::excuse_those_on(const Team& team, Vec2 goal) {
  const Airspace there =
      team.hovering(own->rest().robot, lift(goal, cruise && awaited.any() ? *cruise : altitude));
  for (const ParkedRobot& other : scene) {
    const double spacing = team.spacing(there, other.airspace());
    if (distance(other.at(), goal) < spacing - team.goal_tolerance) excused.add(other.robot);
  }
}

EdgeEvaluator::EdgeEvaluator(const Team& team, int robot, CableModel& model)
    : team_(team),
      robot_(robot),
      berth_(team[robot].berth()),
      model_(model),
      store_(team.site, 8192) {
  neighbours_.reserve(2 * team.members.size());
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
  // A route with both ends on the ground stays there.
  const RobotModel& self = team_[robot_];
  const double higher = self.altitudes.clamp(std::max(altitude, context.altitude));
  altitudes_ = higher <= ground_height
                   ? Interval{self.altitudes.low, higher}
                   : Interval{std::min(self.lowest_flight(), higher), self.altitudes.high};
  longest_ = std::max(ground_length(std::min(altitude, context.altitude)), store_.length(cable));
  return {.cable = cable,
          .topology = model_.begin_routes(context.scene, own),
          .blockers = context.excused,
          .altitude = altitude};
}

std::optional<RouteState> EdgeEvaluator::move(const RouteState& from, Vec2 to,
                                              std::optional<double> altitude) {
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
  return surveyed_move(from, to, distance(here, to) + squeeze_cost(gap - radius, berth_), altitude);
}

Interval EdgeEvaluator::altitudes_for(const RouteState& from, Cable to) const {
  constexpr double rounding = 1e-9;
  const double longest = std::max(store_.length(from.cable), store_.length(to));
  const double highest = team_[robot_].altitudes.clamp(ground_length(0) - longest + rounding);
  return {std::min(altitudes_.low, highest), std::min(altitudes_.high, highest)};
}

// Where no altitude passes all of the neighbours, the one that leaves the least toll.
double EdgeEvaluator::cheapest_altitude(Interval range, double wanted) const {
  double best = wanted;
  double least = infinity;
  const auto consider = [&](double altitude) {
    double toll = climb_price * std::abs(altitude - wanted);
    for (const Neighbour& near : neighbours_) {
      if (!near.open.contains(altitude)) toll += near.robot->toll + berth_;
    }
    if (toll < least) std::tie(best, least) = std::pair(altitude, toll);
  };
  consider(range.clamp(wanted));
  for (const Neighbour& near : neighbours_) {
    if (!near.open.contains_any()) continue;
    consider(near.open.low);
    consider(near.open.high);
  }
  return best;
}

// A robot that is too near another may leave at the altitude that it has, if it gets no nearer and
// moves away faster than its ceiling spreads.
bool EdgeEvaluator::leaves(const ParkedRobot& other, const RouteState& from, Cable to,
                           double gap) const {
  const auto room = [&](Cable cable) {
    const Airspace own{robot_, {}, team_[robot_].cable.ceiling(store_.run(cable))};
    return distance(cable.tip, other.at()) - team_.spacing(own.at(from.altitude), other.airspace());
  };
  return gap >= distance(from.cable.tip, other.at()) - 1e-9 && room(to) >= room(from.cable) + 1e-9;
}

// Picks the move's altitude, and adds the robots that it cannot pass to the blockers.
void EdgeEvaluator::pass_robots(const RouteState& from, double wanted, RouteState& state) {
  const RobotModel& self = team_[robot_];
  const Vec2 here = from.cable.tip;
  const Vec2 to = state.cable.tip;
  const Interval range = state.open;
  Airspace slow{robot_, range};
  Airspace fast = slow;
  if (team_.cables_hang && !context_->scene.empty()) {
    const CableRun run = larger(store_.run(from.cable), store_.run(state.cable));
    slow.ceiling = self.cable.ceiling(run);
    fast.ceiling = self.cable.ceiling(run, self.top_speed());
  }
  const double spread = team_.spread(fast);
  const Bounds path = bounds_of(here, to).grown(berth_);

  neighbours_.clear();
  Interval open = range;
  for (const ParkedRobot& other : context_->scene) {
    const Airspace theirs = other.airspace();
    const double widest = team_.radii(robot_, other.robot) + std::max(spread, team_.spread(theirs));
    if (!path.grown(widest).contains(other.at()) || state.blockers.has(other.robot)) continue;
    const double gap = std::sqrt(squared_to_segment(other.at(), here, to));
    Interval beside = altitudes_beside(team_, slow, theirs, gap, range, {from.altitude, wanted});
    if (!beside.contains(from.altitude) && range.contains(from.altitude) &&
        leaves(other, from, state.cable, gap)) {
      beside = beside.with(from.altitude);
    }
    neighbours_.push_back({&other, gap, beside});
    open = open.meet(beside);
  }

  const double needed = open.contains_any() ? open.low : cheapest_altitude(range, wanted);
  for (const Neighbour& near : neighbours_) {
    if (!near.open.contains(needed)) state.blockers.add(near.robot->robot);
  }
  std::erase_if(neighbours_,
                [&](const Neighbour& near) { return state.blockers.has(near.robot->robot); });
  for (const Neighbour& near : neighbours_) {
    state.open = state.open.meet(near.open);
    if (!team_.altitude_matters() || context_->cruise) continue;
    const Interval roomy =
        altitudes_beside(team_, fast, near.robot->airspace(), near.gap - berth_, range, {wanted});
    // Where it has to slow down anyway, it gains too little by skimming the ground.
    const double level =
        range.clamp(std::max(near.robot->altitude, std::min(wanted, 2 * self.lowest_flight())));
    state.roomy = state.roomy.meet(roomy.contains_any() ? roomy : Interval{level, level});
  }
  state.altitude = state.open.clamp(compromise(state.roomy).clamp(wanted));

  const double aim = context_->cruise.value_or(context_->altitude);
  const double detour = std::abs(state.altitude - from.altitude) + std::abs(aim - state.altitude) -
                        std::abs(aim - from.altitude);
  if (team_.altitude_matters()) state.cost += climb_price * detour;
  for (const Neighbour& near : neighbours_) {
    const Airspace theirs = near.robot->airspace();
    const double least = team_.spacing(slow.at(state.altitude), theirs);
    const double most = team_.spacing(fast.at(state.altitude), theirs);
    state.cost += squeeze_cost(near.gap - least, berth_);
    if (near.gap >= most || most <= least) continue;
    const double slowed =
        std::min(distance(here, to), std::sqrt(most * most - near.gap * near.gap));
    const double severity = std::min(1.0, (most - near.gap) / (most - least));
    state.cost += creep_price * slowed * severity * severity;
  }
}

std::optional<RouteState> EdgeEvaluator::surveyed_move(const RouteState& from, Vec2 to, double cost,
                                                       std::optional<double> altitude) {
  const Vec2 here = from.cable.tip;
  const double radius = team_[robot_].radius;
  const Bounds near = bounds_of(here, to).grown(berth_ + radius);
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

  RouteState state{.cable = cable,
                   .blockers = from.blockers,
                   .travelled = from.travelled + distance(here, to),
                   .cost = from.cost + cost,
                   .open = altitudes_for(from, cable)};
  pass_robots(from, context_->cruise.value_or(altitude.value_or(from.altitude)), state);

  const RobotSet bodies = state.blockers;
  const CableModel::MoveResult result =
      model_.extend_route(from.topology, {here, to, swings_, &store_, cable}, bodies);
  state.topology = result.topology;
  state.blockers |= result.blockers;
  state.crossed = result.crossed;
  state.levels = result.levels;
  if (state.blockers != from.blockers) {
    for (const ParkedRobot& other : context_->scene) {
      if (state.blockers.has(other.robot) && !from.blockers.has(other.robot)) {
        const double toll = bodies.has(other.robot) ? other.toll : other.cable_toll;
        state.cost +=
            context_->pushy && toll < prohibitive ? radius * std::log1p(toll / radius) : toll;
      }
    }
  }
  for (const Lane* lane : context_->lanes) {
    state.cost += head_on_price * lane->head_on(robot_, here, to, from.travelled);
  }
  return state;
}

void EdgeEvaluator::climb(RouteState& state, double altitude) const {
  const double before = std::exchange(state.altitude, altitude);
  if (!team_.altitude_matters()) return;
  const Airspace own{robot_, {}, team_[robot_].cable.ceiling(store_.run(state.cable))};
  for (const ParkedRobot& other : context_->scene) {
    const double spacing = team_.spacing(own.at(altitude), other.airspace());
    if (distance(state.cable.tip, other.at()) < spacing && !state.blockers.has(other.robot) &&
        spacing > team_.spacing(own.at(before), other.airspace())) {
      state.blockers.add(other.robot);
      state.cost += other.toll;
    }
  }
}

Interval EdgeEvaluator::open_at(const RouteState& state, double altitude) const {
  Interval open = state.open.with(altitude).with(state.altitude);
  if (!team_.altitude_matters()) return open;
  const Airspace own{robot_, {}, team_[robot_].cable.ceiling(store_.run(state.cable))};
  for (const ParkedRobot& other : context_->scene) {
    const Airspace theirs = other.airspace();
    const double gap = std::max(distance(state.cable.tip, other.at()),
                                team_.spacing(own.at(state.altitude), theirs));
    open = altitudes_beside(team_, own, theirs, gap, open, {state.altitude, altitude});
  }
  return open;
}

double EdgeEvaluator::least_spacing(const ParkedRobot& other, double speed) const {
  const RobotModel& self = team_[robot_];
  const Airspace own{robot_, {}, self.cable.ceiling({distance(self.base, other.at())}, speed)};
  return team_.spacing(own.at(altitudes_.clamp(other.altitude)), other.airspace());
}

ParkedRobot EdgeEvaluator::parked(const RouteState& state) {
  store_.write(state.cable, polyline_);
  return ParkedRobot::on(team_, robot_, polyline_, state.altitude);
}

}  // namespace tetherplan
