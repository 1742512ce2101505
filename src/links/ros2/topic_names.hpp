#pragma once

#include <string>
#include <string_view>

#include "runtime/roster.hpp"

namespace tetherplan::ros2 {

/// Such as "/r1/odom".
inline std::string topic(std::string_view robot_id, std::string_view leaf) {
  return std::string("/").append(robot_id).append("/").append(leaf);
}

/// Such as "/tetherplan/stop".
inline std::string team_topic(std::string_view leaf) { return topic(runtime::team_id, leaf); }

}  // namespace tetherplan::ros2
