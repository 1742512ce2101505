#include "agent/planner.hpp"

#include "trajectory/altitude.hpp"

namespace tetherplan {
namespace {

using Stage = ReplanObserver::Stage;

/// The horizon, in pieces at full speed. Starting and stopping add about three.
constexpr double horizon = max_new_points - 2.5;

/// Halts are this many pieces apart.
constexpr double halt_spacing = 0.5;

}  // namespace

Planner::Planner(const World& world, int robot, Agreement& agreement, Lookout& lookout,
                 Walker& walker, CableRule& rule, ReplanObserver* observer)
    : team_(world.team),
      robot_(robot),
      stride_(world.team[robot].stride),
      agreement_(agreement),
      lookout_(lookout),
      walker_(walker),
      observer_(observer),
      search_(world.team, robot, rule),
      smoother_(world.team, robot, rule.layered()),
      line_(stride_) {
  launch_.cable.reserve(64);
  halts_.reserve(128);
  spares_.reserve(2 * team_.members.size());
  for (Sketch* sketch : {&rough_, &smooth_}) {
    sketch->points.reserve(max_new_points + 8);
    sketch->levels.reserve(max_new_points + 8);
  }
}

// Counted from the committed plan's first, or -1 if that is over. A trajectory leaves another
// only at a knot, where the two can share their control points and so join smoothly.
int Planner::launch_knot(double now) const {
  const Motion& own = agreement_.own();
  if (now >= own.rest().start) return -1;
  const double knots = (now + agreement_.lead() - own.knot(0)) / stride_.step;
  return std::max(0, static_cast<int>(std::ceil(knots)));
}

double Planner::next_start(double now) const {
  const int knot = launch_knot(now);
  return knot < 0 ? now + agreement_.lead() : agreement_.own().knot(knot);
}

void Planner::prepare(double now, bool with_adrift) {
  const Motion& own = agreement_.own();
  const Plan& plan = own.plan;
  const int knot = launch_knot(now);
  const int index = knot < 0 ? plan.pieces() : std::min(knot, plan.pieces());
  launch_.own = &own;
  launch_.traffic = agreement_.traffic(true, with_adrift);
  launch_.epoch = knot < 0 ? next_start(now) : plan.epoch;
  launch_.knot = knot < 0 ? 0 : plan.first + knot;
  std::copy_n(plan.points.begin() + index, 3, launch_.points.begin());
  launch_.old = std::span(plan.points).subspan(index + 3);
  launch_.level = plan.levels[index];
  const Piece& piece = index < plan.pieces() ? own.pieces()[index + 1] : own.rest();
  piece.store->write(piece.cables[0], launch_.cable);
  fresh_ = knot < 0;
}

void Planner::lay_old_line(std::size_t points) {
  const std::vector<double>& levels = agreement_.own().plan.levels;
  const std::size_t first = levels.size() - launch_.old.size();
  line_.start({flat(launch_.points[2]), launch_.level});
  for (std::size_t k = 0; k < points; ++k) {
    line_.add({flat(launch_.old[k]), levels[std::min(first + k + 1, levels.size() - 1)]});
  }
  old_length_ = line_.length();
}

// Walks the route past the robots as they stand now, as far as the horizon.
// Returns whether one of them ended the walk.
bool Planner::find_halts(const Outlook& outlook, const Route& route) {
  lay_old_line(launch_.old.size());
  double room = horizon - line_.pieces();
  const Stance start = walker_.begin(outlook);
  const Waypoint here{start.cable.tip, agreement_.own().rest().level};
  halts_.assign(1, {here, 0, start, walker_.store().length(start.cable)});
  if (outlook.own->rest().curve.points[0].z < team_.workspace.min.z)
    return false;  // Take off first.

  for (std::size_t k = 0; k < route.waypoints.size(); ++k) {
    const Vec2 from = halts_.back().place.at;
    const Waypoint& to = route.waypoints[k];
    const double pieces = stride_.pieces_for(to.at - from);
    const int parts = std::max(1, static_cast<int>(std::ceil(pieces / halt_spacing)));
    for (int part = 1; part <= parts; ++part) {
      if ((room -= pieces / parts) < 0) return false;
      const Vec2 place =
          part == parts ? to.at : lerp(from, to.at, static_cast<double>(part) / parts);
      const Halt& last = halts_.back();
      const auto stance = walker_.surveyed_move(last.stance, place, 0);
      if (!stance) return false;
      // Nor does it lay its cable over one that has yet to get out of its way.
      held_by_ = stance->blockers | ((stance->crossed - last.stance.crossed) & route.blockers);
      if (held_by_.any() || !stance->levels.holds(to.level)) {
        for (const Parked& other : outlook.scene) {
          if (other.level == stance->levels.low || other.level == stance->levels.high) {
            if (!stance->blockers.any()) held_by_.add(other.robot);
          }
        }
        return true;
      }
      halts_.push_back({{place, to.level},
                        k,
                        *stance,
                        std::max(last.longest, walker_.store().length(stance->cable))});
    }
  }
  return false;
}

// A robot does not stop in the lane of one ahead of it in the queue.
bool Planner::may_rest(const Outlook& outlook, const Halt& halt) {
  const Stand stand = walker_.stand(halt.stance);
  for (std::size_t k = 0; k < spares_.size(); ++k) {
    const Lane& lane = *outlook.lanes[k];
    if (!lane.blocked_by(stand, halt.place.level, 0.5)) continue;
    if (std::isnan(spares_[k])) {
      const Motion& own = agreement_.own();
      const Stand now{robot_, own.rest_cable(), stand.altitude};
      spares_[k] = lane.blocked_by(now, own.rest().level, 0.5) ? 0 : 0.5;
      if (spares_[k] == 0 && lane.blocked_by(now, own.rest().level, 0)) spares_[k] = -1;
    }
    if (spares_[k] > 0 || (spares_[k] == 0 && lane.blocked_by(stand, halt.place.level, 0))) {
      held_by_ = {};
      held_by_.add(lane.robot());
      return false;
    }
  }
  return true;
}

double Planner::altitude_for(const Route& route, const Halt& halt) const {
  const Piece& now = agreement_.own().at(launch_.epoch + launch_.knot * stride_.step);
  const double longest = std::max(halt.longest, now.store->length(now.cables[0]));
  const double ceiling = walker_.ground_length(0) - longest + 1e-9;
  const double kept = std::min(agreement_.own().rest().curve.points[0].z, route.altitude);
  return std::max(std::min(route.altitude, std::max(ceiling, kept)), team_.workspace.min.z);
}

bool Planner::fly_line(double altitude, std::optional<std::uint64_t> name, bool cruising) {
  {
    const Timed timed(observer_, Stage::search);
    const auto count =
        std::clamp<std::size_t>(launch_.old.size(), max_new_points, max_new_points + 2) - 2;
    const auto altitudes = std::span(altitudes_).first(count);
    const int climbing = altitude_profile(
        stride_.axes[2], {launch_.points[0].z, launch_.points[1].z, launch_.points[2].z}, altitude,
        altitudes);
    if (climbing > std::ssize(altitudes) ||
        !search_.follow(launch_, line_, altitudes, climbing, name, rough_)) {
      return false;
    }
  }
  smooth_ = rough_;
  {
    const Timed timed(observer_, Stage::optimize);
    smoother_.smooth(launch_, cruising, smooth_);
  }
  if (search_.verify(launch_, smooth_, name)) return true;
  smooth_ = rough_;
  return search_.verify(launch_, smooth_, name);
}

bool Planner::fly_to(const Route& route, const Halt& halt, double altitude, bool cruising) {
  lay_old_line(launch_.old.size());
  for (std::size_t k = 0; k < halt.waypoint; ++k) line_.add(route.waypoints[k]);
  line_.add(halt.place);
  return fly_line(altitude, walker_.store().name(halt.stance.cable), cruising);
}

std::optional<Planner::Draft> Planner::extend(double now, const Claim& claim) {
  const Route& route = claim.route;
  prepare(now, true);
  held_by_ = {};
  Outlook& present = lookout_.present(claim.rank, route.altitude);
  const Outlook outlook = present;
  present.lanes = {};  // Halts are not priced.
  const bool blocked = find_halts(present, route);
  spares_.assign(outlook.lanes.size(), std::nan(""));

  // It stops a little short of a robot in its way, to leave that one room to move.
  double furthest = halts_.back().stance.travelled - (blocked ? team_[robot_].berth() : 0);
  const double altitude = agreement_.own().rest().curve.points[0].z;
  int attempts = 0;
  for (std::size_t k = halts_.size() - 1; k > 0 && attempts < 3; --k) {
    const Halt& halt = halts_[k];
    if ((halt.stance.travelled > furthest && (k > 1 || attempts == 0)) || !may_rest(outlook, halt))
      continue;
    const bool last = halt.place.at == route.waypoints.back().at;
    const bool cruising = !blocked && !last && k + 1 == halts_.size();
    const double wanted = altitude_for(route, halt);
    const Waypoint& here = halts_[0].place;
    if (halt.place == here && wanted == altitude && !last) continue;
    if (fly_to(route, halt, wanted, cruising) ||
        (attempts == 2 && wanted != altitude && fly_to(route, halt, altitude, false))) {
      return Draft{write_draft(), halt.waypoint, cruising};
    }
    // Next as far as the search got, and after that the shortest step.
    const double got = std::min(search_.progress() - old_length_, 0.7 * halt.stance.travelled);
    furthest = ++attempts == 1 ? got : 0;
    if (k == 1 && attempts < 3 && wanted != altitude) {
      attempts = 2;
      ++k;
    }
  }
  const double wanted = altitude_for(route, halts_[0]);
  if (std::abs(wanted - altitude) > 1e-6 && fly_to(route, halts_[0], wanted, false)) {
    return Draft{write_draft(), 0, false};
  }
  return std::nullopt;
}

bool Planner::can_brake(double now) const {
  const int knot = launch_knot(now);
  return knot >= 0 && agreement_.own().plan.pieces() - knot > 4;
}

std::optional<Planner::Draft> Planner::brake(double now, bool with_adrift) {
  prepare(now, with_adrift);
  const auto [a, b, c] = launch_.points;
  const double altitude = stride_.axes[2].stop(a.z, b.z, c.z).at;
  for (std::size_t points = 1; points + 2 < launch_.old.size(); ++points) {
    lay_old_line(points);
    if (fly_line(altitude, std::nullopt, false) && smooth_.levels.size() < launch_.old.size()) {
      return Draft{write_draft(), 0, false};
    }
  }
  return std::nullopt;
}

double Planner::write_draft() {
  Plan& draft = agreement_.draft();
  const Motion& own = agreement_.own();
  draft = own.plan;
  if (fresh_) draft.rest(own.rest_cable(), launch_.points[2].z, launch_.level);
  draft.epoch = launch_.epoch;
  const int kept = launch_.knot - draft.first;
  draft.points.resize(kept, launch_.points[2]);
  draft.levels.resize(kept + 1, launch_.level);
  draft.points.insert(draft.points.end(), smooth_.points.begin(), smooth_.points.end());
  draft.levels.insert(draft.levels.end(), smooth_.levels.begin(), smooth_.levels.end());
  return launch_.epoch + launch_.knot * stride_.step;
}

}  // namespace tetherplan
