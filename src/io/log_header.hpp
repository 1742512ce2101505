#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

/// The columns that mean something in a log. The first four are required.
namespace column {
enum : std::size_t { t, robot, x, y, z, vx, vy, vz, ax, ay, az, count };
inline constexpr std::array<std::string_view, count> names{"t",  "robot", "x",  "y",  "z", "vx",
                                                           "vy", "vz",    "ax", "ay", "az"};
}  // namespace column

struct LogHeader {
  char delimiter = ',';
  int line = 0;
  std::vector<std::string> titles;
  std::array<std::optional<std::size_t>, column::count> cell_of;  ///< For each column.
  std::string_view body;                                          ///< The text after the header.
};

/// Finds the header beneath any title lines, and the delimiter from it.
/// @throws Error if there is none, or it repeats a column or gives one a unit that is not SI.
LogHeader find_log_header(std::string_view text, std::string_view file);

/// Whether a row only says that the columns are in metres and seconds.
bool is_row_of_units(const LogHeader& header, const std::vector<std::string_view>& cells);

}  // namespace tetherplan
