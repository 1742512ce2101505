#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "links/ros2/dds.hpp"
#include "links/ros2/markers.hpp"
#include "runtime/operator_link.hpp"
#include "runtime/options.hpp"

namespace tetherplan::ros2 {

/// The commands that are an `Empty` message, by the last part of their topic's name.
inline constexpr std::array<std::pair<std::string_view, runtime::Command::Kind>, 5> plain_commands{{
    {"go_home", runtime::Command::Kind::go_home},
    {"take_off", runtime::Command::Kind::take_off},
    {"land", runtime::Command::Kind::land},
    {"resume", runtime::Command::Kind::resume},
    {"stop", runtime::Command::Kind::stop},
}};

/// Commands to one robot and to the whole team, and the robot's `status` and `markers`.
class OperatorTopics final : public runtime::OperatorLink {
 public:
  OperatorTopics(const Participant& participant, const Scenario& scenario, std::size_t robot,
                 const runtime::NodeOptions& options);

  std::vector<runtime::Command> take_commands() override;
  std::vector<std::string> take_retirements() override;
  void publish(double now, const runtime::Report& report) override;
  void draw(double now, const Agent& agent, Vec3 vehicle, const std::optional<Vec3>& goal) override;
  void show_fake_vehicle(const runtime::Fix& fix) override;

 private:
  std::string name_;
  std::string id_;
  std::string frame_;
  Reader<ros::PoseStamped> goals_;
  std::vector<std::pair<runtime::Command::Kind, Reader<ros::Empty>>> plain_;
  Reader<ros::String> retirements_;
  Writer<ros::DiagnosticArray> status_;
  MarkerPublisher markers_;
  std::optional<Writer<ros::Odometry>> fake_odometry_;
};

}  // namespace tetherplan::ros2
