#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "tetherplan/check.hpp"

namespace tetherplan::checker {

/// Collects a verdict. Each kind of fault is kept once for each set of robots, with the time at
/// which it first happened and the message of its worst moment.
class Findings {
 public:
  /// `scenario` must outlive this.
  explicit Findings(const Scenario& scenario) : scenario_(&scenario) {}

  /// `what` follows the robots' names in the message. `severity` ranks moments of one fault.
  void fault(const std::string& kind, double time, const std::vector<int>& robots,
             const std::string& what, double severity = 0);

  /// The same with the whole message.
  void report(const std::string& kind, double time, const std::vector<int>& robots,
              const std::string& message, double severity = 0);

  /// Adds a note that begins with the robots' names.
  void note(const std::vector<int>& robots, const std::string& what);

  bool has(const std::string& kind) const;

  /// Such as "r1, r2 and r3".
  std::string names(const std::vector<int>& robots) const;

  Verdict verdict;

 private:
  struct Entry {
    std::size_t place = 0;
    double severity = 0;
  };

  const Scenario* scenario_;
  std::map<std::pair<std::string, std::vector<int>>, Entry> entries_;
};

/// Puts the faults in order of time and sets `ok`.
void settle(Verdict& verdict);

}  // namespace tetherplan::checker
