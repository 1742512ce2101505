#pragma once

#include <span>
#include <vector>

#include "cable/motion.hpp"
#include "protocol/message.hpp"
#include "world/world.hpp"

namespace tetherplan {

/// What a robot needs after a restart. docs/architecture.md describes the format, which holds
/// the site's own coordinates and so does not depend on how a release indexes the site.
struct SavedState {
  enum class Cable : std::uint8_t { not_located, known, lost, provisional };
  Cable cable = Cable::not_located;
  RobotSet retired;
  LastKnown own;                 ///< With its proposal, which it may have gone on to fly.
  double rest_time = 0;          ///< When those plans end.
  std::vector<LastKnown> peers;  ///< Where other robots may be.
};

Bytes encode_state(const World& world, int robot, const SavedState& state);

/// @throws Error if the bytes are damaged, or of another version, robot or site.
SavedState decode_state(const World& world, int robot, std::span<const std::uint8_t> bytes);

}  // namespace tetherplan
