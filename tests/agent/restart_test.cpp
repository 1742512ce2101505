// Planners that die and start again while their vehicles fly on. The checker judges each flight.

#include <gtest/gtest.h>

#include <functional>

#include "agent/fleet.hpp"

namespace tetherplan::test {
namespace {

Scenario pair() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}}); }
Scenario trio() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}, {{9, 11}, {9, 10}}}); }

/// Leaves r2 dead on the way of r1.
void strand_r2(Fleet& fleet) {
  fleet[1].set_goal({{0, 0, 1}});
  fleet.run(10);
  fleet.kill(1);
  fleet.run(1);
}

void expect_r1_goes_round(Fleet& fleet, double within = 20) {
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(within);
  EXPECT_EQ(fleet[0].status().message, "arrived");
  fleet.expect_safe();
}

TEST(Restarts, AStraightCableStartLearnsWhereARetiredRobotLies) {
  for (const bool told_first : {false, true}) {
    Fleet fleet(trio());
    strand_r2(fleet);
    fleet[2].retire("r2");
    fleet.start(0, Startup::cable_straight);
    if (told_first) fleet[0].retire("r2");
    expect_r1_goes_round(fleet);
  }
}

TEST(Restarts, ARobotThatNeverStartedCanBeRetiredAtFirstBoot) {
  Fleet fleet(trio());
  fleet.kill(1);
  for (const int robot : {0, 2}) fleet.start(robot, Startup::cable_straight);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, ARobotOutOfReachDoesNotVouchForARetiredOne) {
  Scenario scenario = trio();
  scenario.robots[0].tether_length = 22;
  scenario.robots[1].tether_length = 11;
  scenario.robots[2].tether_length = 4;
  for (const bool straight : {false, true}) {
    Fleet fleet(scenario);
    strand_r2(fleet);
    fleet.start(0, straight ? Startup::cable_straight : Startup::recover, fleet[0].save());
    if (!straight) fleet.start(2, Startup::recover, fleet[2].save());
    fleet.run(2);
    fleet[2].retire("r2");
    fleet[0].set_goal({{7, 0, 1}});
    fleet.run(15);
    EXPECT_EQ(fleet[0].status().message, "no answer from r2");
    fleet.expect_safe();
  }
}

TEST(Restarts, ADeadRobotsPlaceSurvivesARestartOfAllTheOthers) {
  Fleet fleet(trio());
  strand_r2(fleet);
  fleet.run(2);
  for (int times = 0; times < 2; ++times) {
    for (const int robot : {0, 2}) fleet.start(robot, Startup::recover, fleet[robot].save());
    fleet.run(3);
  }
  fleet[2].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, WhereAPeerLastSawADeadRobotOutweighsAnOldSave) {
  Fleet fleet(trio());
  Bytes old;
  for (int steps = 0; steps < 50; ++steps) {
    fleet.run(0.02);
    old = fleet[0].save();
  }
  strand_r2(fleet);
  fleet.start(0, Startup::recover, old);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, ARetiredRobotKeepsAllThatItHeldAndOthersGoRoundThat) {
  Scenario scenario = pair();
  scenario.robots[1].failsafe_delay = 0.4;
  Fleet fleet(scenario);
  fleet[1].set_goal({{0, 9, 1}});
  while (fleet.state(1).position.y < -2) fleet.run(0.02);
  fleet.kill(1);
  fleet.run(3);
  ASSERT_LT(fleet.state(1).position.y, 0) << "it stops well short of its trajectory's end";
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, AVehicleThatItsFailsafeStoppedCarriesOn) {
  Scenario scenario = pair();
  scenario.robots[0].failsafe_delay = 0.4;
  scenario.obstacles.emplace_back(Box{{-3, 0}, {2, 2}});
  for (const double crash_at : {1.5, 2.5, 3.5, 4.5, 5.5}) {
    SCOPED_TRACE(testing::Message() << "crash at " << crash_at);
    Fleet fleet(scenario);
    fleet[0].set_goal({{1, 0, 1}});
    fleet.run(crash_at);
    const Bytes state = fleet[0].save();
    fleet.kill(0);
    fleet.run(0.3);
    fleet.start(0, Startup::recover, state);
    expect_r1_goes_round(fleet);
  }
}

/// Sends r1 round a post and back to its start.
void wind_r1_round_a_post(Fleet& fleet) {
  for (const Vec3 goal : {Vec3{-5, 3, 1}, Vec3{-2, 0, 1}, Vec3{-5, -3, 1}, Vec3{-8, 0, 1}}) {
    fleet[0].set_goal({goal});
    fleet.run(6);
  }
}

TEST(Restarts, AnOldSaveThatFitsButDisagreesWithThePeersLeavesTheCableUnknown) {
  Scenario scenario = pair();
  scenario.obstacles.emplace_back(Box{{-5, 0}, {1, 1}});
  Fleet fleet(scenario);
  fleet.run(1);
  const Bytes old = fleet[0].save();
  wind_r1_round_a_post(fleet);
  ASSERT_GT(fleet[0].cable().size(), 3U);
  fleet.start(0, Startup::recover, old);
  fleet[0].set_goal({{-8, 5, 1}});
  fleet.run(10);
  EXPECT_EQ(fleet[0].status().activity, Activity::cable_unknown);
  EXPECT_LT(distance(fleet.state(0).position, {-8, 0, 1}), 1e-6);
}

TEST(Restarts, WhatThePeersRememberSurvivesTheirRestartingInTurn) {
  Scenario scenario = trio();
  scenario.obstacles.emplace_back(Box{{-5, 0}, {1, 1}});
  Fleet fleet(scenario);
  fleet.run(1);
  const std::array old{fleet[0].save(), fleet[1].save(), fleet[2].save()};
  wind_r1_round_a_post(fleet);
  for (const int robot : {0, 1, 2, 0}) {
    fleet.start(robot, Startup::recover, old.at(robot));
    fleet.run(4);
    EXPECT_EQ(fleet[0].status().activity, Activity::cable_unknown) << "after r" << robot + 1;
  }
}

TEST(Restarts, AnOldSaveOfACableThatWasDeclaredStraightDoesNotOutweighThePeers) {
  Scenario scenario = pair();
  scenario.obstacles.emplace_back(Box{{-5, 0}, {1, 1}});
  Fleet fleet(scenario);
  fleet.start(0, Startup::cable_straight);
  fleet.faults[0].deaf = true;
  fleet.run(0.5);
  fleet.faults[0].deaf = false;
  const Bytes old = fleet[0].save();
  wind_r1_round_a_post(fleet);
  fleet.start(0, Startup::recover, old);
  fleet.run(5);
  EXPECT_EQ(fleet[0].status().activity, Activity::cable_unknown);
}

TEST(Restarts, AnOldSaveThatDoesNotFitGivesWayToWhatThePeersRemember) {
  Fleet fleet(pair());
  fleet.run(1);
  const Bytes old = fleet[0].save();
  fleet[0].set_goal({{-3, 3, 1}});
  fleet.run(8);
  fleet.start(0, Startup::recover, old);
  expect_r1_goes_round(fleet);
}

TEST(Restarts, AVehicleThatDriftedOverACableWhileItWasDownDoesNotGuess) {
  for (const double drift : {-0.35, 0.35}) {
    Fleet fleet(open_floor({{{0, -9}, {0, -0.2}}, {{-9, 0}, {8, 0}}}));
    fleet.run(1);
    const Bytes state = fleet[0].save();
    fleet.kill(0);
    fleet.carry(0, {0, drift, 0});
    fleet.start(0, Startup::recover, state);
    fleet.run(3);
    EXPECT_EQ(fleet[0].status().activity, drift > 0 ? Activity::cable_unknown : Activity::arrived);
  }
}

TEST(Restarts, RecoveryInFlightWaitsForTheVehicleToComeToRest) {
  for (const bool from_file : {false, true}) {
    Fleet fleet(pair());
    fleet[0].set_goal({{11, 0, 1}});
    fleet[1].set_goal({{0, 11, 1}});
    fleet.run(4);
    const Bytes state = from_file ? fleet[0].save() : Bytes{};
    fleet.kill(0);
    fleet.run(0.5);
    fleet.start(0, Startup::recover, state);
    fleet.run(8);
    EXPECT_TRUE(fleet[0].located());
    fleet.expect_safe();
  }
}

/// Lays r1's cable over r2's, restarts, and sends r2 to the other side of it.
void expect_r1_stays_on_top(const std::function<void(Fleet&)>& restart) {
  Fleet fleet(pair());
  fleet[1].set_goal({{0, 6, 1}});
  fleet.run(12);
  fleet[0].set_goal({{6, 0, 1}});
  fleet.run(12);
  restart(fleet);
  fleet[0].stop();
  fleet[1].set_goal({{3, -6, 1}});
  fleet.run(30);
  EXPECT_EQ(fleet[1].status().message, "arrived");
  fleet.expect_safe();
}

TEST(Restarts, AStraightCableThatLayOnTopStaysOnTop) {
  expect_r1_stays_on_top([](Fleet& fleet) { fleet.start(0, Startup::cable_straight); });
}

TEST(Restarts, AStraightCableGoesOnTopOfThoseThatWereRecovered) {
  expect_r1_stays_on_top([](Fleet& fleet) {
    fleet.start(0, Startup::cable_straight);
    fleet.start(1, Startup::recover, fleet[1].save());
  });
}

TEST(Restarts, AStateSavedBeforeThePeersWereHeardHasNoLevelYet) {
  expect_r1_stays_on_top([](Fleet& fleet) {
    fleet.start(0, Startup::cable_straight);
    while (!fleet[0].located()) fleet.run(0.02);
    fleet.start(0, Startup::recover, fleet[0].save());
  });
}

TEST(Restarts, ARobotThatDiesWhileTheTeamIsBootingIsWhereItSaid) {
  Fleet fleet(trio());
  strand_r2(fleet);
  fleet.kill(2);
  for (const int robot : {0, 1}) fleet.start(robot, Startup::cable_straight);
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(3);
  EXPECT_EQ(fleet[0].status().message, "no answer from r3");
  fleet.kill(1);
  fleet.start(2, Startup::cable_straight);
  fleet.run(1);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

/// Has r2 commit to a flight onto r1's way, and die before it says so. @return Its last message.
Bytes kill_r2_as_it_sets_off(Fleet& fleet) {
  fleet.run(1);
  fleet[1].set_goal({{0, 0, 1}});
  Bytes last;
  for (int steps = 0; steps < 100; ++steps) {
    fleet.now += 0.02;
    const Bytes message = fleet.step(1);
    if (fleet.committed(1)) break;
    if (!message.empty()) fleet[0].receive(fleet.now, last = message);
    fleet[1].receive(fleet.now, fleet.step(0));
  }
  EXPECT_TRUE(fleet.committed(1));
  fleet.kill(1);
  return last;
}

TEST(Restarts, ASaveKeepsAProposalThatADeadRobotMayHaveFlown) {
  Fleet fleet(open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -4}}}));
  kill_r2_as_it_sets_off(fleet);
  fleet.run(2);
  fleet.start(0, Startup::recover, fleet[0].save());
  fleet.run(5);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, AStraightCableStartKeepsTheSavedPlaceOfADeadRobot) {
  Fleet fleet(pair());
  strand_r2(fleet);
  for (int times = 0; times < 2; ++times) {
    fleet.run(2);
    fleet.start(0, Startup::cable_straight, fleet[0].save());
  }
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, ARobotThatDiedInADescentIsPassedWithRoomForItsGreatestHeight) {
  Fleet fleet(pair());
  fleet[1].set_goal({{0, 0, 3}});
  fleet.run(10);
  fleet[1].set_goal({{0, 0, 0.5}});
  fleet.run(0.5);
  fleet.kill(1);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet, 90);  // Near it, r1 has to go slowly.
}

TEST(Restarts, AYesFromBeforeTheRestartStillBinds) {
  Fleet fleet(open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -4}}}));
  const Bytes last = kill_r2_as_it_sets_off(fleet);
  fleet.start(0, Startup::recover, fleet[0].save());
  fleet[0].receive(fleet.now, last);
  fleet.run(10);
  fleet[0].retire("r2");
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(20);
  EXPECT_EQ(fleet[0].status().message, "no answer from r2");
  fleet.expect_safe();
}

}  // namespace
}  // namespace tetherplan::test
