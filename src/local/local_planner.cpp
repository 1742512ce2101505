#include "local/local_planner.hpp"

namespace tetherplan {
namespace {

using Outcome = LocalResult::Outcome;
using Stage = ReplanObserver::Stage;

}  // namespace

LocalPlanner::LocalPlanner(const Team& team, int robot, EdgeEvaluator& edges, CableModel& model,
                           ReplanObserver* observer)
    : team_(team),
      robot_(robot),
      limits_(team[robot].limits),
      edges_(edges),
      observer_(observer),
      finder_(team, robot, edges, model),
      search_(team, robot, model),
      smoother_(team, robot, model),
      line_(limits_) {
  splice_.cable.reserve(64);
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
  splice_.steps = knot < 0 ? RecentSteps{} : plan.steps_to(index + 2);
  splice_.level = plan.levels[index];
  const Piece& piece = index < plan.pieces() ? own.pieces()[index + 1] : own.rest();
  piece.store->write(piece.cables[0], splice_.cable);
  fresh_ = knot < 0;
  follows_ = false;
}

// The committed trajectory's own steps are known to be safe.
void LocalPlanner::lay_old_line(std::size_t points, double stride) {
  const std::vector<double>& levels = splice_.own->plan.levels;
  const std::size_t first = levels.size() - splice_.old.size();
  line_.start({flat(splice_.points[2]), splice_.level});
  for (std::size_t k = 0; k < points; ++k) {
    const Vec2 next = flat(splice_.old[k]);
    line_.add({next, levels[std::min(first + k + 1, levels.size() - 1)]},
              std::max(stride, distance(line_.end().at, next)));
  }
  old_length_ = line_.length();
}

// A failsafe in a climb goes furthest at top speed.
AltitudeTarget LocalPlanner::climb_to(double altitude) const {
  const std::optional<Failsafe>& failsafe = team_[robot_].failsafe;
  if (!failsafe) return {altitude};
  const Interval climb = limits_.axes[2].first;
  const Vec3 fastest{line_.length() > 0 ? limits_.reach() : 0, 0, std::max(climb.high, -climb.low)};
  return {altitude, failsafe->overshoot(fastest, limits_.step), team_.overrun};
}

// Returns how many of the altitudes move. See `altitude_profile`.
int LocalPlanner::lay_altitudes(double altitude, Climb climb, std::span<double> altitudes) const {
  std::array from{splice_.points[0].z, splice_.points[1].z, splice_.points[2].z};
  AxisLimits axis = limits_.axes[2];
  if (climb == Climb::steady) {
    const double pieces =
        std::clamp(line_.pieces(), 1.0, static_cast<double>(altitudes.size()) - 1);
    const double rate =
        std::max(std::abs(altitude - from[2]) / pieces, std::abs(from[2] - from[1]));
    axis.first = axis.first.meet({-rate, rate});
  }
  std::size_t kept = 0;
  for (; climb == Climb::late && kept < std::min(splice_.old.size(), altitudes.size()) &&
         flat(splice_.old[kept > 0 ? kept - 1 : 0]) != flat(splice_.old.back());
       ++kept) {
    altitudes[kept] = splice_.old[kept].z;
    from = {from[1], from[2], altitudes[kept]};
  }
  const int moving = altitude_profile(axis, from, climb_to(altitude), altitudes.subspan(kept));
  return static_cast<int>(kept) + moving;
}

bool LocalPlanner::fly_line(double altitude, Climb climb, std::optional<std::uint64_t> name,
                            bool cruising) {
  {
    const Timed timed(observer_, Stage::search);
    const auto count =
        std::clamp<std::size_t>(splice_.old.size(), max_new_points, max_new_points + 2) - 2;
    const auto altitudes = std::span(altitudes_).first(count);
    const int climbing = lay_altitudes(altitude, climb, altitudes);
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
    smoother_.smooth(splice_, cruising || follows_, climb == Climb::steady, smooth_);
  }
  if (search_.verify(splice_, smooth_, name)) return true;
  smooth_ = rough_;
  return search_.verify(splice_, smooth_, name);
}

bool LocalPlanner::fly_to(std::size_t stop, bool cruising) {
  const std::span<const StopPoint> stops = finder_.stops();
  lay_old_line(splice_.old.size(), stops[1].stride);
  for (std::size_t k = 1; k <= stop; ++k) {
    const StopPoint& next = stops[k];
    if (k == stop || next.waypoint != stops[k + 1].waypoint || next.stride != stops[k + 1].stride) {
      line_.add(next.place, next.stride);
    }
  }
  const StopPoint& end = stops[stop];
  const auto flies = [&](Climb climb) {
    return fly_line(end.altitude, climb, edges_.store().name(end.state.cable), cruising);
  };
  // It goes down to the ground only once it is over the place.
  const bool lands = finder_.over_end() &&
                     end.altitude < std::min(team_[robot_].lowest_flight(), splice_.points[2].z);
  if (!lands && flies(end.steady ? Climb::steady : Climb::prompt)) return true;
  return (lands || (old_length_ > 0 && end.altitude != splice_.points[2].z)) && flies(Climb::late);
}

bool LocalPlanner::climb_in_place() {
  const std::optional<StopPoint> here = finder_.straight_up_or_down();
  if (!here) return false;
  lay_old_line(splice_.old.size());
  line_.add(here->place);
  return fly_line(here->altitude, Climb::late, edges_.store().name(here->state.cable), false);
}

LocalResult LocalPlanner::extend(const LocalQuery& query, const Route& route,
                                 const RouteContext& present, MotionPlan& plan) {
  prepare(query);
  const bool blocked = finder_.walk(splice_, present, route);
  const std::span<StopPoint> stops = finder_.stops();
  follows_ = blocked && team_.reserves_space &&
             std::ranges::any_of(query.traffic, [&](const Motion* other) {
               return finder_.held_by().has(other->rest().robot) && other->plan.pieces() > 0;
             });

  // It stops a little short of a robot in its way, to leave that one room to move.
  double furthest =
      stops.back().state.travelled - (blocked && !follows_ ? team_[robot_].berth() : 0);
  const double altitude = splice_.own->rest_altitude();
  int attempts = 0;
  for (std::size_t k = stops.size() - 1; k > 0 && attempts < 3; --k) {
    StopPoint& stop = stops[k];
    if ((stop.state.travelled > furthest && (k > 1 || attempts == 0)) || !finder_.may_rest(stop))
      continue;
    const bool last = stop.place.at == route.waypoints.back().at;
    const bool cruising = !blocked && !last && k + 1 == stops.size();
    // A route that ends where the robot is has to be flown too, to be over.
    const bool stays = stop.place == stops[0].place && stop.altitude == altitude;
    if (stays && !(last && altitude == route.altitude)) continue;
    if (fly_to(k, cruising)) {
      return write(plan,
                   {.waypoint = stop.waypoint, .cruising = cruising, .held_by = finder_.held_by()});
    }
    // Next as far as the search got, and after that the shortest step.
    const double got = std::min(search_.progress() - old_length_, 0.7 * stop.state.travelled);
    furthest = ++attempts == 1 ? got : 0;
  }
  if (climb_in_place()) return write(plan, {.held_by = finder_.held_by()});
  return {.outcome = attempts == 0 ? Outcome::no_room : Outcome::no_trajectory,
          .held_by = finder_.held_by()};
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
    if (fly_line(altitude, Climb::prompt, std::nullopt, false) &&
        smooth_.levels.size() < splice_.old.size()) {
      return write(plan, {});
    }
  }
  return {Outcome::no_trajectory};
}

LocalResult LocalPlanner::write(MotionPlan& plan, LocalResult result) const {
  const Motion& own = *splice_.own;
  plan = own.plan;
  if (fresh_) plan.rest(own.rest_cable(), splice_.points[2].z, splice_.level);
  plan.epoch = splice_.epoch;
  const int kept = splice_.knot - plan.first;
  plan.points.resize(kept, splice_.points[2]);
  plan.levels.resize(kept + 1, splice_.level);
  plan.points.insert(plan.points.end(), smooth_.points.begin(), smooth_.points.end());
  plan.levels.insert(plan.levels.end(), smooth_.levels.begin(), smooth_.levels.end());
  result.outcome = Outcome::planned;
  result.start = splice_.epoch + splice_.knot * limits_.step;
  return result;
}

}  // namespace tetherplan
