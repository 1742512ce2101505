#include "links/mavlink/estimate.hpp"

#include <fmt/format.h>

#include <utility>

#include "geometry/vec.hpp"
#include "io/geodesy.hpp"
#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {
namespace {

constexpr std::uint16_t ardupilot_gps_glitch = 32768;

template <class Message>
GeoPoint place_in(const Message& message) {
  return {1e-7 * message.latitude, 1e-7 * message.longitude};
}

}  // namespace

Estimate::Estimate(const Firmware& firmware, GeoPoint site, const runtime::Ground& ground)
    : firmware_(firmware), site_(site), ground_(ground) {}

std::optional<Vec3> Estimate::receive(const mavlink_local_position_ned_t& message, bool landed,
                                      bool parked) {
  const Sample sample{1e-3 * message.time_boot_ms,
                      {message.x, message.y, message.z},
                      {message.vx, message.vy, message.vz}};
  if (!finite(sample.position + sample.velocity) || (latest_ && sample.time <= latest_->time)) {
    return std::nullopt;
  }
  notice_jump(sample);
  latest_ = sample;
  if (!origin_ || !origin_confirmed_ || !origin_is_near() || !valid_) return std::nullopt;

  const Vec2 place =
      flat(LocalFrame{firmware_.px4, site_, origin_->place}.to_site(sample.position));
  if (firmware_.rover || parked || (landed && !ground_altitude_)) {
    ground_altitude_ = origin_->altitude - sample.position.z - ground_.surface_under(place);
  } else if (!ground_altitude_ && home_) {
    ground_altitude_ = home_->altitude - ground_.surface_under(to_site(site_, home_->place));
  }
  const auto present = frame();
  if (!present) return std::nullopt;
  if (aligned_) setpoint_frame_ = *present;
  return lift(place, present->ground - sample.position.z);
}

// A moved origin shows first as a jump, so the position means nothing until that has been read
// again.
void Estimate::notice_jump(const Sample& sample) {
  if (!latest_) return;
  const double elapsed = sample.time - latest_->time;
  const Vec3 flown = elapsed / 2 * (sample.velocity + latest_->velocity);
  const Vec3 jump = sample.position - latest_->position - flown;
  if (norm(jump) <= settings.largest_step + settings.hardest_acceleration * elapsed * elapsed / 4) {
    return;
  }
  change_ = fmt::format(
      "the autopilot's position jumped by {:.1f} m: its estimate was reset, or "
      "its origin moved",
      norm(jump));
  setpoint_shift_ = setpoint_shift_ + jump;
  origin_confirmed_ = false;
  aligned_ = false;
}

void Estimate::receive(const mavlink_gps_global_origin_t& message) {
  const Landmark origin{place_in(message), 1e-3 * message.altitude};
  if (origin_ && origin != *origin_) {
    change_ = fmt::format("the autopilot's origin moved, to {:.7f}, {:.7f}", origin.place.lat,
                          origin.place.lon);
    aligned_ = false;
  }
  origin_ = origin;
  origin_confirmed_ = true;
}

void Estimate::receive(const mavlink_home_position_t& message) {
  home_ = {place_in(message), 1e-3 * message.altitude};
}

void Estimate::set_flags(std::uint16_t flags) {
  const std::uint16_t glitch =
      firmware_.px4 ? std::uint16_t{ESTIMATOR_GPS_GLITCH} : ardupilot_gps_glitch;
  valid_ =
      (flags & (ESTIMATOR_POS_HORIZ_REL | ESTIMATOR_POS_HORIZ_ABS)) != 0 && (flags & glitch) == 0;
}

std::string Estimate::fault() const {
  if (!valid_) return "the autopilot does not trust its position";
  if (!latest_) return "the autopilot gives no position yet";
  if (!origin_ || !origin_confirmed_) return "the autopilot has not given its origin yet";
  if (!origin_is_near()) {
    return fmt::format(
        "the autopilot's origin, {:.5f}, {:.5f}, is nowhere near the scenario's, "
        "{:.5f}, {:.5f}",
        origin_->place.lat, origin_->place.lon, site_.lat, site_.lon);
  }
  return ground_altitude_ ? "" : "the autopilot has not given its home, so its height is unknown";
}

double Estimate::speed() const { return latest_ ? norm(latest_->velocity) : 0; }

std::string Estimate::take_change() { return std::exchange(change_, {}); }

void Estimate::realign() {
  setpoint_frame_ = frame().value_or(setpoint_frame_);
  setpoint_shift_ = {};
  aligned_ = true;
}

State Estimate::to_ned(const State& setpoint) const {
  const auto& [position, velocity, acceleration] = setpoint;
  return {setpoint_frame_.to_ned(position) + setpoint_shift_,
          setpoint_frame_.to_ned(position, velocity),
          setpoint_frame_.to_ned(position, acceleration)};
}

double Estimate::take_off_altitude(double altitude) const {
  const double above_sea = ground_altitude_.value_or(0) + altitude;
  if (firmware_.px4 || !origin_ || !latest_) return above_sea;
  return above_sea - (home_ ? home_->altitude : origin_->altitude - latest_->position.z);
}

std::optional<LocalFrame> Estimate::frame() const {
  if (!origin_ || !ground_altitude_) return std::nullopt;
  return LocalFrame{firmware_.px4, site_, origin_->place, origin_->altitude - *ground_altitude_};
}

bool Estimate::origin_is_near() const {
  const GeoPoint place = origin_.value_or(Landmark{}).place;
  return std::abs(place.lat - site_.lat) < settings.furthest_origin &&
         std::abs(std::remainder(place.lon - site_.lon, 360)) < settings.furthest_origin;
}

}  // namespace tetherplan::mavlink
