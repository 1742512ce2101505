#include "geometry/solid.hpp"

#include <gtest/gtest.h>

#include "core/draws.hpp"
#include "geometry/skyline.hpp"

namespace tetherplan::test {
namespace {

Solid dot_at(const Vec3& point) { return Solid::hull({&point, 1}); }

TEST(Solid, SkewChordsAreAsFarApartAsTheirLines) {
  const std::array along_x{Vec3{10, 0, 3}};
  const std::array along_y{Vec3{2, 10, 7}};
  const Solid low{{-10, 0, 3}, along_x};
  Solid high{{2, -10, 7}, along_y};
  EXPECT_NEAR(gap_between(low, high, 100), 4, 1e-4);
  high.sag = 1;
  high.bow = 0.5;
  EXPECT_NEAR(gap_between(low, high, 100), 2.5, 1e-3);
  EXPECT_TRUE(apart(low, high, 2.49));
  EXPECT_FALSE(apart(low, high, 2.51));
  high.sag = 4;
  EXPECT_EQ(gap_between(low, high, 100), 0);
}

TEST(Solid, TheGapToAPointIsThatOfTheNearestOfItsCapsules) {
  for (int seed = 1; seed <= 100; ++seed) {
    Draws draws(seed);
    const std::array tip{draws.place(20)};
    const Solid spindle{.base = draws.place(20),
                        .tips = tip,
                        .wander = draws.between(0, 0.5),
                        .bow = draws.between(0, 1),
                        .sag = draws.between(0, 2)};
    const Vec3 point = draws.place(15);
    double nearest = infinity;
    for (int k = 0; k <= 4000; ++k) {
      const double u = k / 4000.0;
      Vec3 centre = lerp(spindle.base, tip[0], u);
      centre.z = std::clamp(point.z, centre.z - 4 * u * (1 - u) * spindle.sag, centre.z);
      nearest = std::min(
          nearest, distance(point, centre) - u * spindle.wander - 4 * u * (1 - u) * spindle.bow);
    }
    const double gap = gap_between(spindle, dot_at(point), 100);
    EXPECT_LE(gap, std::max(nearest, 0.0) + 1e-9) << seed;
    EXPECT_GT(gap, nearest - 0.01) << seed;
  }
}

TEST(Skyline, FindsTheBoxesThatAPointIsNear) {
  Draws draws(1);
  std::vector<Skyline::Prism> boxes;
  for (int k = 0; k < 60; ++k) {
    const Vec2 at = draws.point(50);
    boxes.push_back({{at, at + Vec2{4, 0}, at + Vec2{4, 6}, at + Vec2{0, 6}},
                     k % 10 == 0 ? infinity : draws.between(2, 30)});
  }
  const Skyline skyline(boxes);
  int near = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const Vec3 p = draws.place(50);
    double nearest = infinity;
    for (const auto& [ring, height] : boxes) {
      const Vec3 on{std::clamp(p.x, ring[0].x, ring[2].x), std::clamp(p.y, ring[0].y, ring[2].y),
                    std::min(p.z, height)};
      nearest = std::min(nearest, distance(p, on));
    }
    ASSERT_EQ(skyline.around(p).has_value(), nearest == 0) << trial;
    if (nearest == 0) continue;
    near += nearest < 3 ? 1 : 0;
    EXPECT_FALSE(skyline.touched_by(dot_at(p), 0.99 * nearest)) << trial;
    EXPECT_TRUE(skyline.touched_by(dot_at(p), 1.01 * nearest)) << trial;
  }
  EXPECT_GT(near, 50);
}

TEST(Skyline, ACourtyardIsOpen) {
  const Skyline skyline(
      {{{{0, 0}, {30, 0}, {30, 30}, {20, 30}, {20, 10}, {10, 10}, {10, 30}, {0, 30}}, 12}});
  const std::array up{Vec3{15, 20, 40}};
  const std::array aslant{Vec3{25, 20, 20}};
  EXPECT_FALSE(skyline.touched_by({{15, 20, 0}, up}, 4.9));
  EXPECT_EQ(skyline.touched_by({{15, 20, 0}, up}, 5.1), 0);
  EXPECT_EQ(skyline.touched_by({{15, 20, 0}, aslant}, 0.01), 0);
}

}  // namespace
}  // namespace tetherplan::test
