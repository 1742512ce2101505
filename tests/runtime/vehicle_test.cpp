// One node and its vehicle.

#include <cmath>
#include <fstream>

#include "geometry/vec.hpp"
#include "io/input.hpp"
#include "runtime/bench.hpp"

namespace tetherplan::runtime {
namespace {

using enum Command::Kind;

class OneNode : public NodeBench {
 protected:
  bool is_fast() const { return setpoint && norm(setpoint->velocity) > 1; }
  Vec3 where() const { return setpoint.value_or(State{}).position; }
};

TEST_F(OneNode, GivesNoSetpointUntilItHasOdometryThatItCanTrust) {
  const Node& node = start({.mission = true, .cables_straight = true});
  EXPECT_TRUE(becomes(node, Activity::no_odometry));
  vehicle = {.position = {{0, 0, 1}}, .other_frame = "odom"};
  EXPECT_TRUE(says(node, "not 'map'"));
  vehicle = {.position = {{0, 0, 1}}, .clock_error = -30};
  EXPECT_TRUE(says(node, "s behind this clock"));
  vehicle = {.position = {{0, 0, 1}}, .clock_error = 300};
  EXPECT_TRUE(says(node, "s ahead of this clock"));
  vehicle = {.position = {{NAN, 0, 1}}};
  EXPECT_TRUE(says(node, "not finite"));
  EXPECT_FALSE(setpoint);
  vehicle = {.position = {{0, 0, 1}}};
  EXPECT_TRUE(becomes(node, Activity::moving));
  EXPECT_FALSE(contains(printed, "arrived"));
}

TEST_F(OneNode, StartsNoMissionWithOdometryFarFromItsStart) {
  const Node& node = start({.mission = true, .cables_straight = true});
  vehicle.position = {8, 0, 1};
  EXPECT_TRUE(says(node, "at (8.0, 0.0), 8.0 m from its start at (0.0, 0.0)"));
  run_for(10);
  EXPECT_FALSE(setpoint);
  vehicle.position = {0.5, 0, 1};
  EXPECT_TRUE(eventually([&] { return node.mission_done(); }));
}

TEST_F(OneNode, OnlyWarnsOfThatWithNoMission) {
  start({.cables_straight = true});
  vehicle.position = {8, 0, 1};
  EXPECT_TRUE(comes_to({8, 0, 1}));
  EXPECT_TRUE(contains(printed, "r1: warning: odometry puts the vehicle at (8.0, 0.0)"));
}

TEST_F(OneNode, SavesAStopThatComesBeforeItsOdometry) {
  start({.cables_straight = true});
  vehicle.position = {0, 0, 1};
  send_goal({10, 0, 1});
  ASSERT_TRUE(eventually([&] { return is_fast(); }));
  kill("r1");
  const auto left_at = std::exchange(vehicle.position, std::nullopt);
  start({});
  send(stop);
  run_for(1);
  kill("r1");
  const Node& node = start({});
  vehicle = {.position = left_at, .follows = false};
  EXPECT_TRUE(says(node, "stopped by the operator"));
}

TEST_F(OneNode, ComesToRestWhenOdometryStops) {
  scenario.robots[0].tether_length = 30;
  const Node& node = start({.cables_straight = true});
  vehicle.position = {0, 0, 1};
  send_goal({19, 0, 1});
  ASSERT_TRUE(eventually([&] { return is_fast(); }));
  vehicle.position.reset();
  EXPECT_TRUE(becomes(node, Activity::no_odometry));
  EXPECT_TRUE(eventually([&] { return setpoint && norm(setpoint->velocity) < 1e-6; }));
  EXPECT_LT(where().x, 18);
}

TEST_F(OneNode, KeepsItsAltitudeForAGoalFromRvizAndIgnoresUnfitGoals) {
  const Node& node = start({.fake_vehicle = true});
  send_goal({1, 1, 2}, "base_link");
  EXPECT_TRUE(says(node, "ignored a goal in frame"));
  send_goal({INFINITY, 1, 2});
  EXPECT_TRUE(says(node, "ignored a goal that is not finite"));
  EXPECT_FALSE(node.report().goal);
  send_goal({1, 1, 0});
  EXPECT_TRUE(comes_to({1, 1, 1}));
  send_goal({-5, 5, 0});
  EXPECT_TRUE(becomes(node, Activity::goal_in_obstacle));
}

TEST_F(OneNode, TakesOffStraightUpAndLands) {
  const Node& node = start({.cables_straight = true});
  vehicle.position = {0.5, 0, 0.02};
  EXPECT_TRUE(says(node, "landed"));
  send_goal({2, 1, 0});
  ASSERT_TRUE(eventually([&] { return where().z > 0.7; }));
  EXPECT_LT(distance(flat(where()), {0.5, 0}), 0.25);
  ASSERT_TRUE(becomes(node, Activity::arrived));
  EXPECT_EQ(node.report().phase, "");
  EXPECT_TRUE(comes_to({2, 1, 1}));
  send(land);
  EXPECT_TRUE(comes_to({2, 1, 0}));
  EXPECT_TRUE(says(node, "landed"));
  EXPECT_TRUE(eventually([&] { return where().z < 0.01; }));
  send(take_off);
  EXPECT_TRUE(comes_to({2, 1, 1}));
}

TEST_F(OneNode, LeavesTheLastOfALandingToTheAutopilotIfTheFloorIsRaised) {
  scenario.workspace.min.z = 0.6;
  scenario.planner.max_tracking_error = 0.19;
  const Node& node = start({.cables_straight = true});
  vehicle.position = {0, 0, 1};
  send(land);
  ASSERT_TRUE(says(node, "ready to land"));
  EXPECT_TRUE(eventually([&] { return std::abs(where().z - 0.6) < 0.01; }));
  vehicle = {.position = {{0, 0, 0}}, .follows = false};
  ASSERT_TRUE(says(node, "landed"));
  ASSERT_TRUE(comes_to({0, 0, 0}));
  vehicle.follows = true;
  send(take_off);
  EXPECT_TRUE(comes_to({0, 0, 1}));
}

TEST_F(OneNode, HoldsAStopThroughANewGoalAndARestart) {
  Node* node = &start({.fake_vehicle = true});
  send(stop);
  ASSERT_TRUE(becomes(*node, Activity::stopped));
  send_goal({1, 1, 1});
  ASSERT_TRUE(eventually([&] { return setpoint && node->report().goal; }));
  kill("r1");
  node = &start({.fake_vehicle = true});
  run_for(0.5);
  EXPECT_TRUE(becomes(*node, Activity::stopped));
  EXPECT_LT(distance(where(), {0, 0, 1}), 1e-6);
  send(resume);
  EXPECT_TRUE(comes_to({1, 1, 1}));
}

TEST_F(OneNode, ComesToRestBeforeItEndsAndStartsAfresh) {
  Node& node = start({.fake_vehicle = true});
  send_goal({15, 0, 1});
  ASSERT_TRUE(eventually([&] { return is_fast(); }));
  node.shut_down();
  ASSERT_TRUE(eventually([&] { return node.finished(); }));
  EXPECT_TRUE(eventually([&] { return setpoint && norm(setpoint->velocity) < 1e-6; }));
  EXPECT_LT(where().x, 14);
  kill("r1");
  const Node& next = start({.fake_vehicle = true});
  EXPECT_TRUE(comes_to({0, 0, 1}));
  EXPECT_FALSE(next.report().goal);
}

TEST_F(OneNode, HoldsOnceTheSystemClockHasBeenSet) {
  const Node& node = start({.fake_vehicle = true});
  send_goal({15, 0, 1});
  ASSERT_TRUE(eventually([&] { return is_fast(); }));
  clock.set_by = -2;
  EXPECT_TRUE(says(node, "the system clock was set by -2.0 s"));
  EXPECT_TRUE(eventually([&] { return setpoint && norm(setpoint->velocity) < 1e-6; }));
  EXPECT_LT(where().x, 14);
  EXPECT_EQ(operator_of("r1").reports.back().severity(), Severity::error);
}

TEST_F(OneNode, ShowsItsOperatorAFakeVehicleAndFiveReportsASecond) {
  ASSERT_TRUE(becomes(start({.fake_vehicle = true}), Activity::arrived));
  MemoryOperator& link = operator_of("r1");
  link.reports.clear();
  run_for(2);
  EXPECT_NEAR(link.reports.size(), 10, 1);
  EXPECT_EQ(link.fake_vehicle.value_or(Fix{}).state.position, (Vec3{0, 0, 1}));
}

TEST_F(OneNode, RefusesToMoveWithNoCableState) {
  std::ofstream(scratch / "r1.json") << "{\"version\":1,\"sta";
  const Node& node = start({.mission = true});
  vehicle.position = {0, 0, 1};
  EXPECT_TRUE(becomes(node, Activity::cable_unknown));
  EXPECT_TRUE(contains(printed, "the state file is damaged"));
  EXPECT_FALSE(setpoint);
}

TEST_F(OneNode, RecoversOnlyWhereItsStateSaysThatItIs) {
  vehicle = {.position = {{1, 1, 1}}, .follows = false};
  start({.cables_straight = true});
  ASSERT_TRUE(comes_to({1, 1, 1}));
  kill("r1");
  run_for(0.05);
  setpoint.reset();

  vehicle.position = {6, 6, 1};
  EXPECT_TRUE(becomes(start({.mission = true}), Activity::cable_unknown));
  EXPECT_FALSE(setpoint);
  kill("r1");

  vehicle = {.position = {{1, 1, 1}}};
  start({.mission = true});
  EXPECT_TRUE(comes_to({0, 3, 1.5}));
}

TEST_F(OneNode, KeepsACopyOfAStateFileThatItCannotRead) {
  const auto file = scratch / "notes.txt";
  std::ofstream(file) << "not a state";
  start({.fake_vehicle = true, .state_file = file});
  run_for(0.2);
  EXPECT_EQ(read_file(file.string() + ".kept-1", 100), "not a state");
}

TEST_F(OneNode, StopsWhileItsStateCannotBeSaved) {
  const Node& node = start({.fake_vehicle = true});
  ASSERT_TRUE(comes_to({0, 0, 1}));
  std::filesystem::remove(scratch / "r1.json");
  std::filesystem::create_directory(scratch / "r1.json");
  send_goal({1, 1, 1});
  EXPECT_TRUE(says(node, "cannot be written"));
  EXPECT_TRUE(becomes(node, Activity::stopped));
  std::filesystem::remove(scratch / "r1.json");
  EXPECT_TRUE(comes_to({1, 1, 1}));
}

}  // namespace
}  // namespace tetherplan::runtime
