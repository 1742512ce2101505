#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Holds a scenario that was built in code to the rules for one that is loaded.
/// @throws Error with the key and reason of every problem.
void require_valid(const Scenario& scenario);

}  // namespace tetherplan
