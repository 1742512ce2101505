#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan::node {

/// A robot's name as a ROS namespace. A valid name is kept. Otherwise each run of ASCII other than
/// letters and digits becomes "_", other bytes become hex, and "robot_" goes before a name that
/// would not start with a letter.
std::string ros_name(std::string_view robot);

/// A topic of the whole team, such as "/tetherplan/stop".
std::string team_topic(std::string_view leaf);

/// The team's names, in the scenario and in ROS. A robot is known by its place in the scenario.
class Roster {
 public:
  /// @throws Error if two robots would share a namespace, or one would take the team's.
  explicit Roster(const Scenario& scenario);

  std::size_t size() const { return names_.size(); }
  const std::string& name(std::size_t robot) const { return names_[robot]; }
  const std::string& ros(std::size_t robot) const { return ros_names_[robot]; }

  /// Such as "/r1/odom".
  std::string topic(std::size_t robot, std::string_view leaf) const;

  /// By either name.
  std::optional<std::size_t> find(std::string_view robot) const;

  /// @throws Error, which lists the team, if there is no such robot.
  std::size_t index(std::string_view robot) const;

 private:
  std::vector<std::string> names_;
  std::vector<std::string> ros_names_;
};

}  // namespace tetherplan::node
