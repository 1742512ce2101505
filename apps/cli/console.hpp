#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "tetherplan/check.hpp"

namespace tetherplan::cli {

/// Prints lines on standard error, with whatever could disturb a terminal escaped.
void print_error(std::string_view lines);

/// "1 robot", "2 robots".
std::string counted(std::size_t count, std::string_view noun);

/// The fault on one line, such as "hook at 3.20 s: ...".
std::string fault_line(const Fault& fault);

/// Prints the verdict in a word, its figures, and its first faults and notes.
/// @param cause Why the mission is unfinished, if that is known.
/// @param hold_ups What each robot waits for. They replace the list of who is short of a goal.
void print_verdict(const Verdict& verdict, TetherModel cables, std::string_view cause = {},
                   const std::vector<std::string>& hold_ups = {});

/// One line on standard error that is rewritten in place, and wiped at the end. It shows nothing
/// unless standard error is a terminal.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { wipe(); }

  /// @param done From 0 to 1.
  void show(double done, std::string_view text);
  void wipe();

 private:
  bool terminal_;
  bool shown_ = false;
  std::chrono::steady_clock::time_point next_;
};

}  // namespace tetherplan::cli
