#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/command.hpp"

// The few messages that come and go as bytes, in ROS 2's encoding: plain CDR, after a header of
// four bytes. A message that is cut short or in another encoding gives nothing.
namespace tetherplan::ros2::cdr {

using Bytes = std::span<const std::uint8_t>;

/// From a `geometry_msgs/PoseStamped`, for a node that works in `frame`.
std::optional<runtime::Command> goal_in(Bytes message, const std::string& frame);

/// From a `std_msgs/String`.
std::optional<std::string> text_in(Bytes message);

/// The reply to a `std_srvs/Trigger`. `rmw_cyclonedds` puts two numbers before a request, for the
/// client and the call, and looks for them before the reply.
std::vector<std::uint8_t> trigger_reply(Bytes request, bool success, const std::string& message);

}  // namespace tetherplan::ros2::cdr
