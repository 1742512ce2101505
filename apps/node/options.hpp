#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tetherplan/types.hpp"

// Nothing here needs Cyclone DDS, so the command line is the same in a build without it.
namespace tetherplan::node {

/// Where DDS traffic goes. With nothing set, it stays on loopback.
struct NetworkOptions {
  std::optional<std::string> domain;    ///< As typed. Unset means ROS_DOMAIN_ID, or else 0.
  std::vector<std::string> interfaces;  ///< Names or IPv4 addresses.
  std::vector<std::string> peers;       ///< Hosts to look for by unicast, in place of multicast.
};

struct NodeOptions {
  std::string robot;
  std::string frame = "map";
  Rule rule = Rule::layered;
  bool mission = false;              ///< Flies the scenario's goals.
  bool fake_vehicle = false;         ///< Takes its own setpoints as odometry.
  bool cables_straight = false;      ///< The cable runs straight from the base to the vehicle.
  std::filesystem::path state_file;  ///< Empty keeps no state.
  std::filesystem::path log_file;    ///< Empty keeps no log.
};

}  // namespace tetherplan::node
