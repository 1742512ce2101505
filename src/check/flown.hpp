#pragma once

#include "physics/outcome.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan {

/// Judges the motion of vehicles that follow setpoints. Clearance, cables and goals are held to
/// the same rules as in `check`. Limits bind the setpoints only, so they are not judged, and a
/// vehicle that hovers round a point counts as at rest there.
/// @throws Error as `check` does.
Verdict check_flown(const Scenario& scenario, const Log& flown);

/// Adds what simulated cables showed to a verdict, as `CheckOptions::physics` does.
void add_physics(Verdict& verdict, const PhysicsOutcome& outcome);

}  // namespace tetherplan
