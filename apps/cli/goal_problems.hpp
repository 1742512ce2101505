#pragma once

#include "io/scenario_file.hpp"
#include "world/world.hpp"

namespace tetherplan::cli {

/// The goals that two robots must be on at once, and cannot; and starts that are too close for a
/// take-off.
Problems clashing_goals(const Scenario& scenario, const World& world);

/// Goals, those of events included, that their robot could not reach with the site to itself,
/// and goals that two robots must be on at once but cannot.
/// @param vehicle Whether the margins for vehicles apply.
/// @pre The scenario is valid.
Problems goal_problems(const Scenario& scenario, bool vehicle);

}  // namespace tetherplan::cli
