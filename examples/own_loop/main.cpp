// Two drones cross each other's cables and come home, driven from the program's own loop.
// On real robots each runs one agent, and `step`'s message goes over the radio.

#include <cstdio>
#include <tetherplan/tetherplan.hpp>
#include <vector>

namespace tp = tetherplan;

/// Runs the team until every robot has arrived, or for a minute at most.
bool fly(std::vector<tp::Agent>& team, double& now) {
  for (const double deadline = now + 60; now < deadline;) {
    now += 0.02;
    bool arrived = true;
    for (tp::Agent& agent : team) {
      if (const auto message = agent.step(now); !message.empty()) {
        for (tp::Agent& peer : team) peer.receive(now, message);  // An agent ignores its own.
      }
      const tp::State setpoint = agent.setpoint(now);  // This goes to the vehicle's controller,
      agent.observe(now, setpoint.position);           // and this comes from its odometry.
      arrived = arrived && agent.status().activity == tp::Activity::arrived;
    }
    if (arrived) return true;
  }
  for (const tp::Agent& agent : team) std::puts(agent.status().message.c_str());
  return false;
}

int main() {
  tp::Scenario scenario;  // Or tp::load_scenario("site.yaml").
  scenario.workspace = {.min = {-10, -10, 0}, .max = {10, 10, 3}};
  scenario.obstacles = {tp::Circle{.center = {3, 3}, .radius = 0.5}};
  scenario.robots = {{.name = "a", .base = {-9, 0}, .start = {-7, 0, 1}, .tether_length = 25},
                     {.name = "b", .base = {0, -9}, .start = {0, -7, 1}, .tether_length = 25}};

  std::vector<tp::Agent> team;
  for (const tp::Robot& robot : scenario.robots) team.emplace_back(scenario, robot.name);
  double now = 0;

  team[0].set_goal({.position = {7, 0, 2}});
  team[1].set_goal({.position = {0, 7, 2}});
  if (!fly(team, now)) return 1;
  std::printf("Both arrived after %.1f s.\n", now);

  for (tp::Agent& agent : team) agent.set_goal(tp::home);
  if (!fly(team, now)) return 1;
  std::printf("Both are home, with their cables free, after %.1f s.\n", now);
}
