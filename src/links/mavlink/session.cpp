#include "links/mavlink/session.hpp"

#include <utility>

#include "geometry/vec.hpp"
#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {
namespace {

// Each bit that is set masks a field of a setpoint.
constexpr std::uint16_t all_but_yaw_rate = 0x0800;
constexpr std::uint16_t velocity_and_yaw = 0x09C7;
constexpr std::uint16_t velocity_alone = 0x0DC7;

/// A PX4 rover steers by the direction of its velocity, so even at rest that needs one [m/s].
constexpr double least_speed = 0.001;

mavlink_set_position_target_local_ned_t target(const State& ned, double yaw, std::uint16_t mask) {
  const auto& [p, v, a] = ned;
  const auto f = [](double x) { return static_cast<float>(x); };
  return {.x = f(p.x),
          .y = f(p.y),
          .z = f(p.z),
          .vx = f(v.x),
          .vy = f(v.y),
          .vz = f(v.z),
          .afx = f(a.x),
          .afy = f(a.y),
          .afz = f(a.z),
          .yaw = f(yaw),
          .type_mask = mask,
          .coordinate_frame = MAV_FRAME_LOCAL_NED};
}

// A rover is given a heading, since it would keep a rate of turn if the setpoints ceased. ArduRover
// takes the velocity's length as its speed, and reverses if the first part is negative.
mavlink_set_position_target_local_ned_t rover_target(bool px4, double speed, double yaw) {
  if (!px4) return target({.velocity = {speed, 0, 0}}, yaw, velocity_and_yaw);
  const Vec3 ahead{std::cos(yaw), std::sin(yaw), 0};
  return target({.velocity = std::max(speed, least_speed) * ahead}, 0, velocity_alone);
}

}  // namespace

Session::Session(const Vehicle& vehicle, const Firmware& firmware, Address autopilot)
    : vehicle_(vehicle),
      firmware_(firmware),
      outbox_(autopilot),
      streams_(firmware),
      parameters_(firmware.px4),
      estimate_(firmware, vehicle.site, vehicle.ground),
      commander_(firmware) {
  if (firmware.rover) landed_ = true;
}

void Session::receive(double now, const Frame& frame) {
  heard_at_ = now;
  streams_.count(frame.id);
  std::visit([&](const auto& message) { take(now, message); }, frame.message);
}

void Session::take(double now, const mavlink_heartbeat_t& message) {
  heartbeat_at_ = now;
  armed_ = (message.base_mode & MAV_MODE_FLAG_SAFETY_ARMED) != 0;
  commander_.see(now, message);
}

void Session::take(double now, const mavlink_timesync_t& message) {
  const auto time = sync_.receive(now, message);
  if (!time) return;
  answered_at_ = now;
  see_clock(*time);
}

void Session::take(double now, const mavlink_local_position_ned_t& message) {
  const double time = 1e-3 * message.time_boot_ms;
  see_clock(time);
  if (rebooted_ || !landed_) return;
  const auto place = estimate_.receive(message, *landed_, *landed_ && !armed_);
  const auto offset = sync_.offset();
  if (place && offset && yaw_) odometry_.push_back({std::min(now, time + *offset), *place, *yaw_});
}

void Session::take(double /*now*/, const mavlink_attitude_t& message) {
  if (std::isfinite(message.yaw)) yaw_ = other_yaw(message.yaw);
}

void Session::take(double /*now*/, const mavlink_extended_sys_state_t& message) {
  if (firmware_.rover || message.landed_state == MAV_LANDED_STATE_UNDEFINED) return;
  landed_ = message.landed_state == MAV_LANDED_STATE_ON_GROUND;
}

void Session::take(double /*now*/, const mavlink_command_ack_t& message) {
  if (outbox_.is_for_us(message)) commander_.receive(message);
}

void Session::see_clock(double time) {
  rebooted_ = rebooted_ || time < clock_ - settings.clock_went_back;
  clock_ = std::max(clock_, time);
}

Bytes Session::advance(double now) {
  if (guidance_ && commander_.allows_setpoints()) send_setpoint(now, *guidance_);
  if (now >= next_heartbeat_) {
    next_heartbeat_ = now + settings.heartbeat_period;
    outbox_.heartbeat();
  }
  sync_.advance(now, outbox_);
  streams_.advance(now, outbox_);
  // In silence a parameter would seem to be missing, and a mode may have changed unseen.
  if (!alive(now)) return outbox_.take();
  commander_.advance(now, landed_.value_or(false), outbox_);
  if (sync_.offset()) parameters_.advance(now, outbox_);
  if (parameters_.take_news()) misfits_ = find_misfits(firmware_, vehicle_.expected, parameters_);
  return outbox_.take();
}

void Session::send_setpoint(double now, const runtime::Guidance& guidance) {
  mavlink_set_position_target_local_ned_t message{};
  if (firmware_.rover) {
    const runtime::Drive drive = guidance.fresh_drive(now);
    heading_ = drive.heading.value_or(heading_);
    message = rover_target(firmware_.px4, drive.speed, other_yaw(heading_));
  } else {
    message = target(estimate_.to_ned(guidance.setpoint(now)), other_yaw(guidance.yaw(now)),
                     all_but_yaw_rate);
  }
  message.time_boot_ms =
      static_cast<std::uint32_t>(std::llround(1e3 * (now - sync_.offset().value_or(now))));
  outbox_.send(message);
}

void Session::follow(std::optional<runtime::Guidance> guidance) {
  // What was planned before this session began is not for it.
  if (guidance && !guidance_ && !why_unplaced().empty()) return;
  guidance_ = std::move(guidance);
  if (guidance_) {
    commander_.set_task(guidance_->task, estimate_.take_off_altitude(guidance_->altitude));
    return;
  }
  commander_.set_task(std::nullopt);
  estimate_.realign();
  heading_ = yaw_.value_or(0);
}

std::vector<runtime::Odometry> Session::take_odometry() { return std::exchange(odometry_, {}); }

bool Session::alive(double now) const {
  return now < heard_at_ + settings.silence && now < heartbeat_at_ + settings.heartbeat_silence;
}

std::string Session::why_unplaced() const {
  if (heard_at_ > answered_at_ + settings.heartbeat_silence) {
    return "the autopilot is heard, but does not answer the node";
  }
  if (!landed_) return "the autopilot has not said whether it has landed";
  if (!yaw_) return "the autopilot gives no attitude yet";
  return estimate_.fault();
}

runtime::AutopilotState Session::take_state(double now) {
  const std::string unplaced = why_unplaced();
  runtime::AutopilotState state{.located = alive(now) && unplaced.empty() && estimate_.aligned(),
                                .armed = armed_,
                                .landed = landed_.value_or(!armed_),
                                .guided = commander_.guided(),
                                .landing = commander_.landing(),
                                .obeying = commander_.obeying(),
                                .mode = landed_ ? commander_.mode_name() : "",
                                .speed = estimate_.speed(),
                                .overridden = commander_.take_override(),
                                .upset = commander_.take_failure()};
  // An estimate settles by steps while the vehicle waits to be armed.
  if (std::string change = estimate_.take_change(); armed_ && !change.empty()) {
    state.upset = std::move(change);
  }
  if (!alive(now)) return state;
  if (parameters_.complete()) state.problems = misfits_;
  if (!unplaced.empty()) {
    state.problems["autopilot"] = unplaced;
  } else if (!parameters_.complete()) {
    state.problems["parameters"] = "reading the parameters of " + firmware_.name();
  }
  return state;
}

}  // namespace tetherplan::mavlink
