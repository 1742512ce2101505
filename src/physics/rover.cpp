#include "physics/vehicle.hpp"

namespace tetherplan::physics {
namespace {

// The body, in radii.
constexpr double half_track = 0.7;
constexpr double gyration = 0.5;

constexpr double motor_lag = 0.01;        // [s]
constexpr double disturbance_lag = 0.06;  // [s]
constexpr double look_ahead = 0.07;       // [s]
constexpr double position_gain = 5;       // [1/s]
constexpr double speed_gain = 20;         // [1/s]
constexpr double rate_gain = 50;          // [1/s]
constexpr double creep = 0.01;            // Below this speed the heading hardly matters [m/s].

/// Two driven wheels on one axle, which do not slip sideways. The rover points along the velocity
/// that the setpoint is about to have, corrected for the error in position. It drives forwards or
/// backwards, whichever is the smaller turn, so a path that stops and leaves in any direction
/// costs at most a quarter turn, made while the setpoint has hardly moved.
/// Wheel forces are per unit of mass.
class Rover final : public Vehicle {
 public:
  Rover(const Robot& robot, double mass, Vec3 start, Vec2 heading)
      : mass_(mass),
        leverage_(half_track / (gyration * gyration * robot.radius)),
        traction_(std::max(0.8 * gravity, 2 * norm(flat(top_acceleration(robot))))),
        catch_up_speed_(std::max(norm(flat(top_velocity(robot))), 0.5)),
        heading_(std::atan2(heading.y, heading.x)) {
    state_.position = start;
  }

  void step(const Inputs& inputs, double duration) override {
    const Vec2 forward = direction();
    const Vec2 error = flat(inputs.setpoint.position - state_.position - inputs.odometry_error);
    const Vec2 velocity =
        flat(inputs.setpoint.velocity) + capped(position_gain * error, catch_up_speed_);
    const Vec2 acceleration = flat(inputs.setpoint.acceleration);
    const Vec2 aim = velocity + look_ahead * (acceleration + look_ahead * flat(inputs.jerk));

    const double push =
        dot(acceleration, forward) + speed_gain * (dot(velocity, forward) - speed_) - disturbance_;
    drive_wheels(push, rate_gain * (wanted_rate(aim) - rate_) / leverage_, duration);
    move(inputs, duration);
  }

  void halt() override {
    state_ = {.position = state_.position};
    speed_ = 0;
    rate_ = 0;
  }

 private:
  Vec2 direction() const { return {std::cos(heading_), std::sin(heading_)}; }

  double wanted_rate(Vec2 aim) const {
    const Vec2 forward = direction();
    if (dot(aim, forward) < 0) aim = -aim;
    const double turn = std::atan2(cross(forward, aim), dot(forward, aim));
    // No faster than the wheels can brake within the angle that is left.
    const double most = std::sqrt(traction_ * leverage_ * std::abs(turn));
    return std::clamp(turn / look_ahead, -most, most) * squared(aim) /
           (squared(aim) + creep * creep);
  }

  void drive_wheels(double push, double twist, double duration) {
    const double blend = duration / (motor_lag + duration);
    push = std::clamp(push, -traction_, traction_);
    left_ += blend * (0.5 * std::clamp(push - twist, -traction_, traction_) - left_);
    right_ += blend * (0.5 * std::clamp(push + twist, -traction_, traction_) - right_);
  }

  void move(const Inputs& inputs, double duration) {
    const Vec3 outside = inputs.cable_force / mass_ + air_drag(inputs.wind - state_.velocity);
    const double along_heading = dot(flat(outside), direction());
    disturbance_ += (along_heading - disturbance_) * duration / (disturbance_lag + duration);
    speed_ += duration * (left_ + right_ + along_heading);
    rate_ += duration * leverage_ * (right_ - left_);
    heading_ += duration * rate_;

    const Vec3 before = state_.velocity;
    state_.velocity = lift(speed_ * direction(), 0);
    state_.position = state_.position + (0.5 * duration) * (before + state_.velocity);
    state_.acceleration = (state_.velocity - before) / duration;
  }

  double mass_;
  double leverage_;  ///< Angular acceleration for a unit of difference between the wheels [1/m].
  double traction_;  ///< Of both wheels together [m/s^2].
  double catch_up_speed_;
  double heading_;
  double speed_ = 0;
  double rate_ = 0;
  double left_ = 0;
  double right_ = 0;
  double disturbance_ = 0;
};

}  // namespace

std::unique_ptr<Vehicle> make_rover(const Robot& robot, double mass, Vec3 start, Vec2 heading) {
  return std::make_unique<Rover>(robot, mass, start, heading);
}

}  // namespace tetherplan::physics
