#include "local/stop_finder.hpp"

namespace tetherplan {
namespace {

/// The horizon, in pieces at full speed. Starting and stopping add about three.
constexpr double horizon = max_new_points - 2.5;

/// Where robots reserve space it is shorter, so that others wait less. It still allows full speed.
constexpr double reserved_horizon = 5;

/// Stops are this many pieces apart at full speed, and no more than this many strides.
constexpr double stop_spacing = 0.5;
constexpr double strides_between_stops = 2;

/// Near other robots it tries these shares of its top speed, and then a creep.
constexpr std::array speed_shares{1.0, 0.72, 0.5, 0.35, 0.24, 0.16};

/// A stride is this much less than the pace that was found safe, since a curve cuts corners.
constexpr double stride_share = 0.95;

/// The altitudes that are open shift a little with the robot's own. To chase them by less than this
/// would never end, and would hide that the robot is held up [m].
constexpr double least_climb = 0.005;

}  // namespace

StopFinder::StopFinder(const Team& team, int robot, EdgeEvaluator& edges, CableModel& model)
    : team_(team), robot_(robot), limits_(team[robot].limits), edges_(edges), model_(model) {
  stops_.reserve(128);
  spares_.reserve(2 * team_.members.size());
}

// How fast the way to the stop can be flown, among the others' motions. Where those are timed, only
// their ends count, since a trajectory can wait for the rest. Where they are reserved that is no
// use, and there may be no speed at all.
std::optional<double> StopFinder::safe_stride(const StopPoint& stop) {
  if (!team_.reserves_space && !team_.cables_hang) return infinity;
  Piece piece = Piece::creeping(team_, robot_, stop.altitude, lift(stop.place.at, stop.altitude),
                                edges_.store(), stops_.back().state.cable);
  piece.layered(stop.place.level, stop.place.level);
  for (const Motion* other : splice_->traffic) {
    if (team_.reserves_space && other->plan.pieces() > 0 &&
        !(model_.clear_of_robot(piece, *other) && model_.accepts(piece, *other))) {
      held_by_ = RobotSet::of(other->rest().robot);
      return std::nullopt;
    }
  }
  if (!team_.cables_hang) return infinity;
  for (const double share : speed_shares) {
    const double speed = share * team_[robot_].top_speed();
    if (speed <= creep_speed) break;
    piece.paced(team_, speed);
    if (std::ranges::all_of(splice_->traffic, [&](const Motion* other) {
          return model_.clear_of_robot(piece, *other);
        })) {
      return share == 1 ? infinity : stride_share * speed * limits_.step;
    }
  }
  return stride_share * creep_speed * limits_.step;
}

// On a steep route, the longest step that the climb can keep up with.
double StopFinder::steady_stride(const Route& route) const {
  constexpr double pieces_to_stop = 4;
  const double rise = route.altitude - splice_->own->rest_altitude();
  if (rise == 0 || over_end()) return infinity;
  const auto& [first, second, third] = limits_.axes[2];
  const double rate = std::min(rise > 0 ? first.high : -first.low,
                               pieces_to_stop * std::min(second.high, -second.low));
  const double stride = route_length_ * rate / std::abs(rise);
  return stride < limits_.reach() ? stride : infinity;
}

// The stop after the last one found, unless the robot cannot go on to it for now. If that is
// because of other robots, they are in `held_by_`.
std::optional<StopPoint> StopFinder::next_stop(const Route& route, std::size_t waypoint,
                                               Vec2 place) {
  const StopPoint& last = stops_.back();
  const double level = route.waypoints[waypoint].level;
  const double altitude = splice_->own->rest_altitude();
  const double travelled = last.state.travelled + distance(last.place.at, place);
  const bool ends = place == route.waypoints.back().at && !context_.awaited.any();
  const double steady = ends || over_end()
                            ? route.altitude
                            : std::lerp(altitude, route.altitude, travelled / route_length_);
  auto state = edges_.surveyed_move(last.state, place, 0, over_end() ? altitude : steady);
  if (!state) return std::nullopt;

  // Nor does it lay its cable over one that has yet to get out of its way.
  held_by_ = state->blockers | ((state->crossed - last.state.crossed) & route.blockers);
  if (held_by_.any() || !state->levels.holds(level)) {
    for (const ParkedRobot& other : context_.scene) {
      if (other.level == state->levels.low || other.level == state->levels.high) {
        if (!state->blockers.any()) held_by_.add(other.robot);
      }
    }
    return std::nullopt;
  }

  StopPoint stop{{place, level}, waypoint, *state, route.altitude};
  const double wanted = ends ? route.altitude : context_.cruise.value_or(steady);
  if (over_end()) {
    stop.state.open = edges_.open_at(stop.state, wanted);
    stop.state.roomy = {};
  } else {
    // One altitude has to serve all the way.
    stop.state.open = state->open.meet(last.state.open);
    stop.state.roomy = state->roomy.meet(last.state.roomy);
    if (!stop.state.open.contains_any()) return std::nullopt;
  }
  stop.altitude = stop.state.open.clamp(compromise(stop.state.roomy).clamp(wanted));
  stop.steady = stop.altitude == steady && !context_.cruise && !over_end();
  if (over_end() && stop.altitude != route.altitude) {
    RouteState end = *state;
    edges_.climb(end, route.altitude);
    held_by_ = end.blockers | context_.awaited;
  }
  const std::optional<double> stride = safe_stride(stop);
  if (!stride) return std::nullopt;
  stop.stride = std::min(*stride, stop.steady ? steady_stride(route) : infinity);
  return stop;
}

// The lowest that a route may have from here, unless the tether is too short for that.
double StopFinder::take_off_altitude() const {
  return edges_.altitudes_for(stops_[0].state, stops_[0].state.cable).low;
}

// An aircraft leaves the ground before it sets off.
bool StopFinder::taking_off() const {
  return splice_->own->rest_altitude() < team_[robot_].altitudes.low ||
         (!over_end() && splice_->points[0].z < ground_height &&
          take_off_altitude() > ground_height);
}

// Those that the rest of the committed trajectory takes, if it may go at this stride.
double StopFinder::committed_pieces(double stride) const {
  double pieces = 0;
  Vec2 from = flat(splice_->points[2]);
  for (const Vec3 point : splice_->old) {
    const Vec2 step = flat(point) - std::exchange(from, flat(point));
    pieces += std::max(limits_.pieces_for(step), std::min(norm(step) / stride, 1.0));
  }
  return pieces;
}

bool StopFinder::walk(const Splice& splice, const RouteContext& present, const Route& route) {
  splice_ = &splice;
  held_by_ = {};
  spares_.assign(present.lanes.size(), std::nan(""));
  context_ = present;
  context_.lanes = {};  // They would only be priced.
  lanes_ = present.lanes;
  const RouteState start = edges_.begin(context_);
  const Waypoint here{start.cable.tip, splice_->own->rest().level};
  stops_.assign(1, {here, 0, start, start.altitude});
  route_length_ = route.length_from(here.at);

  if (taking_off()) return false;

  double room = team_.reserves_space ? reserved_horizon : horizon;
  for (std::size_t k = 0; k < route.waypoints.size(); ++k) {
    const Vec2 to = route.waypoints[k].at;
    for (bool first = true; first || stops_.back().place.at != to; first = false) {
      const Vec2 from = stops_.back().place.at;
      const auto stop_after = [&](double stride) {
        const double pieces = std::max(limits_.pieces_for(to - from) / stop_spacing,
                                       distance(from, to) / (strides_between_stops * stride));
        const double parts = std::max(1.0, std::ceil(pieces - 1e-9));
        return next_stop(route, k, parts == 1 ? to : lerp(from, to, 1 / parts));
      };
      const double stride = std::min(stops_.back().stride, steady_stride(route));
      auto stop = stop_after(stride);
      // At a creep, a first step that was meant for full speed could outlast the horizon.
      if (stop && stops_.size() == 1 && stop->stride < stride) stop = stop_after(stop->stride);
      if (!stop) return held_by_.any();
      if (stops_.size() == 1) room -= committed_pieces(stop->stride);
      const Vec2 move = stop->place.at - from;
      room -= std::max(limits_.pieces_for(move), norm(move) / stop->stride);
      if (room < 0) return false;
      stops_.push_back(*stop);
    }
  }
  return false;
}

bool StopFinder::may_rest(StopPoint& stop) {
  stop.state.altitude = stop.altitude;
  ParkedRobot parked = edges_.parked(stop.state);
  if (team_.altitude_matters()) {
    Interval open = stop.state.open;
    for (const bool at_speed : {false, true}) {
      for (const Lane* lane : lanes_) {
        const Interval beside = lane->altitudes(parked, open, 0.5, at_speed);
        if (beside.contains_any()) open = beside;
      }
    }
    stop.steady = stop.steady && open.contains(stop.altitude);
    parked.altitude = stop.altitude = open.clamp(stop.altitude);
  }
  for (std::size_t k = 0; k < spares_.size(); ++k) {
    const Lane& lane = *lanes_[k];
    const ParkedRobot now = ParkedRobot::after(*splice_->own);
    if (team_.cables_hang && lane.slowed_by(parked) &&
        (!lane.slowed_by(now) || lane.distance_to(parked.at()) < lane.distance_to(now.at()))) {
      held_by_ = RobotSet::of(lane.robot());
      return false;
    }
    if (!lane.blocked_by(parked, stop.place.level, 0.5)) continue;
    if (std::isnan(spares_[k])) {
      spares_[k] = lane.blocked_by(now, now.level, 0.5) ? 0 : 0.5;
      if (spares_[k] == 0 && lane.blocked_by(now, now.level, 0)) spares_[k] = -1;
    }
    if (spares_[k] > 0 || (spares_[k] == 0 && lane.blocked_by(parked, stop.place.level, 0))) {
      held_by_ = RobotSet::of(lane.robot());
      return false;
    }
  }
  return true;
}

std::optional<StopPoint> StopFinder::straight_up_or_down() {
  StopPoint here = stops_[0];
  const double altitude = here.altitude;
  if (stops_.size() > 1) {
    here.altitude = stops_[1].altitude;
    here.state.open = stops_[1].state.open;
  } else {
    here.state.open = edges_.altitudes_for(here.state, here.state.cable);
    const double wanted = taking_off()      ? std::max(altitude, take_off_altitude())
                          : context_.cruise ? here.state.open.clamp(*context_.cruise)
                                            : altitude;
    here.state.open = edges_.open_at(here.state, wanted);
    here.altitude = here.state.open.clamp(wanted);
    if (taking_off()) {
      edges_.climb(here.state, wanted);
      held_by_ = here.state.blockers;
      if (held_by_.any()) return std::nullopt;
    }
  }
  const bool must_move = taking_off() || !here.state.open.contains(altitude);
  const double least = must_move ? 1e-6 : least_climb;
  if (!may_rest(here) || std::abs(here.altitude - altitude) <= least) return std::nullopt;
  return here;
}

}  // namespace tetherplan
