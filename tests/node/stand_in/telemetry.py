"""The messages that an autopilot can stream. Each function gives None if it has nothing to say."""

import cmath
import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .bodies import GRAVITY

# The estimator's flags. The low bits mean the same on both firmwares.
UNINITIALISED, NO_POSITION, ALL_GOOD = 1024, 167, 831


def milliseconds(pilot):
    return int(pilot.clock * 1e3) % 2**32


def microseconds(pilot):
    return int(pilot.clock * 1e6)


def degrees_e7(place):
    return round(place[0] * 1e7), round(place[1] * 1e7)


def angles(body):
    """Roll, pitch and yaw."""
    lean = body.lean * cmath.rect(1, -body.heading)
    return math.atan(lean.imag / GRAVITY), -math.atan(lean.real / GRAVITY), body.heading


def quaternion(body):
    r, p, y = (cmath.rect(1, angle / 2) for angle in angles(body))
    return [
        r.real * p.real * y.real + r.imag * p.imag * y.imag,
        r.imag * p.real * y.real - r.real * p.imag * y.imag,
        r.real * p.imag * y.real + r.imag * p.real * y.imag,
        r.real * p.real * y.imag - r.imag * p.imag * y.real,
    ]


def local_motion(pilot):
    position, velocity = pilot.estimator.position, pilot.body.velocity
    down, sinking = -pilot.estimator.height, -pilot.body.climb
    return position.real, position.imag, down, velocity.real, velocity.imag, sinking


def heartbeat(pilot):
    base_mode = pilot.BASE_MODE | (mav.MAV_MODE_FLAG_SAFETY_ARMED if pilot.armed else 0)
    return mav.MAVLink_heartbeat_message(
        pilot.TYPE, pilot.AUTOPILOT, base_mode, pilot.MODES[pilot.mode], pilot.system_status(), 3
    )


def sys_status(pilot):
    sensors = 0x2F | mav.MAV_SYS_STATUS_AHRS  # Gyro, accelerometer, compass, barometer and GPS.
    health = sensors if pilot.estimator.good else sensors & ~mav.MAV_SYS_STATUS_AHRS
    return mav.MAVLink_sys_status_message(sensors, sensors, health, 0, 12600, 0, 100, *[0] * 6)


def attitude(pilot):
    body = pilot.body
    return mav.MAVLink_attitude_message(milliseconds(pilot), *angles(body), 0, 0, body.turn_rate)


def attitude_quaternion(pilot):
    return mav.MAVLink_attitude_quaternion_message(
        milliseconds(pilot), *quaternion(pilot.body), 0, 0, pilot.body.turn_rate
    )


def local_position_ned(pilot):
    if not pilot.reports_position():
        return None
    return mav.MAVLink_local_position_ned_message(milliseconds(pilot), *local_motion(pilot))


def odometry(pilot):
    unknown = [math.nan] + [0.0] * 20
    motion = local_motion(pilot)
    return mav.MAVLink_odometry_message(
        microseconds(pilot),
        mav.MAV_FRAME_LOCAL_NED,
        mav.MAV_FRAME_LOCAL_NED,
        *motion[:3],
        quaternion(pilot.body),
        *motion[3:],
        0,
        0,
        pilot.body.turn_rate,
        unknown,
        unknown,
        pilot.estimator.resets % 256,
        mav.MAV_ESTIMATOR_TYPE_AUTOPILOT,
    )


def global_position_int(pilot):
    estimator = pilot.estimator
    if not estimator.origin:
        return None
    altitude = estimator.origin[2] + estimator.height
    return mav.MAVLink_global_position_int_message(
        milliseconds(pilot),
        *degrees_e7(estimator.place),
        round(altitude * 1e3),
        round((altitude - estimator.home.altitude) * 1e3),
        *(round(speed * 100) for speed in local_motion(pilot)[3:]),
        round(math.degrees(pilot.body.heading) * 100) % 36000,
    )


def gps_global_origin(pilot):
    origin = pilot.estimator.origin
    if not origin:
        return None
    return mav.MAVLink_gps_global_origin_message(
        *degrees_e7(origin), round(origin[2] * 1e3), int(pilot.origin_stamp() * 1e6)
    )


def home_position(pilot):
    home = pilot.estimator.home
    if not home:
        return None
    position, height = pilot.estimator.local_home()
    return mav.MAVLink_home_position_message(
        *degrees_e7(home.place),
        round(home.altitude * 1e3),
        *(position.real, position.imag, -height),
        [math.nan] * 4,
        *(0, 0, 0),
        microseconds(pilot),
    )


def extended_sys_state(pilot):
    return mav.MAVLink_extended_sys_state_message(0, pilot.landed_state())


def health(estimator):
    """Flags, and the ratio of innovations to what is allowed."""
    flags = ALL_GOOD if estimator.good else NO_POSITION
    return flags, 0.01 if estimator.healthy else 1.5


def ekf_status_report(pilot):
    flags, ratio = health(pilot.estimator)
    flags = flags if pilot.estimator.origin else UNINITIALISED
    return mav.MAVLink_ekf_status_report_message(flags, ratio, ratio, 0.01, 0.03, 0)


def estimator_status(pilot):
    flags, ratio = health(pilot.estimator)
    return mav.MAVLink_estimator_status_message(
        microseconds(pilot), flags, ratio, ratio, 0.01, 0.03, 0, 0, 0.3, 0.4
    )


def autopilot_version(pilot):
    major, minor = pilot.VERSION
    release = major << 24 | minor << 16 | mav.FIRMWARE_VERSION_TYPE_OFFICIAL
    capabilities = (
        mav.MAV_PROTOCOL_CAPABILITY_MAVLINK2
        | mav.MAV_PROTOCOL_CAPABILITY_COMMAND_INT
        | mav.MAV_PROTOCOL_CAPABILITY_SET_POSITION_TARGET_LOCAL_NED
        | pilot.PARAMETER_CAPABILITY
    )
    return mav.MAVLink_autopilot_version_message(
        capabilities, release, 0, 0, 0, *[[0] * 8] * 3, 0, 0, 0
    )


def by_id(*builders):
    return {getattr(mav, f"MAVLINK_MSG_ID_{each.__name__.upper()}"): each for each in builders}


COMMON = by_id(
    heartbeat,
    sys_status,
    attitude,
    attitude_quaternion,
    local_position_ned,
    global_position_int,
    gps_global_origin,
    home_position,
    extended_sys_state,
    autopilot_version,
)
ARDUPILOT = COMMON | by_id(ekf_status_report)
PX4 = COMMON | by_id(estimator_status, odometry)
