// Vehicles that lag and brake, with odometry and clocks that are wrong.

#include <gtest/gtest.h>

#include "agent/fleet.hpp"
#include "core/draws.hpp"

namespace tetherplan::test {
namespace {

Scenario alone() { return open_floor({{{-11, 0}, {-10, 0}}}); }
Scenario pair() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}}); }

void send_across(Fleet& fleet) {
  fleet[0].set_goal({{8, 0, 1}});
  fleet[1].set_goal({{0, 8, 1}});
}

void expect_across(Fleet& fleet) {
  fleet.run(30);
  EXPECT_LT(distance(fleet.position(0), {8, 0, 1}), 0.2) << fleet[0].status().message;
  EXPECT_LT(distance(fleet.position(1), {0, 8, 1}), 0.2) << fleet[1].status().message;
  fleet.expect_safe();
}

/// Flies one robot for 20 m. @return How long that takes.
double time_to_cross(Fleet& fleet) {
  fleet[0].set_goal({{10, 0, 1}});
  do {
    fleet.run(0.1);
  } while (fleet[0].status().activity != Activity::arrived && fleet.now < 60);
  return fleet.now;
}

TEST(Vehicle, CruisesAtItsTopSpeed) {
  Fleet fleet(alone());
  EXPECT_LT(time_to_cross(fleet), 20 / 2.0 + 2.5);
}

TEST(Vehicle, StopsAtOnceWithEveryPeerSilentAndSaysWhenItIsAtRest) {
  Fleet fleet(pair());
  fleet[0].set_goal({{11, 0, 1}});
  fleet.run(3);
  ASSERT_NEAR(fleet.state(0).velocity.x, 2, 0.05);
  const double from = fleet.state(0).position.x;
  fleet.faults[0].deaf = true;
  fleet[0].stop();
  fleet.run(0.5);
  EXPECT_EQ(fleet[0].status().message, "braking to stop");
  fleet.run(1);
  EXPECT_EQ(fleet.state(0).velocity, Vec3{});
  fleet.run(0.2);  // For the odometry to show it.
  EXPECT_EQ(fleet[0].status().activity, Activity::stopped);
  // The shortest stop from 2 m/s with 5 m/s^3 of jerk is 1.26 m.
  EXPECT_NEAR(fleet.state(0).position.x - from, 1.4, 0.14);
}

TEST(Vehicle, MayStopAtAnyMomentOfACrossing) {
  for (int robot = 0; robot < 2; ++robot) {
    for (int tenths = 20; tenths < 70; tenths += 5) {
      SCOPED_TRACE(testing::Message() << "r" << robot + 1 << " stops at " << tenths / 10.0);
      Fleet fleet(pair());
      send_across(fleet);
      fleet.run(tenths / 10.0);
      fleet.faults[robot].deaf = true;
      fleet[robot].stop();
      fleet.run(5);
      fleet.faults[robot].deaf = false;
      fleet[robot].resume();
      expect_across(fleet);
    }
  }
}

TEST(Vehicle, MayBeLateWithoutBeingOffCourse) {
  Fleet prompt(alone());
  Fleet late(alone());
  late.faults[0].lag = 0.6;
  EXPECT_LT(time_to_cross(late), time_to_cross(prompt) + 0.6);

  for (int robot = 0; robot < 2; ++robot) {
    Fleet fleet(pair());
    fleet.faults[robot].lag = 0.9;
    send_across(fleet);
    expect_across(fleet);
  }
}

TEST(Vehicle, MayBeLateInTakingOff) {
  Scenario scenario = alone();
  scenario.robots[0].start.z = 0;
  Fleet fleet(scenario);
  fleet.faults[0].lag = 0.8;
  fleet.run(1);
  fleet[0].set_goal({{-10, 0, 2}});
  while (fleet.position(0).z < 1.9) {
    fleet.run(0.1);
    ASSERT_EQ(fleet[0].status().message, "moving");
  }
}

TEST(Vehicle, IsSafeWithClocksThatDifferAndSaysThatTheyDo) {
  for (const double offset : {-0.3, 0.3}) {
    Fleet fleet(pair());
    fleet.faults[0].clock = offset;
    send_across(fleet);
    expect_across(fleet);
    EXPECT_EQ(fleet.receipts.back(), Receipt::clock_off);
  }
}

TEST(Vehicle, HoldsForAPeerWhoseClockIsSecondsOff) {
  Fleet fleet(pair());
  fleet.faults[0].clock = 5;
  send_across(fleet);
  fleet.run(10);
  EXPECT_EQ(fleet[0].status().message, "no answer from r2");
  EXPECT_EQ(fleet[1].status().message, "no answer from r1");
}

TEST(Vehicle, DoesNotSetOffLongAfterItsLinkHasDied) {
  Fleet fleet(pair());
  fleet.run(1);
  fleet[0].set_goal({{8, 0, 1}});
  fleet.faults[1].deaf = true;  // It is heard, and so every proposal runs out of time.
  fleet.run(60);
  fleet.faults[1].deaf = false;
  while (!fleet.committed(0)) fleet.run(0.02);
  fleet.run(2);
  EXPECT_GT(fleet.state(0).velocity.x, 0);
}

TEST(Vehicle, IsNotCalledStoppedUntilTheVehicleItselfHas) {
  Fleet fleet(alone());
  fleet.faults[0].lag = 0.8;
  fleet[0].set_goal({{10, 0, 1}});
  fleet.run(4);
  fleet[0].stop();
  while (fleet[0].status().activity != Activity::stopped && fleet.now < 10) fleet.run(0.02);
  EXPECT_LT(distance(fleet.position(0), fleet.state(0).position), 0.08);
}

TEST(Vehicle, SpaceThatAStoppedRobotGivesUpIsTakenByOneThatWaitedForIt) {
  Fleet fleet(pair());
  fleet[0].set_goal({{11, 0, 1}});
  fleet.run(2);
  const Vec3 held = fleet[0].trajectory().at(100).position;
  fleet[0].stop();
  fleet.run(0.2);
  fleet[1].set_goal({held});
  fleet.run(15);
  EXPECT_EQ(fleet[1].status().message, "arrived");
}

TEST(Vehicle, IsHeardAgainOnceAClockThatWasAnHourFastIsPutRight) {
  Fleet fleet(pair());
  fleet.faults[0].clock = 3600;
  fleet.run(2);
  fleet.faults[0] = {.deaf = true};
  fleet.start(0, Startup::cable_straight);
  fleet.run(12);
  fleet.faults[0].deaf = false;
  send_across(fleet);
  expect_across(fleet);
}

TEST(Vehicle, ThatStandsOnLegsHasArrivedAtAGoalOnTheGround) {
  Fleet fleet(alone());
  fleet.faults[0].odometry_error = [&] {
    return Vec3{0, 0, std::max(0.0, 0.2 - fleet.position(0).z)};
  };
  fleet[0].set_goal({{-10, 0, 0}});
  fleet.run(5);
  for (int k = 0; k < 20; ++k) {
    fleet.run(0.5);
    ASSERT_EQ(fleet[0].status().message, "arrived");
  }
}

TEST(Odometry, ThatFreezesBringsTheSetpointBackAlongThePathAndHoldsUpNobodyElse) {
  Scenario scenario = open_floor({{{-11, 0}, {-10, 0}}, {{10, -9}, {10, -8}}});
  scenario.obstacles.emplace_back(Box{{-6, -4}, {0.2, 12}});
  Fleet fleet(scenario);
  fleet[0].set_goal({{-4, -4, 1}});
  fleet.run(2.5);
  fleet.faults[0].odometry_error = [&fleet, frozen = fleet.position(0),
                                    draws = Draws(1)]() mutable {
    return frozen - fleet.position(0) + lift(draws.point(0.01), 0);
  };
  fleet.run(1.5);
  fleet[1].set_goal({{10, 0, 1}});
  for (int k = 0; k < 750; ++k) {
    const Vec3 before = fleet.position(0);
    fleet.run(0.02);
    ASSERT_LT(distance(fleet.position(0), before), 0.1);
  }
  EXPECT_EQ(fleet[1].status().message, "arrived");
  fleet.expect_safe();
}

TEST(Odometry, ThatDriftsIsNotChasedWhetherOrNotTheRobotIsStopped) {
  for (const bool stopped : {false, true}) {
    Fleet fleet(alone());
    if (stopped) fleet[0].stop();
    fleet.faults[0].odometry_error = [&] {
      return Vec3{0, std::clamp(fleet.now / 2 - 1, 0.0, 1.0), 0};
    };
    fleet.run(30);
    EXPECT_NEAR(fleet.position(0).y, 1, 0.01) << "it goes to where it seemed to be, once";
  }
}

TEST(Odometry, AJumpWhileBrakingForAStopIsNotTakenForAPilot) {
  Scenario scenario = alone();
  scenario.obstacles.emplace_back(Box{{0, 2}, {20, 1}});
  Fleet fleet(scenario);
  fleet[0].set_goal({{10, 0, 1}});
  fleet.run(4);
  fleet[0].stop();
  fleet.faults[0].odometry_error = [] { return Vec3{0, 1.2, 0}; };
  fleet.run(10);
  EXPECT_LT(fleet.position(0).y, 0.1);
  EXPECT_EQ(fleet[0].status().activity, Activity::margin_too_small);
}

TEST(Odometry, TheSetpointComesToAPilotWhoHasFlownRoundAPillar) {
  Scenario scenario = alone();
  scenario.obstacles.emplace_back(Box{{-6, 0}, {1, 1}});
  Agent agent(scenario, "r1", {.vehicle = true});
  agent.stop();
  const std::array<Vec3, 4> way{{{-10, 0, 1}, {-6, 3, 1}, {-2, 0, 1}, {-2, 0, 1}}};
  double now = 0;
  for (std::size_t leg = 1; leg < way.size(); ++leg) {
    for (int k = 0; k < 100; ++k, now += 0.05) {
      agent.observe(now, lerp(way[leg - 1], way[leg], k / 100.0));
      agent.step(now);
    }
  }
  EXPECT_EQ(agent.setpoint(now).position, way.back());
  EXPECT_EQ(agent.cable().size(), 4U);
  EXPECT_EQ(agent.status().activity, Activity::stopped);
}

TEST(Odometry, OutliersChangeNothing) {
  Fleet clean(alone());
  Fleet glitchy(alone());
  glitchy.faults[0].odometry_error = [count = 0]() mutable {
    return ++count % 21 == 0 ? Vec3{0.5, -3, 0} : Vec3{};
  };
  EXPECT_NEAR(time_to_cross(glitchy), time_to_cross(clean), 0.11);
  EXPECT_LT(distance(glitchy.position(0), {10, 0, 1}), 1e-6);
}

TEST(Odometry, AnOutlierIsNotTakenForTheStart) {
  Fleet fleet(alone());
  fleet.start(0, Startup::cable_straight);
  fleet.faults[0].odometry_error = [&] { return fleet.now < 0.07 ? Vec3{0, 2, 0} : Vec3{}; };
  fleet.run(1);
  EXPECT_LT(distance(fleet.state(0).position, {-10, 0, 1}), 1e-6);
  EXPECT_EQ(fleet[0].status().activity, Activity::arrived);
}

TEST(Odometry, AGapBrakesTheRobotUntilItIsOver) {
  Fleet fleet(alone());
  fleet[0].set_goal({{10, 0, 1}});
  fleet.run(3);
  fleet.faults[0].blind = true;
  fleet.run(0.7);
  EXPECT_EQ(fleet[0].status().message, "braking for lack of fresh odometry");
  fleet.run(1.5);
  EXPECT_EQ(fleet[0].status().activity, Activity::no_odometry);
  fleet.faults[0].blind = false;
  EXPECT_LT(time_to_cross(fleet), 20);
}

Fleet noisy(double margin, double noise) {
  Scenario scenario = alone();
  scenario.planner.tracking_margin = margin;
  Fleet fleet(scenario);
  fleet.faults[0].odometry_error = [noise, draws = Draws(1)]() mutable {
    return lift(draws.point(noise), 0);
  };
  return fleet;
}

TEST(Odometry, NoiseBeyondTheMarginHoldsTheRobotAndTheMarginThatItNamesWouldDo) {
  for (const double noise : {0.12, 0.3, 1.0}) {
    Fleet fleet = noisy(0.08, noise);
    fleet[0].set_goal({{10, 0, 1}});
    fleet.run(20);
    const Status status = fleet[0].status();
    ASSERT_EQ(status.activity, Activity::margin_too_small) << noise;
    EXPECT_LT(distance(fleet.position(0), {-10, 0, 1}), 2) << noise;
    EXPECT_EQ(fleet.position(0).y, 0) << "the setpoint does not chase the noise";
    if (noise > 0.5) continue;
    Fleet wider = noisy(status.margin, noise);
    EXPECT_LT(time_to_cross(wider), 14) << noise;
  }
}

TEST(Odometry, ALastingJumpIsBelievedOnlyAtRestAndIsNotChased) {
  Fleet fleet(alone());
  fleet[0].set_goal({{10, 0, 1}});
  fleet.run(3);
  fleet.faults[0].odometry_error = [] { return Vec3{0, 1, 0}; };
  fleet.run(0.4);
  EXPECT_EQ(fleet[0].status().message, "braking because the vehicle is off its path");
  while (fleet.state(0).velocity.x > 0) {
    ASSERT_EQ(fleet.state(0).position.y, 0);
    fleet.run(0.02);
  }
  fleet.run(30);
  EXPECT_NEAR(fleet.position(0).y, 1, 1e-6) << "it goes to where it seemed to be, once";
  EXPECT_EQ(fleet[0].status().activity, Activity::margin_too_small);
  fleet.faults[0].odometry_error = nullptr;
  EXPECT_LT(time_to_cross(fleet), 50);
}

TEST(Odometry, AJumpDoesNotTakeTheSetpointIntoAnObstacleOrOutOfTheWorkspace) {
  Scenario scenario = alone();
  scenario.obstacles.emplace_back(Box{{-10, 2}, {1, 1}});
  for (const Vec3 jump : {Vec3{0, 1.2, 0}, Vec3{-2.5, -1, 0}, Vec3{0, 0, 2.5}}) {
    Fleet fleet(scenario);
    fleet.run(1);
    fleet.faults[0].odometry_error = [jump] { return jump; };
    fleet.run(10);
    EXPECT_EQ(fleet.position(0), (Vec3{-10, 0, 1}));
    EXPECT_EQ(fleet[0].status().activity, Activity::margin_too_small);
  }
}

}  // namespace
}  // namespace tetherplan::test
