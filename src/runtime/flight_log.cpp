#include "runtime/flight_log.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <fstream>

#include "io/csv.hpp"
#include "io/text.hpp"

namespace tetherplan::runtime {

FlightLog::FlightLog(std::filesystem::path file, const std::string& robot, bool derivatives)
    : file_(std::move(file)),
      robot_cell_(',' + csv_field(robot) + ','),
      derivatives_(derivatives),
      descriptor_(open(file_.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666)) {
  if (!descriptor_.is_open()) fail(system_reason());
  if (std::error_code unknown; !std::filesystem::is_regular_file(file_, unknown)) {
    fail("it is not a regular file");
  }
  // The lock lets only one of the nodes that start together write the header.
  flock(descriptor_.get(), LOCK_EX);
  read_existing(derivatives ? "t,robot,x,y,z,vx,vy,vz,ax,ay,az" : "t,robot,x,y,z");
  flock(descriptor_.get(), LOCK_UN);
}

void FlightLog::read_existing(const std::string& header) {
  std::ifstream in(file_);
  std::string line;
  if (!std::getline(in, line)) return write(header + '\n');
  if (line != header) fail("it holds something else; its first line is not " + header);
  while (std::getline(in, line)) {
    const std::size_t comma = line.find(',');
    if (comma != std::string::npos && line.compare(comma, robot_cell_.size(), robot_cell_) == 0) {
      last_time_ = parse_number(line.substr(0, comma));
    }
  }
}

void FlightLog::append(std::span<const Fix> fixes) {
  constexpr double resolution = 1e-4;  // Of the times as they are written [s].
  std::string rows;
  const auto cells = [](Vec3 v) { return fmt::format("{:.6f},{:.6f},{:.6f}", v.x, v.y, v.z); };
  for (const auto& [time, state, yaw] : fixes) {
    if (last_time_ && time < *last_time_ + 2 * resolution) continue;
    last_time_ = time;
    rows += fmt::format("{:.4f}{}{}", time, robot_cell_, cells(state.position));
    if (derivatives_) rows += ',' + cells(state.velocity) + ',' + cells(state.acceleration);
    rows += '\n';
  }
  if (!rows.empty()) write(rows);
}

void FlightLog::write(const std::string& text) const {
  // In one call, so that rows from different nodes never mix.
  const ssize_t written = ::write(descriptor_.get(), text.data(), text.size());
  if (written != std::ssize(text)) fail(written < 0 ? system_reason() : "the disk is full");
}

void FlightLog::fail(const std::string& reason) const {
  throw Error(fmt::format("{}: cannot be written: {}", printable(file_.string()), reason));
}

}  // namespace tetherplan::runtime
