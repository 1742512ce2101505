#include "links/mavlink/firmware.hpp"

#include <algorithm>
#include <string_view>

namespace tetherplan::mavlink {
namespace {

struct NamedMode {
  std::uint32_t number = 0;
  std::string_view name;
  Mode mode = Mode::other;
};

/// PX4 has a main mode and, for the automatic ones, a second.
constexpr std::uint32_t px4_mode(std::uint32_t main, std::uint32_t sub = 0) {
  return main << 16 | sub << 24;
}

// The first of each list follows setpoints.
constexpr NamedMode copter_modes[]{{4, "GUIDED", Mode::guided},
                                   {9, "LAND", Mode::land},
                                   {0, "STABILIZE"},
                                   {2, "ALT_HOLD"},
                                   {3, "AUTO"},
                                   {5, "LOITER"},
                                   {6, "RTL"},
                                   {16, "POSHOLD"},
                                   {17, "BRAKE"},
                                   {21, "SMART_RTL"}};
constexpr NamedMode rover_modes[]{{15, "GUIDED", Mode::guided},
                                  {0, "MANUAL"},
                                  {1, "ACRO"},
                                  {3, "STEERING"},
                                  {4, "HOLD"},
                                  {5, "LOITER"},
                                  {10, "AUTO"},
                                  {11, "RTL"},
                                  {12, "SMART_RTL"}};
constexpr NamedMode px4_modes[]{{px4_mode(6), "Offboard", Mode::guided},
                                {px4_mode(4, 2), "Takeoff", Mode::take_off},
                                {px4_mode(4, 3), "Hold", Mode::hold},
                                {px4_mode(4, 6), "Land", Mode::land},
                                {px4_mode(1), "Manual"},
                                {px4_mode(2), "Altitude"},
                                {px4_mode(3), "Position"},
                                {px4_mode(4, 4), "Mission"},
                                {px4_mode(4, 5), "Return"},
                                {px4_mode(7), "Stabilized"}};

std::span<const NamedMode> modes_of(const Firmware& firmware) {
  if (firmware.px4) return px4_modes;
  if (firmware.rover) return rover_modes;
  return copter_modes;
}

NamedMode find_mode(const Firmware& firmware, std::uint32_t number) {
  const auto modes = modes_of(firmware);
  const auto found = std::ranges::find(modes, number, &NamedMode::number);
  return found == modes.end() ? NamedMode{} : *found;
}

}  // namespace

std::optional<Firmware> Firmware::of(const mavlink_heartbeat_t& heartbeat) {
  const bool px4 = heartbeat.autopilot == MAV_AUTOPILOT_PX4;
  if (!px4 && heartbeat.autopilot != MAV_AUTOPILOT_ARDUPILOTMEGA) return std::nullopt;
  switch (heartbeat.type) {
    case MAV_TYPE_GROUND_ROVER:
    case MAV_TYPE_SURFACE_BOAT:
      return Firmware{px4, true};
    case MAV_TYPE_QUADROTOR:
    case MAV_TYPE_COAXIAL:
    case MAV_TYPE_HEXAROTOR:
    case MAV_TYPE_OCTOROTOR:
    case MAV_TYPE_TRICOPTER:
    case MAV_TYPE_DODECAROTOR:
    case MAV_TYPE_DECAROTOR:
    case MAV_TYPE_GENERIC_MULTIROTOR:
      return Firmware{px4, false};
    default:
      return std::nullopt;
  }
}

std::string Firmware::name() const {
  if (px4) return rover ? "a PX4 rover" : "a PX4 multicopter";
  return rover ? "ArduRover" : "ArduCopter";
}

Mode Firmware::mode(std::uint32_t custom_mode) const { return find_mode(*this, custom_mode).mode; }

std::string Firmware::mode_name(std::uint32_t custom_mode) const {
  const std::string_view name = find_mode(*this, custom_mode).name;
  return name.empty() ? "mode " + std::to_string(custom_mode) : std::string(name);
}

std::array<float, 7> Firmware::guided_mode() const {
  const std::uint32_t number = modes_of(*this).front().number;
  return {MAV_MODE_FLAG_CUSTOM_MODE_ENABLED, static_cast<float>(px4 ? number >> 16 : number)};
}

}  // namespace tetherplan::mavlink
