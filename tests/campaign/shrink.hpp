#pragma once

#include <functional>

#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// Drops robots, events, network faults, goals and obstacles for as long as `still_fails` holds.
/// @param keep_solvable Makes only cuts that leave a solvable mission solvable.
Scenario shrink(Scenario scenario, bool keep_solvable,
                const std::function<bool(const Scenario&)>& still_fails);

}  // namespace tetherplan::campaign
