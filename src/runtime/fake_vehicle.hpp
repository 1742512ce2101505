#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/fix.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// A motion sampled at each tick of the fake vehicle, and at rest after the last.
struct SampledMotion {
  static constexpr double rate = 50;  ///< Ticks a second, counted from 1970.

  /// What is left of the trajectory after `now`.
  static SampledMotion remainder(const Trajectory& trajectory, double now);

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
  FakeVehicle(SampledMotion course, double since);

  /// Every tick up to `now`.
  /// @param trajectory From the agent's latest step, which came before all those ticks.
  std::vector<Fix> advance(double now, const std::optional<Trajectory>& trajectory);

 private:
  SampledMotion course_;
  std::int64_t next_tick_;
};

}  // namespace tetherplan::runtime
