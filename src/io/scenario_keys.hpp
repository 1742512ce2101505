#pragma once

#include <filesystem>
#include <optional>

#include "io/field.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

inline constexpr int scenario_version = 1;

struct ScenarioReading {
  Scenario scenario;
  std::size_t own_obstacles = 0;  ///< Those after this many come from the map.
};

/// Turns keys into fields, noting problems of spelling and type but not of value.
/// @param folder What the map's path is relative to.
/// @return Nothing if the file is not a scenario of this version at all.
std::optional<ScenarioReading> read_scenario_keys(const Field& root,
                                                  const std::filesystem::path& folder);

}  // namespace tetherplan
