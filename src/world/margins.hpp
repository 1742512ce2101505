#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// What `PlannerSettings` falls back on for vehicles. docs/physics.md gives the measurements.
inline constexpr double default_tracking_margin = 0.08;  ///< [m]
inline constexpr double stock_tracking_margin = 0.35;    ///< With the stock controller [m].

/// The scenario's own, or the default [m].
double tracking_margin(const Scenario& scenario, bool vehicle);

/// `Team::overrun`, where robots reserve space [m].
double failsafe_overrun(const Scenario& scenario);

double least_radius(const Scenario& scenario);

}  // namespace tetherplan
