#pragma once

#include <memory>

#include "physics/cable_model.hpp"
#include "physics/space.hpp"

namespace tetherplan::physics {

/// What acts on a vehicle during a step.
struct Inputs {
  State setpoint;       ///< At the start of the step.
  Vec3 jerk;            ///< Of the setpoint [m/s^3].
  Vec3 odometry_error;  ///< What the controller believes, less the true position [m].
  Vec3 wind;            ///< [m/s]
  Vec3 cable_force;     ///< At the centre of mass [N].
};

/// The state `time` later, or earlier if that is negative, at constant jerk.
inline State extrapolated(const State& state, Vec3 jerk, double time) {
  const auto& [position, velocity, acceleration] = state;
  return {position + time * (velocity + (time / 2) * (acceleration + (time / 3) * jerk)),
          velocity + time * (acceleration + (time / 2) * jerk), acceleration + time * jerk};
}

/// A body and its tracking controller. The controller knows neither the wind nor the cable's force.
class Vehicle {
 public:
  virtual ~Vehicle() = default;
  virtual void step(const Inputs& inputs, double duration) = 0;
  /// Readies it for a taut cable that pulls with up to `most_pull` [N], and settles it in balance
  /// with the cable's present force and the wind, as if it had been waiting there.
  virtual void trim(double most_pull, Vec3 cable_force, Vec3 wind) = 0;
  /// Stops dead, as against a snag.
  virtual void halt() = 0;
  const State& state() const { return state_; }

 protected:
  State state_;
};

/// It grows with the vehicle's area, and with the cable that it is built to drag [kg].
inline double vehicle_mass(const Robot& robot, double cable_length) {
  return 6 * robot.radius * robot.radius + 2 * Tether::of(robot).mass * cable_length;
}

/// The same for a taut cable, whose reel pulls with no more than a fifth of the vehicle's weight.
inline double reeled_vehicle_mass(const Robot& robot, double cable_length) {
  return std::max(vehicle_mass(robot, cable_length), 5 * Tether::of(robot).tension / gravity);
}

/// Of a taut cable that is all paid out, straight up [N].
inline double greatest_pull(const Robot& robot, double cable_length) {
  return Tether::of(robot).tension + Tether::of(robot).mass * gravity * cable_length;
}

/// The acceleration from air that passes at `airflow`: rotor drag, then drag on the body.
inline Vec3 air_drag(Vec3 airflow) { return (0.1 + 0.02 * norm(airflow)) * airflow; }

using Controller = PhysicsSettings::Controller;

/// At rest at `start`, and sized so that the robot's limits leave it power in reserve.
std::unique_ptr<Vehicle> make_quadrotor(const Robot& robot, double mass, Vec3 start,
                                        Controller controller = Controller::precise);
std::unique_ptr<Vehicle> make_rover(const Robot& robot, double mass, Vec3 start, Vec2 heading,
                                    Controller controller = Controller::precise);

}  // namespace tetherplan::physics
