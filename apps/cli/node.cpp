#include "cli/node.hpp"

#ifdef TETHERPLAN_HAS_NODE

#include <atomic>
#include <csignal>
#include <cstdio>

#include "io/text.hpp"
#include "runtime/roster.hpp"

namespace tetherplan::cli {
namespace {

std::atomic<bool> interrupted = false;

node::Terminal open_terminal() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const auto earlier = std::signal(signal, [](int) { interrupted = true; });
    if (signal == SIGHUP && earlier == SIG_IGN) std::signal(signal, SIG_IGN);  // Under nohup.
  }
  // A reader of the output that goes away must not take the robot's planner with it.
  std::signal(SIGPIPE, SIG_IGN);
  const auto print = [](const std::string& line) {
    std::puts(printable(line).c_str());
    std::fflush(stdout);
  };
  return {print, [] { return interrupted.load(); }};
}

}  // namespace

int node_command(const NodeArguments& arguments) {
  const Scenario scenario = load_scenario(arguments.scenario);
  const node::Terminal terminal = open_terminal();
  node::NetworkOptions network = arguments.network;
  node::NodeOptions options = arguments.options;
  options.robot = arguments.robot.value_or("");
  switch (arguments.command) {
    case NodeArguments::Command::team:
      return node::run_team(scenario, network, options, terminal);
    case NodeArguments::Command::send:
      return node::send_command(scenario, network, arguments.order, arguments.robot, terminal);
    case NodeArguments::Command::retire:
      return node::retire_robot(scenario, network, options.robot, arguments.force, terminal);
    case NodeArguments::Command::keys:
      return node::make_keys(scenario, network.keystore, terminal);
    case NodeArguments::Command::node:
      break;
  }
  const runtime::Roster roster(scenario);
  network.role = node::NetworkOptions::Role::robot;
  network.robot_id = roster.id(roster.index(options.robot));
  return node::run_node(scenario, network, options, terminal);
}

}  // namespace tetherplan::cli

#else

int tetherplan::cli::node_command(const NodeArguments& /*arguments*/) {
  throw Error("tetherplan: this build has no ROS 2 node: " TETHERPLAN_NO_NODE ".");
}

#endif
