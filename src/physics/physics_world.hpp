#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "physics/outcome.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Vehicles that follow setpoints, and their cables. It begins at time 0 with every vehicle at
/// rest on its start. The same scenario, seed and calls give the same results.
///
///     for (each tick) {
///       agent[i].observe(now, world.observed(i));  agent[i].step(now);
///       setpoints[i] = agent[i].setpoint(now + tick);
///       world.advance(now + tick, setpoints);
///     }
///     const PhysicsOutcome outcome = world.finish();
class PhysicsWorld {
 public:
  /// @pre The scenario is valid.
  PhysicsWorld(const Scenario& scenario, std::uint64_t seed);
  ~PhysicsWorld();

  /// Moves on to `time`. `setpoints` are for that time, one to a robot; on the way the
  /// controllers follow a curve from the previous ones, so ticks may be up to 0.05 s long.
  void advance(double time, std::span<const State> setpoints);

  State state(std::size_t robot) const;    ///< The true motion.
  Vec3 observed(std::size_t robot) const;  ///< The position by odometry.

  /// Holds a vehicle where it is whatever its setpoint, as a snag would, or lets it go.
  void stall(std::size_t robot, bool stalled);
  /// Replaces the scenario's steady wind [m/s].
  void set_wind(const Vec3& wind);

  /// Holds the vehicles still and pulls on slack cables. The world cannot advance afterwards.
  PhysicsOutcome finish();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace tetherplan
