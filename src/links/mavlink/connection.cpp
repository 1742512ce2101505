#include "links/mavlink/connection.hpp"

#include <fmt/format.h>

#include <utility>

#include "io/text.hpp"
#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {
namespace {

constexpr int most_packets = 256;  // At one go, so that a flood cannot hold up the setpoints.

}  // namespace

bool Connection::Complaint::holds(double now) const {
  return !words.empty() && now < time + settings.heartbeat_silence;
}

Connection::Connection(Port& port, std::string url, Vehicle vehicle, std::optional<int> system)
    : port_(port), url_(std::move(url)), vehicle_(std::move(vehicle)), given_system_(system) {}

void Connection::listen(double now) {
  for (int k = 0; k < most_packets; ++k) {
    const std::optional<Port::Packet> packet = port_.read(now);
    if (!packet) return;
    // Another sender's bytes must not break into a frame of the autopilot's.
    Parser apart;
    const bool foreign = session_ && packet->source != source_;
    const std::vector<Frame> frames = (foreign ? apart : parser_).parse(packet->bytes);
    if (frames.empty()) noise_ = {"what arrives is garbled, or not MAVLink", now};
    for (const Frame& frame : frames) receive(now, frame, packet->source);
  }
}

void Connection::receive(double now, const Frame& frame, Port::Source source) {
  const auto* heartbeat = std::get_if<mavlink_heartbeat_t>(&frame.message);
  if (heartbeat != nullptr && heartbeat->autopilot != MAV_AUTOPILOT_INVALID) {
    meet(now, frame, *heartbeat, source);
  }
  if (!session_ || frame.sender != autopilot_ || source != source_) return;
  noise_ = {};
  session_->receive(now, frame);
  if (!session_->rebooted()) return;
  session_.reset();
  rebooted_ = true;
}

void Connection::meet(double now, const Frame& frame, const mavlink_heartbeat_t& heartbeat,
                      Port::Source source) {
  const int system = frame.sender.system;
  const int wanted = given_system_.value_or(autopilot_ ? autopilot_->system : system);
  const std::optional<Firmware> firmware = Firmware::of(heartbeat);
  if (system != wanted) {
    stranger_ = {fmt::format("system {} is heard, and not system {}", system, wanted), now};
    if (given_system_) return;
    rival_ = {fmt::format("systems {} and {} are both on the link: name this robot's with "
                          "--system-id",
                          wanted, system),
              now};
  } else if (session_ && session_->alive(now)) {
    if (source == source_) return;
    rival_ = {fmt::format("two senders on the link are both system {}", system), now};
  } else if (!firmware) {
    stranger_ = {fmt::format("system {} is no PX4 or ArduPilot multicopter or rover (MAV_AUTOPILOT "
                             "{}, MAV_TYPE {})",
                             system, heartbeat.autopilot, heartbeat.type),
                 now};
  } else if (firmware->rover == vehicle_.aircraft) {
    stranger_ = {
        fmt::format("system {} is {}, and the scenario's robot is {}", system, firmware->name(),
                    vehicle_.aircraft ? "an aircraft" : "a ground vehicle"),
        now};
  } else {
    source_ = source;
    if (session_ && frame.sender == autopilot_ && firmware == firmware_) return;
    autopilot_ = frame.sender;
    firmware_ = *firmware;
    session_.emplace(vehicle_, firmware_, frame.sender);
  }
}

void Connection::speak(double now) {
  if (!session_) return;
  const Bytes bytes = session_->advance(now);
  if (!bytes.empty()) port_.write(bytes, source_);
}

void Connection::follow(std::optional<runtime::Guidance> guidance) {
  if (session_) session_->follow(std::move(guidance));
}

std::vector<runtime::Odometry> Connection::take_odometry() {
  return session_ ? session_->take_odometry() : std::vector<runtime::Odometry>{};
}

runtime::AutopilotState Connection::take_state(double now) {
  runtime::AutopilotState state = session_ ? session_->take_state(now) : runtime::AutopilotState{};
  if (std::exchange(rebooted_, false)) state.upset = "the autopilot has rebooted";
  if (rival_.holds(now)) state.problems["other_system"] = rival_.words;
  if (!session_ || !session_->alive(now)) state.problems["link"] = why_silent(now);
  return state;
}

std::string Connection::why_silent(double now) const {
  std::string cause = port_.fault();
  if (noise_.holds(now)) cause = noise_.words;
  if (stranger_.holds(now)) cause = stranger_.words;
  return fmt::format("{} on {}{}{}", autopilot_ ? "lost the autopilot" : "no autopilot",
                     printable(url_), cause.empty() ? "" : ": ", cause);
}

}  // namespace tetherplan::mavlink
