#include "node/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdint>
#include <utility>
#include <vector>

#include "io/text.hpp"

namespace tetherplan::node {
namespace {

constexpr double publication_period = 0.2;  // And at once on any change [s].
constexpr double print_period = 0.5;        // At the most [s].

enum Level : std::uint8_t { ok = 0, warn = 1, error = 2 };

/// Error: it takes an operator to put right. Warn: the robot is not getting on with its goal.
Level level_of(const Report& report) {
  if (report.status.impossible || !report.problems.empty()) return error;
  switch (report.status.activity) {
    case Activity::moving:
    case Activity::arrived:
    case Activity::waiting:
    case Activity::giving_way:
      return ok;
    case Activity::stopped:
      return report.phase == "landed" ? ok : warn;
    case Activity::cable_unknown:
      return error;
    default:
      return warn;
  }
}

/// Leaves out the figures in messages, which change all the time.
std::string gist(const Report& report) {
  std::string text =
      fmt::format("{} {} {} {} {}", to_string(report.status.activity), report.status.robots,
                  report.phase, report.mission, report.awaited);
  for (const auto& problem : report.problems) text += ' ' + problem.first;
  return text;
}

}  // namespace

std::string Report::words() const {
  std::string text = phase.empty() ? status.message : phase + ": " + status.message;
  if (!awaited.empty()) {
    text += fmt::format(" (mission: {}, waiting for {})", mission, fmt::join(awaited, ", "));
  } else if (!mission.empty()) {
    text += fmt::format(" (mission: {})", mission);
  }
  for (const auto& problem : problems) text += "; " + problem.second;
  return printable(text);
}

Reporter::Reporter(const Participant& participant, const std::string& topic, std::string robot,
                   std::string frame, Print print)
    : writer_(participant, topic, {.depth = 8, .latched = true}),
      robot_(std::move(robot)),
      frame_(std::move(frame)),
      print_(std::move(print)) {}

void Reporter::update(double now, const Report& report) {
  const std::string latest = gist(report);
  if (latest != published_ || now >= next_publication_) {
    publish(now, report);
    published_ = latest;
    next_publication_ = now + publication_period;
  }
  if (latest != printed_ && now >= next_print_) {
    print_(fmt::format("{}: {}", printable(robot_), report.words()));
    printed_ = latest;
    next_print_ = now + print_period;
  }
}

void Reporter::publish(double now, const Report& report) const {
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
  };
  for (const auto& [kind, message] : report.problems) {
    values.emplace_back("problem." + kind, printable(message));
  }
  std::vector<ros::KeyValue> borrowed;
  borrowed.reserve(values.size());
  for (const auto& [key, value] : values)
    borrowed.push_back({ros::borrow(key), ros::borrow(value)});

  const std::string name = "tetherplan: " + robot_;
  const std::string words = report.words();
  ros::DiagnosticStatus status{level_of(report), ros::borrow(name), ros::borrow(words),
                               ros::borrow(robot_)};
  ros::borrow(status.values, borrowed);
  ros::DiagnosticArray array{.header = ros::header(now, frame_)};
  ros::borrow(array.status, &status, 1);
  writer_.write(array);
}

}  // namespace tetherplan::node
