// The commands that run nodes.

#include <fmt/format.h>

#include <array>
#include <deque>
#include <vector>

#include "io/text.hpp"
#include "node/commands.hpp"
#include "node/ros_node.hpp"
#include "runtime/loop.hpp"
#include "runtime/mission_watch.hpp"

namespace tetherplan::node {
namespace {

void require_frame(const std::string& frame) {
  if (frame.empty() || !is_printable(frame)) {
    throw Error(fmt::format("the frame {} is not a name", excerpt(frame)));
  }
}

}  // namespace

int run_node(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal) {
  require_frame(options.frame);
  const runtime::Roster roster(scenario);
  const std::size_t robot = roster.index(options.robot);
  const ros2::Domain domain(network, roster.size());
  if (options.state_file.empty()) {
    options.state_file =
        runtime::default_state_file(domain.id(), roster.id(robot), options.fake_vehicle);
  }
  terminal.print(fmt::format("{}: topics under /{} in {}", roster.name(robot), roster.id(robot),
                             domain.description()));
  runtime::SystemClock clock;
  RosNode host(domain, scenario, options, clock, terminal.print);
  runtime::run_until(terminal.interrupted, std::array{&host.node()}, clock, options.settings);
  return 0;
}

int run_team(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal) {
  require_frame(options.frame);
  if (std::error_code unknown; std::filesystem::exists(options.log_file, unknown)) {
    throw Error(fmt::format("{}: already exists, and a new flight needs a new log",
                            printable(options.log_file.string())));
  }
  const ros2::Domain domain(network, scenario.robots.size());
  terminal.print("fake vehicles in " + domain.description());
  options.fake_vehicle = true;
  options.state_file.clear();
  runtime::SystemClock clock;
  std::deque<RosNode> hosts;
  std::vector<runtime::Node*> nodes;
  for (const Robot& robot : scenario.robots) {
    options.robot = robot.name;
    nodes.push_back(&hosts.emplace_back(domain, scenario, options, clock, terminal.print).node());
  }

  runtime::MissionWatch watch(scenario.mission, clock.now(), options.settings);
  std::optional<runtime::MissionOutcome> outcome;
  const auto over = [&] {
    if (terminal.interrupted()) return true;
    if (options.mission) outcome = watch.update(clock.now(), nodes);
    return outcome.has_value();
  };
  runtime::run_until(over, nodes, clock, options.settings);
  if (!options.mission) return 0;
  terminal.print(outcome ? outcome->words : "mission interrupted");
  return outcome && outcome->kind == runtime::MissionOutcome::Kind::done ? 0 : 1;
}

}  // namespace tetherplan::node
