#pragma once

#include "cable/motion.hpp"
#include "estimate/odometry.hpp"
#include "estimate/settings.hpp"

namespace tetherplan {

/// Finds each observation on the committed path, and so how far along that the vehicle is and how
/// far beside it. A timed trajectory has only one place for each moment.
class PathMatcher {
 public:
  /// @param tolerance How far from its path a vehicle may be [m].
  PathMatcher(const Team& team, double tolerance) : team_(team), tolerance_(tolerance) {}

  /// @param due The path time of the setpoint when the sample was taken.
  /// @param lead How far ahead of that the vehicle may be [s].
  /// @return The sample's distance from the path, seen from above [m].
  double match(Vec3 position, const Motion& own, double due, double lead);

  /// Forgets the offsets from a setpoint that has now been moved.
  void clear() { matches_.clear(); }

  bool empty() const { return matches_.size() == 0; }
  /// Whether there are enough samples to outvote an outlier.
  bool ready() const { return 2 * matches_.size() > estimate_settings.median_of; }

  /// From the path to the vehicle. This and the next two need at least one sample.
  Vec3 offset() const { return matches_.median(0, matches_.size(), &Match::offset); }
  /// The path time that the vehicle has reached.
  double progress() const;
  /// How far that is behind the setpoint's [s].
  double lag() const;

 private:
  struct Match {
    Vec3 offset;
    double progress = 0;
    double due = 0;
  };

  Match nearest(Vec3 position, const Motion& own, double due, double lead) const;

  const Team& team_;
  double tolerance_;
  Recent<Match, estimate_settings.median_of> matches_;
};

}  // namespace tetherplan
