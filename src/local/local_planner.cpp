#include "local/local_planner.hpp"

namespace tetherplan {
namespace {

using Outcome = LocalResult::Outcome;
using Stage = ReplanObserver::Stage;

/// The horizon, in pieces at full speed. Starting and stopping add about three.
constexpr double horizon = max_new_points - 2.5;

/// Where robots reserve space it is shorter, so that others wait less. It still allows full speed.
constexpr double reserved_horizon = 5;

/// Stops are this many pieces apart.
constexpr double stop_spacing = 0.5;

}  // namespace

LocalPlanner::LocalPlanner(const Team& team, int robot, EdgeEvaluator& edges, CableModel& model,
                           ReplanObserver* observer)
    : team_(team),
      robot_(robot),
      limits_(team[robot].limits),
      edges_(edges),
      model_(model),
      observer_(observer),
      search_(team, robot, model),
      smoother_(team, robot, model),
      line_(limits_) {
  splice_.cable.reserve(64);
  stops_.reserve(128);
  spares_.reserve(2 * team_.members.size());
  for (SplineDraft* draft : {&rough_, &smooth_}) {
    draft->points.reserve(max_new_points + 8);
    draft->levels.reserve(max_new_points + 8);
  }
}

// Counted from the committed plan's first, or -1 if that is over. A trajectory leaves another
// only at a knot, where the two can share their control points and so join smoothly.
int LocalPlanner::splice_knot(const LocalQuery& query) const {
  const Motion& own = *query.own;
  // A vehicle may be late, and reserved pieces stay in the plan until it has left them.
  if (team_.reserves_space ? own.plan.pieces() == 0 : query.now >= own.rest().start) return -1;
  const double knots = (query.now + query.lead - own.knot(0)) / limits_.step;
  return std::max(0, static_cast<int>(std::ceil(knots)));
}

double LocalPlanner::next_start(const LocalQuery& query) const {
  const int knot = splice_knot(query);
  return knot < 0 ? query.now + query.lead : query.own->knot(knot);
}

void LocalPlanner::prepare(const LocalQuery& query) {
  const Motion& own = *query.own;
  const MotionPlan& plan = own.plan;
  const int knot = splice_knot(query);
  const int index = knot < 0 ? plan.pieces() : std::min(knot, plan.pieces());
  splice_.own = &own;
  splice_.traffic = query.traffic;
  splice_.epoch = knot < 0 ? next_start(query) : plan.epoch;
  splice_.knot = knot < 0 ? 0 : plan.first + knot;
  std::copy_n(plan.points.begin() + index, 3, splice_.points.begin());
  splice_.old = std::span(plan.points).subspan(index + 3);
  splice_.level = plan.levels[index];
  const Piece& piece = index < plan.pieces() ? own.pieces()[index + 1] : own.rest();
  piece.store->write(piece.cables[0], splice_.cable);
  fresh_ = knot < 0;
  held_by_ = {};
  follows_ = false;
}

void LocalPlanner::lay_old_line(std::size_t points) {
  const std::vector<double>& levels = splice_.own->plan.levels;
  const std::size_t first = levels.size() - splice_.old.size();
  line_.start({flat(splice_.points[2]), splice_.level});
  for (std::size_t k = 0; k < points; ++k) {
    line_.add({flat(splice_.old[k]), levels[std::min(first + k + 1, levels.size() - 1)]});
  }
  old_length_ = line_.length();
}

// Those who have reserved space that a slow move from the stop would need. Waiting for them within
// a trajectory is no use, as it is where trajectories are timed.
RobotSet LocalPlanner::holders_of(const StopPoint& from, Vec2 to, double level) {
  if (!team_.reserves_space) return {};
  const double altitude = splice_.own->rest_altitude();
  Piece piece =
      Piece::creeping(robot_, altitude, lift(to, altitude), edges_.store(), from.state.cable);
  piece.layered(level, level);
  for (const Motion* other : splice_.traffic) {
    if (other->plan.pieces() > 0 &&
        !(model_.clear_of_robot(piece, *other) && model_.accepts(piece, *other))) {
      return RobotSet::of(other->rest().robot);
    }
  }
  return {};
}

// Walks the route past the robots as they stand now, as far as the horizon.
// Returns whether one of them ended the walk.
bool LocalPlanner::find_stops(const RouteContext& context, const Route& route) {
  lay_old_line(splice_.old.size());
  double room = (team_.reserves_space ? reserved_horizon : horizon) - line_.pieces();
  const RouteState start = edges_.begin(context);
  const Waypoint here{start.cable.tip, splice_.own->rest().level};
  stops_.assign(1, {here, 0, start, edges_.store().length(start.cable)});
  if (context.own->rest_altitude() < team_.workspace.min.z) return false;  // Take off first.

  for (std::size_t k = 0; k < route.waypoints.size(); ++k) {
    const Vec2 from = stops_.back().place.at;
    const Waypoint& to = route.waypoints[k];
    const double pieces = limits_.pieces_for(to.at - from);
    const int parts = std::max(1, static_cast<int>(std::ceil(pieces / stop_spacing)));
    for (int part = 1; part <= parts; ++part) {
      if ((room -= pieces / parts) < 0) return false;
      const Vec2 place =
          part == parts ? to.at : lerp(from, to.at, static_cast<double>(part) / parts);
      const StopPoint& last = stops_.back();
      const auto state = edges_.surveyed_move(last.state, place, 0);
      if (!state) return false;
      // Nor does it lay its cable over one that has yet to get out of its way.
      held_by_ = state->blockers | ((state->crossed - last.state.crossed) & route.blockers);
      if (held_by_.any() || !state->levels.holds(to.level)) {
        for (const ParkedRobot& other : context.scene) {
          if (other.level == state->levels.low || other.level == state->levels.high) {
            if (!state->blockers.any()) held_by_.add(other.robot);
          }
        }
        return true;
      }
      held_by_ = holders_of(last, place, to.level);
      if (held_by_.any()) return true;
      stops_.push_back({{place, to.level},
                        k,
                        *state,
                        std::max(last.longest, edges_.store().length(state->cable))});
    }
  }
  return false;
}

// A robot does not stop in the lane of one ahead of it in the queue.
bool LocalPlanner::may_rest(const RouteContext& context, const StopPoint& stop) {
  const ParkedRobot parked = edges_.parked(stop.state);
  for (std::size_t k = 0; k < spares_.size(); ++k) {
    const Lane& lane = *context.lanes[k];
    if (!lane.blocked_by(parked, stop.place.level, 0.5)) continue;
    if (std::isnan(spares_[k])) {
      const Motion& own = *splice_.own;
      const ParkedRobot now{robot_, own.rest_cable(), parked.altitude};
      spares_[k] = lane.blocked_by(now, own.rest().level, 0.5) ? 0 : 0.5;
      if (spares_[k] == 0 && lane.blocked_by(now, own.rest().level, 0)) spares_[k] = -1;
    }
    if (spares_[k] > 0 || (spares_[k] == 0 && lane.blocked_by(parked, stop.place.level, 0))) {
      held_by_ = {};
      held_by_.add(lane.robot());
      return false;
    }
  }
  return true;
}

double LocalPlanner::altitude_for(const Route& route, const StopPoint& stop) const {
  const Piece& now = splice_.own->at(splice_.epoch + splice_.knot * limits_.step);
  const double longest = std::max(stop.longest, now.store->length(now.cables[0]));
  const double ceiling = edges_.ground_length(0) - longest + 1e-9;
  const double kept = std::min(splice_.own->rest_altitude(), route.altitude);
  double wanted = std::min(route.altitude, std::max(ceiling, kept));
  if (stop.place.at != route.waypoints.back().at) {
    constexpr double spare = 1e-5;  // [m]
    wanted = std::min(wanted, edges_.ground_length(0) - route.longest - spare);
  }
  return std::max(wanted, team_.workspace.min.z);
}

// A failsafe in a climb goes furthest at top speed.
AltitudeTarget LocalPlanner::climb_to(double altitude) const {
  const std::optional<Failsafe>& failsafe = team_[robot_].failsafe;
  if (!failsafe) return {altitude};
  const Interval climb = limits_.axes[2].first;
  const Vec3 fastest{line_.length() > 0 ? limits_.reach() : 0, 0, std::max(climb.high, -climb.low)};
  return {altitude, failsafe->overshoot(fastest, limits_.step), team_.overrun};
}

bool LocalPlanner::fly_line(double altitude, std::optional<std::uint64_t> name, bool cruising) {
  {
    const Timed timed(observer_, Stage::search);
    const auto count =
        std::clamp<std::size_t>(splice_.old.size(), max_new_points, max_new_points + 2) - 2;
    const auto altitudes = std::span(altitudes_).first(count);
    const int climbing = altitude_profile(
        limits_.axes[2], {splice_.points[0].z, splice_.points[1].z, splice_.points[2].z},
        climb_to(altitude), altitudes);
    const auto follows = [&](double leeway) {
      line_.leeway = leeway;
      return search_.follow(splice_, line_, altitudes, climbing, name, rough_);
    };
    // Each search is gentler than the last. A failsafe that ends on the route is always safe.
    const std::array leeways{infinity, team_[robot_].berth(), team_.overrun};
    const std::size_t searches = team_[robot_].failsafe ? leeways.size() : 1;
    if (climbing > std::ssize(altitudes) ||
        std::ranges::none_of(std::span(leeways).first(searches), follows)) {
      return false;
    }
  }
  smooth_ = rough_;
  {
    const Timed timed(observer_, Stage::optimize);
    smoother_.smooth(splice_, cruising || follows_, smooth_);
  }
  if (search_.verify(splice_, smooth_, name)) return true;
  smooth_ = rough_;
  return search_.verify(splice_, smooth_, name);
}

bool LocalPlanner::fly_to(const Route& route, const StopPoint& stop, double altitude,
                          bool cruising) {
  lay_old_line(splice_.old.size());
  for (std::size_t k = 0; k < stop.waypoint; ++k) line_.add(route.waypoints[k]);
  line_.add(stop.place);
  return fly_line(altitude, edges_.store().name(stop.state.cable), cruising);
}

LocalResult LocalPlanner::extend(const LocalQuery& query, const Route& route,
                                 const RouteContext& present, MotionPlan& plan) {
  prepare(query);
  RouteContext unpriced = present;
  unpriced.lanes = {};
  const bool blocked = find_stops(unpriced, route);
  follows_ = blocked && team_.reserves_space &&
             std::ranges::any_of(query.traffic, [&](const Motion* other) {
               return held_by_.has(other->rest().robot) && other->plan.pieces() > 0;
             });
  spares_.assign(present.lanes.size(), std::nan(""));

  // It stops a little short of a robot in its way, to leave that one room to move.
  double furthest =
      stops_.back().state.travelled - (blocked && !follows_ ? team_[robot_].berth() : 0);
  const double altitude = splice_.own->rest_altitude();
  int attempts = 0;
  for (std::size_t k = stops_.size() - 1; k > 0 && attempts < 3; --k) {
    const StopPoint& stop = stops_[k];
    if ((stop.state.travelled > furthest && (k > 1 || attempts == 0)) || !may_rest(present, stop))
      continue;
    const bool last = stop.place.at == route.waypoints.back().at;
    const bool cruising = !blocked && !last && k + 1 == stops_.size();
    const double wanted = altitude_for(route, stop);
    const Waypoint& here = stops_[0].place;
    if (stop.place == here && wanted == altitude && !last) continue;
    if (fly_to(route, stop, wanted, cruising) ||
        (attempts == 2 && wanted != altitude && stop.place != here &&
         fly_to(route, stop, altitude, false))) {
      return write(plan, stop.waypoint, cruising);
    }
    // Next as far as the search got, and after that the shortest step.
    const double got = std::min(search_.progress() - old_length_, 0.7 * stop.state.travelled);
    furthest = ++attempts == 1 ? got : 0;
    if (k == 1 && attempts < 3 && wanted != altitude) {
      attempts = 2;
      ++k;
    }
  }
  const double wanted = altitude_for(route, stops_[0]);
  if (std::abs(wanted - altitude) > 1e-6 && fly_to(route, stops_[0], wanted, false)) {
    return write(plan, 0, false);
  }
  return {.outcome = attempts == 0 ? Outcome::no_room : Outcome::no_trajectory,
          .held_by = held_by_};
}

bool LocalPlanner::can_brake(const LocalQuery& query) const {
  const int knot = splice_knot(query);
  return knot >= 0 && query.own->plan.pieces() - knot > 4;
}

LocalResult LocalPlanner::brake(const LocalQuery& query, MotionPlan& plan) {
  prepare(query);
  const auto [a, b, c] = splice_.points;
  const double altitude = limits_.axes[2].stop(a.z, b.z, c.z).at;
  for (std::size_t points = 1; points + 2 < splice_.old.size(); ++points) {
    lay_old_line(points);
    if (fly_line(altitude, std::nullopt, false) && smooth_.levels.size() < splice_.old.size()) {
      return write(plan, 0, false);
    }
  }
  return {Outcome::no_trajectory};
}

LocalResult LocalPlanner::write(MotionPlan& plan, std::size_t waypoint, bool cruising) const {
  const Motion& own = *splice_.own;
  plan = own.plan;
  if (fresh_) plan.rest(own.rest_cable(), splice_.points[2].z, splice_.level);
  plan.epoch = splice_.epoch;
  const int kept = splice_.knot - plan.first;
  plan.points.resize(kept, splice_.points[2]);
  plan.levels.resize(kept + 1, splice_.level);
  plan.points.insert(plan.points.end(), smooth_.points.begin(), smooth_.points.end());
  plan.levels.insert(plan.levels.end(), smooth_.levels.begin(), smooth_.levels.end());
  const double start = splice_.epoch + splice_.knot * limits_.step;
  return {Outcome::planned, start, waypoint, cruising, held_by_};
}

}  // namespace tetherplan
