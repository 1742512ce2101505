#include "route/lane.hpp"

#include "cable/level.hpp"
#include "route/altitudes.hpp"

namespace tetherplan {

Lane::Lane(const Team& team, int robot, std::size_t room)
    : team_(&team), robot_(robot), store_(team.site, room) {
  legs_.reserve(room / 3);
  passages_.reserve(room / 3);
  swings_.reserve(room);
  bends_.reserve(room);
  final_cable_.reserve(room / 2);
}

void Lane::add_passage(Cable from, Cable to, double altitude) {
  const CableRun run = team_->cables_hang ? larger(store_.run(from), store_.run(to)) : CableRun{};
  passages_.push_back(
      {from.tip, to.tip, {robot_, {altitude, altitude}, (*team_)[robot_].cable.ceiling(run)}, run});
}

void Lane::lay(std::span<const Bend> cable, double level, double altitude, const Route& route) {
  store_.shrink(0);
  legs_.clear();
  swings_.clear();
  bends_.clear();
  passages_.clear();
  first_level_ = level;
  Cable now = store_.read(cable);
  if (team_->altitude_matters()) add_passage(now, now, altitude);
  double travelled = 0;
  for (const Waypoint& next : route.waypoints) {
    if (next.level != level) {
      store_.write(now, final_cable_);
      bends_.insert(bends_.end(), final_cable_.begin(), final_cable_.end());
      level = next.level;
    }
    const Vec2 from = now.tip;
    const Cable before = std::exchange(now, store_.drag(now, next.at, &swings_));
    add_passage(before, now, next.altitude);
    legs_.push_back({from, next.at, unit(next.at - from), distance(from, next.at), travelled, level,
                     static_cast<int>(swings_.size()), static_cast<int>(bends_.size())});
    travelled += legs_.back().length;
  }
  add_passage(now, now, route.end_altitude());
  store_.write(now, final_cable_);
}

ParkedRobot Lane::final_pose() const {
  const Airspace& end = passages_.back().airspace;
  return {.robot = robot_,
          .cable = final_cable_,
          .altitude = end.altitudes.low,
          .level = final_level(),
          .ceiling = end.ceiling};
}

Interval Lane::altitudes(const ParkedRobot& parked, Interval range, double spare,
                         bool at_speed) const {
  const RobotModel& member = (*team_)[robot_];
  const double extra = spare * member.berth() + 1e-7;
  for (const Passage& passage : passages_) {
    Airspace theirs = passage.airspace;
    if (at_speed && passage.from != passage.to) {
      theirs.ceiling = member.cable.ceiling(passage.run, member.top_speed());
    }
    const double gap = std::sqrt(squared_to_segment(parked.at(), passage.from, passage.to)) - extra;
    range = altitudes_beside(*team_, parked.airspace(), theirs, gap, range, {parked.altitude});
    if (!range.contains_any()) break;
  }
  return range;
}

Interval Lane::room(const ParkedRobot& parked, Interval levels, double spare) const {
  constexpr Interval none{0, 0};
  const Vec2 at = parked.cable.back().at;
  const Vec2 base = parked.cable.front().at;
  const double extra = spare * (*team_)[robot_].berth() + 1e-7;
  if (!altitudes(parked, {parked.altitude, parked.altitude}, spare).contains_any()) return none;
  const double margin = route_margins * team_->cable_margin + extra;
  const double base_margin = route_margins * team_->base_margin(robot_, parked.robot) + 1e-7;

  int swing = 0;
  int bend = 0;
  double level = first_level_;
  for (const Leg& leg : legs_) {
    if (leg.level < levels.high &&
        squared_to_cable(leg.from, leg.to, parked.cable, margin) < margin * margin) {
      levels.high = leg.level;
    }
    for (; swing < leg.swings_end; ++swing) {
      if (leg.level > levels.low && swings_[swing].covers(at, margin)) levels.low = leg.level;
      if (leg.level < levels.high && swings_[swing].covers(base, base_margin)) {
        levels.high = leg.level;
      }
    }
    // A cable that is crossed must not lie between the levels before and after a change.
    const Interval between{std::min(level, leg.level), std::max(level, leg.level)};
    if (!levels.meet(between).empty() &&
        cables_cross(std::span(bends_).subspan(bend, leg.bends_end - bend), parked.cable)) {
      const Interval lower = levels.meet({.high = between.low});
      levels = lower.empty() ? levels.meet({.low = between.high}) : lower;
    }
    if (levels.empty()) return none;
    bend = leg.bends_end;
    level = leg.level;
  }
  return levels;
}

double Lane::distance_to(Vec2 p) const {
  double least = infinity;
  for (const Leg& leg : legs_) least = std::min(least, squared_to_segment(p, leg.from, leg.to));
  return std::sqrt(least);
}

bool Lane::ends_on(const ParkedRobot& parked) const {
  const Vec2 end = legs_.back().to;
  const double spacing = team_->radii(robot_, parked.robot);
  return squared_to_cable(end, end, parked.cable, spacing) < spacing * spacing;
}

bool Lane::blocked_by(const ParkedRobot& parked, double level, double spare) const {
  const double hair = 1e-13 * (1 + std::abs(level));
  return room(parked, {level - hair, level + hair}, spare).empty();
}

std::optional<std::pair<double, double>> Lane::junction(Vec2 from, const Route& route) const {
  double travelled = 0;
  for (const Waypoint& next : route.waypoints) {
    for (const Leg& leg : legs_) {
      if (!segments_cross(from, next.at, leg.from, leg.to)) continue;
      const double before = orient(leg.from, leg.to, from);
      const Vec2 at = lerp(from, next.at, before / (before - orient(leg.from, leg.to, next.at)));
      return std::pair(travelled + distance(from, at), leg.before + distance(leg.from, at));
    }
    travelled += distance(from, next.at);
    from = next.at;
  }
  return std::nullopt;
}

double Lane::head_on(int robot, Vec2 from, Vec2 to, double travelled) const {
  const Airspace& own = passages_.front().airspace;
  const double width =
      team_->spacing(own, {robot, own.altitudes, own.ceiling}) + 0.6 * (*team_)[robot_].berth();
  double total = 0;
  for (const Leg& leg : legs_) {
    const double against = -dot(to - from, leg.heading);
    if (against <= 0) continue;
    const Vec2 a{dot(from - leg.from, leg.heading), cross(leg.heading, from - leg.from)};
    const Vec2 b{a.x - against, cross(leg.heading, to - leg.from)};
    if (std::min(a.y, b.y) > width || std::max(a.y, b.y) < -width) continue;
    // At equal speeds the two meet where they have gone equally far.
    const double length = distance(from, to);
    double enter = 0;
    double leave = std::min(1.0, (leg.before + a.x + 4 * width - travelled) / (length + against));
    if (clip(a, b, {{0, -width}, {leg.length, width}}, enter, leave)) {
      total += (leave - enter) * against * against / length;
    }
  }
  return total;
}

}  // namespace tetherplan
