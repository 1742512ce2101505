#pragma once

#include <string>
#include <utility>
#include <vector>

#include "cable/motion.hpp"

namespace tetherplan::test {

/// Robots of the default size on an open floor, each given as its base and its start.
inline Scenario open_floor(const std::vector<std::pair<Vec2, Vec2>>& robots) {
  Scenario scenario{.workspace = {{-12, -12, 0}, {12, 12, 3}}};
  for (const auto& [base, start] : robots) {
    scenario.robots.push_back({.name = "r" + std::to_string(scenario.robots.size() + 1),
                               .base = base,
                               .start = lift(start, 1),
                               .tether_length = 40});
  }
  return scenario;
}

/// Makes the plan a straight flight from where it rests, at 1 m/s or a little less.
inline void fly_straight(MotionPlan& plan, Vec2 to, double start, double level) {
  const Vec3 from = plan.points.back();
  const int steps = static_cast<int>(distance(flat(from), to) / 0.5) + 1;
  plan.epoch = start;
  for (int k = 1; k <= steps + 2; ++k) {
    plan.points.push_back(
        lerp(from, lift(to, from.z), std::min(1.0, static_cast<double>(k) / steps)));
    plan.levels.push_back(level);
  }
}

}  // namespace tetherplan::test
