// Several nodes together.

#include "geometry/vec.hpp"
#include "runtime/bench.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::runtime {
namespace {

using enum Command::Kind;

class TwoNodes : public NodeBench {
 protected:
  TwoNodes() { scenario = side_by_side(2); }
  Node& start_fake(const std::string& robot) {
    return start({.robot = robot, .mission = true, .fake_vehicle = true});
  }
  Vec3 where() const { return setpoint.value_or(State{}).position; }
};

TEST_F(TwoNodes, HoldStillUntilBothAreHeardAndFinishThroughAKill) {
  const Node& first = start_fake("r1");
  ASSERT_TRUE(becomes(first, Activity::no_answer));
  EXPECT_EQ(first.report().mission, "goal 1 of 2");
  run_for(0.5);
  ASSERT_TRUE(comes_to({0, 0, 1}));
  EXPECT_EQ(where(), (Vec3{0, 0, 1}));

  const Node& second = start_fake("r2");
  ASSERT_TRUE(eventually([&] { return setpoint && setpoint->velocity.y > 0.5; }));
  kill("r1");
  run_for(0.3);
  const Node& again = start_fake("r1");
  ASSERT_TRUE(eventually([&] { return again.mission_done() && second.mission_done(); }));
  EXPECT_EQ(second.report().mission, "done");

  const Verdict verdict = check(scenario, load_log(scratch / "flight.csv"));
  EXPECT_TRUE(verdict.ok) << (verdict.faults.empty() ? "" : verdict.faults[0].message);
}

TEST_F(TwoNodes, SayWhomTheMissionWaitsForUntilThatIsTakenOffIt) {
  const Node& first = start_fake("r1");
  start_fake("r2");
  send(stop, "r2");
  ASSERT_TRUE(says(first, "(mission: goal 1 of 2, waiting for r2)"));
  send(go_home, "r2");
  EXPECT_TRUE(says(first, "(mission: goal 2 of 2)"));
}

TEST_F(TwoNodes, RecoverFromAPeerWhenTheFileIsLost) {
  vehicle.position = {0, 0, 1};
  start({.cables_straight = true});
  start({.robot = "r2", .fake_vehicle = true});
  send_goal({-1, 1, 1});
  ASSERT_TRUE(comes_to({-1, 1, 1}));
  kill("r1");
  std::filesystem::remove(scratch / "r1.json");
  start({});
  send(go_home);
  EXPECT_TRUE(comes_to({0, 0, 1}));
}

TEST_F(TwoNodes, KeepClearOfARobotThatAPilotHasMoved) {
  scenario.planner.max_tracking_error = 0.19;
  vehicle.position = {0, 0, 1};
  const Node& flown = start({.cables_straight = true});
  const Node& other = start({.robot = "r2", .mission = true, .fake_vehicle = true});
  send(stop, "r1");
  send(stop, "r2");
  ASSERT_TRUE(becomes(flown, Activity::stopped));
  ASSERT_TRUE(becomes(other, Activity::stopped));
  vehicle.follows = false;
  const Vec3 goal_of_r2{4, 3, 1.5};
  for (int step = 1; step <= 100; ++step) {
    vehicle.position = lerp(Vec3{0, 0, 1}, goal_of_r2, step / 100.0);
    run_for(0.015);
  }
  ASSERT_TRUE(comes_to(goal_of_r2));
  run_for(0.5);
  send(resume, "r2");
  EXPECT_TRUE(
      eventually([&] { return other.report().status.robots == std::vector<std::string>{"r1"}; }));
  run_for(2);
  const Log log = load_log(scratch / "flight.csv");
  for (const Vec3 position : log.tracks[0].position) {
    ASSERT_GE(distance(flat(position), flat(goal_of_r2)), 0.8);
  }
}

TEST_F(TwoNodes, SayWhoHasAnotherScenario) {
  const Node& first = start_fake("r1");
  scenario.obstacles.emplace_back(Circle{{9, 9}, 0.5});
  start_fake("r2");
  EXPECT_TRUE(says(first, "r2 has another scenario"));
  run_for(0.5);
  EXPECT_TRUE(comes_to({0, 0, 1}));
  EXPECT_EQ(where(), (Vec3{0, 0, 1}));
}

TEST_F(TwoNodes, SayWhoseClockIsOff) {
  const Node& node = start_fake("r1");
  Agent late(scenario, "r2", {.vehicle = true, .startup = Startup::cable_straight});
  MemoryPeers link(network, "r2", clock);
  EXPECT_TRUE(eventually([&] {
    late.observe(clock.now() + 30, scenario.robots[1].start);
    if (const auto message = late.step(clock.now() + 30); !message.empty())
      link.send_message(message);
    return node.report().problems.contains("clock_off");
  }));
  EXPECT_TRUE(contains(node.report().words(), "the clock of r2 is off"));
}

TEST_F(TwoNodes, SayWhoRunsAnotherVersion) {
  const Node& node = start_fake("r1");
  Agent other(scenario, "r2", {.vehicle = true});
  const auto message = other.step(clock.now());
  std::vector<std::uint8_t> later(message.begin(), message.end());
  ++later.at(2);  // The version follows two bytes of magic.
  MemoryPeers link(network, "r2", clock);
  EXPECT_TRUE(eventually([&] {
    link.send_message(later);
    return static_cast<bool>(contains(node.report().words(), "r2 runs another version"));
  }));
}

TEST_F(TwoNodes, ReportMessagesThatTheyCannotRead) {
  const Node& node = start_fake("r1");
  MemoryPeers link(network, "r2", clock);
  const std::vector<std::uint8_t> noise{0xde, 0xad, 0xbe, 0xef};
  EXPECT_TRUE(eventually([&] {
    link.send_message(noise);
    link.send_message({});
    link.send_beacon(R"({"version":99})");
    return node.report().problems.size() == 2;
  }));
  EXPECT_TRUE(contains(node.report().words(), "malformed message from r2"));
  EXPECT_TRUE(contains(node.report().words(), "has version 99"));
}

TEST_F(TwoNodes, LeaveTheSetpointsToTheOlderOfTwoWithOneName) {
  scenario = side_by_side(1);
  const Node& older = start({.fake_vehicle = true});
  ASSERT_TRUE(comes_to({0, 0, 1}));
  scenario.robots[0].start.z = 2;
  const Node& twin = start({.fake_vehicle = true, .state_file = scratch / "twin.json"});
  EXPECT_TRUE(says(older, "two running nodes have the name r1"));
  EXPECT_TRUE(says(twin, "two running nodes have the name r1"));
  ASSERT_TRUE(comes_to({0, 0, 1}));
  int in_a_row = 0;
  EXPECT_TRUE(eventually([&] { return (in_a_row = where().z == 1 ? in_a_row + 1 : 0) == 50; }));
}

TEST_F(TwoNodes, GoOnWithoutARetiredRobotEvenAfterARestart) {
  const Node& first = start_fake("r1");
  start_fake("r2");
  ASSERT_TRUE(becomes(first, Activity::moving));
  kill("r2");
  operator_of("r1").retirements = {"r9"};
  EXPECT_TRUE(says(first, "to retire"));
  operator_of("r1").retirements = {"r2"};
  ASSERT_TRUE(says(first, "goal 2 of 2"));
  kill("r1");
  const Node& again = start_fake("r1");
  EXPECT_TRUE(eventually([&] { return again.mission_done(); }));
}

}  // namespace
}  // namespace tetherplan::runtime
