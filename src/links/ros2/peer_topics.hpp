#pragma once

#include <string>

#include "links/ros2/dds.hpp"
#include "runtime/peer_link.hpp"

namespace tetherplan::ros2 {

/// Messages between nodes carry whole state, so a fresh one is better than a lost one sent again.
inline constexpr Qos gossip{.reliable = false, .depth = 512};

/// The other nodes, on the team's `messages` and `beacons`.
class PeerTopics final : public runtime::PeerLink {
 public:
  PeerTopics(const Participant& participant, std::string robot_id);

  void send_message(std::span<const std::uint8_t> bytes) override;
  void send_beacon(const std::string& text) override;
  std::vector<runtime::PeerMessage> take_messages() override;
  std::vector<std::string> take_beacons() override;

 private:
  std::string robot_id_;
  Reader<ros::UInt8MultiArray> messages_in_;
  Writer<ros::UInt8MultiArray> messages_out_;
  Reader<ros::String> beacons_in_;
  Writer<ros::String> beacons_out_;
};

}  // namespace tetherplan::ros2
