#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "agent/access.hpp"
#include "geometry/vec.hpp"
#include "protocol/wire.hpp"
#include "require.hpp"

/// Messages and saved states carry a fingerprint and a checksum, which random bytes never match.
/// So an input is a list of edits to real ones, from a flight that is made at start-up.
namespace tetherplan::fuzz {

inline constexpr double tick = 0.05;

/// Three robots whose ways cross, round two pillars.
inline Scenario crossing_team() {
  Scenario scenario{.workspace = {{-8, -8, 0}, {8, 8, 2}},
                    .obstacles = {Box{{-3, 0}, {1, 1}}, Box{{1, -3}, {1, 1}}}};
  for (const Vec2 start : {Vec2{-6, 0}, Vec2{0, -6}, Vec2{5, -4}}) {
    scenario.robots.push_back({.name = "r" + std::to_string(scenario.robots.size()),
                               .base = 1.2 * start,
                               .start = lift(start, 1),
                               .goals = {{lift(-start, 1.5)}},
                               .tether_length = 25});
  }
  return scenario;
}

struct Recording {
  struct Entry {
    double time;
    Bytes bytes;
    Vec3 position;  ///< Of the first robot.
  };

  Scenario scenario = crossing_team();
  std::shared_ptr<const MappedWorld> world =
      AgentAccess::make_world(scenario, Rule::layered, false);
  std::vector<Entry> messages;  ///< To the first robot.
  std::vector<Entry> states;    ///< Of the first robot.

  Recording() {
    std::vector<Agent> team;
    for (int k = 0; k < std::ssize(scenario.robots); ++k) team.push_back(make_agent(k, {}));
    for (int step = 0; step < 200; ++step) {
      const double now = step * tick;
      const Vec3 position = team[0].setpoint(now).position;
      for (Agent& sender : team) {
        const auto message = sender.step(now);
        if (message.empty()) continue;
        if (&sender != team.data())
          messages.push_back({now, {message.begin(), message.end()}, position});
        for (Agent& peer : team) {
          if (&peer != &sender) peer.receive(now, message);
        }
      }
      states.push_back({now, team[0].save(), position});
    }
  }

  Agent make_agent(int robot, const AgentOptions& options) const {
    Agent agent = AgentAccess::make_agent(world, robot, options, nullptr);
    agent.set_goal(scenario.robots[robot].goals[0]);
    return agent;
  }

  /// Lets the first robot's agent act for a while on what it has been told.
  void fly_on(Agent& agent, double from, double to) const {
    auto next = std::partition_point(messages.begin(), messages.end(),
                                     [&](const Entry& entry) { return entry.time < from; });
    for (int step = 0; from + step * tick < to; ++step) {
      const double now = from + step * tick;
      for (; next != messages.end() && next->time <= now; ++next) agent.receive(now, next->bytes);
      agent.step(now);
      const State state = agent.setpoint(now);
      require(!agent.located() || finite(state.position + state.velocity + state.acceleration),
              "the setpoint is finite");
      require(is_printable(agent.status().message), "the status is fit to print");
    }
  }
};

/// Each edit is four bytes: a place, what to do there, and a value. The checksum is made good.
inline Bytes edited(Bytes bytes, std::span<const std::uint8_t> edits) {
  Bytes checksum;
  seal(checksum);
  bytes.resize(bytes.size() - checksum.size());
  for (; edits.size() >= 4 && !bytes.empty(); edits = edits.subspan(4)) {
    const auto at = bytes.begin() + (256 * edits[0] + edits[1]) % std::ssize(bytes);
    if (edits[2] == 255) {
      bytes.insert(at, edits[3]);
    } else if (edits[2] == 254) {
      bytes.erase(at, at + std::min<std::ptrdiff_t>(edits[3], bytes.end() - at));
    } else {
      *at = edits[2] % 2 == 0 ? edits[3] : *at ^ edits[3];
    }
  }
  seal(bytes);
  return bytes;
}

}  // namespace tetherplan::fuzz
