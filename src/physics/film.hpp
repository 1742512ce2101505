#pragma once

#include <span>
#include <vector>

#include "physics/outcome.hpp"

namespace tetherplan::physics {

/// Keeps evenly spaced frames of a flight, further apart the longer it goes on.
class Film {
 public:
  /// `step` is the time between the moments at which it is offered frames [s].
  Film(double start_time, double step) : start_time_(start_time), step_(step) {}

  bool wants(double time) const;
  void keep(CableFrame frame);
  std::vector<CableFrame> take() { return std::move(frames_); }

 private:
  double start_time_;
  double step_;
  double interval_ = 0.1;
  std::vector<CableFrame> frames_;
};

/// The points that Douglas and Peucker's thinning keeps. @pre There are at least two.
std::vector<Vec3> thinned(std::span<const Vec3> points, double tolerance);

}  // namespace tetherplan::physics
