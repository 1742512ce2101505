#include "runtime/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/text.hpp"

namespace tetherplan::runtime {

Severity Report::severity() const {
  using enum Severity;
  if (status.impossible || !problems.empty()) return error;
  switch (status.activity) {
    case Activity::moving:
    case Activity::arrived:
    case Activity::waiting:
    case Activity::giving_way:
      return ok;
    case Activity::stopped:
      return phase == "landed" ? ok : warning;
    case Activity::cable_unknown:
    case Activity::margin_too_small:
      return error;
    default:
      return warning;
  }
}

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

}  // namespace tetherplan::runtime
