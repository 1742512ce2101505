#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan::runtime {

/// A robot's name as nodes write it, in beacons, state files and topics. It is a valid ROS
/// namespace, and a name that is one is kept. Otherwise each run of ASCII other than letters and
/// digits becomes "_", other bytes become hex, and "robot_" goes before a name that would not start
/// with a letter.
std::string robot_id(std::string_view name);

/// Stands for the whole team where a robot's id might.
inline constexpr std::string_view team_id = "tetherplan";

/// The team's names and ids. A robot is known by its place in the scenario.
class Roster {
 public:
  /// @throws Error if two robots would share an id, or one would take the team's.
  explicit Roster(const Scenario& scenario);

  std::size_t size() const { return names_.size(); }
  const std::string& name(std::size_t robot) const { return names_[robot]; }
  const std::string& id(std::size_t robot) const { return ids_[robot]; }

  /// By name or id.
  std::optional<std::size_t> find(std::string_view robot) const;

  /// @throws Error, which lists the team, if there is no such robot.
  std::size_t index(std::string_view robot) const;

 private:
  std::vector<std::string> names_;
  std::vector<std::string> ids_;
};

}  // namespace tetherplan::runtime
