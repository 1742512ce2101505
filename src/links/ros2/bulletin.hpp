#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/command.hpp"

// What nodes and `tetherplan send` tell each other of commands. See command_ledger.hpp.
namespace tetherplan::ros2 {

/// The commands that are an `Empty` message, by the last part of their topic's name.
inline constexpr std::array<std::pair<std::string_view, runtime::Command::Kind>, 5> plain_commands{{
    {"go_home", runtime::Command::Kind::go_home},
    {"take_off", runtime::Command::Kind::take_off},
    {"land", runtime::Command::Kind::land},
    {"resume", runtime::Command::Kind::resume},
    {"stop", runtime::Command::Kind::stop},
}};

std::optional<runtime::Command::Kind> plain_command(std::string_view name);

/// @pre It is not a goal.
std::string_view name_of(runtime::Command::Kind kind);

using OrderId = std::uint64_t;

/// Tells one act of an operator from all others. Every node that hears it gives it the same mark.
struct Mark {
  OrderId id = 0;
  std::uint64_t sender = 0;  ///< The process that sent it, or 0 if that is not known.
  double sent = 0;           ///< By that process's clock [s].
  double in_force_for = 0;   ///< At the robot whose bulletin lists it as in force [s].
};

/// A command on its way to robots.
struct Order {
  Mark mark;
  runtime::Command::Kind kind = runtime::Command::Kind::stop;
  std::set<std::string> to;  ///< The robots that have yet to answer.
  bool for_team = false;
  std::set<OrderId> after;  ///< The orders of its lane that are known to have come before it.
  double time_left = 0;     ///< For passing it on [s]. A stop has no limit.
};

/// Only orders of one lane replace each other: `stop` and `resume`, or those that give a goal.
enum Lane : std::uint8_t { hold_lane, goal_lane, lane_count };

struct Bulletin {
  std::string robot;  ///< Empty from one who only gives orders.
  std::array<std::vector<Mark>, lane_count> in_force;
  std::map<OrderId, bool> answers;  ///< Whether the robot obeyed each of its latest orders.
  std::vector<Order> orders;        ///< Those being passed on, oldest first.
};

std::string encode(const Bulletin& bulletin);

/// @throws Error if the text is damaged or of another version.
Bulletin decode_bulletin(std::string_view text);

}  // namespace tetherplan::ros2
