#pragma once

#include <memory>
#include <span>

#include "physics/cable_set.hpp"
#include "physics/outcome.hpp"

namespace tetherplan::physics {

/// A team's cables of either kind, and the record of what they do.
class Rigging {
 public:
  virtual ~Rigging() = default;

  /// Robots' positions are given relative to this.
  virtual Vec3 origin() const = 0;
  virtual double step_size() const = 0;  ///< [s]

  /// Takes one step, which ends at `time` with the robots at `robots`.
  virtual void step(double time, std::span<const Vec3> robots, Vec3 wind) = 0;
  virtual Vec3 force_on(std::size_t robot) const = 0;  ///< [N]

  /// There can be no more steps afterwards.
  virtual PhysicsOutcome finish(double time) = 0;
};

/// Where and when a flight begins.
struct Outset {
  std::vector<Vec3> robots;  ///< In the scenario's coordinates.
  double time = 0;
  Vec3 wind;
  bool has_altitude = true;
};

/// @pre The scenario is valid.
std::unique_ptr<Rigging> make_slack_rigging(const Scenario& scenario, const Outset& outset,
                                            CableSet::Reels reels);
std::unique_ptr<Rigging> make_taut_rigging(const Scenario& scenario, const Outset& outset);

}  // namespace tetherplan::physics
