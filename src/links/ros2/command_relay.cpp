#include "links/ros2/command_relay.hpp"

#include <random>

#include "links/ros2/peer_topics.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

std::set<std::string> ids_of(const runtime::Roster& roster) {
  std::set<std::string> ids;
  for (std::size_t robot = 0; robot < roster.size(); ++robot) ids.insert(roster.id(robot));
  return ids;
}

}  // namespace

OrderId random_order_id() {
  std::random_device device;
  return std::uniform_int_distribution<OrderId>()(device);
}

CommandRelay::CommandRelay(const Participant& participant, const runtime::Roster& roster,
                           const std::string& robot_id)
    : ledger_(ids_of(roster), robot_id, random_order_id()),
      in_(participant, team_topic("commands"), gossip),
      out_(participant, team_topic("commands"), gossip) {}

void CommandRelay::listen(double now) {
  for (const std::string& text : take_strings(in_)) {
    try {
      ledger_.receive(now, decode_bulletin(text));
    } catch (const Error& error) {
      unreadable_ = error.what();
    }
  }
}

void CommandRelay::speak(double now) {
  if (const auto bulletin = ledger_.bulletin(now)) out_.write({ros::borrow(encode(*bulletin))});
}

}  // namespace tetherplan::ros2
