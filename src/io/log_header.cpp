#include "io/log_header.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/csv.hpp"
#include "io/problem.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {
namespace {

constexpr int most_title_lines = 1000;
constexpr std::size_t longest_header = 1 << 16;
constexpr std::size_t required = column::z;

/// "X [m]" is the name "x" with the unit "m".
struct Title {
  std::string name;
  std::string unit;
};

Title parse_title(std::string_view cell) {
  if (cell.starts_with('#') || cell.starts_with('%')) cell.remove_prefix(1);  // NumPy, MATLAB
  const std::size_t open = cell.find_first_of("([");
  if (open == std::string_view::npos || !(cell.ends_with(')') || cell.ends_with(']'))) {
    return {fold_case(cell), ""};
  }
  return {fold_case(cell.substr(0, open)),
          fold_case(cell.substr(open + 1, cell.size() - open - 2))};
}

bool is_si(std::string_view unit, std::size_t which) {
  if (unit.empty() || which == column::robot) return true;
  if (which == column::t) return unit == "s" || unit == "sec" || unit == "seconds";
  if (which <= column::z) return unit == "m" || unit == "metres" || unit == "meters";
  if (which <= column::vz) return unit == "m/s";
  return unit == "m/s^2" || unit == "m/s2" || unit == "m/s\xC2\xB2";
}

struct Candidate {
  LogHeader header;
  Problems problems;
  std::size_t found = 0;  ///< Of the required columns.
};

Candidate read_as_header(std::string_view line, char delimiter, int number) {
  Candidate candidate{{.delimiter = delimiter, .line = number}};
  CsvReader reader(line, delimiter, number);
  if (!reader.next()) return candidate;
  LogHeader& header = candidate.header;
  Problems& problems = candidate.problems;
  header.titles.assign(reader.cells().begin(), reader.cells().end());
  std::vector<Title> titles(header.titles.size());
  std::transform(header.titles.begin(), header.titles.end(), titles.begin(), parse_title);

  const auto claim = [&](std::size_t which, std::string_view name) {
    for (std::size_t k = 0; k < titles.size(); ++k) {
      if (!same_word(titles[k].name, name)) continue;
      if (const auto first = header.cell_of[which]) {
        problems.push_back({std::string(name),
                            fmt::format("columns {} and {} both have this name", *first + 1, k + 1),
                            number});
      } else if (!is_si(titles[k].unit, which)) {
        problems.push_back({std::string(name),
                            fmt::format("the unit is {}; convert it to metres and seconds",
                                        excerpt(titles[k].unit)),
                            number});
      }
      header.cell_of[which] = k;
    }
  };
  for (std::size_t which = 0; which < column::count; ++which) claim(which, column::names[which]);
  if (!header.cell_of[column::t]) claim(column::t, "time");
  for (std::size_t which = 0; which < required; ++which) {
    if (header.cell_of[which]) {
      ++candidate.found;
    } else {
      problems.push_back({std::string(column::names[which]),
                          "the header has no such column; a log needs t, robot, x and y", number});
    }
  }
  return candidate;
}

}  // namespace

LogHeader find_log_header(std::string_view text, std::string_view file) {
  if (trim(text).empty()) throw Error(describe(file, Problem{"", "the file is empty"}));
  Candidate best;
  const std::size_t last_searched = text.size() - std::min(text.size(), 16 * longest_header);
  for (int number = 1; number <= most_title_lines && text.size() > last_searched; ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.size() > longest_header) continue;
    for (const char delimiter : {',', ';', '\t', '|', ' '}) {
      Candidate candidate = read_as_header(line, delimiter, number);
      candidate.header.body = text;
      if (candidate.found == required && candidate.problems.empty()) return candidate.header;
      if (candidate.found > best.found) best = std::move(candidate);
    }
  }
  if (best.found == 0) {
    best.problems = {{"", "no header row names the columns t, robot, x and y", 1}};
  }
  throw Error(describe(file, best.problems));
}

bool is_row_of_units(const LogHeader& header, const std::vector<std::string_view>& cells) {
  for (std::size_t which = 0; which < column::count; ++which) {
    const std::size_t place = header.cell_of[which].value_or(cells.size());
    const Title title = parse_title(place < cells.size() ? cells[place] : "");
    const std::string unit = title.name == "-" ? "" : title.name + title.unit;
    if (!is_si(unit, which) || (which == column::t && unit.empty())) return false;
  }
  return true;
}

}  // namespace tetherplan
