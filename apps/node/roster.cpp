#include "node/roster.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/text.hpp"

namespace tetherplan::node {
namespace {

constexpr std::string_view team_namespace = "tetherplan";
constexpr std::size_t longest_namespace = 200;  // ROS 2 allows a whole topic name 247.

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

}  // namespace

std::string ros_name(std::string_view robot) {
  std::string name;
  for (const char c : robot) {
    if (is_letter(c) || (c >= '0' && c <= '9')) {
      name += c;
    } else if (const auto byte = static_cast<unsigned char>(c); byte >= 0x80) {
      name += fmt::format("{:02x}", byte);
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  if (name.starts_with('_')) return "robot" + name;
  return !name.empty() && is_letter(name.front()) ? name : "robot_" + name;
}

std::string team_topic(std::string_view leaf) {
  return fmt::format("/{}/{}", team_namespace, leaf);
}

Roster::Roster(const Scenario& scenario) {
  for (const Robot& robot : scenario.robots) {
    const std::string mapped = ros_name(robot.name);
    if (mapped == team_namespace) {
      throw Error(fmt::format("rename robot '{}': /{} is the whole team's ROS namespace",
                              robot.name, mapped));
    }
    if (mapped.size() > longest_namespace) {
      throw Error(fmt::format("rename robot '{}': its ROS namespace would pass {} characters",
                              robot.name, longest_namespace));
    }
    if (const auto other = find(mapped)) {
      throw Error(fmt::format("rename robot '{}' or '{}': both have the ROS namespace /{}",
                              names_[*other], robot.name, mapped));
    }
    names_.push_back(robot.name);
    ros_names_.push_back(mapped);
  }
}

std::string Roster::topic(std::size_t robot, std::string_view leaf) const {
  return fmt::format("/{}/{}", ros_names_[robot], leaf);
}

std::optional<std::size_t> Roster::find(std::string_view robot) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (names_[i] == robot || ros_names_[i] == robot) return i;
  }
  return std::nullopt;
}

std::size_t Roster::index(std::string_view robot) const {
  if (const auto found = find(robot)) return *found;
  throw Error(fmt::format("the scenario has no robot {}; it has {}", excerpt(robot),
                          fmt::join(names_, ", ")));
}

}  // namespace tetherplan::node
