#pragma once

#include <span>
#include <vector>

#include "physics/collisions.hpp"

namespace tetherplan::physics {

/// The team's cables on the site. Positions are relative to `origin()`, so that coordinates in the
/// millions lose nothing.
class CableSet {
 public:
  enum class Reels {
    endless,  ///< For robots that nothing can hold back.
    finite,   ///< Each holds its robot's `tether_length`.
  };

  /// Lays each cable straight from its base, later ones on top, and lets them settle.
  /// @param starts Where the robots are, in the scenario's coordinates.
  CableSet(const Scenario& scenario, std::span<const Vec3> starts, Reels reels);
  CableSet(const CableSet&) = delete;
  CableSet& operator=(const CableSet&) = delete;

  /// Takes one step of `model().step`, at the end of which the robots are at `robots`.
  void step(std::span<const Vec3> robots, const Conditions& conditions);

  /// Moves the robots straight up or down to these heights, keeping level with each other for as
  /// long as they can, so that none is put under another's cable.
  void move_to_heights(std::span<const double> heights);

  /// Keeps the robots where they are.
  void hold(double duration, const Conditions& conditions);

  const CableModel& model() const { return model_; }
  Vec3 origin() const { return origin_; }
  std::span<const Cable> cables() const { return cables_; }
  const Collisions& collisions() const { return collisions_; }

 private:
  std::vector<Vec3> tips() const;

  CableModel model_;
  Vec3 origin_;
  std::vector<Cable> cables_;
  Neighbours neighbours_;
  Collisions collisions_;
  double moved_ = infinity;  ///< A bound on any particle's travel since the neighbours were found.
  int steps_since_found_ = 0;
};

}  // namespace tetherplan::physics
