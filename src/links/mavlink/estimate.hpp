#pragma once

#include <optional>
#include <string>

#include "links/mavlink/firmware.hpp"
#include "links/mavlink/local_frame.hpp"
#include "runtime/ground.hpp"

namespace tetherplan::mavlink {

/// An autopilot's estimate of where it is, placed in the site.
///
/// Satellite altitudes are metres off, so heights go by the ground that the vehicle stands on. A
/// node that starts in flight goes by the autopilot's home, where it was armed.
class Estimate {
 public:
  /// The ground must outlive this.
  Estimate(const Firmware& firmware, GeoPoint site, const runtime::Ground& ground);

  /// @param parked The vehicle is on the ground, and disarmed.
  /// @return Its place in the site, unless that is not known.
  std::optional<Vec3> receive(const mavlink_local_position_ned_t& message, bool landed,
                              bool parked);
  void receive(const mavlink_gps_global_origin_t& message);
  void receive(const mavlink_home_position_t& message);
  void set_flags(std::uint16_t flags);

  /// Why the vehicle cannot be placed, if it cannot.
  std::string fault() const;
  double speed() const;

  /// How the frame has just changed, if it has. Reading clears it.
  std::string take_change();

  /// After a change, setpoints go on in the frame that they were in, moved as the estimate jumped,
  /// so that the vehicle brakes where it really is. This puts them in the new one.
  void realign();
  bool aligned() const { return aligned_; }

  /// @pre There has been no `fault` at some time.
  State to_ned(const State& setpoint) const;

  /// For a take-off to this altitude in the site: above the sea for PX4, else above home [m].
  double take_off_altitude(double altitude) const;

 private:
  struct Landmark {
    GeoPoint place;
    double altitude = 0;  ///< Above the sea [m].
    friend bool operator==(const Landmark&, const Landmark&) = default;
  };
  struct Sample {
    double time = 0;  ///< [s]
    Vec3 position;
    Vec3 velocity;
  };

  void notice_jump(const Sample& sample);
  std::optional<LocalFrame> frame() const;
  bool origin_is_near() const;

  Firmware firmware_;
  GeoPoint site_;
  const runtime::Ground& ground_;
  std::optional<Landmark> origin_;
  bool origin_confirmed_ = false;  ///< Since the position last jumped.
  std::optional<Landmark> home_;
  std::optional<double> ground_altitude_;  ///< Of the site's z = 0, above the sea [m].
  std::optional<Sample> latest_;
  bool valid_ = true;  ///< Unless the estimator says otherwise.
  std::string change_;

  bool aligned_ = true;
  LocalFrame setpoint_frame_;
  Vec3 setpoint_shift_;  ///< North, east and down [m].
};

}  // namespace tetherplan::mavlink
