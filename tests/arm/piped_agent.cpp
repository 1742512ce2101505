// One robot's agent, which flies its goals in step with whoever holds its standard streams.
//
// usage: piped_agent SCENARIO ROBOT
// Each line in:  the time, and a peer's message in hexadecimal, or "-" for none.
// Each line out: its own message, the receipt for the peer's, 1 if its goals are done, and the nine
//                numbers of its setpoint.

#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include "tetherplan/agent.hpp"

namespace {

namespace tp = tetherplan;

std::vector<std::uint8_t> from_hex(const std::string& text) {
  std::vector<std::uint8_t> bytes;
  for (std::size_t k = 0; k + 1 < text.size(); k += 2) {
    bytes.push_back(static_cast<std::uint8_t>(std::stoi(text.substr(k, 2), nullptr, 16)));
  }
  return bytes;
}

std::string to_hex(std::span<const std::uint8_t> bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  for (const std::uint8_t byte : bytes) text += {digits[byte / 16], digits[byte % 16]};
  return text.empty() ? "-" : text;
}

void fly(const tp::Scenario& scenario, const std::string& name) {
  tp::Agent agent(scenario, name);
  std::vector<tp::Goal> goals;
  for (const tp::Robot& robot : scenario.robots) {
    if (robot.name == name) goals = robot.goals;
  }
  std::size_t given = 0;
  bool arrived = true;
  double now = 0;
  for (std::string heard; std::cin >> now >> heard;) {
    if (arrived && given < goals.size()) agent.set_goal(goals[given++]);
    const std::string_view receipt =
        heard == "-" ? "-" : to_string(agent.receive(now, from_hex(heard)));
    const std::string said = to_hex(agent.step(now));
    const tp::State state = agent.setpoint(now);
    arrived = agent.status().activity == tp::Activity::arrived;
    const bool done = arrived && given == goals.size() && now > agent.trajectory().end_time();
    std::cout << said << ' ' << receipt << ' ' << done << std::setprecision(17);
    for (const tp::Vec3 v : {state.position, state.velocity, state.acceleration}) {
      std::cout << ' ' << v.x << ' ' << v.y << ' ' << v.z;
    }
    std::cout << '\n' << std::flush;
  }
}

}  // namespace

int main(int count, char** arguments) {
  try {
    if (count != 3) throw tp::Error("usage: piped_agent SCENARIO ROBOT");
    fly(tp::load_scenario(arguments[1]), arguments[2]);
  } catch (const tp::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
