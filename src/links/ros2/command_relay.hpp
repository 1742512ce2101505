#pragma once

#include <set>
#include <string>
#include <vector>

#include "links/ros2/command_ledger.hpp"
#include "links/ros2/dds.hpp"
#include "runtime/roster.hpp"

namespace tetherplan::ros2 {

/// One that no other process will draw.
OrderId random_order_id();

/// A ledger whose bulletins travel on the team's `commands`.
class CommandRelay {
 public:
  /// @param robot_id Empty for one who only gives orders.
  CommandRelay(const Participant& participant, const runtime::Roster& roster,
               const std::string& robot_id);

  CommandLedger& ledger() { return ledger_; }

  void listen(double now);
  void speak(double now);

  /// What was wrong with the latest bulletin that could not be read, if there was one.
  const std::string& unreadable() const { return unreadable_; }

 private:
  CommandLedger ledger_;
  Reader<ros::String> in_;
  Writer<ros::String> out_;
  std::string unreadable_;
};

}  // namespace tetherplan::ros2
