#include <gtest/gtest.h>

#include <random>

#include "check/cables.hpp"
#include "check/script.hpp"
#include "check/walls.hpp"
#include "geometry/outline.hpp"

namespace tetherplan::testing {
namespace {

using checker::Cables;
using checker::Fix;

/// Pillars in exact rows, one of them two boxes that touch, and robots whose bases are in line
/// with their corners.
Scenario hall(int robots) {
  std::vector<std::pair<Vec2, Vec2>> places;
  for (const Vec2 base : {Vec2{-9, 1}, {1, -9}, {9, -1}, {-1, 9}, {3, 3}}) {
    if (std::ssize(places) < robots) places.emplace_back(base, base);
  }
  Scenario scenario = site_with(places);
  for (const double x : {-6.0, 0.0, 6.0}) {
    for (const double y : {-6.0, 0.0, 6.0}) scenario.obstacles.emplace_back(Box{{x, y}, {2, 2}});
  }
  scenario.obstacles.emplace_back(Box{{0, 1.5}, {2, 1}});
  return scenario;
}

/// Robots that hop between whole-number points, so that exact ties abound.
class Wander {
 public:
  Wander(const Scenario& scenario, unsigned seed)
      : cables(scenario), walls_(scenario.obstacles), random_(seed) {
    for (const Robot& robot : scenario.robots) fixes.push_back({robot.start});
  }

  /// A robot, and a place that it can go to in a straight line.
  std::pair<int, Vec2> pick() {
    while (true) {
      const int robot = static_cast<int>(random_() % fixes.size());
      const auto hop = [&] { return static_cast<double>(random_() % 13) - 6; };
      const Vec2 to = flat(fixes[robot].position) + Vec2{hop(), hop()};
      if (norm(to) < 12 && walls_.distance_to(flat(fixes[robot].position), to) > 0.01) {
        return {robot, to};
      }
    }
  }

  /// @return Where the robot was.
  Vec2 go(int robot, Vec2 to) {
    const Vec2 from = flat(fixes[robot].position);
    fixes[robot].position = lift(to, 0);
    cables.advance(fixes);
    return from;
  }

  Cables cables;
  std::vector<Fix> fixes;

 private:
  checker::Walls walls_;
  std::mt19937 random_;
};

/// The length of a path after its points have been slid together for as long as that shortens it,
/// never over a corner. Each point is replaced by the hull of the corners in its triangle.
double shortened_length(std::vector<Vec2> path, const std::vector<Vec2>& corners) {
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t k = 1; k + 1 < path.size(); ++k) {
      const Vec2 a = path[k - 1];
      const Vec2 b = path[k];
      const Vec2 c = path[k + 1];
      const double turn = orient(a, b, c);
      // A corner stays while the path bends round the pillar that it belongs to.
      const Vec2 pillar{6 * std::round(b.x / 6), 6 * std::round(b.y / 6)};
      if (std::find(corners.begin(), corners.end(), b) != corners.end() && a != b && b != c &&
          turn * orient(a, b, pillar) > 0 && turn * orient(b, c, pillar) > 0) {
        continue;
      }
      std::vector<Vec2> hull;
      for (Vec2 at = a; at != c;) {
        Vec2 next = c;
        for (const Vec2 p : corners) {
          const bool within = turn * orient(a, b, p) >= 0 && turn * orient(b, c, p) >= 0;
          const Vec2 centre{6 * std::round(p.x / 6), 6 * std::round(p.y / 6)};
          const Vec2 core = lerp(p, centre, 1e-9);
          if (within && p != at && turn * orient(a, b, core) > 0 && turn * orient(b, c, core) > 0 &&
              turn * orient(at, next, p) < 0) {
            next = p;
          }
        }
        if (next != c) hull.push_back(next);
        at = next;
      }
      path.erase(path.begin() + static_cast<std::ptrdiff_t>(k));
      path.insert(path.begin() + static_cast<std::ptrdiff_t>(k), hull.begin(), hull.end());
      changed = true;
    }
  }
  double length = 0;
  for (std::size_t k = 1; k < path.size(); ++k) length += distance(path[k - 1], path[k]);
  return length;
}

TEST(Topology, TheStringIsAsLongAsTheWayPulledTightByBruteForce) {
  Scenario scenario = hall(1);
  scenario.obstacles.pop_back();
  std::vector<Vec2> corners;
  for (const Obstacle& obstacle : scenario.obstacles) {
    for (const Vec2 corner : outline(obstacle)) corners.push_back(corner);
  }
  for (unsigned seed = 0; seed < 100; ++seed) {
    Wander wander(scenario, seed);
    std::vector<Vec2> way{scenario.robots[0].base};
    for (int step = 0; step < 60; ++step) {
      way.push_back(wander.pick().second);
      wander.go(0, way.back());
    }
    ASSERT_NEAR(wander.cables.needed(0, 0), shortened_length(way, corners), 1e-3) << seed;
  }
}

TEST(Topology, LinkingNumbersAddUpToTheCrossingsAndGoingBackUndoesThem) {
  const Scenario scenario = hall(4);
  int crossings = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    Wander wander(scenario, seed);
    const checker::Diagram& diagram = wander.cables.diagram();
    std::vector<std::pair<int, Vec2>> undo;
    for (int step = 0; step < 80; ++step) {
      const auto [robot, to] = wander.pick();
      undo.emplace_back(robot, wander.go(robot, to));
      for (const auto& [meeting, linking] : diagram.links()) {
        const int sum = std::abs(linking.on_top[0] + linking.on_top[1]);
        ASSERT_LE(sum, 1) << seed;
        if (sum == 0) continue;
        ASSERT_TRUE(wander.cables.crossing_at(meeting)) << seed;
        ++crossings;
      }
    }
    for (auto move = undo.rbegin(); move != undo.rend(); ++move)
      wander.go(move->first, move->second);
    ASSERT_TRUE(diagram.links().empty()) << seed;
    ASSERT_EQ(wander.cables.plaited(), std::vector<int>{}) << seed;
  }
  EXPECT_GT(crossings, 1000);
}

// The braid and the linking numbers are computed apart, so each tests the other.
TEST(Topology, CablesThatAlwaysLayInLayersAreNotPlaited) {
  const Scenario scenario = hall(5);
  std::size_t links = 0;
  for (unsigned seed = 0; seed < 30; ++seed) {
    Wander wander(scenario, seed);
    for (int step = 0; step < 100; ++step) {
      const auto [robot, hop] = wander.pick();
      const Vec2 from = flat(wander.fixes[robot].position);
      bool layered = true;
      for (int k = 1; k <= 40 && layered; ++k) {
        wander.go(robot, lerp(from, hop, k / 40.0));
        layered = wander.cables.diagram().layers().has_value();
      }
      if (!layered) wander.go(robot, from);
    }
    links += wander.cables.diagram().links().size();
    ASSERT_EQ(wander.cables.plaited(), std::vector<int>{}) << seed;
  }
  EXPECT_GT(links, 100);
}

TEST(Topology, APlaitWithNoTwoCablesLinkedIsSeen) {
  const Scenario scenario = site_with({{{0, 0}, {0, 0}}, {{-4, 4}, {-4, 4}}, {{4, 4}, {4, 4}}});
  const std::vector<Vec2> left{{-1, 8}, {-9, 8}, {-9, 1}, {0, 0}};
  const std::vector<Vec2> right{{1, 8}, {9, 8}, {9, 1}, {0, 0}};
  const std::vector<Vec2> left_back{{-9, 1}, {-9, 8}, {-1, 8}, {0, 0}};
  const std::vector<Vec2> right_back{{9, 1}, {9, 8}, {1, 8}, {0, 0}};
  const auto verdict = [&](const std::vector<std::vector<Vec2>>& loops) {
    Wander wander(scenario, 0);
    for (const auto& loop : loops) {
      for (const Vec2 point : loop) wander.go(0, point);
    }
    EXPECT_TRUE(wander.cables.diagram().links().empty());
    return wander.cables.plaited();
  };
  EXPECT_EQ(verdict({left, right, right_back, left_back}), std::vector<int>{});
  EXPECT_EQ(verdict({left, right, left_back, right_back}), (std::vector<int>{0, 1, 2}));
}

TEST(Walls, DistancesAndInsidesMatchBruteForce) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> uniform(-20, 20);
  const auto anywhere = [&] { return Vec2{uniform(random), uniform(random)}; };
  std::vector<Obstacle> boxes(200);
  for (Obstacle& box : boxes) box = Box{anywhere(), {1, 3}};
  const checker::Walls walls(boxes);
  for (int trial = 0; trial < 500; ++trial) {
    const Vec2 p = anywhere();
    double nearest = infinity;
    for (const Obstacle& box : boxes) {
      const Vec2 off = p - std::get<Box>(box).center;
      nearest = std::min(nearest, std::hypot(std::max(0.0, std::abs(off.x) - 0.5),
                                             std::max(0.0, std::abs(off.y) - 1.5)));
    }
    ASSERT_NEAR(walls.contain(p) ? 0 : walls.distance_to(p), nearest, 1e-9) << trial;
  }
}

}  // namespace
}  // namespace tetherplan::testing
