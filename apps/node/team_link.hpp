#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "node/dds.hpp"
#include "node/mission.hpp"
#include "node/problems.hpp"
#include "node/roster.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

/// Messages between nodes carry whole state, so a fresh one is better than a lost one sent again.
inline constexpr Qos gossip{.reliable = false, .depth = 512};

/// All that passes between one node and the rest: agents' messages, beacons and retirements.
class TeamLink {
 public:
  /// @param started When this node did [s].
  TeamLink(const Participant& participant, Roster roster, std::size_t robot, double started);

  /// Takes in beacons and orders to retire a robot.
  void listen(double now, Problems& problems);

  /// Hands the agent its peers' messages, and any new retirements.
  void deliver(Agent& agent, double now, Problems& problems);

  /// Sends an agent's message.
  void send(std::span<const std::uint8_t> message) const;

  /// Sends a beacon if one is due.
  void announce(double now, const std::optional<Progress>& progress, Problems& problems);

  /// A name that is not of the team is ignored.
  void retire(const std::string& robot);
  std::vector<std::string> retired() const;

  std::span<const Teammate> team() const { return team_; }

  /// Whether a node of the same name, and older than this one, is running.
  bool is_duplicate(double now) const { return now < duplicate_until_; }

 private:
  void hear(const Beacon& beacon, double now, Problems& problems);

  Roster roster_;
  std::size_t robot_;
  double started_;
  Reader<ros::UInt8MultiArray> messages_in_;
  Writer<ros::UInt8MultiArray> messages_out_;
  Reader<ros::String> beacons_in_;
  Writer<ros::String> beacons_out_;
  Reader<ros::String> retirements_;
  std::vector<Teammate> team_;
  std::vector<std::size_t> newly_retired_;
  double next_beacon_ = 0;
  double duplicate_until_ = 0;
};

}  // namespace tetherplan::node
