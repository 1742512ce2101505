#pragma once

#include <optional>
#include <string>
#include <vector>

// Nothing here needs Cyclone DDS, so the command line is the same in a build without it.
namespace tetherplan::ros2 {

/// Where DDS traffic goes. With nothing set, it stays on loopback.
struct NetworkOptions {
  std::optional<std::string> domain;    ///< As typed. Unset means ROS_DOMAIN_ID, or else 0.
  std::vector<std::string> interfaces;  ///< Names or IPv4 addresses.
  std::vector<std::string> peers;       ///< Hosts to look for by unicast, in place of multicast.
};

}  // namespace tetherplan::ros2
