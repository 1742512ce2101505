#include "io/validate.hpp"

#include <random>

#include "geometry/segment.hpp"
#include "io/polygon_rules.hpp"
#include "io/scratch.hpp"

namespace tetherplan {
namespace {

struct Placement {
  Vec2 base;
  Vec3 start;
};

/// The verdict on robots and obstacles, which must be the same near zero and in UTM.
std::string verdict(const std::vector<Placement>& team, const std::vector<Polygon>& walls = {}) {
  std::string found;
  for (const Vec2 shift : {Vec2{612345.678, 9123456.789}, Vec2{}}) {
    Scenario s{.workspace = {lift(shift - Vec2{10, 10}, 0), lift(shift + Vec2{10, 10}, 3)}};
    for (const auto& [base, start] : team) {
      s.robots.push_back({.name = "r" + std::to_string(s.robots.size()),
                          .base = base + shift,
                          .start = start + lift(shift, 0),
                          .tether_length = 13});
    }
    for (Polygon wall : walls) {
      for (Vec2& p : wall.points) p = p + shift;
      s.obstacles.emplace_back(wall);
    }
    const std::string far_away = found;
    found = error_of([&] { require_valid(s); });
    EXPECT_TRUE(shift != Vec2{} || far_away.empty() == found.empty()) << far_away << found;
  }
  return found;
}

Polygon rectangle(double x0, double y0, double x1, double y1) {
  return {{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}};
}

std::string verdict_on(const std::vector<Vec2>& ring) {
  return verdict({{{-9, -9}, {-8, -9, 1}}}, {{ring}});
}

TEST(Starts, TightButClearStartsAreAccepted) {
  const Polygon wall = rectangle(0, 0, 2, 2);
  EXPECT_EQ(verdict({{{-3, 1}, {-0.01, 1, 1}}}, {wall}), "") << "inside the margin";
  EXPECT_EQ(verdict({{{0, 1}, {-3, 2, 1}}}, {wall}), "") << "base on the wall";
  EXPECT_EQ(verdict({{{0, 0}, {-3, -3, 1}}}, {wall}), "") << "base on the corner";
  EXPECT_EQ(verdict({{{-1, 0}, {4, 0, 1}}}, {wall}), "") << "along the wall";
  EXPECT_EQ(verdict({{{-1, 1}, {1, -1, 1}}}, {wall}), "") << "grazing the corner";
  EXPECT_EQ(verdict({{{5, 5}, {5, 5, 0}}}), "") << "on its base";
  EXPECT_EQ(verdict({{{-2, 0}, {10, 0, 1}}}), "") << "on the boundary, with all of its cable out";
  EXPECT_EQ(verdict({{{-5, 0}, {0, 0, 1}}, {{5, 0}, {0.1, 0, 1}}}), "") << "bodies overlap";
  EXPECT_EQ(verdict({{{-5, 0}, {5, 0, 1}}, {{0, -5}, {0, 5, 1}}}), "") << "cables cross";
}

TEST(Starts, ImpossibleStartsAreRefusedWithTheReason) {
  const Polygon wall = rectangle(0, 0, 2, 2);
  EXPECT_EQ(verdict({{{-3, 1}, {1, 1, 1}}}, {wall}),
            "robots[0].start: 'r0' starts at (1, 1), inside obstacles[0]");
  EXPECT_TRUE(
      has(verdict({{{-3, 1}, {5, 1, 1}}}, {wall}), "passes through obstacles[0] at (0, 1)"));
  EXPECT_TRUE(has(verdict({{{-1, -1}, {3, 3, 1}}}, {wall}), "through obstacles[0] at (0, 0)"));
  EXPECT_TRUE(has(verdict({{{1, 1}, {5, 1, 1}}}, {wall}), "base: the base of 'r0' is inside"));
  EXPECT_TRUE(has(verdict({{{-3, 1}, {5, 1, 1}}}, {rectangle(0, 0, 1e-4, 2)}), "passes through"));
  EXPECT_TRUE(
      has(verdict({{{-3, 2}, {5, 2, 1}}}, {wall, rectangle(0, 2, 2, 4)}), "passes through"));
  EXPECT_TRUE(has(verdict({{{0, 0}, {0, 0, 4}}}), "outside the workspace: z is 4"));
  EXPECT_TRUE(has(verdict({{{-6, 0}, {6, 0, 2}}}), "needs 14 m of cable"));
  EXPECT_TRUE(has(verdict({{{-5, 0}, {0, 0, 1}}, {{5, 0}, {0, 0, 2}}}), "both start at (0, 0)"));
  EXPECT_TRUE(has(verdict({{{0, 0}, {-5, 0, 1}}, {{0.005, 0}, {5, 0, 1}}}), "0.005 m apart"));
  EXPECT_TRUE(has(verdict({{{-5, 0}, {5, 0, 1}}, {{0, 5e-4}, {0, 5, 1}}}), "the base of 'r1'"));
  EXPECT_TRUE(has(verdict({{{-5, 0}, {5, 0, 1}}, {{0, 5}, {0, 0, 1}}}), "the start of 'r1'"));
}

TEST(Limits, AZeroVerticalLimitNeedsAGroundVehicle) {
  Scenario s{.workspace = {{0, 0, 0}, {5, 5, 0}},
             .robots = {{.name = "r", .tether_length = 5, .max_velocity = {1, 1, 0}}}};
  EXPECT_EQ(error_of([&] { require_valid(s); }), "");
  s.workspace.max.z = 1;
  s.robots[0].max_jerk.z = 0;
  EXPECT_EQ(error_of([&] { require_valid(s); }), "");
  s.robots[0].max_velocity.z = 1;
  EXPECT_TRUE(has(error_of([&] { require_valid(s); }), "robots[0].max_jerk: an aircraft's limit"));
  s.robots[0].max_jerk.z = 1;
  s.robots[0].max_velocity = {1, std::nan(""), 1};
  EXPECT_EQ(error_of([&] { require_valid(s); }), "robots[0].max_velocity: must be finite, not nan");
}

TEST(Polygons, UntidyOnesAreAccepted) {
  EXPECT_EQ(verdict_on({{0, 0}, {0, 2}, {2, 2}, {2, 0}, {0, 0}}), "") << "closed and clockwise";
  EXPECT_EQ(verdict_on({{0, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 2}}), "") << "repeated and collinear";
  EXPECT_EQ(verdict_on({{0, 0}, {4, 0}, {4, 3}, {2, 0}, {0, 3}}), "") << "touching an edge";
  EXPECT_EQ(verdict_on({{0, 0}, {4, 0}, {4, 3}, {2, -1e-6}, {0, 3}}), "")
      << "touching, once rounded";
  EXPECT_EQ(verdict_on({{0, 0}, {2, 1}, {4, 0}, {4, 2}, {2, 1}, {0, 2}}), "") << "pinched";
  EXPECT_EQ(
      verdict_on({{0, 0}, {6, 0}, {6, 6}, {0, 6}, {0, 0}, {2, 2}, {2, 4}, {4, 4}, {4, 2}, {2, 2}}),
      "")
      << "a keyhole";
}

TEST(Polygons, ThoseWithNoClearInsideAreRefused) {
  EXPECT_TRUE(has(verdict_on({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), "crosses itself at (1, 1)"));
  EXPECT_TRUE(
      has(verdict_on({{0, 0}, {1, 1}, {3, 3}, {3, -1}, {1, 1}, {0, 2}}), "itself at (1, 1)"));
  EXPECT_TRUE(has(verdict_on({{0, 0}, {1, 1}, {3, 3}}), "no area"));
  EXPECT_TRUE(has(verdict_on({{0, 0}, {1, 1}, {0, 0}}), "at least 3 different points, not 2"));
}

TEST(Polygons, CrossingsAreThoseThatComparingEveryPairFinds) {
  std::mt19937 random(7);
  std::uniform_real_distribution<double> draw(0, 1);
  int crossed = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const std::size_t n = 4 + random() % 40;
    std::vector<Vec2> ring;
    for (std::size_t k = 0; k < n; ++k) {
      const double angle =
          6.28 * (static_cast<double>(k) + 1.6 * draw(random)) / static_cast<double>(n);
      ring.push_back((1 + draw(random)) * Vec2{std::cos(angle), std::sin(angle)});
    }
    bool expected = false;
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = i + 2; j < (i == 0 ? n - 1 : n); ++j) {
        expected = expected || segments_cross(ring[i], ring[i + 1], ring[j], ring[(j + 1) % n]);
      }
    }
    crossed += expected ? 1 : 0;
    ASSERT_EQ(polygon_fault({ring}).has_value(), expected) << "trial " << trial;
  }
  EXPECT_GT(crossed, 50);
  EXPECT_LT(crossed, 450);
}

}  // namespace
}  // namespace tetherplan
