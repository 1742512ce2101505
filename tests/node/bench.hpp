#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "io/descriptor.hpp"
#include "node/node.hpp"
#include "node/support.hpp"

namespace tetherplan::node {

/// A ROS domain that no other test on this machine is using. The claim is one of the domain's
/// ports that DDS leaves free.
class PrivateDomain {
 public:
  PrivateDomain();
  NetworkOptions options() const { return {.domain = std::to_string(id_)}; }

 private:
  Descriptor claim_;
  std::uint32_t id_ = 0;
};

/// Nodes in this process, on loopback, and a participant that plays the rest of the robot.
class NodeBench : public testing::Test {
 protected:
  /// With a state file and the shared log in the scratch folder.
  Node& start(NodeOptions options);
  /// Ends it with no warning, as SIGKILL would.
  void kill(const std::string& robot) { nodes.erase(robot); }

  /// Ticks the nodes until the condition holds. Only a failure takes as long as the deadline.
  testing::AssertionResult eventually(const std::function<bool()>& condition);
  testing::AssertionResult says(const Node& node, const std::string& words);
  testing::AssertionResult becomes(const Node& node, Activity activity);
  testing::AssertionResult comes_to(Vec3 position);
  void run_for(double seconds);

  /// Each waits until a node listens.
  void send(const std::string& topic);
  void send_goal(Vec3 position, const std::string& frame = "map");

  /// r1 as a real vehicle, which publishes odometry while it has a position.
  struct Vehicle {
    std::optional<Vec3> position;
    bool follows = true;  ///< Goes wherever the setpoint does.
    std::string frame = "map";
    double clock_error = 0;
  } vehicle;

  std::optional<State> setpoint;  ///< r1's latest.
  Scenario scenario = side_by_side(1);
  Scratch scratch;
  Clock clock;
  PrivateDomain network;
  Domain domain{network.options(), 4};
  Participant client{domain};
  std::map<std::string, std::unique_ptr<Node>> nodes;
  std::string printed;

 private:
  void tick();

  Reader<ros::MultiDofTrajectory> setpoints_{client, "/r1/setpoint", {}};
  Writer<ros::Odometry> odometry_{client, "/r1/odom", {.reliable = false}};
  Writer<ros::PoseStamped> goals_{client, "/r1/goal_pose"};
};

}  // namespace tetherplan::node
