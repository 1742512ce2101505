#include <gtest/gtest.h>

#include <vector>

#include "core/draws.hpp"
#include "geometry/gjk.hpp"
#include "trajectory/altitude.hpp"
#include "trajectory/cubic.hpp"

namespace tetherplan::test {
namespace {

double area(const Hull& hull) {
  return (std::abs(orient(hull[0], hull[1], hull[2])) +
          std::abs(orient(hull[0], hull[1], hull[3])) +
          std::abs(orient(hull[0], hull[2], hull[3])) +
          std::abs(orient(hull[1], hull[2], hull[3]))) /
         4;
}

TEST(Cubic, HullsHoldDenseSamplesAndMinvoIsTheSmaller) {
  double minvo = 0;
  double bezier = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Draws draws(seed);
    const Cubic curve{{draws.place(3), draws.place(3), draws.place(3), draws.place(3)}};
    minvo += area(curve.minvo_hull());
    bezier += area(curve.bezier_hull());
    for (int k = 0; k <= 100; ++k) {
      const std::array point{flat(curve.at(k / 100.0))};
      ASSERT_LT(gjk(point, curve.minvo_hull()).distance, 1e-7) << "seed " << seed;
      ASSERT_LT(gjk(point, curve.bezier_hull()).distance, 1e-9) << "seed " << seed;
      ASSERT_LT(distance(curve.part(0.2, 0.7).at(k / 100.0), curve.at(0.2 + k / 200.0)), 1e-12);
    }
  }
  EXPECT_LT(minvo, 0.8 * bezier);
}

TEST(Spline, ItsStateIsTheIntegralOfConstantJerks) {
  constexpr double step = 0.5;
  Draws draws(3);
  std::vector<Vec3> points(3, Vec3{1, 2, 3});
  for (int k = 0; k < 6; ++k) points.push_back(draws.place(2));
  State state{.position = points[0]};
  for (std::size_t k = 0; k + 3 < points.size(); ++k) {
    const Vec3 jerk =
        (points[k + 3] - 3 * points[k + 2] + 3 * points[k + 1] - points[k]) / (step * step * step);
    const auto after = [&](double t) {
      return State{state.position + t * state.velocity + t * t / 2 * state.acceleration +
                       t * t * t / 6 * jerk,
                   state.velocity + t * state.acceleration + t * t / 2 * jerk,
                   state.acceleration + t * jerk};
    };
    const State found = spline_state(points, step, static_cast<double>(k) * step + 0.2);
    EXPECT_LT(distance(found.position, after(0.2).position), 1e-9);
    EXPECT_LT(distance(found.velocity, after(0.2).velocity), 1e-9);
    EXPECT_LT(distance(found.acceleration, after(0.2).acceleration), 1e-9);
    state = after(step);
  }
}

TEST(SplineLimits, GivesThePapersStepForThePapersLimits) {
  EXPECT_DOUBLE_EQ(SplineLimits(Robot{}).step, 0.5);
}

TEST(Altitude, KeepsToTheLimitsAndLandsOnTheTarget) {
  for (int seed = 0; seed < 300; ++seed) {
    Draws draws(seed);
    Robot robot;
    robot.max_velocity.z = draws.between(0.3, 3);
    robot.min_velocity = {-2, -2, -draws.between(0.3, 3)};
    robot.max_acceleration.z = draws.between(0.5, 5);
    robot.max_jerk.z = draws.between(1, 20);
    const SplineLimits stride(robot);
    const double target = draws.between(0, 4);
    std::vector<double> heights(40);
    ASSERT_LT(altitude_profile(stride.axes[2], {2, 2, 2}, {target}, heights), 40)
        << "seed " << seed;
    ASSERT_NEAR(heights.back(), target, 1e-8) << "seed " << seed;

    std::vector<Vec3> points(3, Vec3{0, 0, 2});
    for (const double z : heights) points.push_back({0, 0, z});
    State before = spline_state(points, stride.step, 0);
    for (int k = 1; k < 400; ++k) {
      const State now = spline_state(points, stride.step, 0.05 * k);
      ASSERT_LE(now.velocity.z, robot.max_velocity.z + 1e-6) << "seed " << seed;
      ASSERT_GE(now.velocity.z, robot.min_velocity->z - 1e-6) << "seed " << seed;
      ASSERT_LE(std::abs(now.acceleration.z), robot.max_acceleration.z + 1e-6) << "seed " << seed;
      ASSERT_LE(std::abs(now.acceleration.z - before.acceleration.z),
                0.05 * robot.max_jerk.z + 1e-6);
      ASSERT_LE(std::abs(now.position.z - 2), std::abs(target - 2) + 1e-6) << "seed " << seed;
      before = now;
    }
  }
}

TEST(Altitude, StopsPartWayWhenTheTargetIsBeyondTheHorizon) {
  const SplineLimits stride(Robot{});
  std::array<double, 8> heights{};
  EXPECT_EQ(altitude_profile(stride.axes[2], {0, 0, 0}, {100}, heights), 8);
  EXPECT_NEAR(heights[7], 0.625 + 6 + 0.625, 1e-6);  // Full jerk, six steps at 2 m/s, full jerk.
}

}  // namespace
}  // namespace tetherplan::test
