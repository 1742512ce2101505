#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "runtime/clock.hpp"
#include "runtime/fake_vehicle.hpp"
#include "runtime/flight_log.hpp"
#include "runtime/odometry_filter.hpp"
#include "runtime/operator_link.hpp"
#include "runtime/options.hpp"
#include "runtime/orders.hpp"
#include "runtime/peer_link.hpp"
#include "runtime/peers.hpp"
#include "runtime/reporter.hpp"
#include "runtime/start_check.hpp"
#include "runtime/startup.hpp"
#include "runtime/vehicle_control.hpp"

namespace tetherplan::runtime {

/// All that a node reaches outside its process, but for its files. Each must outlive the node.
struct Links {
  VehicleLink& vehicle;
  PeerLink& peers;
  OperatorLink& operators;
};

/// One robot's process: its `Agent`, its orders and its files. See docs/ros2.md.
class Node {
 public:
  /// The clock must outlive the node.
  /// @throws Error if there is no such robot, or a file cannot be written.
  Node(const Scenario& scenario, const NodeOptions& options, const Links& links, Clock& clock,
       const Print& print);
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;

  /// Does all that is due. Call it every `Settings::tick_period`.
  void tick();

  /// Brings the robot to rest. Keep calling `tick` until `finished`.
  void shut_down() { shutting_down_ = true; }
  bool finished() const { return finished_; }

  /// As of the latest `tick`.
  const Report& report() const { return report_; }
  bool mission_done() const { return orders_.mission_done(); }

 private:
  void sense(double now);
  void listen(double now);
  bool must_halt(double now);
  void steer(double now, bool halt);
  void save(double now);
  void wind_down(double now);
  void tell(double now);

  NodeOptions options_;
  const Settings& settings_ = options_.settings;
  Links links_;
  const Clock& clock_;
  Roster roster_;
  std::size_t robot_;
  std::uint32_t mission_digest_;
  std::optional<StateFile> state_file_;
  std::optional<FlightLog> log_;
  Peers peers_;
  InitialState initial_;
  Agent& agent_ = initial_.agent;
  Orders orders_;
  Reporter reporter_;
  OdometryFilter odometry_;
  std::optional<StartCheck> start_check_;  ///< Until the vehicle of a first boot has been placed.
  VehicleControl control_;
  std::optional<FakeVehicle> fake_vehicle_;

  Problems problems_;
  Report report_;
  const std::optional<Trajectory>& trajectory_ = control_.trajectory();
  Fix fix_;                  ///< The latest.
  double coasts_until_ = 0;  ///< The vehicle is flying out what an earlier process committed [s].
  std::optional<SavedState> saved_;
  std::uint64_t saved_revision_ = 0;
  double next_save_ = 0;  ///< After one that failed [s].
  bool shutting_down_ = false;
  std::optional<double> resting_since_;
  bool finished_ = false;
};

}  // namespace tetherplan::runtime
