#pragma once

#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "physics/cable_set.hpp"
#include "physics/film.hpp"
#include "physics/outcome.hpp"

namespace tetherplan::physics {

/// An aircraft's body is a cylinder of its radius, this many radii above and below its centre.
inline constexpr double body_half_height = 0.25;

/// A cable below this height is on the ground, where robots pass over it [m].
inline constexpr double lowest_airborne = 0.25;

/// Watches slack cables through a flight, and gathers its outcome.
class Recorder {
 public:
  /// @param has_altitude Whether the robots' heights are known. Otherwise it looks for no contacts.
  Recorder(const Scenario& scenario, CableSet& set, bool has_altitude, double start_time);

  /// Call it at the start and after each step, with the robots relative to the set's origin.
  void watch(double time, std::span<const Vec3> robots);

  /// Makes the final pull.
  PhysicsOutcome finish(double time);

 private:
  void find_contacts(double time, std::span<const Vec3> robots);
  void report_contact(double time, std::size_t robot, std::size_t owner);
  void report_tunnelling(double time);
  void report_tangle(double time, const std::vector<std::size_t>& group);
  CableFrame frame(double time) const;

  CableSet& set_;
  std::vector<std::string> names_;
  std::vector<double> radii_;
  bool aircraft_;
  Film film_;
  unsigned steps_ = 0;
  std::map<std::pair<std::size_t, std::size_t>, double> latest_contact_;
  CablePairs tunnelled_;
  PhysicsOutcome outcome_;
};

}  // namespace tetherplan::physics
