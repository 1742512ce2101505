#include "trajectory/braking.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "core/draws.hpp"
#include "trajectory/cubic.hpp"
#include "trajectory/failsafe.hpp"

namespace tetherplan::test {
namespace {

/// A spline that is often at its limits, and ends at rest.
std::vector<Vec3> wild_spline(const SplineLimits& limits, Draws& draws) {
  std::vector<Vec3> q(3);
  for (int k = 0; k < 20; ++k) {
    const auto next = [&](int axis) {
      const auto [a, b, c] =
          std::array{along(q[k], axis), along(q[k + 1], axis), along(q[k + 2], axis)};
      const Interval window = limits.axes[axis].window(a, b, c);
      return window.clamp(k < 12 ? std::lerp(window.low, window.high, draws.between(-0.5, 2)) : c);
    };
    q.push_back({next(0), next(1), next(2)});
  }
  return q;
}

TEST(Braking, KeepsToThePathAndTheLimitsFromAnyInstant) {
  for (int seed = 1; seed <= 150; ++seed) {
    Draws draws(seed);
    const auto even = [&](double low, double high) {
      return draws.between(low, high) * Vec3{1, 1, 1};
    };
    const Robot robot{
        .max_velocity = even(0.5, 5), .max_acceleration = even(1, 8), .max_jerk = even(2, 30)};
    const SplineLimits limits(robot, 0.85);
    const std::vector<Vec3> points = wild_spline(limits, draws);
    const double now = draws.between(0, 10 * limits.step);
    const Braking braking = plan_braking(limits, points, 0, now);
    ASSERT_TRUE(braking) << "seed " << seed;

    constexpr double dt = 1e-3;
    const auto at = [&](double t) { return braking.state(points, limits.step, 0, t); };
    for (int k = 0; now + k * dt < braking.end() + 0.01; ++k) {
      const double t = now + k * dt;
      const State before = at(t - dt);
      const State state = at(t);
      const Vec3 on_path = spline_state(points, limits.step, braking.path_time(t)).position;
      ASSERT_LT(distance(state.position, on_path), 1e-9) << "seed " << seed;
      const Vec3 velocity = (state.position - before.position) / dt;
      ASSERT_LT(distance(velocity, lerp(before.velocity, state.velocity, 0.5)), 1e-4)
          << "seed " << seed;
      for (int axis = 0; axis < 3; ++axis) {
        const double jerk = along(state.acceleration - before.acceleration, axis) / dt;
        ASSERT_LE(std::abs(along(velocity, axis)), robot.max_velocity.x + 1e-6) << "seed " << seed;
        ASSERT_LE(std::abs(along(state.acceleration, axis)), robot.max_acceleration.x)
            << "seed " << seed;
        ASSERT_LE(std::abs(jerk), robot.max_jerk.x) << "seed " << seed;
      }
    }
    EXPECT_EQ(at(braking.end() + 1e-9).velocity, Vec3{}) << "seed " << seed;
  }
}

TEST(Failsafe, GoesStraightOnAndThenBrakesAtTheWeakestLimit) {
  const Failsafe failsafe({.max_acceleration = {3, 2, 3}, .failsafe_delay = 0.4});
  const State last{{0, 0, 1}, {2, 0, 0}, {0, 3, 0}};
  EXPECT_LT(distance(failsafe.state(last, 0.4).position, {0.8, 0, 1}), 1e-12);
  EXPECT_LT(distance(failsafe.state(last, 0.9).velocity, {1, 0, 0}), 1e-12);
  EXPECT_LT(distance(failsafe.state(last, 9).position, {1.8, 0, 1}), 1e-12);
  EXPECT_LT(distance(failsafe.coast(last.velocity), {1.8, 0, 0}), 1e-12);
}

}  // namespace
}  // namespace tetherplan::test
