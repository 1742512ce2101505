#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "io/descriptor.hpp"
#include "runtime/fix.hpp"

namespace tetherplan::runtime {

/// Adds one vehicle's motion to a CSV file that `tetherplan check` reads. Nodes on one machine may
/// share the file, and a restarted node carries on in it.
class FlightLog {
 public:
  /// @param derivatives Whether there are columns for velocity and acceleration.
  /// @throws Error if the file cannot be written, or holds something else.
  FlightLog(std::filesystem::path file, const std::string& robot, bool derivatives);

  /// The time of this robot's last row.
  std::optional<double> last_time() const { return last_time_; }

  /// @throws Error if the file cannot be written.
  void append(std::span<const Fix> fixes);

 private:
  void write(const std::string& text) const;
  void read_existing(const std::string& header);
  [[noreturn]] void fail(const std::string& reason) const;

  std::filesystem::path file_;
  std::string robot_cell_;
  bool derivatives_;
  Descriptor descriptor_;
  std::optional<double> last_time_;
};

}  // namespace tetherplan::runtime
