#include "links/ros2/operator_topics.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdint>
#include <map>

#include "io/text.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

using runtime::Command;

/// As `DiagnosticStatus` numbers them.
std::uint8_t level_of(runtime::Severity severity) {
  if (severity == runtime::Severity::ok) return 0;
  return severity == runtime::Severity::warning ? 1 : 2;
}

std::vector<std::pair<std::string, std::string>> values_of(const runtime::Report& report) {
  const auto& goal = report.goal;
  std::vector<std::pair<std::string, std::string>> values{
      {"activity", std::string(to_string(report.status.activity))},
      {"robots", fmt::format("{}", fmt::join(report.status.robots, ", "))},
      {"impossible", report.status.impossible ? "true" : "false"},
      {"shortfall", fmt::format("{:.3f}", report.status.shortfall)},
      {"goal", goal ? fmt::format("{:.3f} {:.3f} {:.3f}", goal->x, goal->y, goal->z) : ""},
      {"phase", report.phase},
      {"mission", report.mission},
      {"awaited", fmt::format("{}", fmt::join(report.awaited, ", "))},
      {"margin", fmt::format("{:.3f}", report.status.margin)},
  };
  for (const auto& [kind, message] : report.problems) {
    values.emplace_back("problem." + kind, printable(message));
  }
  return values;
}

}  // namespace

OperatorTopics::OperatorTopics(const Participant& participant, const Scenario& scenario,
                               std::size_t robot, const runtime::NodeOptions& options)
    : name_(scenario.robots[robot].name),
      id_(runtime::robot_id(name_)),
      frame_(options.frame),
      goals_(participant, topic(id_, "goal_pose"), {}),
      retirements_(participant, team_topic("retire"), {.depth = 64}),
      status_(participant, topic(id_, "status"), {.depth = 8, .latched = true}),
      markers_(participant, scenario, robot, id_, frame_) {
  for (const auto& [leaf, kind] : plain_commands) {
    plain_.emplace_back(kind, Reader<ros::Empty>(participant, topic(id_, leaf), {}));
    plain_.emplace_back(kind, Reader<ros::Empty>(participant, team_topic(leaf), {}));
  }
  if (options.fake_vehicle) fake_odometry_.emplace(participant, topic(id_, "odom"));
}

std::vector<Command> OperatorTopics::take_commands() {
  // Topics are not ordered among themselves, and "resume, stop" must not become "stop, resume".
  std::multimap<double, Command> by_time;
  goals_.take([&](const ros::PoseStamped& goal, double sent) {
    by_time.emplace(sent, Command{Command::Kind::goal, ros::to_vec(goal.pose.position),
                                  ros::other_frame(goal.header, frame_)});
  });
  for (const auto& plain : plain_) {
    plain.second.take(
        [&](const ros::Empty&, double sent) { by_time.emplace(sent, Command{plain.first}); });
  }
  std::vector<Command> commands;
  commands.reserve(by_time.size());
  for (const auto& [sent, command] : by_time) commands.push_back(command);
  return commands;
}

std::vector<std::string> OperatorTopics::take_retirements() { return take_strings(retirements_); }

void OperatorTopics::publish(double now, const runtime::Report& report) {
  const auto values = values_of(report);
  std::vector<ros::KeyValue> borrowed;
  borrowed.reserve(values.size());
  for (const auto& [key, value] : values) {
    borrowed.push_back({ros::borrow(key), ros::borrow(value)});
  }
  const std::string title = "tetherplan: " + name_;
  const std::string words = report.words();
  ros::DiagnosticStatus status{level_of(report.severity()), ros::borrow(title), ros::borrow(words),
                               ros::borrow(name_)};
  ros::borrow(status.values, borrowed);
  ros::DiagnosticArray array{.header = ros::header(now, frame_)};
  ros::borrow(array.status, &status, 1);
  status_.write(array);
}

void OperatorTopics::draw(double now, const Agent& agent, Vec3 vehicle,
                          const std::optional<Vec3>& goal) {
  markers_.update(now, agent, vehicle, goal);
}

void OperatorTopics::show_fake_vehicle(const runtime::Fix& fix) {
  if (!fake_odometry_) return;
  const auto& [position, velocity, acceleration] = fix.state;
  ros::Odometry odometry{.header = ros::header(fix.time, frame_),
                         .child_frame_id = ros::borrow("base_link")};
  odometry.pose.pose = {{position.x, position.y, position.z}, ros::from_yaw(fix.yaw)};
  odometry.twist.twist.linear = {velocity.x, velocity.y, velocity.z};
  fake_odometry_->write(odometry);
}

}  // namespace tetherplan::ros2
