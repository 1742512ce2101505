#include <array>

#include "physics/vehicle.hpp"

namespace tetherplan::physics {
namespace {

// The body, in radii.
constexpr double rotor_offset = 0.45;  // Along each of the body's x and y axes.
constexpr double tilt_gyration = 0.3;
constexpr double yaw_gyration = 0.42;
constexpr double rotor_drag_lever = 0.05;

// Time constants [s] and gains [1/s] of a vehicle that is no larger than `agile_radius`.
constexpr double agile_radius = 0.6;
constexpr double motor_lag = 0.02;
constexpr double rate_gain = 40;
constexpr double yaw_gain = 2;

struct Tuning {
  double position_gain = 0;
  double velocity_gain = 0;
  double tilt_gain = 0;
  double disturbance_lag = 0;
  double climb_factor = 0;  ///< On the position and velocity gains, for the height.
  double jerk_share = 0;    ///< How much of the setpoint's jerk is fed forward.
};

constexpr Tuning precise{2.5, 7, 16, 0.06, 1, 1};

/// The position and velocity gains are ArduCopter's defaults, and it is sent no jerk. The tilt gain
/// stands for its input shaping too, and makes it track about as that does. See docs/physics.md.
constexpr Tuning stock{1, 2, 3.5, 1.5, 3, 0};

/// Which side of the body each rotor is on, and which way it spins.
constexpr std::array<Vec3, 4> rotors{{{1, 1, 1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, -1}}};

/// A rigid body with four rotors, each with a lag and a thrust limit. The controller is a cascade
/// of position, velocity, tilt and rate loops, with the setpoint's acceleration and jerk fed
/// forward, and with the force that the accelerometer cannot explain fed back.
/// Thrusts and inertias are per unit of mass.
class Quadrotor final : public Vehicle {
 public:
  Quadrotor(const Robot& robot, double mass, Vec3 start, const Tuning& tuning)
      : tuning_(tuning),
        mass_(mass),
        radius_(robot.radius),
        agility_(std::min(1.0, std::sqrt(agile_radius / robot.radius))),
        catch_up_speed_(std::max(norm(top_velocity(robot)), 0.5)) {
    const Vec3 needed = top_acceleration(robot) + air_drag(top_velocity(robot)) + gravity * up;
    max_thrust_ = std::max(2 * gravity, 1.5 * norm(needed));
    thrusts_.fill(gravity / 4);
    state_.position = start;
  }

  void step(const Inputs& inputs, double duration) override {
    const Vec3 thrust = wanted_thrust(inputs);
    drive_rotors(dot(thrust, z_axis_), wanted_spin_up(thrust, tuning_.jerk_share * inputs.jerk),
                 duration);
    rotate(duration);
    translate(inputs, duration);
  }

  void trim(double most_pull, Vec3 cable_force, Vec3 wind) override {
    max_thrust_ += 1.5 * most_pull / mass_;
    disturbance_ = cable_force / mass_ + air_drag(wind);
    const Vec3 thrust = gravity * up - disturbance_;
    thrusts_.fill(std::min(norm(thrust), max_thrust_) / 4);
    z_axis_ = direction_of(thrust);
    x_axis_ = direction_of(vector_product({0, 1, 0}, z_axis_));
  }

  void halt() override { state_ = {.position = state_.position}; }

 private:
  Vec3 to_body(Vec3 a) const {
    return {dot(a, x_axis_), dot(a, vector_product(z_axis_, x_axis_)), dot(a, z_axis_)};
  }

  /// Times the angular acceleration about each axis, it gives the torque.
  Vec3 times_inertia(Vec3 a) const {
    const double tilt = tilt_gyration * tilt_gyration * radius_ * radius_;
    const double yaw = yaw_gyration * yaw_gyration * radius_ * radius_;
    return {tilt * a.x, tilt * a.y, yaw * a.z};
  }

  /// The torque from a unit of thrust.
  Vec3 lever(Vec3 rotor) const {
    return radius_ *
           Vec3{rotor_offset * rotor.y, -rotor_offset * rotor.x, rotor_drag_lever * rotor.z};
  }

  /// Height comes first when there is not enough for both.
  Vec3 wanted_thrust(const Inputs& inputs) const {
    const Vec3 error = inputs.setpoint.position - state_.position - inputs.odometry_error;
    const auto scaled = [&](double gain, Vec3 a) {
      return agility_ * gain * lift(flat(a), tuning_.climb_factor * a.z);
    };
    const Vec3 velocity =
        inputs.setpoint.velocity + capped(scaled(tuning_.position_gain, error), catch_up_speed_);
    const Vec3 correction =
        capped(scaled(tuning_.velocity_gain, velocity - state_.velocity), 0.5 * gravity);
    const Vec3 thrust = inputs.setpoint.acceleration +
                        tuning_.jerk_share * motor_lag * inputs.jerk + correction - disturbance_ +
                        gravity * up;
    const double most = 0.85 * max_thrust_;
    const double vertical = std::clamp(thrust.z, 0.15 * gravity, most);
    return lift(capped(flat(thrust), std::sqrt(most * most - vertical * vertical)), vertical);
  }

  /// The angular acceleration, in the body's frame, that turns the rotors towards `thrust`.
  Vec3 wanted_spin_up(Vec3 thrust, Vec3 jerk) const {
    const Vec3 direction = thrust / norm(thrust);
    const Vec3 error = vector_product(z_axis_, direction);
    // No faster than the rotors can brake within the angle that is left.
    const double braking = 0.3 * gravity * rotor_offset / (tilt_gyration * tilt_gyration * radius_);
    const Vec3 closing =
        capped(agility_ * tuning_.tilt_gain * error, std::sqrt(2 * braking * norm(error)));
    Vec3 rate = to_body(closing + vector_product(direction, jerk) / norm(thrust));
    rate.z = -yaw_gain * x_axis_.y;
    const Vec3 change = rate - rate_;
    return lift(agility_ * rate_gain * flat(change), 2 * yaw_gain * change.z);
  }

  void drive_rotors(double thrust, Vec3 spin_up, double duration) {
    const Vec3 torque = times_inertia(spin_up);
    for (std::size_t k = 0; k < rotors.size(); ++k) {
      const Vec3 arm = lever(rotors[k]);
      const double yaw = std::clamp(torque.z / arm.z, -0.1 * gravity, 0.1 * gravity);
      const double wanted =
          std::clamp(thrust + torque.x / arm.x + torque.y / arm.y + yaw, 0.0, max_thrust_);
      thrusts_[k] += (wanted / 4 - thrusts_[k]) * duration / (motor_lag + duration);
    }
  }

  /// Euler's equations.
  void rotate(double duration) {
    Vec3 torque = -vector_product(rate_, times_inertia(rate_));
    for (std::size_t k = 0; k < rotors.size(); ++k)
      torque = torque + thrusts_[k] * lever(rotors[k]);
    const Vec3 inertia = times_inertia({1, 1, 1});
    rate_ =
        rate_ + duration * Vec3{torque.x / inertia.x, torque.y / inertia.y, torque.z / inertia.z};

    const Vec3 y_axis = vector_product(z_axis_, x_axis_);
    const Vec3 x = x_axis_ + duration * (rate_.z * y_axis - rate_.y * z_axis_);
    const Vec3 z = z_axis_ + duration * (rate_.y * x_axis_ - rate_.x * y_axis);
    z_axis_ = z / norm(z);
    const Vec3 square = x - dot(x, z_axis_) * z_axis_;
    x_axis_ = square / norm(square);
  }

  void translate(const Inputs& inputs, double duration) {
    const double thrust = thrusts_[0] + thrusts_[1] + thrusts_[2] + thrusts_[3];
    const Vec3 outside = inputs.cable_force / mass_ + air_drag(inputs.wind - state_.velocity);
    disturbance_ =
        lerp(disturbance_, outside, duration / (tuning_.disturbance_lag / agility_ + duration));

    const Vec3 before = state_.velocity;
    state_.velocity = before + duration * (thrust * z_axis_ + outside - gravity * up);
    state_.position = state_.position + (0.5 * duration) * (before + state_.velocity);
    if (state_.position.z < 0) {
      state_.position.z = 0;
      state_.velocity.z = std::max(state_.velocity.z, 0.0);
    }
    state_.acceleration = (state_.velocity - before) / duration;
  }

  Tuning tuning_;
  double mass_;
  double radius_;
  double agility_;
  double catch_up_speed_;
  double max_thrust_ = 0;
  std::array<double, 4> thrusts_{};
  Vec3 x_axis_{1, 0, 0};
  Vec3 z_axis_ = up;
  Vec3 rate_;  ///< In the body's frame [rad/s].
  Vec3 disturbance_;
};

}  // namespace

std::unique_ptr<Vehicle> make_quadrotor(const Robot& robot, double mass, Vec3 start,
                                        Controller controller) {
  return std::make_unique<Quadrotor>(robot, mass, start,
                                     controller == Controller::stock ? stock : precise);
}

}  // namespace tetherplan::physics
