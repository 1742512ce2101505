#pragma once

#include <vector>

#include "io/problem.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Takes the faulty parts out of a scenario, or eases them, so that the planner can still be asked
/// about the goals of the rest. No goal becomes harder to reach.
/// @param problems What `find_problems` found in it.
/// @return The index that each remaining robot had.
std::vector<std::size_t> drop_faulty_parts(Scenario& scenario, const Problems& problems);

}  // namespace tetherplan
