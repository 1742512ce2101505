#include "runtime/guidance.hpp"

#include <numbers>

#include "geometry/vec.hpp"

namespace tetherplan::runtime {
namespace {

constexpr double drive_lifetime = 0.3;  // Longer than a slow disk holds the node up [s].

}  // namespace

Playback Playback::at(double now) const {
  const double elapsed = now - time;
  return {now, lag + (1 - rate) * elapsed, rate,
          wrapped(yaw + turn_rate * std::min(elapsed, longest_turn)), turn_rate};
}

State Guidance::setpoint(double now) const {
  const auto [position, velocity, acceleration] = trajectory.at(playback.at(now).reached());
  const double rate = playback.rate;
  return {position, rate * velocity, rate * rate * acceleration};
}

Drive Guidance::fresh_drive(double now) const {
  return now < playback.time + drive_lifetime ? drive.value_or(Drive{}) : Drive{};
}

double wrapped(double angle) { return std::remainder(angle, 2 * std::numbers::pi); }

bool at_rest(const Trajectory& trajectory, double now) {
  const State state = trajectory.at(now);
  return norm(state.velocity) < 1e-6 &&
         distance(state.position, rest_point(trajectory, now)) < 1e-6;
}

Vec3 rest_point(const Trajectory& trajectory, double now) {
  return trajectory.at(std::max(now, trajectory.end_time())).position;
}

}  // namespace tetherplan::runtime
