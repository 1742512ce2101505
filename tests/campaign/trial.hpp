#pragma once

#include <cstdint>
#include <string>

#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// How one flight went.
struct Trial {
  /// Empty if it was clean. Otherwise the checker's first safety fault, such as "hook"; or
  /// "deadlock" (all at rest for good), "livelock" (out of time, moving), "impossible" (an agent
  /// gave up), "mission" (the checker alone says unfinished) or "error" (an exception).
  std::string kind;
  std::string detail;
  double flown_s = 0;
  double cpu_s = 0;
  double ceiling_used = 0;  ///< With physics. See `CeilingUse::share`.

  /// Refusing to guess is what a robot should do.
  bool failed() const { return !kind.empty() && kind != "cable_unknown"; }

  /// Whether the failure is one that an unsolvable mission would excuse.
  bool unfinished() const {
    return kind == "deadlock" || kind == "livelock" || kind == "impossible";
  }
};

/// Flies the mission and judges it with the checker.
/// @param patience See `sim::FlightOptions`.
Trial try_mission(const Scenario& scenario, std::uint64_t seed, Rule rule, double patience);

/// The same with physics. A cable that gets outside its ceiling is a fault of the kind "ceiling".
Trial try_with_physics(const Scenario& scenario, std::uint64_t seed, double patience);

/// The same on vehicles, with the seed's `random_faults`. A flight that ends because a misled robot
/// does not know its cable is of the kind "cable_unknown".
Trial try_on_vehicles(const Scenario& scenario, std::uint64_t seed, double patience);

}  // namespace tetherplan::campaign
