#pragma once

#include "io/problem.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Holds a scenario that was built in code to the rules for one that is loaded.
/// @throws Error with the key and reason of every problem.
void require_valid(const Scenario& scenario);

/// Every broken rule, with no line. A rule that rests on a bad value is not tried.
/// @param own_obstacles Obstacles after this many are spoken of as the map's.
Problems find_problems(const Scenario& scenario, std::size_t own_obstacles);

/// @throws Error if the rule is not one for the scenario's cables.
void require_rule_fits(const Scenario& scenario, Rule rule);

/// What may be amiss with the wind that cables are planned for, or nothing.
std::string wind_caution(const Scenario& scenario);

}  // namespace tetherplan
