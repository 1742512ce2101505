#include "search/walker.hpp"

#include "search/roadmap.hpp"

namespace tetherplan {
namespace {

/// Metres of detour that are worth taking to avoid one metre head-on down another's lane.
constexpr double head_on_price = 2;

/// The distance at which a move passes a point, or nothing if that is less than `least` and
/// nearer than the move began.
std::optional<double> passing(Vec2 from, Vec2 to, Vec2 p, double least) {
  const double gap = std::sqrt(squared_to_segment(p, from, to));
  if (gap < least && gap < distance(from, p) - 1e-9) return std::nullopt;
  return gap;
}

}  // namespace

Walker::Walker(const Team& team, int robot, CableRule& rule)
    : team_(team),
      robot_(robot),
      berth_(team[robot].berth()),
      rule_(rule),
      store_(team.site, 8192) {
  swings_.reserve(128);
  strand_.reserve(64);
}

double Walker::ground_length(double altitude) const {
  const Member& member = team_[robot_];
  return member.tether - std::max(0.0, altitude) - 0.02 * berth_;
}

Stance Walker::begin(const Outlook& outlook) {
  outlook_ = &outlook;
  store_.shrink(0);
  const Motion& own = *outlook.own;
  const Cable cable = store_.read(own.rest_cable());
  const double altitude = own.rest().curve.points[0].z;
  origin_ = cable.tip;
  origin_clearance_ = team_.site.clearance(origin_, team_[robot_].radius) - 1e-9;
  highest_ = std::max(altitude, outlook.altitude);
  longest_ = std::max(ground_length(std::min(altitude, outlook.altitude)), store_.length(cable));
  return {.cable = cable, .mark = rule_.enter(outlook.scene, own), .blockers = outlook.excused};
}

std::optional<Stance> Walker::move(const Stance& from, Vec2 to) {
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

std::optional<Stance> Walker::surveyed_move(const Stance& from, Vec2 to, double cost) {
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

  RobotSet blockers = from.blockers;
  for (const Parked& other : outlook_->scene) {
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

  const CableRule::Passage passage =
      rule_.walk(from.mark, {here, to, swings_, &store_, cable}, blockers);
  const RobotSet bodies = blockers;
  blockers |= passage.blockers;
  if (blockers != from.blockers) {
    for (const Parked& other : outlook_->scene) {
      if (blockers.has(other.robot) && !from.blockers.has(other.robot)) {
        const double toll = bodies.has(other.robot) ? other.toll : other.cable_toll;
        cost += outlook_->pushy && toll < prohibitive ? radius * std::log1p(toll / radius) : toll;
      }
    }
  }
  for (const Lane* lane : outlook_->lanes) {
    cost += head_on_price * lane->head_on(robot_, here, to, from.travelled);
  }
  return Stance{cable,           passage.mark,   blockers,
                passage.crossed, passage.levels, from.travelled + distance(here, to),
                from.cost + cost};
}

Stand Walker::stand(const Stance& stance) {
  store_.write(stance.cable, strand_);
  return {robot_, strand_, highest_};
}

}  // namespace tetherplan
