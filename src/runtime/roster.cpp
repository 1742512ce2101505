#include "runtime/roster.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/text.hpp"

namespace tetherplan::runtime {
namespace {

constexpr std::size_t longest_id = 200;  // ROS 2 allows a whole topic name 247.

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

}  // namespace

std::string robot_id(std::string_view name) {
  std::string id;
  for (const char c : name) {
    if (is_letter(c) || (c >= '0' && c <= '9')) {
      id += c;
    } else if (const auto byte = static_cast<unsigned char>(c); byte >= 0x80) {
      id += fmt::format("{:02x}", byte);
    } else if (!id.ends_with('_')) {
      id += '_';
    }
  }
  if (id.starts_with('_')) return "robot" + id;
  return !id.empty() && is_letter(id.front()) ? id : "robot_" + id;
}

Roster::Roster(const Scenario& scenario) {
  for (const Robot& robot : scenario.robots) {
    const std::string id = robot_id(robot.name);
    if (id == team_id) {
      throw Error(
          fmt::format("rename robot '{}': /{} is the whole team's ROS namespace", robot.name, id));
    }
    if (id.size() > longest_id) {
      throw Error(fmt::format("rename robot '{}': its ROS namespace would pass {} characters",
                              robot.name, longest_id));
    }
    if (const auto other = find(id)) {
      throw Error(fmt::format("rename robot '{}' or '{}': both have the ROS namespace /{}",
                              names_[*other], robot.name, id));
    }
    names_.push_back(robot.name);
    ids_.push_back(id);
  }
}

std::optional<std::size_t> Roster::find(std::string_view robot) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (names_[i] == robot || ids_[i] == robot) return i;
  }
  return std::nullopt;
}

std::size_t Roster::index(std::string_view robot) const {
  if (const auto found = find(robot)) return *found;
  throw Error(fmt::format("the scenario has no robot {}; it has {}", excerpt(robot),
                          fmt::join(names_, ", ")));
}

}  // namespace tetherplan::runtime
