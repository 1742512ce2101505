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

  /// For a message.
  std::string name(std::size_t obstacle) const {
    return obstacle < own_obstacles ? item_key("obstacles", obstacle)
                                    : "a blocked or unknown part of the map";
  }
};

/// Notes problems under one robot's keys.
struct Complaints {
  std::size_t robot;
  Problems& problems;

  void add(std::string_view field, std::string reason) const {
    problems.push_back({item_key("robots", robot) + "." + std::string(field), std::move(reason)});
  }
};

/// Notes the starts, bases and starting cables from which no plan can begin.
/// @param placed The robots to look at, whose bases and starts are finite.
void check_starts(const Scenario& scenario, const std::vector<std::size_t>& placed,
                  const StartSite& site, Problems& problems);

}  // namespace tetherplan
