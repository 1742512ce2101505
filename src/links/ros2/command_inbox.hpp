#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "links/ros2/bulletin.hpp"
#include "links/ros2/guid.hpp"

namespace tetherplan::ros2 {

class Participant;

/// Whether the command is a `Trigger` service as well as a topic.
inline bool has_service(runtime::Command::Kind kind) {
  using enum runtime::Command::Kind;
  return kind == stop || kind == resume || kind == go_home;
}

/// A command as it came from a ROS 2 program.
struct Heard {
  Mark mark;
  runtime::Command command;
  bool for_team = false;
  bool wants_reply = false;  ///< It came by a service.
};

/// Where ROS 2 programs leave commands for one robot and for its team.
class CommandInbox {
 public:
  virtual ~CommandInbox() = default;

  /// What has arrived since the last call.
  virtual std::vector<Heard> take_commands() = 0;
  virtual std::vector<std::string> take_retirements() = 0;

  /// Answers a call of a service. Repeat it until it returns true: the caller may not have been
  /// discovered yet.
  /// @param last_try Send it even so.
  virtual bool reply(OrderId call, bool success, const std::string& message, bool last_try) = 0;
};

/// For programs on Cyclone. One of another make cannot call these services, and what it publishes
/// before Cyclone has discovered it is skipped, and never asked for again.
std::unique_ptr<CommandInbox> cyclone_inbox(const Participant& participant,
                                            const std::string& robot_id, const std::string& frame);

/// For programs on Fast DDS or Cyclone. Null in a build without Fast DDS. That library's clients
/// take only a reply that names their request in the packet's header, which Cyclone cannot write.
std::unique_ptr<CommandInbox> fast_dds_inbox(const Participant& participant,
                                             const std::string& robot_id, const std::string& frame);

/// The id is made of the topic and the stamp, since a writer may be gone and forgotten by the time
/// that its message is read.
/// @param sent By the writer's clock [s].
Mark mark_of(const std::string& topic, double sent, const std::optional<Guid>& writer);

}  // namespace tetherplan::ros2
