#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "links/ros2/command_inbox.hpp"
#include "links/ros2/command_relay.hpp"
#include "links/ros2/dds.hpp"
#include "links/ros2/markers.hpp"
#include "runtime/clock.hpp"
#include "runtime/operator_link.hpp"
#include "runtime/options.hpp"

namespace tetherplan::ros2 {

/// Commands to one robot and to the whole team, and the robot's `status` and `markers`.
class OperatorTopics final : public runtime::OperatorLink {
 public:
  OperatorTopics(const Participant& participant, const Scenario& scenario, std::size_t robot,
                 const runtime::NodeOptions& options);

  std::vector<runtime::Command> take_commands() override;
  void note_stop() override;
  std::vector<std::string> take_retirements() override;
  void publish(double now, const runtime::Report& report) override;
  void draw(double now, const Agent& agent, Vec3 vehicle, const std::optional<Vec3>& goal) override;
  void show_fake_vehicle(const runtime::Fix& fix) override;

 private:
  /// Of a service, waiting for the robots' answers.
  struct Call {
    Heard request;
    double deadline = 0;  ///< [s]
  };

  std::set<std::string> robots_for(const Heard& heard);
  bool reply_to(const Call& call, double now);

  runtime::Roster roster_;
  std::string name_;
  std::string id_;
  std::string frame_;
  runtime::SystemClock clock_;
  CommandRelay relay_;
  std::unique_ptr<CommandInbox> inbox_;
  std::vector<Call> calls_;
  Writer<ros::DiagnosticArray> status_;
  MarkerPublisher markers_;
  std::optional<Writer<ros::Odometry>> fake_odometry_;
};

}  // namespace tetherplan::ros2
