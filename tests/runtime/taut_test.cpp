// Nodes whose cables are taut.

#include "geometry/vec.hpp"
#include "runtime/bench.hpp"
#include "runtime/digest.hpp"
#include "runtime/ground.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::runtime {
namespace {

using enum Command::Kind;

constexpr Vec3 reel{0, 0, 8.3};
constexpr Vec3 above_reel{0, 0, 11};

class TautNodes : public NodeBench {
 protected:
  TautNodes() { scenario = on_a_roof(2); }
};

TEST(Ground, IsAlsoARoofOrTheReelIfTheCableIsTaut) {
  Scenario scenario = on_a_roof(2);
  const Ground roof(scenario, 0, {});
  EXPECT_TRUE(roof.bears({2, 2, 8.1}));
  EXPECT_FALSE(roof.bears({2, 2, 8.4}));
  EXPECT_FALSE(roof.bears({5, 0, 7})) << "beside the building";
  EXPECT_EQ(roof.cruise(), above_reel.z);
  const Ground truck(scenario, 1, {});
  EXPECT_TRUE(truck.bears({10, -6, 1.6}));
  EXPECT_FALSE(truck.bears({8, -6, 1.6}));
  EXPECT_TRUE(truck.bears({8, -6, 0.1}));

  scenario.robots[0].start = reel;
  EXPECT_EQ(Ground(scenario, 0, {}).cruise(), reel.z + 1);
  scenario.tether_model = TetherModel::slack;
  EXPECT_FALSE(Ground(scenario, 0, {}).bears({2, 2, 8.1}));
}

TEST(MissionDigest, TellsModelsAndTheHeightsOfBasesApart) {
  Scenario scenario = side_by_side(1);
  const std::uint32_t slack = mission_digest(scenario);
  EXPECT_EQ(slack, digest("together\nr1 0 -2 0 0 1 0 3 1.5 0 0 1")) << "as in release 1.0";
  scenario.tether_model = TetherModel::taut;
  const std::uint32_t taut = mission_digest(scenario);
  scenario.robots[0].base_height = 1;
  EXPECT_NE(taut, slack);
  EXPECT_NE(mission_digest(scenario), taut);
}

TEST_F(TautNodes, RefuseThePapersRule) {
  EXPECT_TRUE(refuses([&] { start({.rule = Rule::paper}); }, "is for slack cables"));
  EXPECT_EQ(printed, "");
}

TEST_F(TautNodes, FinishAMissionThroughAKill) {
  start({.robot = "r1", .mission = true, .fake_vehicle = true});
  const Node& second = start({.robot = "r2", .mission = true, .fake_vehicle = true});
  ASSERT_TRUE(eventually([&] { return setpoint && setpoint->velocity.x > 1; }));
  kill("r1");
  run_for(0.3);
  const Node& again = start({.robot = "r1", .mission = true, .fake_vehicle = true});
  ASSERT_TRUE(eventually([&] { return again.mission_done() && second.mission_done(); }));

  const Verdict verdict = check(scenario, load_log(scratch / "flight.csv"));
  EXPECT_TRUE(verdict.ok) << (verdict.faults.empty() ? "" : verdict.faults[0].message);
}

TEST_F(TautNodes, GoHomeWhenEveryPeerIsSilent) {
  const Node& node = start({.fake_vehicle = true});
  start({.robot = "r2", .fake_vehicle = true});
  send_goal({9, 2, 15});
  ASSERT_TRUE(comes_to({9, 2, 15}));
  kill("r2");
  run_for(3);
  send_goal({9, -2, 15});
  ASSERT_TRUE(becomes(node, Activity::no_answer));
  send(go_home);
  EXPECT_TRUE(comes_to(above_reel));
}

TEST_F(TautNodes, TakeOffFromARoofAndComeBackToLand) {
  scenario = on_a_roof(1);
  vehicle.position = reel;
  const Node& node = start({.cables_straight = true});
  ASSERT_TRUE(says(node, "landed"));
  send_goal({9, 2, 15});
  ASSERT_TRUE(says(node, "taking off"));
  ASSERT_TRUE(comes_to({9, 2, 15}));

  send(land);
  ASSERT_TRUE(says(node, "ready to land"));
  ASSERT_TRUE(comes_to(above_reel));
  vehicle.follows = false;
  for (int step = 1; step <= 100; ++step) {
    vehicle.position = lerp(above_reel, reel, step / 100.0);
    run_for(0.04);
  }
  ASSERT_TRUE(says(node, "landed"));
  ASSERT_TRUE(comes_to(reel));
  vehicle.follows = true;
  send(take_off);
  EXPECT_TRUE(comes_to(above_reel));
}

TEST_F(TautNodes, SayThatAHiddenGoalTakesAnOperator) {
  scenario = on_a_roof(1);
  const Node& node = start({.fake_vehicle = true});
  send_goal({-6, 0, 2});
  ASSERT_TRUE(becomes(node, Activity::goal_hidden));
  EXPECT_EQ(node.report().severity(), Severity::error);
}

}  // namespace
}  // namespace tetherplan::runtime
