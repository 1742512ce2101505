#pragma once

#include <gtest/gtest.h>

#include <bit>
#include <cstring>
#include <deque>
#include <map>

#include "links/mavlink/autopilot_link.hpp"
#include "links/mavlink/connection.hpp"
#include "runtime/support.hpp"

namespace tetherplan::mavlink {

/// An autopilot that only answers, at the other end of a port in memory. It does not move.
class FakeAutopilot final : public Port {
 public:
  void wait(double /*seconds*/) override {}

  std::optional<Packet> read(double now) override {
    if (waiting_.empty() || waiting_.front().first > now) return std::nullopt;
    Packet packet = std::move(waiting_.front().second);
    waiting_.pop_front();
    return packet;
  }

  void write(std::span<const std::uint8_t> bytes, Source /*to*/) override {
    mavlink_message_t frame{};
    mavlink_status_t status{};
    if (deaf) return;
    for (const std::uint8_t byte : bytes) {
      if (mavlink_frame_char_buffer(&frame, &status, byte, nullptr, nullptr) ==
          MAVLINK_FRAMING_OK) {
        answer(frame);
      }
    }
  }

  /// Sends one of each message that it streams.
  void stream(double now) {
    now_ = now;
    send(mavlink_msg_heartbeat_encode, heartbeat);
    send(mavlink_msg_gps_global_origin_encode, origin);
    send(mavlink_msg_home_position_encode, home);
    send(mavlink_msg_attitude_encode, mavlink_attitude_t{});
    send(mavlink_msg_extended_sys_state_encode, mavlink_extended_sys_state_t{0, landed_state});
    position.time_boot_ms = static_cast<std::uint32_t>(std::lround(1e3 * (now - booted)));
    send(mavlink_msg_local_position_ned_encode, position);
  }

  template <class Encode, class Message>
  void send(Encode encode, const Message& message) {
    mavlink_message_t frame{};
    encode(system, 1, &frame, &message);
    Bytes bytes(MAVLINK_MAX_PACKET_LEN);
    bytes.resize(mavlink_msg_to_send_buffer(bytes.data(), &frame));
    send(std::move(bytes));
  }
  void send(Bytes bytes) { waiting_.emplace_back(now_ + delay, Packet{std::move(bytes), source}); }

  std::uint8_t system = 1;
  Source source = 1;
  bool deaf = false;
  double booted = 900;  ///< By the node's clock [s].
  double delay = 0;     ///< Of what it sends [s].
  mavlink_heartbeat_t heartbeat{.type = MAV_TYPE_QUADROTOR,
                                .autopilot = MAV_AUTOPILOT_ARDUPILOTMEGA};
  mavlink_gps_global_origin_t origin{
      .latitude = 470000000, .longitude = 80000000, .altitude = 500000};
  mavlink_home_position_t home{.latitude = 470000000, .longitude = 80000000, .altitude = 503000};
  mavlink_local_position_ned_t position{};
  std::uint8_t landed_state = MAV_LANDED_STATE_ON_GROUND;
  std::map<std::string, double> parameters;

  std::vector<mavlink_command_long_t> commands;  ///< But for requests for messages.
  std::vector<mavlink_set_position_target_local_ned_t> setpoints;

 private:
  void answer(const mavlink_message_t& frame) {
    if (frame.msgid == MAVLINK_MSG_ID_TIMESYNC) {
      mavlink_timesync_t sync{};
      mavlink_msg_timesync_decode(&frame, &sync);
      sync.tc1 = std::llround(1e9 * (now_ - booted));
      send(mavlink_msg_timesync_encode, sync);
    } else if (frame.msgid == MAVLINK_MSG_ID_SET_POSITION_TARGET_LOCAL_NED) {
      mavlink_msg_set_position_target_local_ned_decode(&frame, &setpoints.emplace_back());
    } else if (frame.msgid == MAVLINK_MSG_ID_COMMAND_LONG &&
               mavlink_msg_command_long_get_command(&frame) < MAV_CMD_SET_MESSAGE_INTERVAL) {
      mavlink_msg_command_long_decode(&frame, &commands.emplace_back());
    } else if (frame.msgid == MAVLINK_MSG_ID_PARAM_REQUEST_READ) {
      mavlink_param_value_t value{.param_type = MAV_PARAM_TYPE_REAL32};
      mavlink_msg_param_request_read_get_param_id(&frame, value.param_id);
      const auto found = parameters.find({value.param_id, strnlen(value.param_id, 16)});
      if (found == parameters.end()) return;
      value.param_value = static_cast<float>(found->second);
      if (heartbeat.autopilot == MAV_AUTOPILOT_PX4 && found->first.ends_with("_ACT")) {
        value.param_type = MAV_PARAM_TYPE_INT32;
        value.param_value = std::bit_cast<float>(static_cast<std::int32_t>(found->second));
      }
      send(mavlink_msg_param_value_encode, value);
    }
  }

  double now_ = 0;
  std::deque<std::pair<double, Packet>> waiting_;
};

/// A connection to one, in simulated time.
class LinkBench : public testing::Test {
 protected:
  LinkBench() {
    scenario.origin = {47, 8};
    scenario.planner.tracking_margin = 0.35;
    robot() = {.name = "r1", .start = {0, 0, 1}, .tether_length = 20, .failsafe_delay = 0.9};
  }

  Robot& robot() { return scenario.robots[0]; }

  /// With all that the connection reported meanwhile.
  runtime::AutopilotState run_for(double seconds) {
    if (!connection)
      connection.emplace(autopilot, "memory", describe_vehicle(scenario, 0, {}), std::nullopt);
    for (const double end = now + seconds; now < end; now += 0.02) {
      autopilot.stream(now);
      connection->listen(now);
      connection->speak(now);
      connection->listen(now);
      for (const runtime::Odometry& each : connection->take_odometry()) odometry = each;
    }
    return connection->take_state(now);
  }

  Scenario scenario = runtime::side_by_side(1);
  FakeAutopilot autopilot;
  std::optional<Connection> connection;
  std::optional<runtime::Odometry> odometry;  ///< The latest.
  double now = 1000;
};

}  // namespace tetherplan::mavlink
