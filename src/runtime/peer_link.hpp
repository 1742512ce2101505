#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tetherplan::runtime {

/// From another robot's agent. The sender and time serve to explain one that cannot be read.
struct PeerMessage {
  std::vector<std::uint8_t> bytes;
  std::optional<std::string> sender;  ///< As it names itself.
  double sent = 0;                    ///< By the sender's clock [s].
};

/// A node's way to all the other nodes, but not to itself. It may lose, repeat and reorder what it
/// carries. No call may block.
class PeerLink {
 public:
  virtual ~PeerLink() = default;

  virtual void send_message(std::span<const std::uint8_t> bytes) = 0;
  virtual void send_beacon(const std::string& text) = 0;

  /// What has arrived since the last call, oldest first.
  virtual std::vector<PeerMessage> take_messages() = 0;
  virtual std::vector<std::string> take_beacons() = 0;
};

}  // namespace tetherplan::runtime
