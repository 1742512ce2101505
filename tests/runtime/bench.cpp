#include "runtime/bench.hpp"

#include "geometry/vec.hpp"

namespace tetherplan::runtime {

NodeBench::Process::Process(NodeBench& bench, const NodeOptions& options)
    : peers(bench.network, options.robot, bench.clock),
      node(bench.scenario, options, {vehicle, peers, operators}, bench.clock,
           [&bench](const std::string& line) { bench.printed += line + '\n'; }) {}

Node& NodeBench::start(NodeOptions options) {
  if (options.robot.empty()) options.robot = "r1";
  if (options.state_file.empty()) options.state_file = scratch / (options.robot + ".json");
  if (options.fake_vehicle) options.log_file = scratch / "flight.csv";
  options.seed = processes.size();
  const std::string key = processes.contains(options.robot) ? "twin" : options.robot;
  return processes.try_emplace(key, *this, options).first->second.node;
}

void NodeBench::tick() {
  clock.sleep_until(clock.now() + Settings{}.tick_period);
  for (auto& [key, process] : processes) {
    if (bodies.contains(key)) {
      bodies.at(key)(process.vehicle);
    } else if (key == "r1" || key == "twin") {
      move_vehicle(process.vehicle);
    }
    process.node.tick();
  }
}

void NodeBench::move_vehicle(MemoryVehicle& link) {
  if (link.guidance) {
    setpoint = link.guidance->setpoint(clock.now());
    if (vehicle.position && vehicle.follows) vehicle.position = setpoint->position;
  }
  if (!vehicle.position) return;
  link.odometry.push_back({.time = clock.now() + vehicle.clock_error,
                           .position = *vehicle.position,
                           .other_frame = vehicle.other_frame});
}

testing::AssertionResult NodeBench::eventually(const std::function<bool()>& condition) {
  constexpr double patience = 90;  // [s]
  for (const double deadline = clock.now() + patience; clock.now() < deadline;) {
    tick();
    if (condition()) return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "it never happened. The nodes said:\n" << printed;
}

testing::AssertionResult NodeBench::says(const Node& node, const std::string& words) {
  return eventually([&] { return static_cast<bool>(contains(node.report().words(), words)); });
}

testing::AssertionResult NodeBench::becomes(const Node& node, Activity activity) {
  return eventually([&] { return node.report().status.activity == activity; });
}

testing::AssertionResult NodeBench::comes_to(Vec3 position) {
  return eventually([&] {
    return setpoint && norm(setpoint->velocity) < 1e-6 &&
           distance(setpoint->position, position) <= scenario.mission.goal_tolerance;
  });
}

void NodeBench::run_for(double seconds) {
  for (const double end = clock.now() + seconds; clock.now() < end;) tick();
}

void NodeBench::send(Command::Kind kind, const std::string& robot) {
  operator_of(robot).commands.push_back({kind});
}

void NodeBench::send_goal(Vec3 position, const std::string& other_frame) {
  operator_of("r1").commands.push_back({Command::Kind::goal, position, other_frame});
}

}  // namespace tetherplan::runtime
