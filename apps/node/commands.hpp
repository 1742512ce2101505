#pragma once

#include <functional>
#include <optional>
#include <string>

#include "links/ros2/network_options.hpp"
#include "runtime/options.hpp"
#include "tetherplan/scenario.hpp"

// The node's commands. Each throws Error for bad input, and returns the exit status. This header
// needs no Cyclone DDS, so the command line is the same in a build without it.
namespace tetherplan::node {

using ros2::NetworkOptions;
using runtime::NodeOptions;

/// What a command needs from the program round it.
struct Terminal {
  std::function<void(const std::string&)> print;  ///< Takes one line.
  std::function<bool()> interrupted;              ///< Whether the user has asked it to end.
};

/// Runs one robot's node until it is interrupted and the robot is at rest.
/// An empty `options.state_file` means the default one.
int run_node(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal);

/// Runs a node for every robot, each with a fake vehicle at its start. With `options.mission` it
/// also ends when the mission is done, impossible or out of time.
int run_team(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal);

/// Tells the running nodes that a robot is dead, and waits until one confirms it.
/// @param force Even if the robot's node is still heard.
int retire_robot(const Scenario& scenario, const NetworkOptions& network, const std::string& robot,
                 bool force, const Terminal& terminal);

/// Sends "stop", "resume", "go_home", "take_off" or "land" to one robot or else to all, and waits
/// until each robot has answered.
int send_command(const Scenario& scenario, const NetworkOptions& network,
                 const std::string& command, const std::optional<std::string>& robot,
                 const Terminal& terminal);

/// Makes a keystore for the team in a folder that is new or empty.
int make_keys(const Scenario& scenario, const std::string& folder, const Terminal& terminal);

}  // namespace tetherplan::node
