#include <gtest/gtest.h>

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "cable/tight_cable.hpp"
#include "core/draws.hpp"
#include "geometry/outline.hpp"

namespace tetherplan::test {
namespace {

const std::vector<Box> boxes{{{-3, -3}, {1, 2}}, {{3, -2.5}, {2, 1}}, {{0.5, 3}, {1.5, 1.5}}};
const Bounds region{{-10, -10}, {10, 10}};

Site site_of(const std::vector<Box>& obstacles, double shrink = 0) {
  std::vector<std::vector<Vec2>> rings;
  for (const Box& box : obstacles)
    rings.push_back(outline(Box{box.center, box.size - Vec2{shrink, shrink}}));
  return {rings, region};
}

using Signature = std::vector<int>;

/// The h-signature: signed crossings of a ray that goes up from each box.
Signature extended(Signature word, Vec2 a, Vec2 b) {
  std::map<double, int> crossings;
  for (int k = 1; k <= std::ssize(boxes); ++k) {
    const Vec2 c = boxes[k - 1].center;
    const double share = (c.x - a.x) / (b.x - a.x);
    if ((a.x < c.x) != (b.x < c.x) && lerp(a, b, share).y > c.y)
      crossings[share] = a.x < c.x ? k : -k;
  }
  for (const auto& [share, letter] : crossings) {
    if (!word.empty() && word.back() == -letter) {
      word.pop_back();
    } else {
      word.push_back(letter);
    }
  }
  return word;
}

/// Dijkstra over every path through corners, for the shortest with this signature.
double shortest_with(const Signature& wanted, Vec2 from, Vec2 to) {
  const Site cores = site_of(boxes, 1e-4);
  std::vector<Vec2> places{from, to};
  for (const Box& box : boxes) {
    for (const Vec2 corner : outline(box)) places.push_back(corner);
  }
  std::set<std::tuple<double, int, Signature>> open{{0, 0, {}}};
  std::set<std::pair<int, Signature>> closed;
  while (!open.empty()) {
    const auto [length, at, word] = open.extract(open.begin()).value();
    if (at == 1 && word == wanted) return length;
    if (!closed.emplace(at, word).second) continue;
    for (int next = 1; next < std::ssize(places); ++next) {
      if (next == at || !cores.clear(places[at], places[next], 1e-9)) continue;
      const Signature longer = extended(word, places[at], places[next]);
      if (longer.size() <= wanted.size() &&
          std::equal(longer.begin(), longer.end(), wanted.begin())) {
        open.emplace(length + distance(places[at], places[next]), next, longer);
      }
    }
  }
  return infinity;
}

TEST(TightCable, SwingsFreelyOnlyIfNoDragChangesItsContacts) {
  const Site site = site_of(boxes);
  int free = 0;
  for (int seed = 0; seed < 400; ++seed) {
    Draws draws(seed);
    CableStore store(site);
    Cable cable = store.at_base({-9, 0});
    for (int moves = 0; moves < 20; ++moves) {
      std::array<Vec2, 4> tips;
      bool clear = true;
      Vec2 at = cable.tip;
      for (Vec2& tip : tips) {
        tip = region.clamp(at + draws.point(2));
        clear = site.clear(std::exchange(at, tip), tip, 1e-3) && clear;
      }
      if (!clear) continue;
      const bool claimed = store.swings_freely(cable, tips);
      const int before = cable.last;
      for (const Vec2 tip : tips) {
        cable = store.drag(cable, tip);
        ASSERT_TRUE(!claimed || cable.last == before) << "seed " << seed;
      }
      free += claimed && !store.straight(cable) ? 1 : 0;
    }
  }
  EXPECT_GT(free, 100);
}

TEST(TightCable, IsTheShortestPathInItsClassAndUnwinds) {
  const Site site = site_of(boxes);
  int bent = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Draws draws(seed);
    CableStore store(site);
    std::vector<Vec2> walk{{-8, 0.3}};
    Cable cable = store.at_base(walk[0]);
    Signature word;
    while (walk.size() < 14) {
      const Vec2 next = draws.point(7);
      if (!site.clear(walk.back(), next, 0.05)) continue;
      word = extended(word, walk.back(), next);
      cable = store.drag(cable, next);
      walk.push_back(next);
    }
    ASSERT_NEAR(store.length(cable), shortest_with(word, walk[0], walk.back()), 1e-4)
        << "seed " << seed;
    bent += store.straight(cable) ? 0 : 1;
    for (auto place = walk.rbegin(); place + 1 != walk.rend(); ++place)
      cable = store.drag(cable, *place);
    ASSERT_TRUE(store.straight(store.drag(cable, {-7.9, 0.3}))) << "seed " << seed;
  }
  EXPECT_GT(bent, 40);
}

TEST(TightCable, WrapsCornersThatAreExactlyInLine) {
  const Site site = site_of({{{0, 0}, {2, 2}}, {{4, 0}, {2, 2}}});
  CableStore store(site);
  Cable cable = store.at_base({-5, 1});
  for (const Vec2 place : {Vec2{-2, 3}, {8, 3}, {8, 1}, {8, -3}}) cable = store.drag(cable, place);
  EXPECT_NEAR(store.length(cable), 10 + 5, 1e-4);
}

CablePolyline dragged(const Site& site, const std::vector<Vec2>& walk) {
  CableStore store(site);
  Cable cable = store.at_base(walk[0]);
  for (const Vec2 place : walk) cable = store.drag(cable, place);
  CablePolyline polyline;
  store.write(cable, polyline);
  return polyline;
}

TEST(Strands, ThatShareCornersCrossOnlyIfTheySwapSides) {
  const Site site = site_of({{{0, 0}, {2, 2}}});
  const CablePolyline inner = dragged(site, {{-3, -3}, {-3, 3}, {3, 3}, {3, -3}});
  const CablePolyline outer = dragged(site, {{-5, -1}, {-3, 3}, {3, 3}, {5, -1}});
  const CablePolyline outer_backwards = dragged(site, {{5, -1}, {3, 3}, {-3, 3}, {-5, -1}});
  const CablePolyline swapping = dragged(site, {{-5, -1}, {-3, 3}, {3, 3}, {2, -4}});
  const CablePolyline swapping_backwards = dragged(site, {{2, -4}, {3, 3}, {-3, 3}, {-5, -1}});
  ASSERT_EQ(inner.size(), 4U);
  EXPECT_FALSE(cables_cross(inner, outer));
  EXPECT_FALSE(cables_cross(inner, outer_backwards));
  EXPECT_TRUE(cables_cross(inner, swapping));
  EXPECT_TRUE(cables_cross(swapping_backwards, inner));
}

}  // namespace
}  // namespace tetherplan::test
