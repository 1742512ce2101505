#pragma once

#include <array>
#include <filesystem>
#include <optional>

#include "io/field.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// A robot's numbers that are written only if they were given.
inline constexpr std::array<std::pair<std::string_view, std::optional<double> Robot::*>, 6>
    optional_robot_keys{{{"failsafe_delay", &Robot::failsafe_delay},
                         {"tether_mass", &Robot::tether_mass},
                         {"tether_diameter", &Robot::tether_diameter},
                         {"tether_tension", &Robot::tether_tension},
                         {"tether_friction", &Robot::tether_friction},
                         {"max_turn_rate", &Robot::max_turn_rate}}};

inline constexpr int scenario_version = 1;

struct ScenarioReading {
  Scenario scenario;
  std::size_t own_obstacles = 0;      ///< Those after this many come from the map.
  std::vector<std::string> unplaced;  ///< See `PointReader::unplaced`.
};

/// Turns keys into fields, noting problems of spelling and type but not of value.
/// @param folder What the map's path is relative to.
/// @return Nothing if the file is not a scenario of this version at all.
std::optional<ScenarioReading> read_scenario_keys(const Field& root,
                                                  const std::filesystem::path& folder);

}  // namespace tetherplan
