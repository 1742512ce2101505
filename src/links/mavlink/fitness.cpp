#include "links/mavlink/fitness.hpp"

#include <fmt/format.h>

#include <numbers>

#include "io/robot_traits.hpp"
#include "links/mavlink/inspection.hpp"
#include "trajectory/failsafe.hpp"
#include "world/margins.hpp"

namespace tetherplan::mavlink {
namespace {

using Setting = Inspection::Setting;

constexpr double centi = 0.01;
constexpr double degree = std::numbers::pi / 180;

constexpr std::string_view leaves = "can take it across the cables";

constexpr double good_timeout = 0.2;  ///< Ten setpoints [s].
/// A copter first has to undo the acceleration that it had. That adds this share of the time that
/// it takes to do so, as measured on ArduCopter in a turn.
constexpr double unwinding = 0.58;
constexpr double estimate_error = 0.1;  ///< The part of the stock margin that no gain removes [m].
constexpr double px4_check_period = 0.1;     ///< [s]
constexpr double rover_timeout = 3;          ///< Where ArduRover has no parameter for it [s].
constexpr double rover_lag = 0.35;           ///< Of its brakes [s].
constexpr double rover_heading_error = 0.1;  ///< With which it may drive on [rad].

/// The robot's limits are for each axis, and an autopilot's for the two level ones together.
struct Demands : Expectations {
  explicit Demands(const Expectations& expected) : Expectations(expected) {}

  static double level(Vec3 high, const std::optional<Vec3>& low) {
    const Vec3 back = -low.value_or(-high);
    return std::hypot(std::max(high.x, back.x), std::max(high.y, back.y));
  }

  double speed = level(robot.max_velocity, robot.min_velocity);
  double climb = robot.max_velocity.z;
  double descent = -robot.min_velocity.value_or(-robot.max_velocity).z;
  double acceleration = level(robot.max_acceleration, robot.min_acceleration);
  double axis_acceleration = std::max(robot.max_acceleration.x, robot.max_acceleration.y);
  Failsafe failsafe{robot};
};

/// The `failsafe_delay` for a vehicle that goes on for `wait` at `speed`, and then brakes.
/// @param planned The braking that the planner reckons with [m/s^2].
double delay_for(double wait, double speed, double braking, double planned) {
  return wait + speed / 2 * (1 / braking - 1 / planned);
}

void require_delay(Inspection& inspection, const Demands& demands, double needed,
                   const std::string& cause) {
  const std::optional<double>& given = demands.robot.failsafe_delay;
  if (given && *given >= needed) return;
  inspection.refuse("failsafe_delay",
                    fmt::format("with {} it needs a failsafe_delay of {:.2f} s, and the scenario "
                                "gives {}: set that on every robot's copy",
                                cause, round_up(std::max(needed, 0.0), centi),
                                given ? fmt::format("{:g}", *given) : "none"));
}

void require_margin(Inspection& inspection, const Demands& demands, double needed,
                    const std::string& cause) {
  needed = round_up(needed, centi);
  if (demands.margin >= needed - 1e-9) return;
  inspection.refuse("tracking_margin",
                    fmt::format("with {} it needs a tracking_margin of {:.2f} m, and the scenario "
                                "gives {:g}: set that on every robot's copy",
                                cause, needed, demands.margin));
}

/// Until its time-out a copter may keep its last acceleration, and so leave its path sideways.
/// @return The time-out that it has, or else is told to have.
Setting require_short_timeout(Inspection& inspection, const Demands& demands, Setting timeout) {
  const double longest = std::max(good_timeout, std::sqrt(demands.margin / demands.acceleration));
  if (timeout.value > longest + 1e-6 || timeout.value < good_timeout / 2) {
    inspection.refuse(timeout,
                      timeout.value > longest ? "lets it fly on too far when setpoints cease"
                                              : "takes one late setpoint for the end of them",
                      good_timeout);
    timeout.value = good_timeout;
  }
  return timeout;
}

struct Brakes {
  std::optional<Setting> acceleration;
  std::optional<Setting> jerk;

  bool known() const { return acceleration && jerk && acceleration->value > 0 && jerk->value > 0; }
  double ramp() const { return acceleration->value / jerk->value / 2; }
};

void check_copter_stop(Inspection& inspection, const Demands& demands,
                       const std::optional<Setting>& given, double latency, const Brakes& level,
                       const Brakes& vertical) {
  if (!given || !level.known() || !vertical.known()) return;
  const Setting timeout = require_short_timeout(inspection, demands, *given);
  const double wait = timeout.value + latency;
  const double across =
      delay_for(wait + level.ramp() + unwinding * demands.axis_acceleration / level.jerk->value,
                demands.speed, level.acceleration->value, demands.failsafe.braking);
  // Altitude is held to centimetres, which leaves half of the margin for this.
  const double rate = std::max(demands.climb, demands.descent);
  const double upright = delay_for(wait + vertical.ramp() - demands.margin / 2 / rate, rate,
                                   vertical.acceleration->value, demands.failsafe.vertical_braking);
  const Brakes& worse = across >= upright ? level : vertical;
  require_delay(inspection, demands, std::max(across, upright),
                fmt::format("{}, {} and {}", timeout.words(), worse.acceleration->words(),
                            worse.jerk->words()));
}

/// @param usual The gain for which `stock_tracking_margin` was measured.
void check_tracking(Inspection& inspection, const Demands& demands,
                    const std::optional<Setting>& gain, double usual) {
  if (!gain || gain->value <= 0) return;
  const double lag = (stock_tracking_margin - estimate_error) * usual / gain->value;
  require_margin(inspection, demands, estimate_error + lag, gain->words());
}

void check_tilt(Inspection& inspection, const Demands& demands,
                const std::optional<Setting>& tilt) {
  inspection.at_least(tilt, std::atan(demands.acceleration / gravity), "max_acceleration");
}

void check_arducopter(Inspection& inspection, const Demands& demands) {
  // BRAKE goes further than the time-out does, so no failsafe may use that either.
  inspection.choice("FS_THR_ENABLE", {3, 0}, leaves);
  inspection.choice("FS_GCS_ENABLE", {5, 0}, leaves);
  inspection.choice("FS_DR_ENABLE", {1, 0}, leaves);
  inspection.choice("FS_EKF_ACTION", {1, 3}, "lets it drift without a position");
  inspection.choice("AVD_ENABLE", {0}, leaves);
  for (const char* name :
       {"BATT_FS_LOW_ACT", "BATT_FS_CRT_ACT", "BATT2_FS_LOW_ACT", "BATT2_FS_CRT_ACT"}) {
    inspection.choice(name, {1, 0, 5}, leaves);
  }
  if (inspection.is_on("FENCE_ENABLE") || inspection.is_on("FENCE_AUTOENABLE")) {
    inspection.choice("FENCE_ACTION", {2, 0}, leaves);
  }
  constexpr int unstabilised = 16 | 32;
  if (const auto options = inspection.find({{"GUID_OPTIONS"}})) {
    const int bits = static_cast<int>(std::clamp(options->value, 0.0, 1e9));
    if ((bits & unstabilised) != 0) {
      inspection.refuse(*options, "makes it ignore the setpoint's position", bits & ~unstabilised);
    }
  }

  // Its limits on speed and acceleration bound only its corrections, but those on jerk bound all.
  const Brakes level{inspection.require({{"WPNAV_ACCEL", centi}, {"WP_ACC"}}),
                     inspection.require({{"PSC_JERK_XY"}, {"PSC_JERK_NE"}, {"PSC_NE_JERK"}})};
  const Brakes vertical{inspection.require({{"WPNAV_ACCEL_Z", centi}, {"WP_ACC_Z"}}),
                        inspection.require({{"PSC_JERK_Z"}, {"PSC_JERK_D"}, {"PSC_D_JERK"}})};
  const Vec3 jerk = demands.robot.max_jerk;
  inspection.at_least(level.jerk, std::max(jerk.x, jerk.y), "max_jerk");
  inspection.at_least(vertical.jerk, jerk.z, "max_jerk");
  check_tilt(inspection, demands,
             inspection.is_on("PSC_ANGLE_MAX")
                 ? inspection.find({{"PSC_ANGLE_MAX", degree}})
                 : inspection.require({{"ANGLE_MAX", centi * degree}, {"ATC_ANGLE_MAX", degree}}));
  check_tracking(inspection, demands, inspection.require({{"PSC_POSXY_P"}, {"PSC_NE_POS_P"}}), 1);
  check_copter_stop(inspection, demands, inspection.require({{"GUID_TIMEOUT"}}), 0, level,
                    vertical);
}

/// @param braking Nothing, or zero, for no limit.
void check_rover_stop(Inspection& inspection, const Demands& demands, double wait,
                      const std::optional<Setting>& braking, const std::string& cause) {
  const bool limited = braking && braking->value > 0;
  if (limited) inspection.at_least(braking, demands.acceleration, "max_acceleration");
  require_delay(
      inspection, demands,
      delay_for(wait + rover_lag, demands.speed, demands.acceleration, demands.failsafe.braking),
      cause);
  require_margin(inspection, demands,
                 std::max(stock_tracking_margin, rover_heading_error * demands.speed * wait),
                 cause);
}

void check_limit_if_set(Inspection& inspection, Inspection::Name name, double least,
                        std::string_view need) {
  if (inspection.is_on(name.text)) inspection.at_least(inspection.find({name}), least, need);
}

void check_ardurover(Inspection& inspection, const Demands& demands) {
  for (const char* name : {"FS_ACTION", "BATT_FS_LOW_ACT", "BATT_FS_CRT_ACT", "BATT2_FS_LOW_ACT",
                           "BATT2_FS_CRT_ACT"}) {
    inspection.choice(name, {2, 0, 5}, leaves);
  }
  if (inspection.is_on("FENCE_ENABLE")) inspection.choice("FENCE_ACTION", {2, 0, 5}, leaves);
  constexpr int ground_steering = 26;
  if (const auto servo = inspection.find({{"SERVO1_FUNCTION"}});
      servo && servo->value == ground_steering) {
    inspection.refuse(servo->name, servo->words() +
                                       " says that it steers like a car, and the node drives only "
                                       "vehicles that can turn on the spot");
  }
  inspection.at_least(inspection.require({{"WP_SPEED"}}), demands.speed, "max_velocity");
  check_limit_if_set(inspection, {"ATC_ACCEL_MAX"}, demands.acceleration, "max_acceleration");
  check_limit_if_set(inspection, {"ATC_STR_RAT_MAX", degree}, demands.turn_rate, "max_turn_rate");
  const auto timeout = inspection.find({{"GUID_TIMEOUT"}});
  check_rover_stop(inspection, demands, timeout ? timeout->value : rover_timeout,
                   inspection.find({{"ATC_DECEL_MAX"}}),
                   timeout ? timeout->words() : "ArduRover's fixed time-out of 3 s");
}

void check_px4_failsafes(Inspection& inspection) {
  // The modes for a pilot's sticks become Return when there are none.
  inspection.require({{"COM_OBL_RC_ACT"}});
  inspection.choice("COM_OBL_RC_ACT", {5, 4}, leaves);
  inspection.choice("COM_OBL_ACT", {1, 0}, leaves);
  inspection.choice("NAV_RCL_ACT", {1, 0, 3, 5, 6}, leaves);
  inspection.choice("NAV_DLL_ACT", {1, 0, 3, 5, 6}, leaves);
  inspection.choice("COM_LOW_BAT_ACT", {2, 0}, leaves);
  inspection.choice("COM_FLTT_LOW_ACT", {1, 0}, leaves);
  inspection.choice("GF_ACTION", {2, 0, 1, 4, 5}, leaves);
  inspection.choice("COM_ACT_FAIL_ACT", {2, 0, 1, 4}, leaves);
  inspection.choice("COM_IMB_PROP_ACT", {0, -1, 2}, leaves);
  inspection.choice("NAV_TRAFF_AVOID", {1, 0, 3, 4}, leaves);
  inspection.choice("COM_FLT_TIME_MAX", {-1, 0}, leaves);
  if (inspection.is_on("COM_POS_LOW_EPH")) {
    inspection.choice("COM_POS_LOW_ACT", {2, 0, 1, 4, 5}, leaves);
  }
  if (!inspection.is_on("COM_WIND_MAX")) return;
  inspection.choice("COM_WIND_MAX_ACT", {5, 0, 1, 2, 4}, leaves);
  if (!inspection.find({{"COM_WIND_MAX_ACT"}})) inspection.choice("COM_WIND_MAX", {-1}, leaves);
}

void check_px4_copter(Inspection& inspection, const Demands& demands) {
  inspection.choice("COM_TAKEOFF_ACT", {0}, "starts its own mission after taking off");
  // Releases that have this parameter also raise every take-off to the other.
  if (inspection.find({{"COM_OBL_ACT"}})) {
    const auto least = inspection.find({{"MIS_TAKEOFF_ALT"}});
    if (least && least->value > 1) inspection.refuse(*least, "takes off too high", 1);
  }
  inspection.at_least(inspection.require({{"MPC_XY_VEL_MAX"}}), demands.speed, "max_velocity");
  inspection.at_least(inspection.require({{"MPC_Z_VEL_MAX_UP"}}), demands.climb, "max_velocity");
  inspection.at_least(inspection.require({{"MPC_Z_VEL_MAX_DN"}}), demands.descent, "its descent");
  check_tilt(inspection, demands, inspection.require({{"MPC_TILTMAX_AIR", degree}}));
  check_tracking(inspection, demands, inspection.require({{"MPC_XY_P"}}), 0.95);
  const auto jerk = inspection.require({{"MPC_JERK_AUTO"}});
  check_copter_stop(inspection, demands, inspection.require({{"COM_OF_LOSS_T"}}), px4_check_period,
                    {inspection.require({{"MPC_ACC_HOR"}}), jerk},
                    {inspection.require({{"MPC_ACC_DOWN_MAX"}}), jerk});
}

void check_px4_rover(Inspection& inspection, const Demands& demands) {
  inspection.at_least(inspection.require({{"RO_SPEED_LIM"}, {"GND_SPEED_MAX"}}), demands.speed,
                      "max_velocity");
  check_limit_if_set(inspection, {"RO_ACCEL_LIM"}, demands.acceleration, "max_acceleration");
  check_limit_if_set(inspection, {"RO_YAW_RATE_LIM", degree}, demands.turn_rate, "max_turn_rate");
  if (!inspection.find({{"RD_TRANS_DRV_TRN"}})) {
    inspection.refuse(
        "RD_TRANS_DRV_TRN",
        "it has no RD_TRANS_DRV_TRN, so it is not a differential rover of PX4 1.16 or "
        "later, and cannot be made to turn on the spot");
  }
  const auto braking = inspection.find({{"RO_DECEL_LIM"}});
  if (const auto timeout = inspection.require({{"COM_OF_LOSS_T"}})) {
    check_rover_stop(inspection, demands, timeout->value + px4_check_period, braking,
                     timeout->words());
  }
}

}  // namespace

std::map<std::string, std::string> find_misfits(const Firmware& firmware,
                                                const Expectations& expected,
                                                Parameters& parameters) {
  Inspection inspection(parameters);
  const Demands demands(expected);
  if (firmware.px4) {
    check_px4_failsafes(inspection);
    (firmware.rover ? check_px4_rover : check_px4_copter)(inspection, demands);
  } else {
    (firmware.rover ? check_ardurover : check_arducopter)(inspection, demands);
  }
  return inspection.misfits();
}

}  // namespace tetherplan::mavlink
