#pragma once

#include <optional>
#include <vector>

#include "links/mavlink/commander.hpp"
#include "links/mavlink/estimate.hpp"
#include "links/mavlink/fitness.hpp"
#include "links/mavlink/streams.hpp"
#include "links/mavlink/time_sync.hpp"
#include "runtime/vehicle_link.hpp"

namespace tetherplan::mavlink {

/// What the link needs of the scenario.
struct Vehicle {
  GeoPoint site;
  runtime::Ground ground;
  bool aircraft = true;
  Expectations expected;
};

/// All that passes between the node and one autopilot, from its boot to the next.
class Session {
 public:
  /// The vehicle must outlive this.
  Session(const Vehicle& vehicle, const Firmware& firmware, Address autopilot);

  void receive(double now, const Frame& frame);

  /// What is to be sent. Call it at the rate of the setpoints.
  Bytes advance(double now);

  void follow(std::optional<runtime::Guidance> guidance);
  std::vector<runtime::Odometry> take_odometry();
  runtime::AutopilotState take_state(double now);

  /// Whether the autopilot is being heard.
  bool alive(double now) const;

  /// Whether its clock has gone back. The session is then over.
  bool rebooted() const { return rebooted_; }

 private:
  void take(double now, const mavlink_heartbeat_t& message);
  void take(double now, const mavlink_timesync_t& message);
  void take(double now, const mavlink_local_position_ned_t& message);
  void take(double now, const mavlink_attitude_t& message);
  void take(double now, const mavlink_extended_sys_state_t& message);
  void take(double, const mavlink_gps_global_origin_t& message) { estimate_.receive(message); }
  void take(double, const mavlink_home_position_t& message) { estimate_.receive(message); }
  void take(double, const mavlink_estimator_status_t& message) {
    estimate_.set_flags(message.flags);
  }
  void take(double, const mavlink_ekf_status_report_t& message) {
    estimate_.set_flags(message.flags);
  }
  void take(double, const mavlink_param_value_t& message) { parameters_.receive(message); }
  void take(double now, const mavlink_command_ack_t& message);
  void see_clock(double time);
  void send_setpoint(double now, const runtime::Guidance& guidance);
  std::string why_unplaced() const;

  const Vehicle& vehicle_;
  Firmware firmware_;
  Outbox outbox_;
  TimeSync sync_;
  Streams streams_;
  Parameters parameters_;
  Estimate estimate_;
  Commander commander_;

  std::optional<runtime::Guidance> guidance_;
  std::vector<runtime::Odometry> odometry_;
  std::map<std::string, std::string> misfits_;
  bool armed_ = false;
  std::optional<bool> landed_;
  std::optional<double> yaw_;  ///< In the site [rad].
  double heading_ = 0;         ///< That a rover was last given [rad].
  double heard_at_ = 0;        ///< [s]
  double heartbeat_at_ = 0;    ///< [s]
  double answered_at_ = 0;     ///< [s]
  double next_heartbeat_ = 0;  ///< The node's [s].
  double clock_ = 0;           ///< The autopilot's, at its latest [s].
  bool rebooted_ = false;
};

}  // namespace tetherplan::mavlink
