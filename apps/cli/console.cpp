#include "cli/console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "io/text.hpp"

namespace tetherplan::cli {
namespace {

constexpr std::size_t lines_shown = 10;

void print_list(std::string_view label, const std::vector<std::string>& lines) {
  for (const std::string& line : std::span(lines).first(std::min(lines.size(), lines_shown))) {
    fmt::print("  {}{}\n", label, printable(line));
  }
  if (lines.size() > lines_shown)
    fmt::print("  {}and {} more\n", label, lines.size() - lines_shown);
}

std::string headline(const Verdict& verdict, std::string_view cause) {
  const auto unsafe = static_cast<std::size_t>(std::ranges::count_if(
      verdict.faults, [](const Fault& fault) { return fault.kind != "mission"; }));
  const bool finished = verdict.mission_time_s && unsafe == verdict.faults.size();
  const std::string mission =
      finished ? fmt::format("mission finished in {:.2f} s", *verdict.mission_time_s)
               : fmt::format("mission unfinished{}", cause);
  if (verdict.ok) return fmt::format("OK: {}, with no fault", mission);
  if (unsafe == 0) return fmt::format("FAILED: {}", mission);
  return fmt::format("FAILED: {}; {}", counted(unsafe, "safety fault"), mission);
}

}  // namespace

void print_error(std::string_view lines) {
  while (!lines.empty()) {
    const std::string_view line = lines.substr(0, lines.find('\n'));
    std::fputs((printable(line) + '\n').c_str(), stderr);
    lines.remove_prefix(std::min(lines.size(), line.size() + 1));
  }
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string fault_line(const Fault& fault) {
  return fmt::format("{} at {:.2f} s: {}", fault.kind, fault.t, fault.message);
}

void print_verdict(const Verdict& verdict, TetherModel cables, std::string_view cause,
                   const std::vector<std::string>& hold_ups) {
  fmt::print("{}\n", headline(verdict, cause));
  std::vector<std::string> faults;
  for (const Fault& fault : verdict.faults) {
    if (fault.kind != "mission" || hold_ups.empty()) faults.push_back(fault_line(fault));
  }
  print_list("", faults);
  for (const std::string& line : hold_ups) fmt::print("  {}\n", printable(line));
  print_list("note: ", verdict.notes);
  print_list("not checked: ", verdict.not_checked);
  fmt::print("  {:.1f} m travelled a robot, at most {:.0f}% of a cable used{}\n",
             verdict.mean_distance_m, 100 * verdict.max_cable_used,
             verdict.min_gap_m ? fmt::format(", closest gap {:.2f} m", *verdict.min_gap_m) : "");
  if (verdict.physics && cables == TetherModel::slack) {
    fmt::print("  final pull: {}\n", verdict.physics->tangled ? "tangled" : "no tangle");
  }
}

ProgressLine::ProgressLine() : terminal_(isatty(STDERR_FILENO) != 0) {}

void ProgressLine::show(double done, std::string_view text) {
  constexpr std::size_t width = 20;
  const auto now = std::chrono::steady_clock::now();
  if (!terminal_ || now < next_) return;
  next_ = now + std::chrono::milliseconds(100);
  shown_ = true;
  const std::string bar(static_cast<std::size_t>(std::clamp(done, 0.0, 1.0) * width), '#');
  fmt::print(stderr, "\r[{:<{}}] {}\x1b[K", bar, width, text);
}

void ProgressLine::wipe() {
  if (shown_) std::fputs("\r\x1b[K", stderr);
  shown_ = false;
}

}  // namespace tetherplan::cli
