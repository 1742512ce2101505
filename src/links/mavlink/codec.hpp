#pragma once

#include <mavlink/subset/mavlink.h>

#include <array>
#include <cstdint>
#include <span>
#include <variant>
#include <vector>

namespace tetherplan::mavlink {

using Bytes = std::vector<std::uint8_t>;

/// What the node reads.
using Incoming =
    std::variant<mavlink_heartbeat_t, mavlink_timesync_t, mavlink_local_position_ned_t,
                 mavlink_attitude_t, mavlink_gps_global_origin_t, mavlink_home_position_t,
                 mavlink_extended_sys_state_t, mavlink_estimator_status_t,
                 mavlink_ekf_status_report_t, mavlink_param_value_t, mavlink_command_ack_t>;

struct Address {
  std::uint8_t system = 0;
  std::uint8_t component = 0;
  friend bool operator==(const Address&, const Address&) = default;
};

struct Frame {
  Address sender;
  std::uint32_t id = 0;  ///< Of the message's type.
  Incoming message;
};

/// Finds frames of MAVLink 1 or 2 in a stream. It skips those that are damaged or of other types.
class Parser {
 public:
  std::vector<Frame> parse(std::span<const std::uint8_t> bytes);

 private:
  mavlink_message_t message_{};
  mavlink_status_t status_{};
};

/// Writes MAVLink 2 to one autopilot. It speaks as that vehicle's onboard computer, so the
/// autopilot never takes it for the ground station whose loss it watches for.
class Outbox {
 public:
  explicit Outbox(Address autopilot) : autopilot_(autopilot) {}

  /// Each of these fills in the target.
  void heartbeat();
  void send(const mavlink_timesync_t& message);
  void send(mavlink_param_request_read_t message);
  void send(mavlink_set_position_target_local_ned_t message);
  void command(MAV_CMD command, const std::array<float, 7>& parameters);

  /// Whether an acknowledgement may be meant for the node.
  bool is_for_us(const mavlink_command_ack_t& ack) const;

  /// The frames written since the last call.
  Bytes take();

 private:
  template <class Encode, class Message>
  void write(Encode encode, const Message& message);

  Address autopilot_;
  mavlink_status_t status_{};
  Bytes bytes_;
};

}  // namespace tetherplan::mavlink
