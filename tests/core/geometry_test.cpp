#include <gtest/gtest.h>

#include <vector>

#include "core/draws.hpp"
#include "geometry/gjk.hpp"
#include "geometry/outline.hpp"
#include "geometry/site.hpp"

namespace tetherplan::test {
namespace {

bool in_some_triangle(Vec2 p, const std::vector<Vec2>& points) {
  for (const Vec2 a : points) {
    for (const Vec2 b : points) {
      for (const Vec2 c : points) {
        if (orient(a, b, p) > 0 && orient(b, c, p) > 0 && orient(c, a, p) > 0) return true;
      }
    }
  }
  return false;
}

double brute_distance(const std::vector<Vec2>& first, const std::vector<Vec2>& second) {
  if (in_some_triangle(first[0], second) || in_some_triangle(second[0], first)) return 0;
  double least = infinity;
  for (const Vec2 a : first) {
    for (const Vec2 b : first) {
      for (const Vec2 c : second) {
        for (const Vec2 d : second) least = std::min(least, squared_between_segments(a, b, c, d));
      }
    }
  }
  return std::sqrt(least);
}

TEST(Gjk, AgreesWithEveryPairOfSegments) {
  int apart = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    Draws draws(seed);
    std::vector<Vec2> first(1 + seed % 4);
    std::vector<Vec2> second(1 + seed / 4 % 4);
    const Vec2 shift = draws.point(2);
    for (Vec2& p : first) p = draws.point(1);
    for (Vec2& p : second) p = shift + draws.point(1);
    if (seed % 7 == 0) {
      for (Vec2& p : first) p.y = 0.5 * p.x;  // A hull with no area.
    }
    const Gap gap = gjk(first, second);
    ASSERT_NEAR(gap.distance, brute_distance(first, second), 1e-9) << "seed " << seed;
    if (gap.distance == 0) continue;
    ++apart;
    for (const Vec2 a : first) {
      for (const Vec2 b : second) ASSERT_GE(dot(gap.normal, a - b), gap.distance - 1e-9) << seed;
    }
  }
  EXPECT_GT(apart, 500);
  EXPECT_LT(apart, 1450);
}

TEST(Site, ClearanceAgreesWithEveryEdge) {
  Draws draws(1);
  std::vector<std::vector<Vec2>> rings;
  for (int k = 0; k < 40; ++k)
    rings.push_back(outline(Box{draws.point(20), {draws.between(0.1, 9), 0.3}}));
  rings.push_back(outline(Box{{0, 1e4 + 15}, {1e5, 2e4}}));
  const Site site(rings, {{-25, -25}, {25, 25}});
  for (int k = 0; k < 1000; ++k) {
    const Vec2 a = draws.point(20);
    const Vec2 b = k % 2 == 0 ? draws.point(20) : a + draws.point(2);
    double least = 4;
    for (const auto& ring : rings) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        least =
            std::min(least, squared_between_segments(a, b, ring[i], ring[(i + 1) % ring.size()]));
      }
    }
    ASSERT_NEAR(site.clearance(a, b, 2), std::sqrt(least), 2 * Site::jitter) << "case " << k;
    ASSERT_EQ(site.clear(a, b, 0.5), least >= 0.25) << "case " << k;
  }
}

TEST(Site, KnowsTheInsideOfAConcavePolygon) {
  const Site site({outline(Polygon{{{0, 0}, {0, 4}, {1, 4}, {1, 1}, {4, 1}, {4, 0}, {0, 0}}})},
                  {{-5, -5}, {5, 5}});
  EXPECT_TRUE(site.inside({0.5, 3}));
  EXPECT_FALSE(site.inside({2, 2}));
  EXPECT_FALSE(site.inside({0, 2})) << "a base on a wall is outside it";
  EXPECT_EQ(site.corner_count(), 5);
}

}  // namespace
}  // namespace tetherplan::test
