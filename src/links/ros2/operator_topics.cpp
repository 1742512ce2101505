#include "links/ros2/operator_topics.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdint>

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

/// Only one, since a publisher sends as soon as it has found any reader. Fast DDS and Cyclone do
/// not accept each other's security handshake, so with keys all is on Cyclone.
std::unique_ptr<CommandInbox> open_inbox(const Participant& participant,
                                         const std::string& robot_id, const std::string& frame) {
  auto inbox = participant.domain().keys() ? nullptr : fast_dds_inbox(participant, robot_id, frame);
  return inbox ? std::move(inbox) : cyclone_inbox(participant, robot_id, frame);
}

}  // namespace

OperatorTopics::OperatorTopics(const Participant& participant, const Scenario& scenario,
                               std::size_t robot, const runtime::NodeOptions& options)
    : roster_(scenario),
      name_(scenario.robots[robot].name),
      id_(runtime::robot_id(name_)),
      frame_(options.frame),
      relay_(participant, roster_, id_),
      inbox_(open_inbox(participant, id_, frame_)),
      status_(participant, topic(id_, "status"), {.depth = 8, .latched = true}),
      markers_(participant, scenario, robot, id_, frame_) {
  if (options.fake_vehicle) fake_odometry_.emplace(participant, topic(id_, "odom"));
}

std::vector<Command> OperatorTopics::take_commands() {
  const double now = clock_.now();
  // Answers go first: by now the node has acted on the commands of the last call, and saved that.
  relay_.speak(now);
  std::erase_if(calls_, [&](const Call& call) { return reply_to(call, now); });

  std::vector<Heard> arrived = inbox_->take_commands();
  // Topics are not ordered among themselves, and "resume, stop" must not become "stop, resume".
  std::ranges::stable_sort(arrived, {}, [](const Heard& heard) { return heard.mark.sent; });
  for (const Heard& heard : arrived) {
    relay_.ledger().give(now, heard.mark, heard.command, robots_for(heard), heard.for_team);
    if (heard.wants_reply) calls_.push_back({heard, now + relay_settings.reply_time});
  }
  // Second, so that no command counts as later than a stop that came beside it.
  relay_.listen(now);
  return relay_.ledger().take_commands();
}

void OperatorTopics::note_stop() {
  relay_.ledger().give(clock_.now(), {random_order_id()}, {Command::Kind::stop}, {id_}, false);
}

std::set<std::string> OperatorTopics::robots_for(const Heard& heard) {
  return heard.for_team ? relay_.ledger().team() : std::set{id_};
}

bool OperatorTopics::reply_to(const Call& call, double now) {
  const OrderId order = call.request.mark.id;
  std::vector<std::string> obeyed;
  std::vector<std::string> refused;
  std::vector<std::string> silent;
  for (const std::string& id : robots_for(call.request)) {
    const auto answer = relay_.ledger().answer(order, id);
    std::vector<std::string>& list = !answer ? silent : (*answer ? obeyed : refused);
    list.push_back(printable(roster_.name(roster_.index(id))));
  }
  const bool late = now >= call.deadline;
  if (!silent.empty() && !late) return false;

  std::vector<std::string> parts;
  const auto add = [&](const std::string& what, const std::vector<std::string>& robots) {
    if (!robots.empty()) parts.push_back(fmt::format("{} {}", what, fmt::join(robots, ", ")));
  };
  add("no answer from", silent);
  add("overtaken by another command or a restart at", refused);
  add(fmt::format("{} confirmed by", name_of(call.request.command.kind)), obeyed);
  return inbox_->reply(order, silent.empty() && refused.empty(),
                       fmt::format("{}", fmt::join(parts, "; ")), late);
}

std::vector<std::string> OperatorTopics::take_retirements() { return inbox_->take_retirements(); }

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
