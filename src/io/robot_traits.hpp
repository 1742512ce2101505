#pragma once

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

/// What a scenario's optional keys mean, for the planner and its judges alike.
namespace tetherplan {

inline constexpr double gravity = 9.81;  ///< [m/s^2]

/// Half the density of air, times the drag coefficient of a cylinder across the flow [kg/m^3].
inline constexpr double air_drag = 0.72;

inline Vec3 base_of(const Robot& robot) { return lift(robot.base, robot.base_height); }

/// What a cable is made of, and how its reel pulls.
struct Tether {
  double mass = 0.02;       ///< [kg/m]
  double diameter = 0.004;  ///< [m]
  double tension = 0.5;     ///< At the reel [N].
  double friction = 0.2;

  static Tether of(const Robot& robot) {
    const Tether usual;
    return {robot.tether_mass.value_or(usual.mass), robot.tether_diameter.value_or(usual.diameter),
            robot.tether_tension.value_or(usual.tension),
            robot.tether_friction.value_or(usual.friction)};
  }
};

/// Whether the robot is an aircraft, and not a ground or surface vehicle.
inline bool flies(const Workspace& workspace, const Robot& robot) {
  return workspace.max.z > workspace.min.z && robot.max_velocity.z != 0;
}

/// The workspace, flattened for a robot that does not fly.
inline Workspace workspace_of(const Workspace& workspace, const Robot& robot) {
  if (flies(workspace, robot)) return workspace;
  const double z = std::clamp(robot.start.z, workspace.min.z, workspace.max.z);
  return {lift(flat(workspace.min), z), lift(flat(workspace.max), z)};
}

/// The wind that cables are planned for [m/s].
inline double max_wind(const Scenario& scenario) {
  constexpr double deviations = 3;
  return scenario.planner.max_wind.value_or(norm(scenario.physics.wind) +
                                            deviations * scenario.physics.gust);
}

}  // namespace tetherplan
