#pragma once

#include <optional>
#include <vector>

#include "io/problem.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// As much of a site as is sound.
struct StartSite {
  std::optional<Workspace> workspace;
  std::vector<std::vector<Vec2>> outlines;  ///< One for each obstacle, or empty.
  std::size_t own_obstacles = 0;            ///< Those after this many come from the map.
};

/// Notes the starts, bases and starting cables from which no plan can begin.
/// @param placed The robots to look at, whose bases and starts are finite.
void check_starts(const std::vector<Robot>& robots, const std::vector<std::size_t>& placed,
                  const StartSite& site, Problems& problems);

}  // namespace tetherplan
