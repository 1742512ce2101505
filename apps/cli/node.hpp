#pragma once

#include <optional>
#include <string>

#include "node/commands.hpp"

namespace tetherplan::cli {

/// For the commands that talk to robots.
struct NodeArguments {
  enum class Command { node, team, send, retire, keys };

  Command command = Command::node;
  std::string scenario;
  std::optional<std::string> robot;
  node::NetworkOptions network;
  node::NodeOptions options;
  std::string order;   ///< What `send` sends.
  bool force = false;  ///< Of `retire`.
};

/// Ctrl-C, SIGTERM and SIGHUP ask the command to end, which a node does once its robot is at rest.
int node_command(const NodeArguments& arguments);

}  // namespace tetherplan::cli
