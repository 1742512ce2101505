#pragma once

#include "links/ros2/operator_topics.hpp"
#include "links/ros2/peer_topics.hpp"
#include "links/ros2/vehicle_topics.hpp"
#include "runtime/node.hpp"

namespace tetherplan::node {

/// A node whose vehicle, peers and operator are all on ROS 2's topics.
class RosNode {
 public:
  /// The domain and the clock must outlive this.
  /// @throws Error if there is no such robot, or a topic or file cannot be opened.
  RosNode(const ros2::Domain& domain, const Scenario& scenario, const runtime::NodeOptions& options,
          runtime::Clock& clock, const runtime::Print& print)
      : robot_(runtime::Roster(scenario).index(options.robot)),
        id_(runtime::robot_id(scenario.robots[robot_].name)),
        participant_(domain),
        vehicle_(participant_, id_, options, clock),
        peers_(participant_, id_),
        operators_(participant_, scenario, robot_, options),
        node_(scenario, options, {vehicle_, peers_, operators_}, clock, print) {}

  runtime::Node& node() { return node_; }

 private:
  std::size_t robot_;
  std::string id_;
  ros2::Participant participant_;
  ros2::VehicleTopics vehicle_;
  ros2::PeerTopics peers_;
  ros2::OperatorTopics operators_;
  runtime::Node node_;
};

}  // namespace tetherplan::node
