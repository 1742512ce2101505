// What the ROS 2 links carry, and how. What a node makes of it is tested in tests/runtime.

#include <cmath>

#include "geometry/vec.hpp"
#include "links/ros2/topic_names.hpp"
#include "node/bench.hpp"

namespace tetherplan::node {
namespace {

using Topics = RosBench;

TEST(TopicNames, AreUnderTheRobotsIdOrTheTeams) {
  EXPECT_EQ(ros2::topic(runtime::robot_id("drone 2"), "odom"), "/drone_2/odom");
  EXPECT_EQ(ros2::team_topic("stop"), "/tetherplan/stop");
}

TEST_F(Topics, CarryTheFrameStampAndPositionOfOdometry) {
  const Node& node = start({.mission = true, .cables_straight = true});
  vehicle = {.position = {{0, 0, 1}}, .frame = "odom"};
  EXPECT_TRUE(says(node, "not 'map'"));
  vehicle = {.position = {{0, 0, 1}}, .clock_error = -30};
  EXPECT_TRUE(says(node, "s behind this clock"));
  vehicle = {.position = {{NAN, 0, 1}}};
  EXPECT_TRUE(says(node, "not finite"));
  EXPECT_FALSE(setpoint);
  vehicle = {.position = {{0, 0, 1}}, .frame = "/map"};
  EXPECT_TRUE(becomes(node, Activity::moving));
}

TEST_F(Topics, CarryTheFrameAndPositionOfAGoal) {
  const Node& node = start({.fake_vehicle = true});
  send_goal({1, 1, 2}, "base_link");
  EXPECT_TRUE(says(node, "ignored a goal in frame"));
  send_goal({1, 1, 2}, "");
  EXPECT_TRUE(comes_to({1, 1, 2}));
}

TEST_F(Topics, CarryCommandsToOneRobotAndToTheTeam) {
  const Node& node = start({.fake_vehicle = true});
  send("/tetherplan/stop");
  EXPECT_TRUE(becomes(node, Activity::stopped));
  send("/r1/resume");
  EXPECT_TRUE(becomes(node, Activity::arrived));
  send("/r1/land");
  EXPECT_TRUE(says(node, "landed"));
  send("/tetherplan/take_off");
  EXPECT_TRUE(comes_to({0, 0, 1}));
  send_goal({1, 1, 1});
  ASSERT_TRUE(eventually([&] { return node.report().goal == Vec3{1, 1, 1}; }));
  send("/r1/go_home");
  EXPECT_TRUE(eventually([&] { return node.report().goal == Vec3{0, 0, 1}; }));
}

TEST_F(Topics, CarrySetpointsWhileThePlannerIsBusy) {
  start({.fake_vehicle = true});
  send_goal({15, 0, 1});
  ASSERT_TRUE(eventually([&] { return setpoint && norm(setpoint->velocity) > 1; }));
  const auto busy = nodes.extract("r1");  // No more ticks.
  const double before = setpoint->position.x;
  EXPECT_TRUE(eventually([&] { return setpoint->position.x > before + 0.2; }));
}

TEST_F(Topics, CarryATeamThroughItsMission) {
  scenario = runtime::side_by_side(2);
  const Node& first = start({.robot = "r1", .mission = true, .fake_vehicle = true});
  const Node& second = start({.robot = "r2", .mission = true, .fake_vehicle = true});
  EXPECT_TRUE(eventually([&] { return first.mission_done() && second.mission_done(); }));
}

TEST_F(Topics, CarryWhatCannotBeReadWithItsSender) {
  scenario = runtime::side_by_side(2);
  const Node& node = start({.fake_vehicle = true});
  ros2::PeerTopics peer(client, "r2");
  const ros2::Writer<ros::String> beacons(client, "/tetherplan/beacons");
  const std::vector<std::uint8_t> noise{0xde, 0xad, 0xbe, 0xef};
  EXPECT_TRUE(eventually([&] {
    peer.send_message(noise);
    peer.send_message({});
    beacons.write({ros::borrow(R"({"version":99})")});
    return node.report().problems.size() == 2;
  }));
  EXPECT_TRUE(runtime::contains(node.report().words(), "malformed message from r2"));
  EXPECT_TRUE(runtime::contains(node.report().words(), "has version 99"));
}

TEST_F(Topics, CarryTheNameOfARobotToRetire) {
  const Node& node = start({.fake_vehicle = true});
  const ros2::Writer<ros::String> retire(client, "/tetherplan/retire");
  ASSERT_TRUE(eventually([&] { return retire.readers() > 0; }));
  retire.write({ros::borrow("r9")});
  EXPECT_TRUE(says(node, "to retire"));
}

}  // namespace
}  // namespace tetherplan::node
