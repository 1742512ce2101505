#include "taut/straight_cables.hpp"

#include <array>

#include "io/taut_cable.hpp"

namespace tetherplan::bench {

Places starts_of(const Scenario& scenario) {
  Places starts;
  for (const Robot& robot : scenario.robots) starts.push_back(robot.start);
  return starts;
}

StraightCables::StraightCables(const Scenario& scenario) : scenario_(&scenario) {
  for (const Robot& robot : scenario.robots) {
    const TautCable cable = TautCable::of(robot, 0);
    cables_.push_back({cable.base, cable.skin, robot.radius});
  }
}

bool StraightCables::in_range(int robot, Vec3 place) const {
  const auto& [min, max] = scenario_->workspace;
  const Robot& own = scenario_->robots[robot];
  return place.x >= min.x && place.x <= max.x && place.y >= min.y && place.y <= max.y &&
         place.z >= std::max(min.z, own.radius) && place.z <= max.z &&
         distance(base(robot), place) <= own.tether_length;
}

bool StraightCables::conflict(const Leg& a, const Leg& b) const {
  const std::array corners_a{base(a.robot), a.from, a.to};
  const std::array corners_b{base(b.robot), b.from, b.to};
  const Solid triangle_a = Solid::hull(corners_a);
  const Solid triangle_b = Solid::hull(corners_b);
  const double skin_a = cables_[a.robot].skin;
  const double skin_b = cables_[b.robot].skin;
  const double radius_a = cables_[a.robot].radius;
  const double radius_b = cables_[b.robot].radius;
  // Each robot moves along an edge of its triangle, so one test settles most pairs.
  if (apart(triangle_a, triangle_b, widest(a.robot, b.robot))) return false;
  return !apart(triangle_a, triangle_b, skin_a + skin_b) ||
         segment_gap(a.from, a.to, b.from, b.to) < radius_a + radius_b + std::min(skin_a, skin_b) ||
         !apart(Solid::hull(std::span(corners_a).last(2)), triangle_b, radius_a + skin_b) ||
         !apart(triangle_a, Solid::hull(std::span(corners_b).last(2)), skin_a + radius_b);
}

bool StraightCables::clear(const Leg& leg, const Places& places) const {
  for (int other = 0; other < size(); ++other) {
    if (other != leg.robot && conflict(leg, {other, places[other], places[other]})) return false;
  }
  return true;
}

// No point of a cable moves further than its tip does.
void StraightCables::near(int robot, Vec3 place, double reach, const Places& places,
                          std::vector<Leg>& standing) const {
  standing.clear();
  for (int other = 0; other < size(); ++other) {
    if (other != robot && segment_gap(base(robot), place, base(other), places[other]) <
                              reach + widest(robot, other)) {
      standing.push_back({other, places[other], places[other]});
    }
  }
}

double StraightCables::widest(int a, int b) const {
  return cables_[a].radius + cables_[a].skin + cables_[b].radius + cables_[b].skin;
}

}  // namespace tetherplan::bench
