#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "runtime/memory_links.hpp"
#include "runtime/node.hpp"
#include "runtime/support.hpp"

namespace tetherplan::runtime {

/// Nodes on links in memory and a simulated clock, so that a test always runs the same way.
class NodeBench : public testing::Test {
 protected:
  /// A node with its links.
  struct Process {
    Process(NodeBench& bench, const NodeOptions& options);

    MemoryVehicle vehicle;
    MemoryPeers peers;
    MemoryOperator operators;
    Node node;
  };

  /// With a state file and the shared log in the scratch folder.
  Node& start(NodeOptions options);
  /// Ends it with no warning, as SIGKILL would.
  void kill(const std::string& robot) { processes.erase(robot); }

  /// Ticks the nodes until the condition holds.
  testing::AssertionResult eventually(const std::function<bool()>& condition);
  testing::AssertionResult says(const Node& node, const std::string& words);
  testing::AssertionResult becomes(const Node& node, Activity activity);
  testing::AssertionResult comes_to(Vec3 position);
  void run_for(double seconds);

  MemoryOperator& operator_of(const std::string& robot) { return processes.at(robot).operators; }
  void send(Command::Kind kind, const std::string& robot = "r1");
  void send_goal(Vec3 position, const std::string& other_frame = "");

  /// r1 as a real vehicle, which gives odometry while it has a position.
  struct Vehicle {
    std::optional<Vec3> position;
    bool follows = true;  ///< Goes wherever the setpoint does.
    std::string other_frame;
    double clock_error = 0;
  } vehicle;

  /// Vehicles with dynamics of their own, by robot. Each takes the place of `vehicle`.
  std::map<std::string, std::function<void(MemoryVehicle&)>> bodies;

  std::optional<State> setpoint;  ///< r1's latest.
  Scenario scenario = side_by_side(1);
  Scratch scratch;
  SimulatedClock clock;
  MemoryPeers::Network network;
  std::string printed;
  std::map<std::string, Process> processes;  ///< By robot. A second of one name is "twin".

 private:
  void tick();
  void move_vehicle(MemoryVehicle& link);
};

}  // namespace tetherplan::runtime
