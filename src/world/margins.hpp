#pragma once

namespace tetherplan {

/// What `PlannerSettings` falls back on for vehicles. docs/physics.md gives the measurements.
inline constexpr double default_tracking_margin = 0.08;  ///< [m]
inline constexpr double default_cable_trail = 0.3;       ///< [m/m]

}  // namespace tetherplan
