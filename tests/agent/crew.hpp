#pragma once

#include <functional>
#include <vector>

#include "core/flights.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::test {

/// Agents on a perfect network, driven through the public API.
struct Crew {
  explicit Crew(const Scenario& scenario, const AgentOptions& options = {}) {
    for (const Robot& robot : scenario.robots) agents.emplace_back(scenario, robot.name, options);
  }

  void run(double seconds) {
    for (const double end = now + seconds; now < end - 1e-9;) {
      now += 0.02;
      for (Agent& agent : agents) {
        if (before_step) before_step(agent);
        const auto message = agent.step(now);
        for (Agent& other : agents) {
          if (!message.empty() && &other != &agent) other.receive(now, message);
        }
      }
    }
  }

  Vec3 position(int robot) const { return agents[robot].setpoint(now).position; }
  Activity activity(int robot) const { return agents[robot].status().activity; }

  std::vector<Agent> agents;
  std::function<void(Agent&)> before_step;
  double now = 0;
};

}  // namespace tetherplan::test
