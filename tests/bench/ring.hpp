#pragma once

#include <numbers>
#include <string>

#include "taut/goal_sets.hpp"
#include "taut/straight_cables.hpp"

namespace tetherplan::bench {

inline constexpr double radius = 0.4;

/// Robots on taut cables, evenly spaced on a circle of 10 m. The first is at (10, 0).
inline Scenario ring(int count) {
  Scenario scenario{.workspace = {{-12, -12, 0}, {12, 12, 10}}, .tether_model = TetherModel::taut};
  for (int k = 0; k < count; ++k) {
    const double angle = 2 * std::numbers::pi * k / count;
    const Vec2 base = 10 * Vec2{std::cos(angle), std::sin(angle)};
    scenario.robots.push_back({.name = std::to_string(k),
                               .base = base,
                               .start = lift(base, 3.5),
                               .tether_length = 25,
                               .radius = radius,
                               .tether_mass = 0.003,
                               .tether_diameter = 0.001,
                               .tether_tension = 6,
                               .base_height = 0.5});
  }
  return scenario;
}

inline GoalDraw inside_ring(int sets, std::uint64_t seed) {
  return {.sets = sets, .seed = seed, .region = {{-7, -7, 2}, {7, 7, 9}}};
}

inline Places goals_of(const Scenario& scenario, int set) {
  Places goals;
  for (const Robot& robot : scenario.robots) goals.push_back(robot.goals[set].position);
  return goals;
}

inline double to_segment(Vec3 point, Vec3 a, Vec3 b) {
  const double share = std::clamp(dot(point - a, b - a) / dot(b - a, b - a), 0.0, 1.0);
  return distance(point, lerp(a, b, share));
}

/// The least gap between two robots or their straight cables. Two cables are nearest at an end of
/// one, or along their common perpendicular.
inline double least_gap(const Scenario& scenario, const Places& places) {
  double least = infinity;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Vec3 a = lift(scenario.robots[i].base, scenario.robots[i].base_height);
    for (std::size_t k = 0; k < i; ++k) {
      const Vec3 b = lift(scenario.robots[k].base, scenario.robots[k].base_height);
      least = std::min({least, distance(places[i], places[k]) - 2 * radius,
                        to_segment(places[i], b, places[k]) - radius,
                        to_segment(places[k], a, places[i]) - radius, to_segment(a, b, places[k]),
                        to_segment(b, a, places[i])});
      const Vec3 normal = cross(places[i] - a, places[k] - b);
      const double share = dot(cross(b - a, places[k] - b), normal) / dot(normal, normal);
      if (share > 0 && share < 1) {
        least = std::min(least, to_segment(lerp(a, places[i], share), b, places[k]));
      }
    }
  }
  return least;
}

}  // namespace tetherplan::bench
