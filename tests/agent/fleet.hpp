#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <optional>
#include <vector>

#include "core/flights.hpp"
#include "protocol/wire.hpp"
#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::test {

/// Agents in vehicle mode. Each vehicle follows the last trajectory that it was given, unless its
/// agent is dead and it has a `failsafe_delay`.
class Fleet {
 public:
  /// What is wrong with one robot.
  struct Faults {
    double lag = 0;    ///< Of the vehicle behind its setpoints [s].
    double clock = 0;  ///< Ahead of true time [s].
    bool deaf = false;
    bool blind = false;
    std::function<Vec3()> odometry_error;
  };

  explicit Fleet(Scenario scenario)
      : faults(scenario.robots.size()), scenario_(std::move(scenario)) {
    for (const Robot& robot : scenario_.robots) {
      Agent agent(scenario_, robot.name, {.vehicle = true});
      members_.push_back({.flying = agent.trajectory(), .agent = std::move(agent)});
      log_.tracks.push_back({.robot = robot.name});
    }
  }

  Agent& operator[](int robot) { return members_[robot].agent.value(); }

  void kill(int robot) {
    Member& member = members_[robot];
    member.agent.reset();
    if (scenario_.robots[robot].failsafe_delay) member.lost = {state(robot), now};
  }

  /// Moves a vehicle that has no agent.
  void carry(int robot, Vec3 by) {
    members_[robot].lost = {State{state(robot).position + by}, now};
  }

  void start(int robot, Startup startup, const Bytes& state = {}) {
    members_[robot].agent.emplace(
        scenario_, scenario_.robots[robot].name,
        AgentOptions{.vehicle = true, .startup = startup, .saved_state = state});
  }

  void run(double seconds) {
    for (const double end = now + seconds; now < end - 1e-3;) {
      now += tick;
      for (int robot = 0; robot < std::ssize(members_); ++robot) {
        const Bytes message = step(robot);
        for (int other = 0; other < std::ssize(members_) && !message.empty(); ++other) {
          if (other == robot || !members_[other].agent || faults[other].deaf) continue;
          receipts.push_back((*this)[other].receive(now + faults[other].clock, message));
        }
        log_.tracks[robot].t.push_back(now);
        log_.tracks[robot].position.push_back(position(robot));
      }
    }
  }

  Bytes step(int robot) {
    Member& member = members_[robot];
    const Faults& wrong = faults[robot];
    const State before = state(robot);
    member.trail.push_back(before.position);
    if (!member.agent) return {};
    const double clock = now + wrong.clock;
    const Vec3 error = wrong.odometry_error ? wrong.odometry_error() : Vec3{};
    if (!wrong.blind) member.agent->observe(clock, position(robot) + error);
    const auto message = member.agent->step(clock);
    if (member.agent->located()) {
      member.flying = member.agent->trajectory();
      member.lost.reset();
    }
    EXPECT_LT(distance(state(robot).velocity, before.velocity), 1e-6) << "a jolt at " << now;
    return {message.begin(), message.end()};
  }

  /// What the vehicle is steering for.
  State state(int robot) const {
    const Member& member = members_[robot];
    if (!member.lost) return member.flying.at(now + faults[robot].clock);
    const auto& [last, since] = *member.lost;
    return Failsafe(scenario_.robots[robot]).state(last, now - since);
  }

  Vec3 position(int robot) const {
    const std::vector<Vec3>& trail = members_[robot].trail;
    const auto late = static_cast<std::size_t>(std::lround(faults[robot].lag / tick));
    if (trail.empty()) return state(robot).position;
    return trail[trail.size() - std::min(trail.size(), late + 1)];
  }

  bool committed(int robot) const { return members_[robot].flying.end_time() > now; }

  void expect_safe() const {
    for (const Fault& fault : check(scenario_, log_).faults) {
      EXPECT_TRUE(fault.kind != "collision" && fault.kind != "hook" && fault.kind != "obstacle")
          << fault.message;
    }
  }

  double now = 0;
  std::vector<Faults> faults;
  std::vector<Receipt> receipts;

 private:
  static constexpr double tick = 0.02;

  struct Member {
    Trajectory flying;
    std::optional<Agent> agent;
    std::optional<std::pair<State, double>> lost;  ///< Its last setpoint, and when that came.
    std::vector<Vec3> trail;
  };

  Scenario scenario_;
  std::vector<Member> members_;
  Log log_;
};

}  // namespace tetherplan::test
