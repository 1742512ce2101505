#pragma once

#include <optional>
#include <string>

#include "tetherplan/types.hpp"

namespace tetherplan::runtime {

/// What an operator can ask of a robot.
struct Command {
  enum class Kind { goal, go_home, stop, resume, take_off, land };
  Kind kind = Kind::stop;
  Vec3 position;            ///< Of a goal. For an aircraft, z = 0 keeps the altitude.
  std::string other_frame;  ///< The frame of `position`, if that is not the node's.
};

/// Why a node that works in `frame` must ignore the command, if it must.
std::optional<std::string> fault_in(const Command& command, const std::string& frame);

}  // namespace tetherplan::runtime
