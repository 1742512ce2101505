#include "links/ros2/peer_topics.hpp"

#include <utility>

#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {

PeerTopics::PeerTopics(const Participant& participant, std::string robot_id)
    : robot_id_(std::move(robot_id)),
      messages_in_(participant, team_topic("messages"), gossip),
      messages_out_(participant, team_topic("messages"), gossip),
      beacons_in_(participant, team_topic("beacons"), gossip),
      beacons_out_(participant, team_topic("beacons"), gossip) {}

void PeerTopics::send_message(std::span<const std::uint8_t> bytes) {
  // The label of the array's one dimension names the sender.
  const auto size = static_cast<std::uint32_t>(bytes.size());
  const ros::Dimension label{ros::borrow(robot_id_), size, size};
  ros::UInt8MultiArray array{};
  ros::borrow(array.layout.dim, &label, 1);
  ros::borrow(array.data, bytes);
  messages_out_.write(array);
}

void PeerTopics::send_beacon(const std::string& text) { beacons_out_.write({ros::borrow(text)}); }

std::vector<runtime::PeerMessage> PeerTopics::take_messages() {
  std::vector<runtime::PeerMessage> messages;
  messages_in_.take([&](const ros::UInt8MultiArray& array, double sent) {
    const std::span bytes(array.data._buffer, array.data._length);
    messages.push_back({.bytes = {bytes.begin(), bytes.end()}, .sent = sent});
    if (array.layout.dim._length > 0) messages.back().sender = array.layout.dim._buffer[0].label;
  });
  return messages;
}

std::vector<std::string> PeerTopics::take_beacons() { return take_strings(beacons_in_); }

}  // namespace tetherplan::ros2
