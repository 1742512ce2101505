#pragma once

#include <random>

#include "geometry/segment.hpp"
#include "physics/script.hpp"

namespace tetherplan::test {

/// Four robots take turns to go anywhere among two pillars and a thin wall, clear of each other's
/// bodies and bases but with no regard for the cables.
inline Script random_script(unsigned seed, int moves, double altitude) {
  Scenario scenario = open_site({{{-5, 0}, {-4, 0.5, altitude}},
                                 {{0, -5}, {0.5, -4, altitude}},
                                 {{3, 1}, {4, 0, altitude}},
                                 {{0, 5}, {-0.5, 4, altitude}}},
                                6, 0.3);
  scenario.obstacles = {Box{{-2, 2}, {0.4, 0.4}}, Circle{{2, -2}, 0.3}, Box{{-2, -2}, {1.5, 0.02}}};
  Script script(scenario);
  const auto clear = [&](std::size_t robot, Vec2 to) {
    const Vec2 from = flat(script.position(robot));
    const auto misses = [&](Vec2 p, double by) {
      return squared_to_segment(p, from, to) > by * by;
    };
    for (std::size_t other = 0; other < scenario.robots.size(); ++other) {
      if (other == robot) continue;
      if (!misses(flat(script.position(other)), 0.8) || !misses(scenario.robots[other].base, 0.4))
        return false;
    }
    return misses({-2, 2}, 0.6) && misses({2, -2}, 0.65) && misses({-2, -2}, 1.1);
  };
  std::mt19937 random(seed);
  const auto coordinate = [&] { return static_cast<double>(random() % 12001) / 1000 - 6; };
  while (moves > 0) {
    const std::size_t robot = random() % scenario.robots.size();
    const Vec2 to{coordinate(), coordinate()};
    if (!clear(robot, to)) continue;
    script.go(robot, lift(to, altitude));
    --moves;
  }
  return script;
}

}  // namespace tetherplan::test
