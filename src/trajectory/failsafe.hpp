#pragma once

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"
#include "trajectory/cubic.hpp"

namespace tetherplan {

/// What a vehicle does when its setpoints cease: it goes straight on, and then brakes evenly.
struct Failsafe {
  double delay = 0;             ///< [s]
  double braking = 0;           ///< The weakest limit on x and y [m/s^2].
  double vertical_braking = 0;  ///< [m/s^2]

  /// @pre The robot has a `failsafe_delay`.
  explicit Failsafe(const Robot& robot) : delay(robot.failsafe_delay.value_or(0)) {
    const Vec3 high = robot.max_acceleration;
    const Vec3 low = robot.min_acceleration.value_or(-high);
    braking = std::min({high.x, high.y, -low.x, -low.y});
    vertical_braking = std::min(high.z, -low.z);
  }

  double time_to_brake(Vec3 velocity) const {
    const double vertical = velocity.z == 0 ? 0 : std::abs(velocity.z) / vertical_braking;
    return std::max(norm(velocity) / braking, vertical);
  }

  /// It comes to rest this many seconds' worth of its velocity further on.
  double coast_time(Vec3 velocity) const { return delay + time_to_brake(velocity) / 2; }

  /// From where the setpoints cease to where it comes to rest.
  Vec3 coast(Vec3 velocity) const { return coast_time(velocity) * velocity; }

  /// Where it ends from each point of a curve, at the furthest. That is p + tau v, and so a cubic
  /// too.
  Cubic coasted(const Cubic& curve, double duration) const {
    const auto& p = curve.points;
    const std::array v{3 / duration * (p[1] - p[0]), 3 / duration * (p[2] - p[1]),
                       3 / duration * (p[3] - p[2])};
    const double tau = std::max({coast_time(v[0]), coast_time(v[1]), coast_time(v[2])});
    return {{p[0] + tau * v[0], p[1] + tau * lerp(v[1], v[0], 1. / 3),
             p[2] + tau * lerp(v[1], v[2], 1. / 3), p[3] + tau * v[2]}};
  }

  /// Where a spline's control points are `move` apart, this ends beyond the later one by about this
  /// share of the move. It is for steering a search, and is no bound.
  double overshoot(Vec3 move, double step) const {
    return std::max(0.0, coast_time(move / step) / step - 1. / 3);
  }

  /// The vehicle's state, `elapsed` after it had the last setpoint.
  State state(const State& last, double elapsed) const {
    const double whole = time_to_brake(last.velocity);
    if (whole == 0) return {last.position};
    const double braked = std::clamp(elapsed - delay, 0.0, whole);
    const double gone = std::min(elapsed, delay) + braked * (1 - braked / whole / 2);
    return {last.position + gone * last.velocity, (1 - braked / whole) * last.velocity,
            braked > 0 && braked < whole ? -last.velocity / whole : Vec3{}};
  }
};

}  // namespace tetherplan
