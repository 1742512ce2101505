#include "links/mavlink/commander.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {
namespace {

std::string failure_words(MAV_CMD command, std::optional<std::uint8_t> result) {
  const char* what = "change its mode";
  if (command == MAV_CMD_NAV_TAKEOFF) what = "take off";
  if (command == MAV_CMD_NAV_LAND) what = "land";
  if (!result) return fmt::format("the autopilot does not answer the command to {}", what);
  if (*result == MAV_RESULT_ACCEPTED)
    return fmt::format("the autopilot agrees to {}, but does not", what);
  return fmt::format("the autopilot refuses to {} (MAV_RESULT {})", what, *result);
}

}  // namespace

void Commander::set_task(std::optional<Task> task, double altitude) {
  if (std::exchange(task_, task) == task) return;
  altitude_ = altitude;
  attempt_.reset();
  lifting_ = false;
  if (task) return;
  yielded_ = false;
  obeying_ = false;
  expected_.clear();
}

void Commander::see(double now, const mavlink_heartbeat_t& heartbeat) {
  if (attempt_) attempt_->mode_seen = true;
  if (now > commanded_at_ + settings.heartbeat_silence) {
    expected_.erase(Mode::guided);
    expected_.erase(Mode::land);
  }
  const std::optional<std::uint32_t> before = std::exchange(mode_, heartbeat.custom_mode);
  // A failsafe that lands changes nothing in a landing, and must not be called off.
  if (task_ && !yielded_ && landing() && heartbeat.system_status >= MAV_STATE_CRITICAL) yield();
  if (!before || before == mode_) return;
  obeying_ = expected_.erase(mode()) > 0 && !yielded_;
  // PX4 goes from its take-off to Hold, and a heartbeat may miss either.
  if (mode() != Mode::take_off) expected_.erase(Mode::take_off);
  if (guided() || landing()) expected_.erase(Mode::hold);
  if (!obeying_) yield();
}

void Commander::yield() {
  obeying_ = false;
  overridden_ = true;
  yielded_ = task_.has_value();
}

void Commander::receive(const mavlink_command_ack_t& ack) {
  if (!attempt_ || ack.command != attempt_->command) return;
  attempt_->result = ack.result;
  if (ack.command == MAV_CMD_NAV_TAKEOFF && ack.result == MAV_RESULT_ACCEPTED) lifting_ = true;
}

std::optional<MAV_CMD> Commander::needed(bool landed) const {
  if (task_ == Task::land) {
    return mode() == Mode::land ? std::nullopt : std::optional(MAV_CMD_NAV_LAND);
  }
  // ArduCopter takes off in the mode that follows setpoints, and PX4 in one of its own.
  if (!guided() && (task_ == Task::follow || !firmware_.px4)) return MAV_CMD_DO_SET_MODE;
  if (task_ == Task::follow || lifting_ || !landed || mode() == Mode::take_off) return std::nullopt;
  return MAV_CMD_NAV_TAKEOFF;
}

void Commander::advance(double now, bool landed, Outbox& outbox) {
  if (!task_ || yielded_) return;
  const std::optional<MAV_CMD> command = needed(landed);
  if (!command) {
    obeying_ = true;
    return attempt_.reset();
  }
  if (!attempt_ || attempt_->command != *command) attempt_ = {*command};
  if (now < attempt_->next_try || !attempt_->mode_seen) return;
  if (++attempt_->tries == settings.command_tries) {
    failure_ = failure_words(*command, attempt_->result);
    obeying_ = false;
  }
  attempt_->next_try = now + settings.retry_period;
  attempt_->mode_seen = false;
  // If the mode is not what it has agreed to, a pilot may have changed it since.
  if (attempt_->result == MAV_RESULT_ACCEPTED) return;
  commanded_at_ = now;
  send(*command, outbox);
}

// To PX4 a zero is a place and a heading, and NaN leaves them as they are.
void Commander::send(MAV_CMD command, Outbox& outbox) {
  const float same = firmware_.px4 ? std::numeric_limits<float>::quiet_NaN() : 0;
  if (command == MAV_CMD_DO_SET_MODE) {
    expected_.insert(Mode::guided);
    outbox.command(command, firmware_.guided_mode());
  } else if (command == MAV_CMD_NAV_LAND) {
    expected_.insert(Mode::land);
    outbox.command(command, {0, 0, 0, same, same, same, same});
  } else {
    if (firmware_.px4) expected_.insert({Mode::take_off, Mode::hold});
    outbox.command(command, {0, 0, 0, same, same, same, static_cast<float>(altitude_)});
  }
}

// PX4 enters Offboard only if setpoints are coming already, and ignores them in other modes.
bool Commander::allows_setpoints() const {
  return task_ && !yielded_ && (firmware_.px4 || task_ != Task::take_off);
}

std::string Commander::mode_name() const { return mode_ ? firmware_.mode_name(*mode_) : ""; }

bool Commander::take_override() { return std::exchange(overridden_, false); }

std::string Commander::take_failure() { return std::exchange(failure_, {}); }

}  // namespace tetherplan::mavlink
