#include "runtime/roster.hpp"

#include "runtime/support.hpp"

namespace tetherplan::runtime {
namespace {

TEST(RobotId, KeepsValidNames) {
  for (const char* name : {"r1", "Alpha", "drone_7"}) EXPECT_EQ(robot_id(name), name);
}

TEST(RobotId, MapsWhatRosWouldRefuseOrHide) {
  EXPECT_EQ(robot_id("drone-1"), "drone_1");
  EXPECT_EQ(robot_id("7"), "robot_7");
  EXPECT_EQ(robot_id("_hidden"), "robot_hidden");
  EXPECT_EQ(robot_id("a__b"), "a_b");
  EXPECT_EQ(robot_id("../r2/stop"), "robot_r2_stop");
  EXPECT_EQ(robot_id("</script><b>"), "robot_script_b_");
  EXPECT_EQ(robot_id("Zoë"), "Zoc3ab");
}

TEST(Roster, FindsARobotByEitherName) {
  Scenario scenario = side_by_side(2);
  scenario.robots[1].name = "drone 2";
  const Roster roster(scenario);
  EXPECT_EQ(roster.index("drone 2"), 1U);
  EXPECT_EQ(roster.id(roster.index("drone_2")), "drone_2");
  EXPECT_TRUE(refuses([&] { roster.index("r9"); }, "it has r1, drone 2"));
}

TEST(Roster, RefusesNamesThatWouldShareTopics) {
  const auto roster_with = [](const std::string& first, const std::string& second) {
    Scenario scenario = side_by_side(2);
    scenario.robots[0].name = first;
    scenario.robots[1].name = second;
    return [scenario] { return Roster(scenario); };
  };
  EXPECT_TRUE(refuses(roster_with("a-b", "a b"), "both have the ROS namespace /a_b"));
  EXPECT_TRUE(refuses(roster_with("r1", "tetherplan"), "the whole team's"));
  EXPECT_TRUE(refuses(roster_with("r1", std::string(201, 'a')), "200 characters"));
}

}  // namespace
}  // namespace tetherplan::runtime
