#pragma once

#include <mutex>
#include <optional>
#include <stop_token>
#include <string>
#include <thread>

#include "node/clock.hpp"
#include "node/dds.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

/// Publishes setpoints at 50 Hz from a thread of its own, so that no replan or disk holds them up.
/// A message is the present setpoint and then the rest of the committed trajectory, which lets the
/// vehicle do what its peers expect if no further message comes.
class SetpointStream {
 public:
  struct Plan {
    Trajectory trajectory;
    double yaw = 0;
    bool faces_travel = false;  ///< While it moves, the yaw is that of the velocity.
  };

  SetpointStream(const Participant& participant, const std::string& topic, std::string frame,
                 std::string joint, const Clock& clock);

  /// With no plan, nothing is published.
  void follow(std::optional<Plan> plan);

 private:
  void run(const std::stop_token& stop);
  void publish(const Plan& plan, double now) const;

  Writer<ros::MultiDofTrajectory> writer_;
  std::string frame_;
  std::string joint_;
  Clock clock_;
  std::mutex mutex_;
  std::optional<Plan> plan_;
  std::jthread thread_;  // Last, so that it ends before what it uses.
};

}  // namespace tetherplan::node
