#pragma once

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "node/dds.hpp"
#include "node/orders.hpp"
#include "node/problems.hpp"
#include "node/roster.hpp"

namespace tetherplan::node {

/// The commands that are an `Empty` message, by the last part of their topic's name.
inline constexpr std::array<std::pair<std::string_view, Command::Kind>, 5> plain_commands{{
    {"go_home", Command::Kind::go_home},
    {"take_off", Command::Kind::take_off},
    {"land", Command::Kind::land},
    {"resume", Command::Kind::resume},
    {"stop", Command::Kind::stop},
}};

/// Listens for commands to one robot, and to the whole team.
class CommandInbox {
 public:
  CommandInbox(const Participant& participant, const Roster& roster, std::size_t robot,
               std::string frame);

  /// What has arrived, in the order in which it was sent. A goal that is unfit is left out.
  std::vector<Command> take(double now, Problems& problems) const;

 private:
  std::string frame_;
  Reader<ros::PoseStamped> goals_;
  std::vector<std::pair<Command::Kind, Reader<ros::Empty>>> plain_;
};

}  // namespace tetherplan::node
