#include "check/findings.hpp"

#include <algorithm>

namespace tetherplan::checker {

void Findings::fault(const std::string& kind, double time, const std::vector<int>& robots,
                     const std::string& what, double severity) {
  report(kind, time, robots, robots.empty() ? what : names(robots) + " " + what, severity);
}

void Findings::report(const std::string& kind, double time, const std::vector<int>& robots,
                      const std::string& message, double severity) {
  const auto [entry, is_new] =
      entries_.try_emplace({kind, robots}, Entry{verdict.faults.size(), severity});
  if (is_new) {
    Fault& added = verdict.faults.emplace_back(Fault{.kind = kind, .t = time});
    for (const int robot : robots) added.robots.push_back(scenario_->robots[robot].name);
  }
  Fault& kept = verdict.faults[entry->second.place];
  kept.t = std::min(kept.t, time);
  if (is_new || severity > entry->second.severity) {
    entry->second.severity = severity;
    kept.message = message;
  }
}

void Findings::note(const std::vector<int>& robots, const std::string& what) {
  verdict.notes.push_back(names(robots) + " " + what);
}

bool Findings::has(const std::string& kind) const {
  return std::any_of(verdict.faults.begin(), verdict.faults.end(),
                     [&](const Fault& fault) { return fault.kind == kind; });
}

std::string Findings::names(const std::vector<int>& robots) const {
  std::string text;
  for (std::size_t k = 0; k < robots.size(); ++k) {
    if (k > 0) text += k + 1 == robots.size() ? " and " : ", ";
    text += scenario_->robots[robots[k]].name;
  }
  return text;
}

void settle(Verdict& verdict) {
  std::stable_sort(verdict.faults.begin(), verdict.faults.end(),
                   [](const Fault& a, const Fault& b) { return a.t < b.t; });
  verdict.ok = verdict.faults.empty();
}

}  // namespace tetherplan::checker
