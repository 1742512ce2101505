#include "physics/vehicle.hpp"

#include <gtest/gtest.h>

#include "geometry/vec.hpp"
#include "physics/script.hpp"
#include "world/margins.hpp"

namespace tetherplan::test {
namespace {

/// Stops and leaves straight on, square to the side, backwards and askew.
Script zigzag(const Scenario& scenario) {
  const double z = scenario.robots[0].start.z;
  Script script(scenario);
  for (const Vec3 to : {Vec3{5, 0, 2 * z}, {5, 4, z}, {5, -2, z}, {2, 1, 2 * z}, {2.05, 1.05, z}})
    script.go(0, to);
  return script;
}

Scenario one_robot(double altitude, double radius = 0.6) {
  return open_site({{{0, 0}, {1, 0, altitude}}}, 12, radius);
}

/// Holds one setpoint from `from` to `to` seconds.
void hold(PhysicsWorld& world, Vec3 position, int from, int to) {
  for (int k = from * 50 + 1; k <= to * 50; ++k)
    world.advance(k * 0.02, std::vector<State>{{position}});
}

TEST(Vehicle, OfAnySizeTracksWithinTheDefaultMargin) {
  for (const double altitude : {0, 1}) {
    for (const double radius : {0.1, 0.3, 0.6, 1.2}) {
      const Scenario scenario = one_robot(altitude, radius);
      PhysicsWorld world(scenario, 1);
      const double error = zigzag(scenario).fly(world);
      EXPECT_LT(error, default_tracking_margin) << "altitude " << altitude << ", radius " << radius;
      EXPECT_GT(error, 1e-4) << "it follows the setpoint, and is not set to it";
    }
  }
}

TEST(Vehicle, IsSizedForItsLimits) {
  for (const double altitude : {0, 1}) {
    Scenario scenario = one_robot(altitude);
    scenario.robots[0].max_velocity = {10, 10, 10};
    scenario.robots[0].max_acceleration = {8, 8, 8};
    scenario.robots[0].max_jerk = {30, 30, 30};
    PhysicsWorld world(scenario, 1);
    EXPECT_LT(Script(scenario).go(0, {12, 12, altitude}).go(0, {-12, 0, altitude}).fly(world), 0.15)
        << altitude;
  }
}

TEST(Vehicle, FliesTheSameAtUtmCoordinates) {
  const Vec2 offset{512'345, 5'412'345};
  const Scenario far = transformed(one_robot(1), 1, offset);
  PhysicsWorld near_world(one_robot(1), 1);
  PhysicsWorld far_world(far, 1);
  hold(near_world, {3, 1, 2}, 0, 1);
  hold(far_world, Vec3{3, 1, 2} + lift(offset, 0), 0, 1);
  EXPECT_LT(distance(far_world.state(0).position - lift(offset, 0), near_world.state(0).position),
            1e-6);
}

TEST(Vehicle, IsHeldBackByAnEmptyReel) {
  const auto reach = [](double tether_length) {
    Scenario scenario = one_robot(0, 0.2);
    scenario.robots[0].tether_length = tether_length;
    PhysicsWorld world(scenario, 1);
    Script(scenario).go(0, {8, 0, 0}).wait(2).fly(world);
    return world.state(0).position.x;
  };
  EXPECT_NEAR(reach(9), 8, 0.01);
  EXPECT_NEAR(reach(5), 5, 0.3);
}

TEST(Quadrotor, HoldsItsPlaceInAWindButIsBlownAwayByAGale) {
  const auto drift = [](double wind) {
    Scenario scenario = one_robot(2);
    scenario.physics.wind = {0, wind, 0};
    PhysicsWorld world(scenario, 1);
    hold(world, {1, 0, 2}, 0, 4);
    return world.state(0).position.y;
  };
  EXPECT_NEAR(drift(10), 0, 0.01);
  EXPECT_GT(drift(35), 2);
}

TEST(Quadrotor, CannotExceedItsThrustOrFallFasterThanGravity) {
  const Robot robot;
  for (const double demand : {100, -100}) {
    const auto vehicle = physics::make_quadrotor(robot, 2, {0, 0, 50});
    for (int k = 0; k < 100; ++k)
      vehicle->step({.setpoint = {{0, 0, 50}, {}, {0, 0, demand}}}, 0.002);
    const double thrust = vehicle->state().acceleration.z + 9.81;
    EXPECT_GT(thrust, demand > 0 ? 15 : 0);
    EXPECT_LT(thrust, demand > 0 ? 2.2 * 9.81 : 3);
  }
}

TEST(Quadrotor, TakesOffAndLands) {
  Scenario scenario = one_robot(1);
  scenario.robots[0].start.z = 0;
  PhysicsWorld world(scenario, 1);
  EXPECT_LT(Script(scenario).wait(1).go(0, {3, 0, 2}).go(0, {4, 1, 0}).wait(1).fly(world),
            default_tracking_margin);
  EXPECT_NEAR(world.state(0).position.z, 0, 0.005);
}

TEST(Rover, CannotMoveSideways) {
  const auto rover = physics::make_rover(Robot{}, 2, {}, {1, 0});
  for (int k = 0; k < 10; ++k)
    rover->step({.setpoint = {{0, 1, 0}}, .cable_force = {0, 10, 0}}, 0.002);
  EXPECT_LT(std::abs(rover->state().position.y), 1e-6);
  for (int k = 0; k < 2000; ++k) rover->step({.setpoint = {{0, 1, 0}}}, 0.002);
  EXPECT_LT(distance(rover->state().position, {0, 1, 0}), 0.005);
}

TEST(Rover, ReversesRatherThanSpinsWhereThePathDoublesBack) {
  for (const double sideways : {0.003, 0.03, 0.1}) {
    // A parabola that all but stops at time 0, in a wind that a spinning rover could not resist.
    const auto setpoint = [&](double t) {
      return State{{-t * t / 2, sideways * t, 0}, {-t, sideways, 0}, {-1, 0, 0}};
    };
    const auto rover = physics::make_rover(Robot{}, 2, setpoint(-3).position, {1, 0});
    double worst = 0;
    for (int k = -1500; k < 1000; ++k) {
      const State now = setpoint(k * 0.002);
      if (k > -250) worst = std::max(worst, distance(rover->state().position, now.position));
      rover->step({.setpoint = now, .wind = {6, 0, 0}}, 0.002);
    }
    EXPECT_LT(worst, 0.03) << sideways << " m/s sideways";
  }
}

TEST(World, DisturbancesFollowTheSeed) {
  Scenario scenario = one_robot(1);
  scenario.physics = {.wind = {2, 0, 0}, .gust = 1, .odometry_noise = 0.02};
  const auto end = [&](std::uint64_t seed) {
    PhysicsWorld world(scenario, seed);
    hold(world, {2, 0, 1}, 0, 2);
    return std::pair(world.observed(0), world.finish().frames.back().cables);
  };
  EXPECT_EQ(end(1), end(1));
  EXPECT_NE(end(1), end(2));
}

TEST(World, OdometryNoiseHasTheStatedDeviation) {
  Scenario scenario = one_robot(0);
  scenario.physics.odometry_noise = 0.03;
  PhysicsWorld world(scenario, 1);
  double sum = 0;
  for (int second = 0; second < 300; ++second) {
    hold(world, {1, 0, 0}, second, second + 1);
    sum += squared(flat(world.observed(0) - world.state(0).position));
    ASSERT_EQ(world.observed(0).z, 0);
  }
  EXPECT_NEAR(std::sqrt(sum / 600), 0.03, 0.004);
}

TEST(World, AStalledVehicleStaysPutUntilItIsFreed) {
  for (const double altitude : {0, 1}) {
    PhysicsWorld world(one_robot(altitude), 1);
    world.stall(0, true);
    hold(world, {4, 2, altitude}, 0, 2);
    EXPECT_EQ(world.state(0).position, (Vec3{1, 0, altitude}));
    world.stall(0, false);
    hold(world, {4, 2, altitude}, 2, 8);
    EXPECT_LT(distance(world.state(0).position, {4, 2, altitude}), 0.01);
  }
}

TEST(World, VehiclesThatHookTheirCablesAreFoundTangled) {
  for (const bool hooked : {false, true}) {
    Script script(open_site({{{-4, 0}, {-3, 0, 1}}, {{0, -4}, {0, -3, 1}}}));
    script.go(0, {3, 0, 1}).go(1, {0, 3, 1}).go_home(hooked ? 0 : 1).go_home(hooked ? 1 : 0);
    PhysicsWorld world(script.scenario(), 1);
    script.fly(world);
    EXPECT_EQ(world.finish().verdict.tangled, hooked);
  }
}

}  // namespace
}  // namespace tetherplan::test
