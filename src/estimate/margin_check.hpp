#pragma once

#include <optional>

#include "estimate/recent.hpp"
#include "estimate/settings.hpp"

namespace tetherplan {

/// Decides whether the tracking margin is too small for a vehicle, and what would do.
///
/// Poor odometry shows at rest too, so that verdict lifts when the odometry gets better. Poor
/// tracking shows only under way, so that one stands until `forgive`.
class MarginCheck {
 public:
  /// @param tolerance How far from its path a vehicle may be [m].
  explicit MarginCheck(double tolerance) : tolerance_(tolerance) {}

  /// One sample's distance from the path, seen from above [m].
  void note_sample(double distance);

  /// The vehicle is under way, and this far from its path by the median of several samples [m].
  void note_tracking(double distance, double elapsed);

  /// The robot has come to rest, and the vehicle with it.
  void note_rest() { astray_ = false; }

  void forgive() { strays_ = 0; }

  /// The margin that is needed, if that is more than the tolerance [m].
  std::optional<double> needed() const;

 private:
  double tolerance_;
  Recent<double, estimate_settings.scatter_samples> scatter_;
  int outside_ = 0;  ///< How many of those exceed the tolerance.

  int strays_ = 0;          ///< How often the vehicle has lately slid off its path.
  double flown_since_ = 0;  ///< The last of those [s].
  double furthest_ = 0;     ///< That it got in any of them [m].
  bool astray_ = false;     ///< Since the setpoint last set off.
};

}  // namespace tetherplan
