#include "links/mavlink/codec.hpp"

#include <optional>
#include <utility>

namespace tetherplan::mavlink {
namespace {

template <class Message>
Incoming decoded(const mavlink_message_t& frame,
                 void (*decode)(const mavlink_message_t*, Message*)) {
  Message message{};
  decode(&frame, &message);
  return message;
}

std::optional<Incoming> decode(const mavlink_message_t& frame) {
  switch (frame.msgid) {
    case MAVLINK_MSG_ID_HEARTBEAT:
      return decoded(frame, mavlink_msg_heartbeat_decode);
    case MAVLINK_MSG_ID_TIMESYNC:
      return decoded(frame, mavlink_msg_timesync_decode);
    case MAVLINK_MSG_ID_LOCAL_POSITION_NED:
      return decoded(frame, mavlink_msg_local_position_ned_decode);
    case MAVLINK_MSG_ID_ATTITUDE:
      return decoded(frame, mavlink_msg_attitude_decode);
    case MAVLINK_MSG_ID_GPS_GLOBAL_ORIGIN:
      return decoded(frame, mavlink_msg_gps_global_origin_decode);
    case MAVLINK_MSG_ID_HOME_POSITION:
      return decoded(frame, mavlink_msg_home_position_decode);
    case MAVLINK_MSG_ID_EXTENDED_SYS_STATE:
      return decoded(frame, mavlink_msg_extended_sys_state_decode);
    case MAVLINK_MSG_ID_ESTIMATOR_STATUS:
      return decoded(frame, mavlink_msg_estimator_status_decode);
    case MAVLINK_MSG_ID_EKF_STATUS_REPORT:
      return decoded(frame, mavlink_msg_ekf_status_report_decode);
    case MAVLINK_MSG_ID_PARAM_VALUE:
      return decoded(frame, mavlink_msg_param_value_decode);
    case MAVLINK_MSG_ID_COMMAND_ACK:
      return decoded(frame, mavlink_msg_command_ack_decode);
    default:
      return std::nullopt;
  }
}

}  // namespace

std::vector<Frame> Parser::parse(std::span<const std::uint8_t> bytes) {
  std::vector<Frame> frames;
  for (const std::uint8_t byte : bytes) {
    if (mavlink_frame_char_buffer(&message_, &status_, byte, nullptr, nullptr) !=
        MAVLINK_FRAMING_OK) {
      continue;
    }
    if (const auto message = decode(message_)) {
      frames.push_back({{message_.sysid, message_.compid}, message_.msgid, *message});
    }
  }
  return frames;
}

template <class Encode, class Message>
void Outbox::write(Encode encode, const Message& message) {
  mavlink_message_t frame{};
  encode(autopilot_.system, MAV_COMP_ID_ONBOARD_COMPUTER, &status_, &frame, &message);
  std::array<std::uint8_t, MAVLINK_MAX_PACKET_LEN> buffer{};
  const std::uint16_t size = mavlink_msg_to_send_buffer(buffer.data(), &frame);
  bytes_.insert(bytes_.end(), buffer.begin(), buffer.begin() + size);
}

void Outbox::heartbeat() {
  write(mavlink_msg_heartbeat_encode_status,
        mavlink_heartbeat_t{.type = MAV_TYPE_ONBOARD_CONTROLLER,
                            .autopilot = MAV_AUTOPILOT_INVALID,
                            .system_status = MAV_STATE_ACTIVE});
}

void Outbox::send(const mavlink_timesync_t& message) {
  write(mavlink_msg_timesync_encode_status, message);
}

void Outbox::send(mavlink_param_request_read_t message) {
  message.target_system = autopilot_.system;
  message.target_component = autopilot_.component;
  write(mavlink_msg_param_request_read_encode_status, message);
}

void Outbox::send(mavlink_set_position_target_local_ned_t message) {
  message.target_system = autopilot_.system;
  message.target_component = autopilot_.component;
  write(mavlink_msg_set_position_target_local_ned_encode_status, message);
}

void Outbox::command(MAV_CMD command, const std::array<float, 7>& parameters) {
  const auto [p1, p2, p3, p4, p5, p6, p7] = parameters;
  write(mavlink_msg_command_long_encode_status,
        mavlink_command_long_t{p1, p2, p3, p4, p5, p6, p7, static_cast<std::uint16_t>(command),
                               autopilot_.system, autopilot_.component, 0});
}

// Older firmware names no target.
bool Outbox::is_for_us(const mavlink_command_ack_t& ack) const {
  return ack.target_system == 0 || (ack.target_system == autopilot_.system &&
                                    ack.target_component == MAV_COMP_ID_ONBOARD_COMPUTER);
}

Bytes Outbox::take() { return std::exchange(bytes_, {}); }

}  // namespace tetherplan::mavlink
