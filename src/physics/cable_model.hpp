#pragma once

#include "io/robot_traits.hpp"

namespace tetherplan::physics {

inline constexpr double gravity = 9.81;  ///< [m/s^2]

/// Half the density of air, times the drag coefficient of a cylinder across the flow [kg/m^3].
inline constexpr double cross_flow_drag = 0.5 * 1.225 * 1.2;

/// The sizes of one simulation. All follow the segment length by Froude scaling, so that a table
/// top and an airfield behave alike. The comments give them for the usual 0.2 m segment.
struct CableModel {
  double segment = 0;             ///< Rest length, 0.2 m.
  double radius = 0;              ///< Between cables and on the ground, 0.02 m.
  double obstacle_clearance = 0;  ///< 0.07 m: rounds corners, on which straight links would lock.
  double lowest_tip = 0;          ///< The height at which a grounded robot holds its cable, 0.2 m.
  double step = 0;                ///< At most 2 ms.
  /// In the final pull, for each kg/m of the cable: 3 N for the usual one [N m/kg].
  double pull = 0;
  double tangle_excess = 0;  ///< More cable than this beyond the tight length is a tangle, 0.5 m.
  double pace = 0;           ///< The unit of time, 1 s.

  /// How far a force moves a particle in one step [m].
  /// @param load The force over the cable's mass a metre [N m/kg].
  double shift(double load) const { return load * step * step / segment; }
};

/// As much of the robot's cable as the site gives it a use for [m].
double working_length(const Scenario& scenario, const Robot& robot);

/// The larger magnitude on each axis of the robot's two limits.
Vec3 top_velocity(const Robot& robot);
Vec3 top_acceleration(const Robot& robot);

/// @pre The scenario is valid.
CableModel fit_cable_model(const Scenario& scenario);

}  // namespace tetherplan::physics
