#pragma once

#include "links/mavlink/autopilot_link.hpp"
#include "links/ros2/operator_topics.hpp"
#include "links/ros2/peer_topics.hpp"
#include "links/ros2/vehicle_topics.hpp"
#include "runtime/node.hpp"

namespace tetherplan::node {

/// A node whose peers and operator are on ROS 2's topics. Its vehicle is too, or else on MAVLink.
class RosNode {
 public:
  /// The domain and the clock must outlive this.
  /// @throws Error if there is no such robot, or a topic or file cannot be opened.
  RosNode(const ros2::Domain& domain, const Scenario& scenario, const runtime::NodeOptions& options,
          runtime::Clock& clock, const runtime::Print& print)
      : robot_(runtime::Roster(scenario).index(options.robot)),
        id_(runtime::robot_id(scenario.robots[robot_].name)),
        participant_(domain),
        vehicle_(open_vehicle(scenario, options, clock)),
        peers_(participant_, id_),
        operators_(participant_, scenario, robot_, options),
        node_(scenario, options, {*vehicle_, peers_, operators_}, clock, print) {}

  runtime::Node& node() { return node_; }

 private:
  std::unique_ptr<runtime::VehicleLink> open_vehicle(const Scenario& scenario,
                                                     const runtime::NodeOptions& options,
                                                     const runtime::Clock& clock) const {
    if (options.mavlink.empty()) {
      return std::make_unique<ros2::VehicleTopics>(participant_, scenario, robot_, options, clock);
    }
    return std::make_unique<mavlink::AutopilotLink>(scenario, robot_, options, clock);
  }

  std::size_t robot_;
  std::string id_;
  ros2::Participant participant_;
  std::unique_ptr<runtime::VehicleLink> vehicle_;
  ros2::PeerTopics peers_;
  ros2::OperatorTopics operators_;
  runtime::Node node_;
};

}  // namespace tetherplan::node
