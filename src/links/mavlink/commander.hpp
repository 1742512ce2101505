#pragma once

#include <optional>
#include <set>
#include <string>

#include "links/mavlink/firmware.hpp"
#include "runtime/guidance.hpp"

namespace tetherplan::mavlink {

/// Gives an autopilot the commands that a task needs, until each has had its effect, and tells the
/// changes of mode that follow from those apart from anyone else's. It never arms.
class Commander {
 public:
  using Task = runtime::Guidance::Task;

  explicit Commander(const Firmware& firmware) : firmware_(firmware) {}

  /// With none, it leaves the autopilot alone.
  /// @param altitude Of a take-off, as the firmware counts it [m].
  void set_task(std::optional<Task> task, double altitude = 0);

  void see(double now, const mavlink_heartbeat_t& heartbeat);
  void receive(const mavlink_command_ack_t& ack);

  /// Sends a command if one is due.
  void advance(double now, bool landed, Outbox& outbox);

  /// Whether setpoints may go out. They would cancel an ArduCopter's take-off.
  bool allows_setpoints() const;

  bool guided() const { return mode() == Mode::guided; }
  bool landing() const { return mode() == Mode::land; }
  bool obeying() const { return obeying_; }
  std::string mode_name() const;

  /// Whether someone else has changed the mode. Reading clears it.
  bool take_override();

  /// A command that has come to nothing, in words. Reading clears it.
  std::string take_failure();

 private:
  /// One command, and its repeats.
  struct Attempt {
    MAV_CMD command;
    double next_try = 0;  ///< [s]
    int tries = 0;
    bool mode_seen = true;  ///< Since it was last sent, so that a repeat overrules no pilot.
    std::optional<std::uint8_t> result;  ///< Of the latest acknowledgement.
  };

  Mode mode() const { return mode_ ? firmware_.mode(*mode_) : Mode::other; }
  std::optional<MAV_CMD> needed(bool landed) const;
  void yield();
  void send(MAV_CMD command, Outbox& outbox);

  Firmware firmware_;
  std::optional<Task> task_;
  double altitude_ = 0;
  std::optional<std::uint32_t> mode_;
  std::set<Mode> expected_;  ///< What the commands so far may lead to.
  std::optional<Attempt> attempt_;
  double commanded_at_ = 0;  ///< [s]
  bool lifting_ = false;     ///< It has accepted this task's take-off.
  bool obeying_ = false;
  bool yielded_ = false;  ///< To whoever changed the mode, until the node has let go too.
  bool overridden_ = false;
  std::string failure_;
};

}  // namespace tetherplan::mavlink
