#include "node/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <deque>
#include <thread>

#include "io/text.hpp"
#include "node/node.hpp"

namespace tetherplan::node {
namespace {

constexpr std::chrono::milliseconds period{10};
constexpr double patience = 2;  // With a goal that is impossible [s].

/// Ticks the nodes until `over` says so, and then until all are at rest.
void fly(std::deque<Node>& nodes, const std::function<bool()>& over) {
  bool ending = false;
  while (!std::ranges::all_of(nodes, &Node::finished)) {
    const auto due = std::chrono::steady_clock::now() + period;
    ending = ending || over();
    for (Node& node : nodes) {
      if (ending) node.shut_down();
      node.tick();
    }
    std::this_thread::sleep_until(due);
  }
}

void require_frame(const std::string& frame) {
  if (frame.empty() || !is_printable(frame)) {
    throw Error(fmt::format("the frame {} is not a name", excerpt(frame)));
  }
}

/// Decides when a team's mission is over, and how it went.
class MissionWatch {
 public:
  explicit MissionWatch(double time_limit) : time_limit_(time_limit) {}

  bool over(const std::deque<Node>& nodes) {
    const double elapsed = clock_.now() - started_;
    const auto stuck = std::ranges::find_if(
        nodes, [](const Node& node) { return node.report().status.impossible; });
    if (stuck == nodes.end()) possible_at_ = elapsed;
    done_ = std::ranges::any_of(nodes, &Node::mission_done);
    if (done_) {
      outcome_ = fmt::format("mission done in {:.1f} s", elapsed);
    } else if (elapsed > possible_at_ + patience) {
      outcome_ = "mission impossible: " + stuck->report().words();
    } else if (elapsed > time_limit_) {
      outcome_ = fmt::format("mission not done within its time limit of {} s", time_limit_);
    } else {
      return false;
    }
    return true;
  }

  bool done() const { return done_; }
  const std::string& outcome() const { return outcome_; }

 private:
  double time_limit_;
  Clock clock_;
  double started_ = clock_.now();
  double possible_at_ = 0;
  bool done_ = false;
  std::string outcome_ = "mission interrupted";
};

}  // namespace

int run_node(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal) {
  require_frame(options.frame);
  const Roster roster(scenario);
  const std::size_t robot = roster.index(options.robot);
  const Domain domain(network, roster.size());
  if (options.state_file.empty()) {
    options.state_file = default_state_file(domain.id(), roster.ros(robot), options.fake_vehicle);
  }
  terminal.print(fmt::format("{}: topics under /{} in {}", roster.name(robot), roster.ros(robot),
                             domain.description()));
  std::deque<Node> nodes;
  nodes.emplace_back(domain, scenario, options, terminal.print);
  fly(nodes, terminal.interrupted);
  return 0;
}

int run_team(const Scenario& scenario, const NetworkOptions& network, NodeOptions options,
             const Terminal& terminal) {
  require_frame(options.frame);
  if (std::error_code unknown; std::filesystem::exists(options.log_file, unknown)) {
    throw Error(fmt::format("{}: already exists, and a new flight needs a new log",
                            printable(options.log_file.string())));
  }
  const Domain domain(network, scenario.robots.size());
  terminal.print("fake vehicles in " + domain.description());
  options.fake_vehicle = true;
  options.state_file.clear();
  std::deque<Node> nodes;
  for (const Robot& robot : scenario.robots) {
    options.robot = robot.name;
    nodes.emplace_back(domain, scenario, options, terminal.print);
  }
  MissionWatch watch(scenario.mission.time_limit);
  fly(nodes, [&] { return terminal.interrupted() || (options.mission && watch.over(nodes)); });
  if (!options.mission) return 0;
  terminal.print(watch.outcome());
  return watch.done() ? 0 : 1;
}

}  // namespace tetherplan::node
