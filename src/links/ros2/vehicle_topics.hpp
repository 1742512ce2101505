#pragma once

#include <mutex>
#include <optional>
#include <stop_token>
#include <string>
#include <thread>

#include "links/ros2/dds.hpp"
#include "runtime/clock.hpp"
#include "runtime/options.hpp"
#include "runtime/vehicle_link.hpp"

namespace tetherplan::ros2 {

/// A vehicle that publishes `odom` and follows `setpoint`, or `cmd_vel` if it is on the ground.
///
/// Setpoints go out at 50 Hz from a thread of their own, so that no replan or disk holds them up.
/// A message is the present setpoint and then the rest of the committed trajectory, which lets the
/// vehicle do what its peers expect if no further message comes.
class VehicleTopics final : public runtime::VehicleLink {
 public:
  /// The clock must outlive this.
  VehicleTopics(const Participant& participant, const Scenario& scenario, std::size_t robot,
                const runtime::NodeOptions& options, const runtime::Clock& clock);

  std::vector<runtime::Odometry> take_odometry() override;
  void follow(std::optional<runtime::Guidance> guidance) override;

 private:
  void run(const std::stop_token& stop);
  void publish(const runtime::Guidance& guidance, double now) const;
  void publish(const runtime::Drive& drive, double now) const;

  std::string robot_id_;
  std::string frame_;
  const runtime::Clock& clock_;
  std::optional<Reader<ros::Odometry>> odometry_;  ///< Unless the vehicle is fake.
  Writer<ros::MultiDofTrajectory> setpoints_;
  std::size_t most_steps_;           ///< Of a message, beyond the present setpoint.
  std::optional<double> turn_rate_;  ///< If the vehicle faces the way that it goes [rad/s].
  std::optional<Writer<ros::Twist>> drive_;
  std::optional<Writer<ros::TwistStamped>> stamped_drive_;
  std::mutex mutex_;
  std::optional<runtime::Guidance> guidance_;
  std::jthread thread_;  // Last, so that it ends before what it uses.
};

}  // namespace tetherplan::ros2
