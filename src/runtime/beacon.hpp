#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mission/progress.hpp"

namespace tetherplan::runtime {

/// What nodes tell each other beyond what their agents do. Each carries whole state, so loss does
/// no harm. Robots are named by their ids in the `Roster`.
struct Beacon {
  std::string robot;
  double started = 0;                         ///< When its process did [s].
  std::optional<mission::Progress> progress;  ///< Unset if it is not flying the mission.
  std::uint32_t mission = 0;  ///< `mission_digest` of its scenario, if there is progress.
  std::vector<std::string> retired;
};

/// As one line of JSON, so that a person who listens in can read it.
std::string encode(const Beacon& beacon);

/// @throws Error if the text is not a beacon of this version.
Beacon decode_beacon(std::string_view text);

}  // namespace tetherplan::runtime
