#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan::node {

/// How far a robot has got through the scenario's goals.
struct Progress {
  /// The robot has been on its goal for all of this time [s].
  struct Stay {
    double since = 0;
    double until = 0;
  };

  std::uint32_t mission = 0;  ///< `mission_digest` of its scenario.
  std::uint32_t leg = 0;      ///< How many goals are behind it.
  std::optional<Stay> stay;
};

/// What nodes tell each other beyond what their agents do. Each carries whole state, so loss does
/// no harm. Names are ROS names.
struct Beacon {
  std::string robot;
  double started = 0;                ///< When its process did [s].
  std::optional<Progress> progress;  ///< Unset if it is not flying the mission.
  std::vector<std::string> retired;
};

/// As one line of JSON, so that `ros2 topic echo` shows it.
std::string encode(const Beacon& beacon);

/// @throws Error if the text is not a beacon of this version.
Beacon decode_beacon(std::string_view text);

}  // namespace tetherplan::node
