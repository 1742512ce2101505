#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "runtime/settings.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::runtime {

struct NodeOptions {
  std::string robot;
  std::string frame = "map";  ///< Of every position.
  Rule rule = Rule::layered;
  bool mission = false;               ///< Flies the scenario's goals.
  bool fake_vehicle = false;          ///< Takes its own setpoints as odometry.
  bool cables_straight = false;       ///< The cable runs straight from the base to the vehicle.
  std::filesystem::path state_file;   ///< Empty keeps no state.
  std::filesystem::path log_file;     ///< Empty keeps no log.
  std::optional<std::uint64_t> seed;  ///< The agent's. Unset draws one.
  Settings settings;

  std::string mavlink;           ///< The autopilot's address. Empty for a vehicle on topics.
  std::optional<int> system_id;  ///< The autopilot's. Unset takes the first that is heard.
  bool single_setpoint = false;  ///< A message does not hold the rest of the trajectory.
  bool stamped_cmd_vel = false;
};

}  // namespace tetherplan::runtime
