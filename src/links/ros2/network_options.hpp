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
  std::string keystore;                 ///< A folder of keys. Empty means no DDS Security.

  /// What the process is, which decides its key.
  enum class Role {
    team,     ///< It runs every robot's node.
    robot,    ///< It runs one.
    console,  ///< It gives orders.
  };
  Role role = Role::team;
  std::string robot_id;  ///< With `Role::robot`.

  /// One that only talks to nodes on Cyclone can call on them from any port, however full its host.
  bool known_port = true;
};

}  // namespace tetherplan::ros2
