#pragma once

#include "io/scenario_file.hpp"

namespace tetherplan::cli {

/// Goals, those of events included, that their robot could not reach with the site to itself,
/// and goals that two robots must be on at once but cannot.
/// @param vehicle Whether the margins for vehicles apply.
/// @pre The scenario is valid.
Problems goal_problems(const Scenario& scenario, bool vehicle);

}  // namespace tetherplan::cli
