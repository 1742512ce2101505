"""The stand-in autopilot, in simulated time.

Figures in metres and seconds were measured on ArduPilot's own simulator, version 4.7.0-dev.
"""

import cmath
import itertools
import math
import struct

import pytest
from pymavlink.dialects.v20 import ardupilotmega as mav
from pytest import approx
from stand_in import FIRMWARES, Refused
from stand_in.companion import PERIOD, Companion
from stand_in.geodesy import TangentPlane

INTERVAL, SET_MODE = mav.MAV_CMD_SET_MESSAGE_INTERVAL, mav.MAV_CMD_DO_SET_MODE
TAKE_OFF, LAND = mav.MAV_CMD_NAV_TAKEOFF, mav.MAV_CMD_NAV_LAND
ACCEPTED, REJECTED, DENIED, FAILED = 0, 1, 2, 4
SPEED_AND_TURN, VELOCITY, POSITION = 0x05C7, 0x0DC7, 0x0DF8  # Masks.
NAN = math.nan


def straight(t):
    """North, at 2 m/s after 2 s."""
    if t < 2:
        return {"p": t * t / 2 + 0j, "v": t + 0j, "a": 1 + 0j, "height": 2}
    return {"p": 2 * t - 2 + 0j, "v": 2 + 0j, "a": 0j, "height": 2}


def circle(t):
    """The same, round a circle of 2 m radius."""
    along = straight(t)
    ahead, speed = cmath.rect(1, along["p"].real / 2), along["v"].real
    acceleration = ahead * (along["a"] + 0.5j * speed**2)
    return {"p": 2j * (1 - ahead), "v": speed * ahead, "a": acceleration, "height": 2}


def time_to_rest(track):
    return max(b[0] for a, b in itertools.pairwise(track) if abs(b[1] - a[1]) > 0.1 * PERIOD)


def modes(companion):
    return [(each["mode"], each["by"]) for each in companion.events("mode")]


def read(companion, name):
    companion.send(mav.MAVLink_param_request_read_message(1, 1, name.encode(), -1))
    return next(iter(companion.take("PARAM_VALUE")), None)


def rover(firmware, **settings):
    companion = Companion(firmware, yaw=math.pi / 2, **settings).arm()
    companion.setpoint(mask=VELOCITY)
    companion.operate("mode external")
    return companion


def test_the_site_is_tangent_to_the_ellipsoid():
    # At 45°, a degree of WGS 84 is 111,131.78 m of latitude and 78,846.84 m of longitude.
    site = TangentPlane(45, 179.999)
    north, south = site.to_globe(1000 + 0j), site.to_globe(-1000 + 0j)
    assert (north[0] - south[0]) * 111131.78 == approx(2000, abs=0.002)
    assert (site.to_globe(1000j)[1] + 360 - 179.999) * 78846.84 == approx(1000, abs=0.002)


@pytest.mark.parametrize("firmware, radius", [("arducopter", 6378100), ("px4-copter", 6371000)])
def test_its_local_frame_is_on_the_firmwares_sphere(firmware, radius):
    companion = Companion(firmware, site=(45, 7), start=(0, 500, 12), origin=(0, -500, 2))
    companion.run(1.1)
    local, origin = companion.ask("LOCAL_POSITION_NED"), companion.ask("GPS_GLOBAL_ORIGIN")
    expected = (radius * math.radians(1000 / 111131.78), 0, -10)
    assert (local.x, local.y, local.z) == approx(expected, abs=0.01)
    assert origin.latitude / 1e7 == approx(45 - 500 / 111131.78, abs=1e-7)
    assert origin.altitude == 490_000


def test_ardupilot_streams_only_what_is_asked_for_and_ready():
    companion = Companion("arducopter", origin_delay=2, position_delay=4)
    companion.run(1)
    assert {each.get_type() for each in companion.take()} == {"HEARTBEAT"}
    assert companion.command(mav.MAV_CMD_REQUEST_MESSAGE, 49) == ACCEPTED
    assert companion.command(SET_MODE, 1, 4) == ACCEPTED
    assert companion.command(INTERVAL, 32, 5000) == ACCEPTED
    assert not companion.take("GPS_GLOBAL_ORIGIN")
    companion.run(2.9)
    assert len(companion.take("GPS_GLOBAL_ORIGIN")) == 1
    assert not companion.take("LOCAL_POSITION_NED")
    with pytest.raises(Refused, match="position"):
        companion.operate("arm")
    companion.run(1.1)
    assert len(companion.take("LOCAL_POSITION_NED")) == approx(200, abs=1)


@pytest.mark.parametrize("firmware, most, over", [("arducopter", 200, 1000), ("ardurover", 40, 50)])
def test_ardupilot_denies_a_rate_beyond_its_loop(firmware, most, over):
    companion = Companion(firmware)
    assert companion.command(INTERVAL, 32, 1e6 / most) == ACCEPTED
    assert companion.command(INTERVAL, 32, 1e6 / over) == DENIED


@pytest.mark.parametrize("firmware", FIRMWARES)
def test_it_sends_every_message_that_it_offers(firmware):
    companion = Companion(firmware).arm()
    for message_id in companion.vehicle.autopilot.MESSAGES:
        assert companion.ask(mav.mavlink_map[message_id].msgname)
    assert companion.ask("ATTITUDE").yaw == approx(math.pi / 2)  # It faces east.
    assert companion.ask("ATTITUDE_QUATERNION").q4 == approx(math.sqrt(0.5))


def test_a_reboot_restarts_its_clock_and_forgets_streams_and_origin():
    companion = Companion("arducopter", uptime=3, origin=(50, 0, 0)).arm()
    companion.command(INTERVAL, 32, 20000)
    companion.run(5)
    companion.send(mav.MAVLink_timesync_message(0, 77))
    assert [(m.tc1, m.ts1) for m in companion.take("TIMESYNC")] == [(approx(9.1e9, rel=1e-4), 77)]
    companion.operate("reboot 1")
    companion.take()
    companion.run(3)
    assert not companion.take("LOCAL_POSITION_NED")
    local = companion.ask("LOCAL_POSITION_NED")
    assert (local.time_boot_ms, local.y) == (approx(5000, abs=20), approx(0, abs=0.01))
    assert not companion.ask("HEARTBEAT").base_mode & 128


def test_ardupilot_casts_integers_and_px4_sends_their_bytes():
    assert read(Companion("arducopter"), "FS_DR_ENABLE").param_value == 2.0
    px4 = Companion("px4-copter", parameters={"COM_OBL_RC_ACT": 5})
    for name, value in (("COM_OBL_RC_ACT", 5), ("COM_FLT_TIME_MAX", -1)):
        assert struct.unpack_from("<i", read(px4, name).get_msgbuf(), 10) == (value,)


def test_versions_differ_in_their_parameters():
    old = Companion("arducopter", parameters={"FS_DR_ENABLE": None})
    assert (read(old, "WP_SPD"), read(old, "FS_DR_ENABLE"), old.take()) == (None, None, [])
    assert read(Companion("ardurover"), "GUID_TIMEOUT") is None
    new = Companion("arducopter", renamed=True, parameters={"WP_ACC": 4.5})
    assert [read(new, name).param_value for name in ("WP_SPD", "WP_ACC")] == [10, 4.5]
    assert read(new, "WPNAV_SPEED") is None
    assert [each.param_id for each in new.take("PARAM_ERROR")] == ["WPNAV_SPEED"]
    with pytest.raises(Refused, match="no parameter WP_ACC"):
        Companion("arducopter", parameters={"WP_ACC": 1})


@pytest.mark.parametrize("firmware", ["arducopter", "px4-copter"])
def test_only_the_operator_arms_it_and_it_disarms_if_left(firmware):
    companion = Companion(firmware)
    companion.run(2)
    assert companion.command(mav.MAV_CMD_COMPONENT_ARM_DISARM, 1) != ACCEPTED
    assert (len(companion.events("arm_request")), companion.events("armed")) == (1, [])
    companion.operate("arm")
    companion.run(11)
    assert [each["t"] for each in companion.events("armed")] == approx([2, 12], abs=0.1)


def test_arducopter_takes_off_from_a_roof_and_lands_on_it():
    companion = Companion("arducopter", start=(0, 0, 20), origin=(0, 0, 0))
    companion.command(SET_MODE, 1, 4)
    assert companion.command(TAKE_OFF, 0, 0, 0, 0, 0, 0, 1) == FAILED
    assert companion.arm().command(TAKE_OFF, 0, 0, 0, 0, 0, 0, 1) == ACCEPTED
    track = companion.run(8)
    assert next(t for t, _, z in track if z > 20.005) == approx(3.4, abs=0.2)
    assert next(t for t, _, z in track if z > 21) == approx(5.4, abs=0.6)
    assert companion.ask("EXTENDED_SYS_STATE").landed_state == mav.MAV_LANDED_STATE_IN_AIR
    assert companion.command(TAKE_OFF, 0, 0, 0, 0, 0, 0, 2) == FAILED
    assert companion.command(LAND) == ACCEPTED
    companion.run(6, straight)
    (touchdown,), disarmed = companion.events("touchdown"), companion.events("armed")[1]
    assert touchdown["speed"] == approx(0.5, abs=0.05)
    assert disarmed["t"] - touchdown["t"] == approx(2, abs=0.3)
    assert companion.vehicle.position == approx((0, 0, 20), abs=0.01)


def test_setpoints_cancel_arducopters_take_off_and_do_not_lift_it():
    companion = Companion("arducopter").arm()
    companion.command(SET_MODE, 1, 4)
    assert companion.command(TAKE_OFF, 0, 0, 0, 0, 0, 0, 1) == ACCEPTED
    assert max(z for _, _, z in companion.run(6, straight)) == 0


@pytest.mark.parametrize(
    "flaw", [{"frame": 20}, {"mask": 0x0E00}, {"mask": 0x0C38}, {"mask": 0x0C04}]
)
def test_arducopter_does_not_follow_some_masks_and_frames(flaw):
    companion = Companion("arducopter").hover()
    assert abs(companion.run(3, lambda _: {"p": 5, "height": 2} | flaw)[-1][1]) < 0.3


def test_arducopter_lags_more_the_less_it_is_told():
    """The worst errors were measured on another plan, with much the same peaks."""

    def move(t):
        """Out at 2.7 m/s, back without a pause, and to rest: up to 2.8 m/s² and 4.6 m/s³."""
        p = v = a = 0.0
        for start, duration, change in ((0, 1.7, 2.7), (5, 3, -5.4), (11, 1.7, 2.7)):
            rate, within = math.pi / duration, min(max(t - start, 0), duration)
            p += change / 2 * (within - math.sin(rate * within) / rate)
            p += change * max(t - start - duration, 0)
            v += change / 2 * (1 - math.cos(rate * within))
            a += change / 2 * rate * math.sin(rate * within)
        return {"p": p, "v": v, "a": a, "height": 2}

    def worst(mask):
        track = Companion("arducopter").hover().run(15, lambda t: move(t) | {"mask": mask})
        return max(abs(p - move(t)["p"]) for t, p, _ in track)

    everything, no_acceleration, position = worst(0x0C00), worst(0x0DC0), worst(POSITION)
    assert (everything, position) == approx((0.39, 3.65), rel=0.35)
    assert 3 * everything < no_acceleration < position  # That error depends much on the plan.


@pytest.mark.parametrize(
    "path, timeout, mode, rest, farthest, end",
    [
        (straight, 3, "GUIDED", 6.9, 7.5, 6.0),
        (circle, 3, "GUIDED", 14.1, 24.3, 10.9),
        (straight, 0.2, "GUIDED", 4.0, 1.8, 0.4),
        (circle, 0.2, "GUIDED", 4.3, 2.4, 0.6),
        (straight, 3, "BRAKE", 4.2, 3.2, 3.2),
    ],
)
def test_arducopter_stops_as_measured(path, timeout, mode, rest, farthest, end):
    companion = Companion("arducopter", parameters={"GUID_TIMEOUT": timeout}).hover()
    companion.run(8, path)
    companion.operate(f"mode {mode}")
    track, last = companion.run(rest + 2), path(8 - PERIOD)["p"]
    assert time_to_rest(track) == approx(rest, rel=0.2)
    assert max(abs(p - last) for _, p, _ in track) == approx(farthest, rel=0.1)
    assert abs(track[-1][1] - last) == approx(end, abs=0.25)
    assert (modes(companion)[-1][0], companion.take("STATUSTEXT")) == (mode, [])


def test_px4_enters_offboard_in_flight_only_with_setpoints():
    companion = Companion("px4-copter").arm()
    assert companion.command(SET_MODE, 1, 6) == REJECTED
    companion.setpoint()
    assert companion.command(SET_MODE, 1, 6) == ACCEPTED
    assert companion.ask("HEARTBEAT").custom_mode == 0x00060000
    assert companion.run(8, lambda _: {"height": 1})[-1][2] == approx(1, abs=0.05)


def test_px4_takes_off_to_an_altitude_over_the_sea_and_lands():
    companion = Companion("px4-copter", altitude=100).arm()
    assert companion.command(TAKE_OFF, 0, 0, 0, NAN, NAN, NAN, 2) == ACCEPTED
    assert companion.run(4)[-1][2] == 0
    assert companion.command(TAKE_OFF, 0, 0, 0, NAN, NAN, NAN, 102) == ACCEPTED
    began, track = companion.vehicle.now, companion.run(8, straight)
    hold = companion.events("mode")[-1]
    assert hold["mode"] == "HOLD"
    assert next(z for t, _, z in track if began + t >= hold["t"]) == approx(1.2, abs=0.05)
    assert companion.vehicle.position == approx((0, 0, 2), abs=0.05)
    assert companion.command(LAND) == ACCEPTED
    companion.run(8)
    assert companion.events("touchdown")[0]["speed"] == approx(0.7, abs=0.05)
    assert [each["armed"] for each in companion.events("armed")] == [True, False]


def test_px4_takes_a_latitude_and_longitude_of_zero_for_a_place():
    companion = Companion("px4-copter", altitude=100).arm()
    companion.command(TAKE_OFF, 0, 0, 0, 0, 0, 0, 102)
    assert companion.run(8)[-1][1].real < -3


@pytest.mark.parametrize(
    "action, radio, mode", [(0, False, "RTL"), (0, True, "POSCTL"), (5, False, "HOLD")]
)
def test_px4_falls_back_in_silence_and_resumes_by_itself(action, radio, mode):
    companion = Companion("px4-copter", radio=radio, parameters={"COM_OBL_RC_ACT": action}).hover()
    companion.run(4, straight)
    silence = companion.vehicle.now
    companion.run(2)
    assert companion.events("mode")[-1]["t"] - silence == approx(1, abs=0.05)
    assert companion.ask("HEARTBEAT").system_status == mav.MAV_STATE_CRITICAL
    companion.run(0.1, straight)
    assert modes(companion)[-2:] == [(mode, "failsafe"), ("OFFBOARD", "autopilot")]


def test_return_to_launch_climbs_flies_straight_home_and_lands():
    companion = Companion("arducopter", parameters={"RTL_ALT": 400}).hover()
    companion.run(4, straight)
    companion.operate("failsafe RTL")
    assert max(z for _, _, z in companion.run(25)) == approx(4, abs=0.2)
    assert companion.vehicle.position == approx((0, 0, 0), abs=0.3)


@pytest.mark.parametrize("firmware", FIRMWARES)
def test_a_pilot_takes_over_and_setpoints_are_ignored(firmware):
    flies = "copter" in firmware
    companion = Companion(firmware).hover() if flies else rover(firmware)
    companion.operate("fly -3 1 1 2")
    companion.run(10, lambda _: {"v": 1, "mask": VELOCITY})
    assert modes(companion)[-1][1] == "pilot"
    assert companion.vehicle.position == approx((-3, 1, int(flies)), abs=0.05 if flies else 0.5)


@pytest.mark.parametrize("fault, shift", [("jump 3 0 0", 3), ("origin 3 0 0", -3)])
def test_a_reset_moves_the_vehicle_only_if_the_setpoints_stay(fault, shift):
    companion = Companion("px4-copter", parameters={"COM_OF_LOSS_T": 5}).hover()
    resets = companion.ask("ODOMETRY").reset_counter
    companion.take()
    companion.operate(fault)
    assert bool(companion.take("GPS_GLOBAL_ORIGIN")) == fault.startswith("origin")
    assert abs(companion.run(2)[-1][1]) < 0.02
    odometry = companion.ask("ODOMETRY")
    assert (odometry.reset_counter, odometry.y) == (resets + 1, approx(shift, abs=0.03))
    assert companion.run(10, lambda _: {"height": 2})[-1][1] == approx(-shift * 1j, abs=0.1)


def test_arducopter_lands_on_a_bad_estimate():
    companion = Companion("arducopter").hover()
    assert companion.ask("EKF_STATUS_REPORT").flags == 831
    companion.operate("estimate bad")
    companion.run(1.1)
    assert companion.ask("EKF_STATUS_REPORT").flags == 167
    assert companion.ask("LOCAL_POSITION_NED") is None
    assert modes(companion)[-1] == ("LAND", "failsafe")


@pytest.mark.parametrize(
    "how, rest, distance", [("silence", 5.0, 8.4), ("zero", 2.0, 2.4), ("HOLD", 1.0, 1.2)]
)
def test_ardurover_stops_as_measured(how, rest, distance):
    companion, mask = rover("ardurover"), {"mask": SPEED_AND_TURN, "frame": 8}
    start = companion.run(4, lambda _: {"v": 2} | mask)[-1][1]
    if how == "HOLD":
        companion.command(SET_MODE, 1, 4)
    track = companion.run(7, (lambda _: mask) if how == "zero" else None)
    assert time_to_rest(track) == approx(rest, abs=0.2)
    assert abs(track[-1][1] - start) == approx(distance, abs=0.1)
    assert bool(companion.take("STATUSTEXT")) == (how == "silence")


def test_ardurover_trails_a_position_and_ignores_an_acceleration():
    companion = rover("ardurover")
    assert abs(companion.run(2, straight)[-1][1]) == 0
    assert companion.run(20, lambda t: {"p": t, "v": 1, "mask": 0x0DC0})[-1][1] == approx(
        20 - 2.0, abs=0.2
    )
    assert companion.run(10)[-1][1] == approx(20.32, abs=0.15)


def test_ardurover_turns_clockwise_and_reverses_for_a_negative_x():
    companion = rover("ardurover")
    companion.run(3, lambda _: {"turn": 0.5, "mask": SPEED_AND_TURN, "frame": 8})
    assert companion.ask("ATTITUDE").yaw == approx(1.5, abs=0.1)
    assert abs(companion.vehicle.body.position) == 0
    x = companion.run(3, lambda _: {"v": -0.1 + 1j, "mask": SPEED_AND_TURN})[-1][1].imag
    assert x < -2  # It faces east and was asked for east, but drives west.


def test_px4s_rover_pivots_to_a_velocity_and_faces_north_for_none():
    companion = rover("px4-rover")
    end = companion.run(5, lambda _: {"v": 1j, "turn": 1, "mask": SPEED_AND_TURN})[-1][1]
    assert (end.real, end.imag > 2) == (approx(0, abs=0.05), True)
    companion.run(4, lambda _: {"mask": VELOCITY})
    assert companion.ask("ATTITUDE").yaw == approx(0, abs=0.02)


def test_the_link_can_lose_commands_or_their_acknowledgements():
    companion = Companion("arducopter")
    companion.operate("drop-commands 1")
    companion.operate("drop-acks 1")
    outcomes = [(companion.command(SET_MODE, 1, 4), modes(companion)[-1][0]) for _ in range(3)]
    assert outcomes == [(None, "STABILIZE"), (None, "GUIDED"), (ACCEPTED, "GUIDED")]


@pytest.mark.parametrize(
    "fault, systems",
    [
        ("link off", {}),
        ("link deaf", {1: 200}),
        ("garble 1", {}),
        ("drop 0.5", {1: 100}),
        ("stranger 7", {1: 200, 7: 200}),
        ("system-id 7", {7: 200}),
    ],
)
def test_faults_of_the_link(fault, systems):
    companion = Companion("arducopter")
    companion.command(INTERVAL, 30, 10000)
    companion.operate(fault)
    companion.run(2)
    senders = [each.get_srcSystem() for each in companion.take("ATTITUDE")]
    assert {each: senders.count(each) for each in senders} == approx(systems, abs=20)


@pytest.mark.parametrize(
    "line, reason", [("soar", "not one of"), ("fly 1", "fly takes"), ("drop 2", "from 0 to 1")]
)
def test_a_wrong_command_says_why(line, reason):
    with pytest.raises(Refused, match=reason):
        Companion("arducopter").operate(line)
