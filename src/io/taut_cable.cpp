#include "io/taut_cable.hpp"

#include "io/robot_traits.hpp"

namespace tetherplan {
namespace {

/// Half the load on a cable may be this share of its tension. A level cable has no shape to hang in
/// beyond 0.66, and a jolt well short of that starts it running off its reel.
constexpr double most_strain = 0.4;

/// Still air hardly damps a swing, so the robot's motion counts at least this many times.
constexpr double undamped = 2;

/// A swing lasts while the cable is reeled in. So a short one bows by more than its load explains,
/// and the air leaves a heavy one some swing to the last. Both are fitted to simulated cables.
constexpr double carried_swing = 0.7;
constexpr double last_swing = 0.025;

/// Two cables stay twice this far apart, and one this far from anything else [m].
constexpr double least_skin = 0.055;

/// The longest vector within limits for each axis.
double longest(Vec3 high, const std::optional<Vec3>& low) {
  const Vec3 other = -low.value_or(-high);
  return norm(
      Vec3{std::max(high.x, other.x), std::max(high.y, other.y), std::max(high.z, other.z)});
}

}  // namespace

TautCable TautCable::of(const Robot& robot, double wind) {
  const Tether tether = Tether::of(robot);
  const double speed = longest(robot.max_velocity, robot.min_velocity);
  // The middle of the cable moves half as fast as its tip.
  const double airspeed = wind + speed / 2;
  const double inertia = tether.mass * longest(robot.max_acceleration, robot.min_acceleration);
  const TautCable cable{.base = base_of(robot),
                        .weight = tether.mass * gravity,
                        .load = std::max(air_drag * tether.diameter * airspeed * airspeed + inertia,
                                         undamped * inertia),
                        .diameter = tether.diameter,
                        .length = robot.tether_length,
                        .speed = speed};
  return cable.with_tension(tether.tension);
}

// A robot that sets off along its chord leaves the sag behind, for as long as a wave takes.
TautCable TautCable::with_tension(double pull) const {
  const double mass = weight / gravity;
  const double strain = std::min(most_strain, weight * length / (2 * pull));
  TautCable cable = *this;
  cable.tension = pull;
  cable.swing = carried_swing * strain * speed / std::sqrt(pull / mass);
  cable.skin = least_skin + diameter / 2 + last_swing * strain * mass / (air_drag * diameter);
  return cable;
}

// Below its reel a cable loses tension by its own weight.
double TautCable::least_tension(Vec3 tip) const {
  return std::max(weight, load) * distance(base, tip) / (2 * most_strain) +
         weight * std::max(0.0, base.z - tip.z);
}

Solid TautCable::spindle(std::span<const Vec3> tips, double chord, double wander) const {
  double drop = 0;
  for (const Vec3& tip : tips) drop = std::max(drop, base.z - tip.z);
  const double pull = std::max(tension - weight * std::min(drop, chord),
                               std::max(weight, load) * chord / (2 * most_strain));
  const double deflection = chord * chord / (8 * pull);
  // A catenary sags more than the parabola does, but by less than this.
  const double strain = weight * chord / (2 * pull);
  return {base,
          tips,
          0,
          wander,
          std::max(load * deflection, swing * chord),
          weight * deflection / (1 - strain * strain)};
}

Solid TautCable::beyond(double radius, Solid spindle, double chord) {
  spindle.from = radius / (chord + spindle.wander + 4 * (spindle.bow + spindle.sag) + 1e-9);
  return spindle;
}

// A parabola with a sagitta d is no more than 8 d^2 / 3L longer than its chord L.
double TautCable::length_of(const Solid& spindle, double chord) {
  const double sagitta = spindle.bow + spindle.sag;
  return chord > 0 ? chord + 8 * sagitta * sagitta / (3 * chord) : 0;
}

}  // namespace tetherplan
