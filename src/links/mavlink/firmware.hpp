#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "links/mavlink/codec.hpp"

namespace tetherplan::mavlink {

/// The flight modes that the node asks for, or that follow from those.
enum class Mode { guided, take_off, hold, land, other };

/// One of the four kinds of autopilot that the node knows.
struct Firmware {
  bool px4 = false;  ///< Otherwise ArduPilot.
  bool rover = false;

  /// Nothing for any other maker or vehicle.
  static std::optional<Firmware> of(const mavlink_heartbeat_t& heartbeat);

  /// Such as "ArduCopter".
  std::string name() const;

  Mode mode(std::uint32_t custom_mode) const;
  std::string mode_name(std::uint32_t custom_mode) const;

  /// The parameters of MAV_CMD_DO_SET_MODE for the mode that follows setpoints.
  std::array<float, 7> guided_mode() const;

  friend bool operator==(const Firmware&, const Firmware&) = default;
};

}  // namespace tetherplan::mavlink
