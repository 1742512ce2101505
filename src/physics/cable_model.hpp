#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan::physics {

inline constexpr double gravity = 9.81;        ///< [m/s^2]
inline constexpr double cable_density = 0.02;  ///< [kg/m]
inline constexpr double cable_friction = 0.2;  ///< On the ground, obstacles and other cables.
inline constexpr double cable_air_drag = 0.5;  ///< [1/s]

/// The sizes of one simulation. All follow the segment length by Froude scaling, so that a table
/// top and an airfield behave alike. The comments give them for the usual 0.2 m segment.
struct CableModel {
  double segment = 0;             ///< Rest length, 0.2 m.
  double radius = 0;              ///< Between cables and on the ground, 0.02 m.
  double obstacle_clearance = 0;  ///< 0.07 m: rounds corners, on which straight links would lock.
  double lowest_tip = 0;          ///< The height at which a grounded robot holds its cable, 0.2 m.
  double step = 0;                ///< At most 2 ms.
  double reel_tension = 0;        ///< In flight, 0.5 N.
  double pull_tension = 0;        ///< In the final pull, 3 N.
  double yield_tension = 0;       ///< A segment gives way above this, at least 10 N.
  double tangle_excess = 0;  ///< More cable than this beyond the tight length is a tangle, 0.5 m.
  double pace = 0;           ///< The unit of time, 1 s.

  /// How far a force moves a particle in one step [m].
  double shift(double force) const { return force * step * step / (cable_density * segment); }
};

/// Whether the robots are aircraft.
inline bool aerial(const Scenario& scenario) {
  return scenario.workspace.max.z > scenario.workspace.min.z;
}

/// As much of the robot's cable as the site gives it a use for [m].
double working_length(const Scenario& scenario, const Robot& robot);

/// The larger magnitude on each axis of the robot's two limits.
Vec3 top_velocity(const Robot& robot);
Vec3 top_acceleration(const Robot& robot);

/// @pre The scenario is valid.
CableModel fit_cable_model(const Scenario& scenario);

}  // namespace tetherplan::physics
