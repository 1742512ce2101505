#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "io/descriptor.hpp"
#include "runtime/fake_vehicle.hpp"
#include "runtime/orders.hpp"

namespace tetherplan::runtime {

/// What a node needs to carry on after it has been killed.
struct SavedState {
  std::vector<std::uint8_t> cable;  ///< From `Agent::save`.
  std::uint32_t mission = 0;        ///< `mission_digest` of the scenario.
  StandingOrders orders;
  std::vector<std::string> retired;
  double rest_time = 0;                 ///< When the committed trajectory ends [s].
  bool shut_down = false;               ///< The node ended in good order.
  double time = 0;                      ///< Of writing [s].
  std::optional<SampledMotion> course;  ///< What a fake vehicle has left to fly.
};

/// `tetherplan/domain-N/NAME.json` in the user's state folder. A fake vehicle has a file apart, so
/// that a rehearsal cannot overwrite what is known of a real cable.
/// @throws Error if neither XDG_STATE_HOME nor HOME is set.
std::filesystem::path default_state_file(std::uint32_t domain, const std::string& robot_id,
                                         bool fake_vehicle);

/// A state file, which one node at a time may hold.
class StateFile {
 public:
  /// @throws Error if the file cannot be written, or another node holds it.
  explicit StateFile(std::filesystem::path file);

  const std::filesystem::path& path() const { return file_; }

  /// Nothing if there is no file.
  /// @throws Error if it is unreadable, damaged or of another version.
  std::optional<SavedState> read() const;

  /// Keeps a copy of a file that cannot be used, since the next write replaces it.
  /// @return Its path.
  /// @throws Error if it cannot be copied.
  std::filesystem::path keep_copy() const;

  /// A crash or power cut leaves the old state or the new.
  /// @throws Error if it cannot be written. The old state, which is then out of date, is removed.
  void write(const SavedState& state) const;

 private:
  std::filesystem::path file_;
  Descriptor lock_;
};

}  // namespace tetherplan::runtime
