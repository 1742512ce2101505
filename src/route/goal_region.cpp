#include "route/goal_region.hpp"

#include <numbers>

namespace tetherplan {

GoalRegion::GoalRegion(const Team& team, int robot, const Roadmap& roadmap)
    : team_(team), robot_(robot), roadmap_(roadmap), field_(roadmap.size()) {
  spots_.reserve(40);
  open_.reserve(4 * field_.size() + 64);
}

GoalRegion::Crowding GoalRegion::nearest_to(Vec2 p) const {
  const double radius = team_[robot_].radius;
  Crowding nearest{.gap = team_.site.clearance(p, radius), .needed = radius};
  for (int other = 0; other < team_.size(); ++other) {
    const double gap = distance(p, team_[other].base);
    if (other != robot_ && gap < nearest.gap) nearest = {other, gap, radius};
  }
  return nearest;
}

bool GoalRegion::free(Vec2 p) const {
  return team_.floor().contains(p) && nearest_to(p).gap >= team_[robot_].radius;
}

GoalRegion::Flaw GoalRegion::set(Vec3 goal, Vec2 shift, bool home, Vec2 from) {
  goal_ = goal;
  from_ = from;
  home_ = home;
  spots_.clear();
  altitude_ = team_[robot_].altitudes.clamp(goal.z);
  const Vec2 centre = flat(goal);
  const Vec2 inside = team_.floor().clamp(centre);
  if (distance(lift(inside, altitude_), goal) > tolerance()) return Flaw::outside_workspace;

  const double leeway = std::sqrt(tolerance() * tolerance() - std::pow(goal.z - altitude_, 2));
  const auto add = [&](Vec2 p) {
    if (distance(p, centre) <= leeway && free(p)) spots_.push_back(p);
  };
  const auto add_ring = [&](double share, int count) {
    for (int k = 0; k < count; ++k) {
      const double angle = 2 * std::numbers::pi * (k + 0.25) / count;
      add(centre + share * leeway * Vec2{std::cos(angle), std::sin(angle)});
    }
  };
  add(team_.floor().clamp(centre + shift));
  if (spots_.empty()) add(inside);
  if (spots_.empty()) add_ring(0.4, 8);
  add_ring(0.8, 8);
  if (spots_.empty()) add_ring(0.999, 32);
  if (spots_.empty() || team_.site.inside(spots_.front())) {
    spots_.clear();
    crowding_ = team_.site.inside(inside) ? std::nullopt : std::optional(nearest_to(inside));
    return Flaw::in_obstacle;
  }
  begin_field();
  return Flaw::none;
}

bool GoalRegion::holds(std::span<const Bend> cable, double altitude) const {
  return !spots_.empty() && (!home_ || cable.size() == 2) &&
         distance(lift(cable.back().at, altitude), goal_) <= tolerance() + 1e-6;
}

void GoalRegion::reach(int node, float length) const {
  if (length >= field_[node]) return;
  field_[node] = length;
  open_.push_back({static_cast<float>(length + to_robot(node)), length, node});
  std::push_heap(open_.begin(), open_.end());
}

void GoalRegion::begin_field() {
  std::fill(field_.begin(), field_.end(), std::numeric_limits<float>::infinity());
  open_.clear();
  const Vec2 spot = spots_.front();
  roadmap_.visit_near(spot, roadmap_.range(), [&](const Roadmap::Node& node) {
    if (team_.site.clear(node.at, spot, team_[robot_].radius - 1e-9)) {
      reach(node.id, static_cast<float>(distance(node.at, spot)));
    }
  });
}

double GoalRegion::distance_from(int node) const {
  const double ahead = to_robot(node);
  while (field_[node] > frontier() - ahead) {
    std::pop_heap(open_.begin(), open_.end());
    const OpenEntry lead = open_.back();
    open_.pop_back();
    if (lead.length > field_[lead.node]) continue;
    for (const Roadmap::Link link : roadmap_.links(lead.node)) {
      reach(link.to, lead.length + link.cost);
    }
  }
  return field_[node];
}

}  // namespace tetherplan
