#include "local/line_blender.hpp"

#include <gtest/gtest.h>

#include "core/draws.hpp"

namespace tetherplan::test {
namespace {

RobotModel model_of(const Robot& robot) {
  return {{}, {}, 0.5, 100, SplineLimits(robot, 1, SplineLimits::fine)};
}

double widest(Vec3 v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}); }

// The differences of a B-spline's control points bound its derivatives.
TEST(LineBlender, ChainsOfMovesKeepToTheLimitsAndEndAtRest) {
  const RobotModel robot = model_of({});
  const double step = robot.limits.step;
  LineBlender blender(robot);
  for (int seed = 1; seed <= 100; ++seed) {
    Draws draws(seed);
    std::vector<Vec3> p(3);
    for (int move = 0; move < 4; ++move) {
      const Vec3 to = p.back() + draws.place(4) - Vec3{0, 0, 2};
      const std::size_t first = std::max<std::size_t>(p.size(), 6) - 3;
      const std::vector<Vec3> fixed(p.begin(), p.begin() + static_cast<std::ptrdiff_t>(first));
      ASSERT_TRUE(blender.add({to, first}, p)) << seed;
      EXPECT_TRUE(std::equal(fixed.begin(), fixed.end(), p.begin())) << seed;
      EXPECT_EQ(p.back(), to) << seed;
      EXPECT_EQ(p[p.size() - 3], to) << seed;
    }
    for (std::size_t k = 3; k < p.size(); ++k) {
      EXPECT_LE(widest(p[k] - p[k - 1]) / step, 2 + 1e-4) << seed;
      EXPECT_LE(widest(p[k] - 2 * p[k - 1] + p[k - 2]) / (step * step), 3 + 1e-4) << seed;
      EXPECT_LE(widest(p[k] - 3 * p[k - 1] + 3 * p[k - 2] - p[k - 3]) / (step * step * step),
                5 + 1e-4)
          << seed;
    }
  }
}

TEST(LineBlender, AMoveFromRestStaysOnItsLineAndNeverGoesBack) {
  const RobotModel robot = model_of({});
  std::vector<Vec3> points(3);
  const Vec3 to{4, 2, 1};
  ASSERT_TRUE(LineBlender(robot).add({to}, points));
  for (std::size_t k = 1; k < points.size(); ++k) {
    EXPECT_LT(distance(points[k], points[k].x / to.x * to), 1e-9);
    EXPECT_GE(points[k].x, points[k - 1].x);
  }
  // At these limits 4 m take 3.27 s at the least.
  EXPECT_LT(static_cast<double>(points.size() - 3) * robot.limits.step, 4.2);
}

}  // namespace
}  // namespace tetherplan::test
