#include "trajectory/spline_limits.hpp"

namespace tetherplan {
namespace {

/// Agile robots get pieces no shorter than this, so that a trajectory outlasts a slow agreement.
constexpr double shortest_step = 0.4;

double widest(Interval range) { return std::max(-range.low, range.high); }

}  // namespace

bool AxisLimits::can_stop(double a, double b, double c) const {
  return std::abs(brake(a, b, c) - c) <= limit_tolerance;
}

AxisLimits::Stop AxisLimits::stop(double a, double b, double c) const {
  constexpr int max_points = 4096;
  int points = 0;
  for (; points < max_points && !can_stop(a, b, c); ++points) {
    const double next = brake(a, b, c);
    a = b;
    b = c;
    c = next;
  }
  return {c, points};
}

SplineLimits::SplineLimits(const Robot& robot, double share, double pieces)
    : step(shortest_step), jerk(robot.max_jerk) {
  const Vec3 min_velocity = robot.min_velocity.value_or(-robot.max_velocity);
  const Vec3 min_acceleration = robot.min_acceleration.value_or(-robot.max_acceleration);
  for (int k = 0; k < 3; ++k) {
    acceleration[k] = {along(min_acceleration, k), along(robot.max_acceleration, k)};
  }
  for (int k = 0; k < 2; ++k) {
    const double speed = std::max(along(robot.max_velocity, k), -along(min_velocity, k));
    const double braking = share * std::min(acceleration[k].high, -acceleration[k].low);
    step = std::max(
        {step, speed / (pieces * braking), std::sqrt(speed / (coarse * share * along(jerk, k)))});
  }
  for (int k = 0; k < 3; ++k) {
    AxisLimits& axis = axes[k];
    axis.first = {along(min_velocity, k) * step, along(robot.max_velocity, k) * step};
    axis.third = share * along(jerk, k) * step * step * step;
    // An acceleration that one piece can cancel never carries the robot past its top speed.
    axis.second = {std::max(share * acceleration[k].low * step * step, -axis.third),
                   std::min(share * acceleration[k].high * step * step, axis.third)};
  }
}

double SplineLimits::pieces_for(Vec2 move) const {
  return std::max(move.x / (move.x < 0 ? axes[0].first.low : axes[0].first.high),
                  move.y / (move.y < 0 ? axes[1].first.low : axes[1].first.high));
}

double SplineLimits::pieces_for(Vec3 move) const {
  const double climb = move.z < 0 ? axes[2].first.low : axes[2].first.high;
  return std::max(pieces_for(flat(move)), move.z == 0 ? 0 : move.z / climb);
}

double SplineLimits::reach() const {
  return std::hypot(widest(axes[0].first), widest(axes[1].first));
}

}  // namespace tetherplan
