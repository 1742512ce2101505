#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "io/descriptor.hpp"
#include "node/ros_node.hpp"
#include "runtime/support.hpp"

namespace tetherplan::node {

namespace ros = ros2::ros;
using runtime::Node;

/// A ROS domain that no other test on this machine is using. The claim is one of the domain's
/// ports that DDS leaves free.
class PrivateDomain {
 public:
  PrivateDomain();
  ros2::NetworkOptions options() const { return {.domain = std::to_string(id_)}; }

 private:
  Descriptor claim_;
  std::uint32_t id_ = 0;
};

/// Nodes in this process, on loopback, and a participant that plays the rest of the robot.
class RosBench : public testing::Test {
 protected:
  Node& start(runtime::NodeOptions options);

  /// Ticks the nodes until the condition holds. Only a failure takes as long as the deadline.
  testing::AssertionResult eventually(const std::function<bool()>& condition);
  testing::AssertionResult says(const Node& node, const std::string& words);
  testing::AssertionResult becomes(const Node& node, Activity activity);
  testing::AssertionResult comes_to(Vec3 position);

  /// Each waits until a node listens.
  void send(const std::string& topic);
  void send_goal(Vec3 position, const std::string& frame = "map");

  /// r1 as a real vehicle, which publishes odometry while it has a position, and goes wherever
  /// the setpoint does.
  struct Vehicle {
    std::optional<Vec3> position;
    std::string frame = "map";
    double clock_error = 0;
  } vehicle;

  std::optional<State> setpoint;  ///< r1's latest.
  Scenario scenario = runtime::side_by_side(1);
  runtime::SystemClock clock;
  PrivateDomain network;
  ros2::Domain domain{network.options(), 4};
  ros2::Participant client{domain};
  std::map<std::string, RosNode> nodes;
  std::string printed;

 private:
  void tick();

  ros2::Reader<ros::MultiDofTrajectory> setpoints_{client, "/r1/setpoint", {}};
  ros2::Writer<ros::Odometry> odometry_{client, "/r1/odom", {.reliable = false}};
  ros2::Writer<ros::PoseStamped> goals_{client, "/r1/goal_pose"};
};

}  // namespace tetherplan::node
