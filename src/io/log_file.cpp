#include "io/log_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "io/csv.hpp"
#include "io/input.hpp"
#include "io/limits.hpp"
#include "io/log_header.hpp"
#include "io/problem.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

constexpr double blank = std::numeric_limits<double>::quiet_NaN();
constexpr std::size_t most_problems = 20;
constexpr double latest_time = 1e11;  ///< Clock times in milliseconds are beyond it [s].

struct Row {
  std::array<double, column::count> values;  ///< `blank` for an empty or absent cell.
  int line;

  double time() const { return values[column::t]; }
  bool has(std::size_t which) const { return !std::isnan(values[which]); }
  Vec3 vector(std::size_t x) const {
    return {values[x], values[x + 1], has(x + 2) ? values[x + 2] : 0};
  }
};

struct RobotRows {
  std::string name;
  std::deque<Row> rows;
};

class LogParser {
 public:
  LogParser(std::string_view text, std::string_view file, std::span<const Robot> team)
      : file_(file),
        team_(team),
        header_(find_log_header(text, file)),
        csv_(header_.body, header_.delimiter, header_.line + 1) {
    for (const auto& cell : header_.cell_of) needed_ = std::max(needed_, cell.value_or(0) + 1);
  }

  Log parse() {
    while (csv_.next()) read_row();
    if (robots_.empty() && problems_.empty()) fail("", "no rows follow the header", header_.line);
    if (!problems_.empty()) give_up();
    Log log{.has_altitude = false};
    for (RobotRows& robot : robots_) {
      put_in_order(robot);
      log.has_altitude = fills(robot, column::z) || log.has_altitude;
      log.tracks.push_back(make_track(robot));
      robot.rows = {};
    }
    if (!problems_.empty()) give_up();
    return log;
  }

 private:
  [[noreturn]] void give_up() const { throw Error(describe(file_, problems_)); }

  void fail(std::string_view key, std::string reason, int line) {
    problems_.push_back({std::string(key), std::move(reason), line});
    if (problems_.size() < most_problems) return;
    problems_.push_back({"", "reading stopped here", line});
    give_up();
  }

  /// A whole row that begins with '#' may be data: a robot "#1", or a spreadsheet's "#REF!".
  bool is_comment() const {
    const auto& cells = csv_.cells();
    const std::string_view first = cells[0];
    if (!first.starts_with('#') && !first.starts_with("```")) return false;
    if (cells.size() < needed_ || cells.size() > header_.titles.size()) return true;
    return header_.cell_of[column::t] == 0U &&
           (first == "#" || first.starts_with("# ") || parse_number(first.substr(1)));
  }

  /// Also the header again, where logs were joined.
  bool is_remark() const {
    const auto& cells = csv_.cells();
    return is_comment() || (robots_.empty() && is_row_of_units(header_, cells)) ||
           std::equal(cells.begin(), cells.end(), header_.titles.begin(), header_.titles.end());
  }

  bool has_right_shape() {
    const auto& cells = csv_.cells();
    std::size_t filled = cells.size();
    while (cells[filled - 1].empty()) --filled;
    if (csv_.unclosed()) {
      fail("", "a quote opens here and never closes", csv_.line());
    } else if (cells.size() < needed_ || filled > header_.titles.size()) {
      const bool commas = cells.size() >= needed_ && header_.delimiter == ',';
      fail("",
           fmt::format("the row has {} cells, but the header has {}{}", cells.size(),
                       header_.titles.size(),
                       commas ? "; decimal commas need quotes, or semicolons between cells" : ""),
           csv_.line());
    } else {
      return true;
    }
    return false;
  }

  void read_row() {
    if (is_remark() || !has_right_shape()) return;
    Row row{.line = csv_.line()};
    row.values.fill(blank);
    std::string_view name;
    for (std::size_t which = 0; which < column::count; ++which) {
      const auto place = header_.cell_of[which];
      const std::string_view cell = place ? csv_.cells()[*place] : "";
      if (cell.empty()) {
        if (which < column::z) fail(column::names[which], "the cell is empty", row.line);
      } else if (which == column::robot) {
        name = cell;
      } else {
        row.values[which] = read_number(cell, which);
      }
    }
    if (!name.empty()) rows_of(name).push_back(row);
  }

  double read_number(std::string_view cell, std::size_t which) {
    const bool comma = cell.find(',') != std::string_view::npos;
    const bool point = cell.find('.') != std::string_view::npos;
    std::optional<double> value;
    if (comma) {
      std::string pointed(cell);
      std::replace(pointed.begin(), pointed.end(), ',', '.');
      value = parse_number(pointed);
    } else {
      value = parse_number(cell);
    }
    const auto refuse = [&](std::string_view reason) {
      fail(column::names[which], fmt::format("{} {}", excerpt(cell), reason), csv_.line());
      return blank;
    };
    if (!value) {
      return refuse(which == column::t ? "is not a number of seconds"
                                       : "is not a finite number with no unit or digit grouping");
    }
    // One mark must serve the whole file, or 1,234 could be either of two numbers.
    if (const int other = comma ? point_line_ : comma_line_; (comma || point) && other != 0) {
      return refuse(
          fmt::format("has a {} but line {} has a {}; use one decimal mark, and no digit "
                      "grouping",
                      comma ? "comma" : "point", other, comma ? "point" : "comma"));
    }
    if (comma && comma_line_ == 0) comma_line_ = csv_.line();
    if (point && point_line_ == 0) point_line_ = csv_.line();
    if (std::abs(*value) > (which == column::t ? latest_time : limits::coordinate)) {
      return refuse("is too large; a log is in metres and seconds");
    }
    return *value;
  }

  std::deque<Row>& rows_of(std::string_view name) {
    if (const auto known = index_.find(name); known != index_.end()) {
      return robots_[known->second].rows;
    }
    if (robots_.size() == limits::robots) {
      fail("robot", fmt::format("more robots than the limit of {}", limits::robots), csv_.line());
      give_up();
    }
    if (name.find(undecodable) != std::string_view::npos) {
      fail("robot", excerpt(name) + " is in an unknown encoding; save the file as UTF-8",
           csv_.line());
    } else if (!is_printable(name) || name.size() > limits::name_bytes) {
      fail("robot", excerpt(name) + " is too long for a name, or has a control character",
           csv_.line());
    } else if (!team_.empty() && std::ranges::find(team_, name, &Robot::name) == team_.end()) {
      fail("robot",
           fmt::format("the scenario has no robot {}; its first is {}", excerpt(name),
                       excerpt(team_[0].name)),
           csv_.line());
    }
    index_.emplace(name, robots_.size());
    return robots_.emplace_back(RobotRows{std::string(name), {}}).rows;
  }

  /// Sorts by time, and drops rows that say the same thing twice.
  void put_in_order(RobotRows& robot) {
    auto& rows = robot.rows;
    const auto earlier = [](const Row& a, const Row& b) { return a.time() < b.time(); };
    if (!std::is_sorted(rows.begin(), rows.end(), earlier)) {
      std::stable_sort(rows.begin(), rows.end(), earlier);
    }
    const auto repeats = [&](const Row& a, const Row& b) {
      if (a.time() != b.time()) return false;
      if (a.vector(column::x) != b.vector(column::x)) {
        fail("t",
             fmt::format("{} is somewhere else at the same time, {}, on line {}",
                         excerpt(robot.name), a.time(), a.line),
             b.line);
      }
      return true;
    };
    rows.erase(std::unique(rows.begin(), rows.end(), repeats), rows.end());
    if (const double span = rows.back().time() - rows.front().time();
        span > 2 * limits::mission_time) {
      fail("t",
           fmt::format("this is {} s after line {}; the limit is {} s, and t is in seconds", span,
                       rows.front().line, 2 * limits::mission_time),
           rows.back().line);
    }
  }

  /// Whether the robot has a value in the column. It must then have one in every row.
  bool fills(const RobotRows& robot, std::size_t which) {
    const Row& first = robot.rows.front();
    for (const Row& row : robot.rows) {
      if (row.has(which) == first.has(which)) continue;
      fail(column::names[which],
           fmt::format("the cell is empty, though {} has a value on line {}", excerpt(robot.name),
                       (row.has(which) ? row : first).line),
           (row.has(which) ? first : row).line);
      return false;
    }
    return first.has(which);
  }

  Track make_track(const RobotRows& robot) {
    const auto series = [&](std::size_t x) {
      std::vector<Vec3> values;
      values.reserve(robot.rows.size());
      for (const Row& row : robot.rows) values.push_back(row.vector(x));
      return values;
    };
    Track track{.robot = robot.name, .position = series(column::x)};
    track.t.reserve(robot.rows.size());
    for (const Row& row : robot.rows) track.t.push_back(row.time());

    // A rate with no z is whole only for a robot that stays level.
    const bool level = std::all_of(track.position.begin(), track.position.end(),
                                   [&](Vec3 p) { return p.z == track.position[0].z; });
    const auto is_whole = [&](std::size_t x) {
      const std::array filled{fills(robot, x), fills(robot, x + 1), fills(robot, x + 2)};
      return filled[0] && filled[1] && (filled[2] || level);
    };
    if (is_whole(column::vx)) track.velocity = series(column::vx);
    if (is_whole(column::ax)) track.acceleration = series(column::ax);
    return track;
  }

  std::string_view file_;
  std::span<const Robot> team_;  ///< Empty if any name will do.
  LogHeader header_;
  CsvReader csv_;
  std::size_t needed_ = 0;  ///< Cells that a row must have.
  int comma_line_ = 0;      ///< The first with a decimal comma.
  int point_line_ = 0;      ///< The first with a decimal point.
  std::deque<RobotRows> robots_;
  std::map<std::string, std::size_t, std::less<>> index_;
  Problems problems_;
};

}  // namespace

Log parse_log(std::string bytes, std::string_view file, std::span<const Robot> team) {
  const std::string text = decode_text(std::move(bytes), file);
  return LogParser(text, file, team).parse();
}

Log load_log_of(std::span<const Robot> team, const std::filesystem::path& file) {
  return parse_log(read_file(file, limits::log_bytes), file.string(), team);
}

Log load_log(const std::filesystem::path& file) { return load_log_of({}, file); }

}  // namespace tetherplan
