#pragma once

#include <optional>
#include <span>
#include <vector>

#include "estimate/recent.hpp"

namespace tetherplan {

/// The vehicle's latest observations, and what several of them agree on.
class Odometry {
 public:
  struct Sample {
    double time = 0;
    Vec3 position;
  };

  /// @param streamed Whether observations must keep coming.
  /// @param tolerance How far from its setpoint a vehicle may be [m].
  Odometry(bool streamed, double tolerance);

  void observe(const Sample& sample);

  /// Takes in what has been observed since the last call, and returns the samples that it kept.
  /// They are valid until the next call.
  std::span<const Sample> advance(double now);

  bool observed() const { return recent_.size() > 0; }
  /// Whether `place` rests on enough samples to outvote outliers, if more are to be expected.
  bool confirmed() const;
  bool stale(double now) const;

  /// Where the vehicle was a moment ago. @pre `observed`.
  Vec3 place() const;

  /// How far noise alone may put that from the truth [m].
  double doubt() const;

  /// Where it is, if it has been still for a while.
  std::optional<Vec3> resting_place(double now) const;

 private:
  bool streamed_;
  double tolerance_;
  double arrived_ = -infinity;  ///< When the latest sample was taken in.
  std::vector<Sample> waiting_;
  std::vector<Sample> kept_;
  Recent<Sample, 32> recent_;
  Recent<double, 32> kinks_;
};

}  // namespace tetherplan
