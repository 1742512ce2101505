#pragma once

#include <string>
#include <vector>

#include "tetherplan/check.hpp"

namespace tetherplan {

/// Every simulated cable at one moment, for drawing.
struct CableFrame {
  double t = 0;  ///< [s]
  /// In the scenario's order, each from its base to its robot, thinned to within 2 cm.
  std::vector<std::vector<Vec3>> cables;
};

/// What the simulated cables showed, over a whole flight and the final pull.
struct PhysicsOutcome {
  PhysicsVerdict verdict;
  /// In order of time. The kinds are:
  /// - "contact": `robots[0]` touched, or passed under, the airborne cable of `robots[1]`;
  /// - "tangle": the final pull left the cables of `robots` caught on each other;
  /// - "tunnelling": two simulated cables passed through each other, so the pull proves nothing.
  /// With taut cables they are "strike", "touch", "snag", "ground" and "length" instead, each at
  /// most once for the same robots. There is then no pull, and `excess_m` and `pulled` are empty.
  /// Bodies that touch each other or an obstacle are left to `check` on the flown log.
  std::vector<Fault> faults;
  /// For each robot, the cable beyond its tight length that the pull could not take in [m].
  std::vector<double> excess_m;
  /// Evenly spaced through the flight, 0.1 s apart or as much more as keeps them to 1200.
  std::vector<CableFrame> frames;
  /// The cables at the end of the pull. Its time is the end of the flight.
  CableFrame pulled;
};

}  // namespace tetherplan
