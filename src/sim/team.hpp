#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "tetherplan/scenario.hpp"

namespace tetherplan::sim {

/// Times this close are the same moment, so that 0.07 in a file is the clock's seventh tick [s].
inline constexpr double same_time = 1e-9;

/// The robot's place in the scenario, or the number of robots if none has that name.
inline std::size_t index_of(const Scenario& scenario, std::string_view robot) {
  const auto found = std::ranges::find(scenario.robots, robot, &Robot::name);
  return static_cast<std::size_t>(found - scenario.robots.begin());
}

}  // namespace tetherplan::sim
