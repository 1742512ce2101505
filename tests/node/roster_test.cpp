#include "node/roster.hpp"

#include "node/network.hpp"
#include "node/support.hpp"

namespace tetherplan::node {
namespace {

TEST(RosName, KeepsValidNames) {
  for (const char* name : {"r1", "Alpha", "drone_7"}) EXPECT_EQ(ros_name(name), name);
}

TEST(RosName, MapsWhatRosWouldRefuseOrHide) {
  EXPECT_EQ(ros_name("drone-1"), "drone_1");
  EXPECT_EQ(ros_name("7"), "robot_7");
  EXPECT_EQ(ros_name("_hidden"), "robot_hidden");
  EXPECT_EQ(ros_name("a__b"), "a_b");
  EXPECT_EQ(ros_name("../r2/stop"), "robot_r2_stop");
  EXPECT_EQ(ros_name("</script><b>"), "robot_script_b_");
  EXPECT_EQ(ros_name("Zoë"), "Zoc3ab");
}

TEST(Roster, FindsARobotByEitherName) {
  Scenario scenario = side_by_side(2);
  scenario.robots[1].name = "drone 2";
  const Roster roster(scenario);
  EXPECT_EQ(roster.index("drone 2"), 1U);
  EXPECT_EQ(roster.topic(roster.index("drone_2"), "odom"), "/drone_2/odom");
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

TEST(DomainId, ComesFromTheFlagThenTheEnvironment) {
  setenv("ROS_DOMAIN_ID", "42", 1);
  EXPECT_EQ(domain_id({}), 42U);
  EXPECT_EQ(domain_id({.domain = "7"}), 7U);
  for (const char* bad : {"233", "-1", "4x", "1.5"}) {
    setenv("ROS_DOMAIN_ID", bad, 1);
    EXPECT_TRUE(refuses([] { domain_id({}); }, "ROS_DOMAIN_ID")) << bad;
  }
  unsetenv("ROS_DOMAIN_ID");
  EXPECT_EQ(domain_id({}), 0U);
}

TEST(Domain, ListsTheInterfacesWhenOneIsUnknown) {
  EXPECT_TRUE(refuses([] { Domain({.interfaces = {"no-such\"/><x"}}, 1); }, "(127.0.0.1)"));
}

}  // namespace
}  // namespace tetherplan::node
