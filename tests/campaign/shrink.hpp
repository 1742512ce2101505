#pragma once

#include <functional>

#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// Drops robots, events, network faults, goals and obstacles for as long as `still_fails` holds.
/// No single one of them can be dropped from the result.
Scenario shrink(Scenario scenario, const std::function<bool(const Scenario&)>& still_fails);

}  // namespace tetherplan::campaign
