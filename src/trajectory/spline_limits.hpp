#pragma once

#include <array>

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

struct Interval {
  double low = -infinity;
  double high = infinity;

  bool empty() const { return !(low < high); }
  bool holds(double x) const { return x > low && x < high; }
  /// The next two count the ends in.
  bool contains(double x) const { return x >= low && x <= high; }
  bool contains_any() const { return low <= high; }
  double clamp(double x) const { return std::min(std::max(x, low), high); }
  Interval meet(Interval other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
  Interval with(double x) const { return {std::min(low, x), std::max(high, x)}; }
};

/// One axis's limits, as bounds on the differences of a B-spline's control points. A cubic whose
/// jerk is constant for `SplineLimits::step` seconds at a time is such a spline, and each new jerk
/// picks one new control point. The differences bound the derivatives at every instant.
struct AxisLimits {
  Interval first;    ///< Velocity times the step.
  Interval second;   ///< Acceleration times the step squared. It never exceeds `third`.
  double third = 0;  ///< Jerk times the step cubed.

  /// Where the control point after a, b and c may be. Never empty if those kept to the limits.
  Interval window(double a, double b, double c) const {
    const double v = c - b;
    const double bend = v - (b - a);
    return {c + std::max({first.low, v + second.low, v + bend - third}),
            c + std::min({first.high, v + second.high, v + bend + third})};
  }

  /// Whether the spline may end by repeating c.
  bool can_stop(double a, double b, double c) const;

  /// The next control point when braking as hard as the limits allow.
  double brake(double a, double b, double c) const { return window(a, b, c).clamp(c); }

  struct Stop {
    double at = 0;
    int points = 0;  ///< New control points needed, not counting the final repeats.
  };
  Stop stop(double a, double b, double c) const;
};

/// A robot's motion primitives, derived from its limits.
struct SplineLimits {
  double step = 0;  ///< The duration of one piece (the paper's T) [s].
  std::array<AxisLimits, 3> axes;
  std::array<Interval, 3> acceleration;  ///< The robot's whole limits [m/s^2].
  Vec3 jerk;                             ///< [m/s^3]

  /// Pieces that it may take to shed the top speed at the acceleration limit. A search among
  /// primitives needs few. Finer ones let a robot hold less of its path.
  static constexpr double coarse = 1.6;
  static constexpr double fine = 3.2;

  /// The step is just long enough to brake from full speed in so many pieces.
  /// @param share Of the acceleration and jerk, that a spline may use. `Braking` needs the rest.
  explicit SplineLimits(const Robot& robot, double share = 1, double pieces = coarse);

  /// The pieces that it takes to fly a straight line at full speed.
  double pieces_for(Vec2 move) const;
  double pieces_for(Vec3 move) const;

  /// The longest move of one piece, seen from above [m].
  double reach() const;
};

/// Limits are checked with this much room for rounding [m].
inline constexpr double limit_tolerance = 1e-9;

}  // namespace tetherplan
