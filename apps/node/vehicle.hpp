#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "node/dds.hpp"
#include "node/problems.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

/// Where the vehicle was at one moment. Only a fake vehicle gives velocity and acceleration.
struct Fix {
  double time = 0;
  State state;
  double yaw = 0;
};

/// A real vehicle, as its `odom` topic shows it.
class Odometer {
 public:
  Odometer(const Participant& participant, const std::string& topic, std::string frame);

  /// What has arrived, in order of time. Odometry that cannot be trusted is left out.
  std::vector<Fix> take(double now, Problems& problems);

 private:
  /// Empty if there is nothing wrong.
  std::string fault_in(const ros::Odometry& odometry, double time, double now) const;

  std::string frame_;
  Reader<ros::Odometry> reader_;
  double latest_ = 0;
};

/// A motion sampled at each tick of the fake vehicle, and at rest after the last.
struct Course {
  static constexpr double rate = 50;  ///< Ticks a second, counted from 1970.

  /// What is left of the trajectory after `now`.
  static Course remainder(const Trajectory& trajectory, double now);

  /// @pre There is at least one state.
  State at(std::int64_t tick) const;

  std::int64_t first_tick = 0;
  std::vector<State> states;
};

/// A vehicle that is always on its setpoint. Like an autopilot, it flies out the last trajectory
/// that it was given while no node is running.
class FakeVehicle {
 public:
  /// @param course What it does until the agent has a trajectory.
  /// @param since  It reports every tick after this time.
  FakeVehicle(const Participant& participant, const std::string& topic, std::string frame,
              Course course, double since);

  /// Every tick up to `now`, the last of which is also published as odometry.
  /// @param trajectory From the agent's latest step, which came before all those ticks.
  std::vector<Fix> advance(double now, const std::optional<Trajectory>& trajectory);

 private:
  std::string frame_;
  Writer<ros::Odometry> writer_;
  Course course_;
  std::int64_t next_tick_;
};

}  // namespace tetherplan::node
