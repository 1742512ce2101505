#pragma once

#include <cstddef>
#include <optional>

#include "geometry/skyline.hpp"
#include "runtime/settings.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::runtime {

/// What an aircraft can stand on: the ground, and with a taut cable a roof or its own reel.
class Ground {
 public:
  Ground(const Scenario& scenario, std::size_t robot, const Settings& settings);

  /// Whether the aircraft is standing on something when it is there. Never for a ground vehicle.
  bool bears(Vec3 position) const;

  /// The altitude at which it would stand there [m].
  double surface_under(Vec2 place) const;

  /// The altitude to take off to [m].
  double cruise() const { return cruise_; }

 private:
  Workspace workspace_;
  double undercarriage_;  ///< [m]
  double radius_;         ///< [m]
  std::optional<Vec3> reel_;
  Skyline roofs_;
  double cruise_;
};

}  // namespace tetherplan::runtime
