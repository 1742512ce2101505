#pragma once

#include <functional>
#include <optional>

#include "support.hpp"

namespace release {

/// Agents on a perfect link, with vehicles that follow their setpoints exactly.
class Crew {
 public:
  static constexpr double tick = 0.02;
  static constexpr double patience = 180;  // Simulated seconds. Only a failure takes that long.

  struct Member {
    tp::Agent agent;
    tp::Vec3 position;     ///< Of the vehicle.
    bool follows = true;   ///< False while something else moves the vehicle.
    bool observed = true;  ///< False while there is no odometry.
  };

  void add(tp::Agent agent, tp::Vec3 position) { members.push_back({std::move(agent), position}); }
  tp::Agent& operator[](std::size_t robot) { return members.at(robot).agent; }

  void step() {
    now += tick;
    for (Member& member : members) {
      if (member.follows && member.agent.located()) {
        member.position = member.agent.setpoint(now).position;
      }
      if (member.observed) member.agent.observe(now, member.position);
      const std::span<const std::uint8_t> message = member.agent.step(now);
      for (Member& peer : members) {
        if (&peer != &member && !message.empty()) peer.agent.receive(now, message);
      }
    }
    if (after_step) after_step();
  }

  void run(double seconds) {
    for (const double end = now + seconds; now < end;) step();
  }

  [[nodiscard]] testing::AssertionResult until(const std::function<bool()>& condition) {
    for (const double end = now + patience; now < end;) {
      step();
      if (condition()) return testing::AssertionSuccess();
    }
    auto failure = testing::AssertionFailure() << "it never happened";
    for (const Member& member : members) failure << "; " << member.agent.status().message;
    return failure;
  }

  [[nodiscard]] testing::AssertionResult shows(std::size_t robot, tp::Activity activity) {
    return until([&] { return (*this)[robot].status().activity == activity; });
  }

  /// Within the default goal tolerance.
  [[nodiscard]] testing::AssertionResult arrives(std::size_t robot, tp::Vec3 place) {
    return until([&] {
      return apart(members.at(robot).position, place) <= 0.201 &&
             (*this)[robot].status().activity == tp::Activity::arrived;
    });
  }

  std::vector<Member> members;
  double now = 0;
  std::function<void()> after_step;
};

}  // namespace release
