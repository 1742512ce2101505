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

/// The DDS topics of a service, such as "rq/r1/stopRequest".
inline std::string requests_of(const std::string& service) { return "rq" + service + "Request"; }
inline std::string replies_of(const std::string& service) { return "rr" + service + "Reply"; }

/// Such as "rt/r1/odom". A name that has no slash before it is DDS's already.
inline std::string dds_name(const std::string& topic) {
  return topic.starts_with('/') ? "rt" + topic : topic;
}

}  // namespace tetherplan::ros2
