#include "node/team_link.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/text.hpp"

namespace tetherplan::node {
namespace {

constexpr double beacon_period = 0.2;  // [s]
constexpr double silence = 2;          // After this long, a node is taken to have gone [s].

/// Empty if nothing is wrong. `lead` is how far the sender's clock seems to be ahead [s].
std::string complaint(Receipt receipt, const std::string& sender, double lead) {
  switch (receipt) {
    case Receipt::accepted:
    case Receipt::ignored:
      break;
    case Receipt::malformed:
      return fmt::format("ignored a malformed message from {}", sender);
    case Receipt::other_version:
      return fmt::format("{} runs another version of tetherplan; this is {}", sender, version());
    case Receipt::other_scenario:
      return fmt::format("{} has another scenario (site, team, rule or margins)", sender);
    case Receipt::repeated_name:
      return fmt::format("two running nodes have the name {}", sender);
    case Receipt::clock_off:
      return fmt::format("the clock of {} is off: it reads {:.2f} s {} this one", sender,
                         std::abs(lead), lead > 0 ? "ahead of" : "behind");
  }
  return {};
}

}  // namespace

TeamLink::TeamLink(const Participant& participant, Roster roster, std::size_t robot, double started)
    : roster_(std::move(roster)),
      robot_(robot),
      started_(started),
      messages_in_(participant, team_topic("messages"), gossip),
      messages_out_(participant, team_topic("messages"), gossip),
      beacons_in_(participant, team_topic("beacons"), gossip),
      beacons_out_(participant, team_topic("beacons"), gossip),
      retirements_(participant, team_topic("retire"), {.depth = 64}),
      team_(roster_.size()) {}

void TeamLink::listen(double now, Problems& problems) {
  beacons_in_.take([&](const ros::String& text, double) {
    try {
      hear(decode_beacon(text.data), now, problems);
    } catch (const Error& error) {
      problems.raise(now, "beacon", fmt::format("ignored a peer's beacon: {}", error.what()));
    }
  });
  retirements_.take([&](const ros::String& name, double) {
    if (!roster_.find(name.data)) {
      problems.raise(now, "retire",
                     fmt::format("there is no robot {} to retire", excerpt(name.data)));
    }
    retire(name.data);
  });
}

void TeamLink::hear(const Beacon& beacon, double now, Problems& problems) {
  const auto sender = roster_.find(beacon.robot);
  if (!sender) return;  // The agent will say that it has another scenario.
  if (*sender == robot_) {
    problems.raise(now, std::string(to_string(Receipt::repeated_name)),
                   complaint(Receipt::repeated_name, roster_.name(robot_), 0));
    if (beacon.started < started_) duplicate_until_ = now + silence;
    return;
  }
  team_[*sender].beacon = beacon;
  for (const std::string& name : beacon.retired) retire(name);
}

void TeamLink::deliver(Agent& agent, double now, Problems& problems) {
  for (const std::size_t robot : newly_retired_) agent.retire(roster_.name(robot));
  newly_retired_.clear();
  messages_in_.take([&](const ros::UInt8MultiArray& message, double sent) {
    const Receipt receipt = agent.receive(now, {message.data._buffer, message.data._length});
    if (receipt == Receipt::accepted || receipt == Receipt::ignored) return;
    // The label names the sender of what the agent cannot read.
    const auto& labels = message.layout.dim;
    const std::string sender =
        labels._length > 0 ? ros_name(labels._buffer[0].label).substr(0, 80) : "an unknown sender";
    problems.raise(now, std::string(to_string(receipt)), complaint(receipt, sender, sent - now));
  });
}

void TeamLink::send(std::span<const std::uint8_t> message) const {
  const auto size = static_cast<std::uint32_t>(message.size());
  const ros::Dimension label{ros::borrow(roster_.ros(robot_)), size, size};
  ros::UInt8MultiArray array{};
  ros::borrow(array.layout.dim, &label, 1);
  ros::borrow(array.data, message);
  messages_out_.write(array);
}

void TeamLink::announce(double now, const std::optional<Progress>& progress, Problems& problems) {
  if (now < next_beacon_) return;
  next_beacon_ = now + beacon_period;
  const std::string text = encode({roster_.ros(robot_), started_, progress, retired()});
  beacons_out_.write({ros::borrow(text)});
  for (const auto& [beacon, is_retired] : team_) {
    if (progress && !is_retired && beacon && beacon->progress &&
        beacon->progress->mission != progress->mission) {
      problems.raise(now, "other_mission",
                     fmt::format("{} has another scenario (starts or goals)", beacon->robot));
    }
  }
}

void TeamLink::retire(const std::string& robot) {
  if (const auto index = roster_.find(robot); index && !team_[*index].retired) {
    team_[*index].retired = true;
    newly_retired_.push_back(*index);
  }
}

std::vector<std::string> TeamLink::retired() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < team_.size(); ++i) {
    if (team_[i].retired) names.push_back(roster_.ros(i));
  }
  return names;
}

}  // namespace tetherplan::node
