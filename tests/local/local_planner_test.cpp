#include "local/local_planner.hpp"

#include <gtest/gtest.h>

#include "cable/factory/make_cable_model.hpp"
#include "core/flights.hpp"

namespace tetherplan::test {
namespace {

using Outcome = LocalResult::Outcome;

/// The first robot's local planner. It commits whatever it plans.
struct Flyer {
  explicit Flyer(const Scenario& scenario) : world(scenario, Rule::layered, false) {
    for (int other = 1; other < world.team.size(); ++other) others.emplace_back(world.team, other);
  }

  LocalQuery query(double now) {
    traffic.clear();
    for (const Motion& other : others) traffic.push_back(&other);
    return {now, 0.1, &own, traffic};
  }

  LocalResult extend(double now, Vec2 to, double altitude = 1) {
    Route route;
    route.waypoints = {{to, 0}};
    route.altitude = altitude;
    std::vector<ParkedRobot> scene;
    for (const Motion& other : others) {
      scene.push_back({other.rest().robot, other.rest_cable(), 1, other.rest().level});
    }
    const RouteContext present{.own = &own, .scene = scene, .lanes = lanes, .altitude = altitude};
    return commit(planner.extend(query(now), route, present, plan));
  }

  LocalResult commit(const LocalResult& result) {
    if (result.planned()) {
      own.plan = plan;
      own.build();
    }
    return result;
  }

  State at(double time) const {
    return spline_state(own.plan.points, world.team[0].limits.step, time - own.knot(0));
  }

  World world;
  std::unique_ptr<CableModel> model = make_cable_model(world, 0);
  EdgeEvaluator edges{world.team, 0, *model};
  LocalPlanner planner{world.team, 0, edges, *model, nullptr};
  Motion own{world.team, 0};
  MotionPlan plan;
  std::vector<Motion> others;
  std::vector<const Motion*> traffic;
  std::vector<const Lane*> lanes;
};

const std::pair<Vec2, Vec2> west{{-11, 0}, {-10, 0}};

/// By samples, against the default limits of 2 m/s, 3 m/s^2 and 5 m/s^3 on each axis.
void expect_within_limits(const Flyer& flyer) {
  constexpr double dt = 0.01;
  for (int k = 0; k * dt < flyer.own.rest().start + 1; ++k) {
    const State now = flyer.at(k * dt);
    const Vec3 jerk = (flyer.at((k + 1) * dt).acceleration - now.acceleration) / dt;
    for (int axis = 0; axis < 3; ++axis) {
      ASSERT_LE(std::abs(along(now.velocity, axis)), 2 + 1e-5) << k * dt;
      ASSERT_LE(std::abs(along(now.acceleration, axis)), 3 + 1e-5) << k * dt;
      ASSERT_LE(std::abs(along(jerk, axis)), 5 + 1e-4) << k * dt;
    }
  }
}

TEST(LocalPlanner, EndsAtRestOnANearGoalWithinTheLimits) {
  Flyer flyer(open_floor({west}));
  const LocalResult result = flyer.extend(0, {-6, 2}, 2.5);
  ASSERT_EQ(result.outcome, Outcome::planned);
  EXPECT_FALSE(result.cruising);
  EXPECT_DOUBLE_EQ(result.start, 0.1);
  EXPECT_LT(distance(flyer.at(100).position, {-6, 2, 2.5}), 1e-6);
  expect_within_limits(flyer);
}

TEST(LocalPlanner, ExtendsACruiseWithoutChangingWhatComesBeforeItsStart) {
  Flyer flyer(open_floor({west}));
  ASSERT_TRUE(flyer.extend(0, {10, 0}).cruising);
  const double first_end = flyer.own.rest_place().x;
  const double start = flyer.planner.next_start(flyer.query(2));
  const State before = flyer.at(start);

  EXPECT_DOUBLE_EQ(flyer.extend(2, {10, 0}).start, start);
  EXPECT_GE(start, 2.1);
  EXPECT_LT(distance(flyer.at(start).position, before.position), 1e-9);
  EXPECT_LT(distance(flyer.at(start).velocity, before.velocity), 1e-9);
  EXPECT_GT(flyer.own.rest_place().x, first_end + 1);
  expect_within_limits(flyer);
}

TEST(LocalPlanner, StopsShortOfARobotInItsWayAndNamesIt) {
  Flyer flyer(open_floor({west, {{-5, 8}, {-5, 0}}}));
  LocalResult result = flyer.extend(0, {10, 0});
  ASSERT_EQ(result.outcome, Outcome::planned);
  for (int k = 1; k < 10 && result.planned(); ++k) result = flyer.extend(10.0 * k, {10, 0});
  EXPECT_EQ(result.outcome, Outcome::no_room);
  EXPECT_EQ(result.held_by, RobotSet::of(1));
  EXPECT_LE(flyer.own.rest_place().x, -5 - 1.2);
  EXPECT_GT(flyer.own.rest_place().x, -8);
}

TEST(LocalPlanner, DoesNotStopInALaneThatComesFirst) {
  Flyer flyer(open_floor({west, {{-4, 11}, {-4, 10}}}));
  Route across;
  across.waypoints = {{{-4, -8}, 1}};
  Lane lane(flyer.world.team, 1);
  lane.lay(flyer.others[0].rest_cable(), 1, 1, across);
  flyer.lanes = {&lane};
  const LocalResult result = flyer.extend(0, {-4, 0});
  ASSERT_EQ(result.outcome, Outcome::planned);
  EXPECT_EQ(result.held_by, RobotSet::of(1));
  EXPECT_LE(flyer.own.rest_place().x, -4 - 1.2);
}

// The other robot backs along its cable, across the first one's way.
TEST(LocalPlanner, KeepsItsSpacingFromARobotThatPassesInFront) {
  Flyer flyer(open_floor({west, {{-7, -11}, {-7, 1.5}}}));
  Motion& other = flyer.others[0];
  fly_straight(other.plan, {-7, -4}, 0, 1);
  other.build();
  for (int k = 0; k < 100; ++k) flyer.extend(0.1 * k, {-4, 0});
  EXPECT_EQ(flyer.own.rest_place(), (Vec2{-4, 0}));
  for (int k = 0; k < 1500; ++k) {
    const double t = 0.01 * k;
    ASSERT_GE(distance(flyer.own.at(t).position(t), other.at(t).position(t)), 1.2 - 1e-6) << t;
  }
}

TEST(LocalPlanner, BrakesOnItsPathWithinTheLimits) {
  Flyer flyer(open_floor({west}));
  EXPECT_FALSE(flyer.planner.can_brake(flyer.query(0)));
  flyer.extend(0, {10, 0});
  flyer.extend(1.4, {10, 0});
  ASSERT_TRUE(flyer.planner.can_brake(flyer.query(1.9)));
  const LocalResult result = flyer.commit(flyer.planner.brake(flyer.query(1.9), flyer.plan));
  ASSERT_EQ(result.outcome, Outcome::planned);
  // From 2 m/s, the jerk limit alone makes a stop last 2 sqrt(2 / 5) = 1.26 s.
  EXPECT_LE(flyer.own.rest().start - result.start, 2 + 1e-9);
  EXPECT_NEAR(flyer.own.rest_place().y, 0, 1e-9);
  expect_within_limits(flyer);
}

}  // namespace
}  // namespace tetherplan::test
