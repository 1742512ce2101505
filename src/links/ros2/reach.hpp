#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "links/ros2/network_options.hpp"

// The addresses and ports on which DDS looks for others.
namespace tetherplan::ros2 {

inline constexpr const char* localhost = "127.0.0.1";
inline constexpr const char* discovery_group = "239.255.0.1";

/// Addresses only, so nothing that a user typed reaches Cyclone's XML.
struct Reach {
  std::set<std::string> interfaces;
  std::set<std::string> peers;

  bool loopback() const { return interfaces == std::set<std::string>{localhost}; }
  bool multicast() const { return peers.empty() && !loopback(); }

  /// Those whose ports are called on: the peers, and this machine.
  std::set<std::string> hosts() const {
    std::set<std::string> all = peers;
    all.insert(interfaces.begin(), interfaces.end());
    return all;
  }
};

/// @throws Error for an unknown interface or peer.
Reach resolve(const NetworkOptions& options);

/// One by which other machines could know this one.
std::optional<std::string> outward_address();

/// DDS numbers the processes of a host, and gives each two ports: this one, for discovery, and the
/// next.
std::uint32_t unicast_port(std::uint32_t domain, std::uint32_t index);
std::uint32_t multicast_port(std::uint32_t domain);

/// The last process whose ports are below the next domain's, and exist: 119, or 62 in domain 232.
std::uint32_t last_index(std::uint32_t domain);

}  // namespace tetherplan::ros2
