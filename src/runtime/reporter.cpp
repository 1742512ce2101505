#include "runtime/reporter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "io/text.hpp"

namespace tetherplan::runtime {
namespace {

/// Leaves out the figures in messages, which change all the time.
std::string gist(const Report& report) {
  std::string text =
      fmt::format("{} {} {} {} {}", to_string(report.status.activity), report.status.robots,
                  report.phase, report.mission, report.awaited);
  for (auto [kind, problem] : report.problems) {
    std::erase_if(problem, [](char c) { return c < 'A' || c > 'z'; });
    text += ' ' + kind + problem;
  }
  return text;
}

}  // namespace

Reporter::Reporter(OperatorLink& link, std::string robot, Print print, const Settings& settings)
    : link_(link), robot_(std::move(robot)), print_(std::move(print)), settings_(settings) {}

void Reporter::update(double now, const Report& report) {
  const std::string latest = gist(report);
  if (latest != published_ || now >= next_publication_) {
    link_.publish(now, report);
    published_ = latest;
    next_publication_ = now + settings_.status_period;
  }
  if (latest != printed_ && now >= next_print_) {
    print_(fmt::format("{}: {}", printable(robot_), report.words()));
    printed_ = latest;
    next_print_ = now + settings_.print_period;
  }
}

}  // namespace tetherplan::runtime
