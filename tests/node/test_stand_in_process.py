"""The stand-in autopilot as a process, and MAVSDK as a reader of captures."""

import contextlib
import math
import os
import signal
import socket
import time

import pytest
from pymavlink.dialects.v20 import ardupilotmega as mav
from pytest import approx
from stand_in import Refused, StandIn, merge_motion
from stand_in.decode import decode

SETPOINT = mav.MAVLink_set_position_target_local_ned_message(
    9, 1, 1, 1, 0x0C00, 1.5, -2.5, -3, 0, 0, 0, 0, 0, 0, 0, 0
)


@contextlib.contextmanager
def linked(folder, kind):
    """A stand-in, and the file descriptor of the node's end of its link."""
    with contextlib.ExitStack() as stack:
        if kind == "udp":
            end = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
            end.bind(("127.0.0.1", 0))
            link = f"udp://127.0.0.1:{end.getsockname()[1]}"
        else:
            link = "pty" if kind == "pty" else "tcp://127.0.0.1:0"
        stand_in = stack.enter_context(StandIn(folder, "px4-copter", link, start=(-3, 4, 5)))
        place, number = stand_in.url.partition("://")[2].split(":")
        if kind == "udp":
            end.connect(end.recvfrom(1, socket.MSG_PEEK)[1])
        elif kind == "tcp":
            end = stack.enter_context(socket.create_connection((place, int(number))))
        else:
            end = stack.enter_context(open(os.open(place, os.O_RDWR | os.O_NOCTTY), "rb"))
        yield stand_in, end.fileno()


@pytest.mark.parametrize("kind", ["udp", "tcp", "pty"])
def test_it_answers_over_each_kind_of_link(tmp_path, kind):
    codec, heard = mav.MAVLink(None, 1, 191), []
    codec.robust_parsing = True
    request = mav.MAVLink_timesync_message(0, 1234).pack(codec)
    with linked(tmp_path, kind) as (stand_in, end):
        os.write(end, request)

        def answered():
            heard.extend(codec.parse_buffer(os.read(end, 4096)) or [])
            return any(each.get_type() == "TIMESYNC" and each.ts1 == 1234 for each in heard)

        stand_in.until(answered)
    assert stand_in.received_file.read_bytes() == request


def test_it_takes_commands_and_logs_the_true_motion(tmp_path):
    began = time.time()
    with (
        StandIn(tmp_path, "arducopter", "pty", robot="a", start=(-3, 4, 5)) as copter,
        StandIn(tmp_path, "ardurover", "pty", robot="b", parameters={"WP_SPEED": 1}) as rover,
    ):
        with pytest.raises(Refused, match="not armed|no origin"):
            copter.command("fly -3 4 6")
        armed = copter.arm()
        copter.command("fly -3 4 6")
        copter.wait_for("landed", after=armed, landed=False)
        copter.until(lambda: copter.position()[2] > 5.1)
        rover.wait_for("position")
        assert (copter.mode(), rover.mode()) == ("STABILIZE", "MANUAL")
    assert began - 0.02 <= copter.motion()[0][0] <= armed <= time.time()
    rows = merge_motion([copter, rover], tmp_path / "log.csv").read_text().split()
    assert rows[:3] == ["t,robot,x,y,z", "0.000,a,-3.0,4.0,5.0", "0.000,b,0.0,0.0,0.0"]
    assert rows[3].startswith("0.020,a,")


def test_a_stand_in_that_was_kept_waiting_knows_when_setpoints_came(tmp_path):
    packet, spans = SETPOINT.pack(mav.MAVLink(None, 1, 191)), []
    with linked(tmp_path, "udp") as (stand_in, end):
        os.kill(stand_in.pid, signal.SIGSTOP)
        for _ in range(3):
            time.sleep(0.1)
            before = time.time()
            os.write(end, packet)
            spans.append((before, time.time()))
        os.kill(stand_in.pid, signal.SIGCONT)
        stand_in.until(lambda: len(stand_in.setpoint_gaps()) == 2)
    for event, (before, after) in zip(stand_in.events("setpoint"), spans, strict=True):
        assert before - 0.05 <= event["t"] <= after + 0.05


def test_mavsdk_reads_a_long_capture_but_not_a_damaged_or_misaddressed_frame():
    codec = mav.MAVLink(None, 1, 191)
    take_off = mav.MAVLink_command_long_message(1, 1, 22, 0, 0, 0, 0, *[math.nan] * 3, 490.5)
    elsewhere = mav.MAVLink_command_long_message(2, 1, 21, *[0] * 8).pack(codec)
    setpoint = SETPOINT.pack(codec)
    damaged = setpoint[:15] + b"\x55" + setpoint[16:]
    capture = take_off.pack(codec) + damaged + elsewhere + setpoint * 500 + setpoint[:20]
    first, *rest = decode(capture)
    assert first[:3] == ("COMMAND_LONG", 1, 191)
    assert [first.fields[name] for name in ("command", "param5", "param7")] == [22, None, 490.5]
    assert [each.name for each in rest] == ["SET_POSITION_TARGET_LOCAL_NED"] * 500
    expected = {name: getattr(SETPOINT, name) for name in SETPOINT.fieldnames}
    assert rest[-1].fields == approx(expected)
