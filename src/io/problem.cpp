#include "io/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "io/limits.hpp"
#include "io/text.hpp"

namespace tetherplan {

std::string item_key(std::string_view list, std::size_t index) {
  return fmt::format("{}[{}]", list, index);
}

std::string_view parent_key(std::string_view key) {
  const std::size_t step = key.find_last_of(".[");
  return key.substr(0, step == std::string_view::npos ? 0 : step);
}

std::string describe(std::string_view file, const Problem& problem) {
  std::string text = printable(file);
  if (!text.empty() && problem.line > 0) text += fmt::format(":{}", problem.line);
  if (!text.empty()) text += ": ";
  if (!problem.key.empty()) text += printable(problem.key) + ": ";
  return text + problem.reason;
}

std::string describe(std::string_view file, Problems problems) {
  std::stable_sort(problems.begin(), problems.end(),
                   [](const Problem& a, const Problem& b) { return a.line < b.line; });
  std::set<std::string> shown;
  std::string text;
  for (const Problem& problem : problems) {
    const auto [line, fresh] = shown.insert(describe(file, problem));
    if (!fresh) continue;
    if (!text.empty()) text += '\n';
    if (shown.size() > limits::problems_shown) {
      return text + describe(file, Problem{"", "there are more problems than these"});
    }
    text += *line;
  }
  return text;
}

}  // namespace tetherplan
