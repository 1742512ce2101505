#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "node/clock.hpp"
#include "node/commands.hpp"
#include "node/flight_log.hpp"
#include "node/markers.hpp"
#include "node/options.hpp"
#include "node/report.hpp"
#include "node/setpoints.hpp"
#include "node/startup.hpp"

namespace tetherplan::node {

/// One robot's `Agent` on ROS 2's topics and the wall clock. See docs/ros2.md.
class Node {
 public:
  /// @throws Error if there is no such robot, or a file cannot be written.
  Node(const Domain& domain, const Scenario& scenario, const NodeOptions& options,
       const Print& print);

  /// Does all that is due. Call it about 100 times a second.
  void tick();

  /// Brings the robot to rest. Keep calling `tick` until `finished`.
  void shut_down() { shutting_down_ = true; }
  bool finished() const { return finished_; }

  /// As of the latest `tick`.
  const Report& report() const { return report_; }
  bool mission_done() const { return orders_.mission() && orders_.mission()->done(); }

 private:
  void sense(double now);
  void steer(double now);
  void stream_setpoints(double now);
  void save(double now);
  void wind_down(double now);
  std::vector<std::string> awaited() const;
  void tell(double now);

  Clock clock_;
  Roster roster_;
  std::size_t robot_;
  bool on_wheels_;
  std::uint32_t mission_digest_;
  std::optional<StateFile> state_file_;
  std::optional<FlightLog> log_;
  Participant participant_;
  TeamLink link_;
  Beginning beginning_;
  Agent& agent_ = beginning_.agent;
  Orders orders_;
  CommandInbox commands_;
  Reporter reporter_;
  MarkerPublisher markers_;
  SetpointStream setpoints_;
  std::optional<Odometer> odometer_;
  std::optional<FakeVehicle> fake_vehicle_;

  Problems problems_;
  Report report_;
  std::optional<Trajectory> trajectory_;  ///< From the latest step, once the agent is located.
  Fix fix_;                               ///< The latest.
  double yaw_ = 0;
  double coasts_until_ = 0;  ///< The vehicle is flying out what an earlier process committed [s].
  std::optional<SavedState> saved_;
  double next_save_ = 0;  ///< After one that failed [s].
  bool shutting_down_ = false;
  std::optional<double> resting_since_;
  bool finished_ = false;
};

}  // namespace tetherplan::node
