#include "runtime/drive_controller.hpp"

#include <numbers>

#include "geometry/vec.hpp"
#include "runtime/ground_pacer.hpp"

namespace tetherplan::runtime {
namespace {

Vec2 pointing(double yaw) { return {std::cos(yaw), std::sin(yaw)}; }

}  // namespace

DriveController::DriveController(const Robot& robot, double tolerance,
                                 const GroundSettings& settings)
    : settings_(settings),
      tolerance_(tolerance),
      fastest_(flat(robot.max_velocity)),
      fastest_back_(flat(robot.min_velocity.value_or(-robot.max_velocity))),
      turn_rate_(max_turn_rate(robot, settings)) {}

Drive DriveController::update(const Guidance& guidance, const Fix& fix, bool rests) {
  const double now = guidance.playback.time;
  const State setpoint = guidance.setpoint(now);
  const double speed = norm(setpoint.velocity);
  extend_trail(guidance.playback, flat(setpoint.position), speed);
  const double age = now - fix.time;
  if (rests || age > settings_.oldest_fix) return drive_ = {};

  const double yaw = fix.yaw + age * drive_.turn_rate;
  const Vec2 place = flat(fix.state.position) + age * drive_.speed * pointing(fix.yaw);
  const Mark& mark = nearest(place);
  if (distance(place, mark.place) > tolerance_ + settings_.near) return drive_ = {};
  const Vec2 along = pointing(mark.yaw);
  const double gap = trail_.back().travelled - mark.travelled + dot(mark.place - place, along);
  const double beside = cross(along, place - mark.place);

  // A vehicle that is not going anywhere cannot get nearer to its path by turning.
  const bool parked = speed == 0 && std::abs(gap) < settings_.near;
  const double inwards = parked ? 0 : -std::atan(settings_.side_gain * beside);
  const double turn = wrapped(mark.yaw + inwards * std::min(1.0, speed / settings_.creep) - yaw);
  const double bend = mark_at(mark.time + settings_.wheel_lag).turn_rate;
  if (parked && bend == 0 && std::abs(turn) < settings_.aligned / 4) return drive_ = {};

  const double ahead = speed + settings_.wheel_lag * dot(flat(setpoint.acceleration), along);
  const double gain = std::clamp(settings_.gap_gain * gap, -settings_.catch_up, settings_.catch_up);
  const double wanted = parked ? 0 : std::max(0.0, ahead) + gain;
  const double facing = std::max(0.0, 1 - std::pow(turn / (std::numbers::pi / 4), 2));
  return drive_ = {limited(facing * wanted, pointing(yaw)),
                   std::clamp(bend + settings_.yaw_gain * turn, -turn_rate_, turn_rate_),
                   wrapped(yaw + turn + settings_.heading_lag * bend)};
}

// A setpoint that has been put somewhere else leaves no path behind it.
void DriveController::extend_trail(const Playback& playback, Vec2 place, double speed) {
  Mark mark{playback.time, place, playback.yaw, playback.turn_rate};
  if (!trail_.empty()) {
    const double step = distance(place, trail_.back().place);
    mark.travelled = trail_.back().travelled + step;
    if (speed == 0 && step > settings_.near) trail_.clear();
  }
  trail_.push_back(mark);
  while (trail_.front().time < playback.time - 2 * settings_.most_lag) trail_.pop_front();
}

// Where the setpoint has stood and turned, the latest counts.
const DriveController::Mark& DriveController::nearest(Vec2 place) const {
  const auto away = [place](const Mark& mark) { return distance(mark.place, place); };
  const auto found = std::ranges::min_element(trail_, {}, away);
  const double until = found->travelled + settings_.near;
  return *std::prev(std::ranges::upper_bound(found, trail_.end(), until, {}, &Mark::travelled));
}

const DriveController::Mark& DriveController::mark_at(double time) const {
  const auto found = std::ranges::lower_bound(trail_, time, {}, &Mark::time);
  return found == trail_.end() ? trail_.back() : *found;
}

double DriveController::limited(double speed, Vec2 forward) const {
  const Vec2 velocity = speed * forward;
  return speed / std::max({1.0, velocity.x / fastest_.x, velocity.y / fastest_.y,
                           velocity.x / fastest_back_.x, velocity.y / fastest_back_.y});
}

}  // namespace tetherplan::runtime
