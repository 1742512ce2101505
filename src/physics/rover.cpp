#include <numbers>

#include "physics/vehicle.hpp"

namespace tetherplan::physics {
namespace {

// The body, in radii.
constexpr double half_track = 0.7;
constexpr double gyration = 0.5;

constexpr double motor_lag = 0.01;       // [s]
constexpr double look_ahead = 0.07;      // [s]
constexpr double preview = 0.15;         // [s]
constexpr double rate_gain = 50;         // [1/s]
constexpr double parked_rate = 1;        // [rad/s]
constexpr double odometry_doubt = 0.05;  // A parked rover is in no hurry over less [m].
constexpr double tightest_turn = 0.003;  // [m]
constexpr double creep = 0.01;           // Below this speed the heading hardly matters [m/s].

struct Tuning {
  double position_gain = 0;    ///< [1/s]
  double speed_gain = 0;       ///< [1/s]
  double disturbance_lag = 0;  ///< [s]
  double push_share = 0;       ///< How much of the setpoint's acceleration is fed forward.
};

constexpr Tuning precise{5, 20, 0.06, 1};
constexpr Tuning stock{1.5, 4, 1.5, 0};

/// Two driven wheels on one axle, which do not slip sideways. The rover points along the velocity
/// that the setpoint is about to have, corrected for the error in position. It drives forwards or
/// backwards, whichever is the smaller turn, so a path that stops and leaves in any direction
/// costs at most a quarter turn, made while the setpoint has hardly moved.
/// Wheel forces are per unit of mass.
class Rover final : public Vehicle {
 public:
  Rover(const Robot& robot, double mass, Vec3 start, Vec2 heading, const Tuning& tuning)
      : tuning_(tuning),
        mass_(mass),
        leverage_(half_track / (gyration * gyration * robot.radius)),
        traction_(std::max(0.8 * gravity, 2 * norm(flat(top_acceleration(robot))))),
        catch_up_speed_(std::max(norm(flat(top_velocity(robot))), 0.5)),
        heading_(std::atan2(heading.y, heading.x)) {
    state_.position = start;
  }

  void step(const Inputs& inputs, double duration) override {
    const Vec2 forward = direction();
    const Vec2 error = flat(inputs.setpoint.position - state_.position - inputs.odometry_error);
    const Vec2 correction = capped(tuning_.position_gain * error, catch_up_speed_);
    const Vec2 velocity = flat(inputs.setpoint.velocity);
    const Vec2 acceleration = flat(inputs.setpoint.acceleration);

    const double push = tuning_.push_share * dot(acceleration, forward) +
                        tuning_.speed_gain * (dot(velocity + correction, forward) - speed_) -
                        disturbance_;
    const double twist = rate_gain * (wanted_rate(inputs, correction) - rate_) / leverage_;
    drive_wheels(push, twist, duration);
    move(inputs, duration);
  }

  void trim(double most_pull, Vec3 cable_force, Vec3 wind) override {
    traction_ += 2 * most_pull / mass_;
    disturbance_ = dot(flat(cable_force / mass_ + air_drag(wind)), direction());
    left_ = right_ = -disturbance_ / 2;
  }

  void halt() override {
    state_ = {.position = state_.position};
    speed_ = 0;
    rate_ = 0;
  }

 private:
  Vec2 direction() const { return {std::cos(heading_), std::sin(heading_)}; }

  /// Turns towards the principal axis of the velocities about `look_ahead` from now. Unlike any
  /// one of them, that axis does not swing round where the path doubles back.
  double wanted_rate(const Inputs& inputs, Vec2 correction) const {
    Vec2 axis;  // At twice its angle, so that opposite directions add up.
    double urgency = std::max(norm(correction) - tuning_.position_gain * odometry_doubt, 0.0);
    for (const double time : {look_ahead - preview, look_ahead, look_ahead + preview}) {
      const Vec2 planned = flat(extrapolated(inputs.setpoint, inputs.jerk, time).velocity);
      const Vec2 aim = planned + correction;
      axis = axis + Vec2{aim.x * aim.x - aim.y * aim.y, 2 * aim.x * aim.y};
      urgency = std::max(urgency, norm(planned));
    }
    // Forwards or backwards is settled from where a turn under way could stop, not from here.
    const double overrun = rate_ * std::abs(rate_) / (2 * traction_ * leverage_);
    const double turn =
        overrun +
        std::remainder(std::atan2(axis.y, axis.x) / 2 - heading_ - overrun, std::numbers::pi);
    // No faster than the wheels can brake within the angle that is left. A parked rover turns
    // slowly, or it would chase odometry noise and be spinning when it has to leave.
    const double most = std::min(std::sqrt(traction_ * leverage_ * std::abs(turn)),
                                 parked_rate + urgency / tightest_turn);
    return std::clamp(turn / look_ahead, -most, most) * norm(axis) / (norm(axis) + creep * creep);
  }

  /// Pushing comes first when there is not enough grip for both.
  void drive_wheels(double push, double twist, double duration) {
    const double blend = duration / (motor_lag + duration);
    push = std::clamp(push, -0.7 * traction_, 0.7 * traction_);
    const double spare = traction_ - std::abs(push);
    twist = std::clamp(twist, -spare, spare);
    left_ += blend * (0.5 * (push - twist) - left_);
    right_ += blend * (0.5 * (push + twist) - right_);
  }

  void move(const Inputs& inputs, double duration) {
    const Vec3 outside = inputs.cable_force / mass_ + air_drag(inputs.wind - state_.velocity);
    const double along_heading = dot(flat(outside), direction());
    disturbance_ +=
        (along_heading - disturbance_) * duration / (tuning_.disturbance_lag + duration);
    speed_ += duration * (left_ + right_ + along_heading);
    rate_ += duration * leverage_ * (right_ - left_);
    heading_ += duration * rate_;

    const Vec3 before = state_.velocity;
    state_.velocity = lift(speed_ * direction(), 0);
    state_.position = state_.position + (0.5 * duration) * (before + state_.velocity);
    state_.acceleration = (state_.velocity - before) / duration;
  }

  Tuning tuning_;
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

std::unique_ptr<Vehicle> make_rover(const Robot& robot, double mass, Vec3 start, Vec2 heading,
                                    Controller controller) {
  return std::make_unique<Rover>(robot, mass, start, heading,
                                 controller == Controller::stock ? stock : precise);
}

}  // namespace tetherplan::physics
