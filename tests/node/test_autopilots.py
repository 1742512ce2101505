"""One node and one stand-in autopilot, on loopback and in real time."""

import contextlib
import math
import re
import statistics
import time

import pytest
from autopilots import PARAMETERS, SITE, free_port, is_near, says, site
from stand_in import StandIn, merge_motion
from stand_in.decode import decode

GOAL = (3, 9, 2)


class Flight:
    """The autopilot's origin is over a kilometre from the site's."""

    def __init__(self, shell, stack, firmware, link="udp", goal=GOAL, flags=(), **settings):
        self.shell = shell
        self.goal = (*goal[:2], 0) if "rover" in firmware else goal
        start = [3, 1] if "rover" in firmware else [3, 1, 1.5]
        robot = {"name": "r1", "base": [3, -1], "start": start, "goals": [list(self.goal)]}
        self.scenario = shell.scenario(site(firmware, [robot]))
        url = {"udp": f"udp://127.0.0.1:{free_port()}", "tcp": "tcp://127.0.0.1:0"}.get(link, link)
        settings = {
            "site": SITE,
            "start": (3, 1, 0),
            "origin": (-700, 900, 12),
            "parameters": PARAMETERS[firmware],
        } | settings
        self.autopilot = stack.enter_context(StandIn(shell.folder, firmware, url, **settings))
        self.node = self.start_node("--cables-straight", *flags)

    def start_node(self, *flags):
        flags = ["--robot", "r1", "--mission", "--mavlink", self.autopilot.url, *flags]
        return self.shell.start("node", self.scenario, *flags)

    def hear(self, words):
        self.shell.until(lambda: says(self.node, words))

    def arm(self):
        self.hear("waiting to be armed")
        return self.autopilot.arm()

    def get_under_way(self):
        self.arm()
        self.shell.until(lambda: self.autopilot.position()[1] > 2.5)

    def send(self, command):
        status, output = self.shell.run("send", self.scenario, command)
        assert status == 0, output

    def finish(self):
        self.hear("mission: done")
        assert is_near(self.autopilot, self.goal, 0.35)
        assert not self.autopilot.events("arm_request")
        assert not self.autopilot.events("parameter_set")

    def stays_short_of_its_goal(self):
        time.sleep(3)
        assert self.autopilot.position()[1] < self.goal[1] - 1


@pytest.fixture
def fly(shell):
    with contextlib.ExitStack() as stack:
        yield lambda *arguments, **settings: Flight(shell, stack, *arguments, **settings)


@pytest.mark.parametrize(
    ("firmware", "link"), [("arducopter", "tcp"), ("px4-copter", "pty")], ids=["tcp", "serial"]
)
def test_a_copter_takes_off_flies_and_lands_though_commands_are_lost(fly, shell, firmware, link):
    flight = fly(firmware, link, renamed=firmware == "arducopter")
    flight.hear("waiting to be armed")
    flight.autopilot.command("drop 0.15")
    flight.autopilot.arm()
    flight.finish()
    shell.until(lambda: is_near(flight.autopilot, GOAL, 0.05))
    flight.send("land")
    flight.autopilot.wait_for("armed", after=time.time() - 1, armed=False)
    flight.hear("landed")
    assert "off course" not in flight.node.output()
    log = merge_motion([flight.autopilot], shell.folder / "true.csv")
    shell.assert_clean_flight(flight.scenario, log)

    sent = decode(flight.autopilot.received_file.read_bytes(), system_id=1)
    assert {(message.system, message.component) for message in sent} == {(1, 191)}
    commands = {m.fields["command"]: m.fields for m in sent if m.name == "COMMAND_LONG"}
    assert set(commands) == {21, 22, 176, 511, 512}
    # PX4 counts from the sea, over which the stand-in's ground is 488 m.
    assert commands[22]["param7"] == pytest.approx(489 if "px4" in firmware else 1, abs=0.05)
    targets = [m.fields for m in sent if m.name == "SET_POSITION_TARGET_LOCAL_NED"]
    assert {(each["coordinate_frame"], each["type_mask"]) for each in targets} == {(1, 0x0800)}
    assert max(each["vx"] for each in targets) == pytest.approx(1.5, abs=0.05)  # North.
    assert min(each["z"] for each in targets) == pytest.approx(12 - GOAL[2], abs=0.05)


@pytest.mark.parametrize("firmware", ["ardurover", "px4-rover"])
def test_a_rover_turns_on_the_spot_and_drives_to_its_goal(fly, firmware):
    flight = fly(firmware, goal=(3, 6), yaw=-1.0)
    flight.arm()
    flight.finish()
    assert max(abs(x - 3) for _, x, _, _ in flight.autopilot.motion()) < 0.15
    assert min(y for _, _, y, _ in flight.autopilot.motion()) > 0.95
    assert "off course" not in flight.node.output()
    assert statistics.median(flight.autopilot.setpoint_gaps()) == pytest.approx(0.02, abs=0.002)


@pytest.mark.parametrize(
    ("firmware", "unfit"),
    [
        ("arducopter", {"GUID_TIMEOUT": 0.2, "FS_THR_ENABLE": 3, "FS_DR_ENABLE": 1}),
        ("px4-copter", PARAMETERS["px4-copter"]),
    ],
)
def test_stock_parameters_are_refused_until_they_are_set_as_it_says(fly, firmware, unfit):
    flight = fly(firmware, parameters={})
    flight.hear("set it to")
    line = flight.node.output().splitlines()[-1]
    advice = {n: float(v) for n, v in re.findall(r"(\w+) is [^;]*: set it to ([\d.]+)", line)}
    assert advice == unfit
    flight.autopilot.arm()
    time.sleep(2)
    assert not flight.autopilot.events("setpoint")
    flight.autopilot.command("disarm")
    time.sleep(2)  # For a heartbeat to say so.
    for name, value in advice.items():
        flight.autopilot.command(f"parameter {name} {value}")
    flight.get_under_way()


@pytest.mark.parametrize("firmware", ["arducopter", "px4-copter"])
def test_a_pilot_keeps_the_aircraft_until_resume(fly, shell, firmware):
    flight = fly(firmware)
    flight.get_under_way()
    taken = flight.autopilot.command("mode pilot")
    flight.autopilot.command("fly 7 4 3")
    flight.hear("a pilot or a failsafe has the vehicle")
    shell.until(lambda: is_near(flight.autopilot, (7, 4, 3), 0.1))
    time.sleep(4)
    assert not flight.autopilot.events("setpoint", after=taken + 2)
    assert len(flight.autopilot.events("mode", after=taken - 0.1)) == 1
    flight.send("resume")
    flight.finish()


@pytest.mark.parametrize(
    ("firmware", "fault", "words"),
    [
        ("px4-copter", "origin 40 -25 3", "origin moved"),
        ("arducopter", "jump 0.6 0 0", "estimate was reset"),
    ],
)
def test_a_frame_that_changes_in_flight_does_not_throw_the_aircraft(fly, firmware, fault, words):
    flight = fly(firmware)
    flight.get_under_way()
    flight.autopilot.command(fault)
    flight.hear(words)
    flight.stays_short_of_its_goal()
    assert max(abs(x - 3) for _, x, _, _ in flight.autopilot.motion()) < 0.2
    flight.send("resume")
    flight.hear("mission: done")
    assert abs(flight.autopilot.position()[1] - GOAL[1]) < 0.35


def test_a_rover_whose_estimate_jumps_is_halted_before_it_is_let_go(fly):
    flight = fly("ardurover", yaw=math.pi / 2)
    flight.get_under_way()
    flight.autopilot.command("jump 0 -1.5 0")
    jumped_at = flight.autopilot.position()
    flight.hear("estimate was reset")
    time.sleep(5)
    assert math.dist(flight.autopilot.position(), jumped_at) < 1


@pytest.mark.parametrize(
    ("firmware", "fault"), [("arducopter", "estimate bad"), ("px4-copter", "drop-commands 1")]
)
def test_a_stop_while_it_spools_up_keeps_it_on_the_ground(fly, firmware, fault):
    flight = fly(firmware, spool_up=8)
    armed = flight.arm()
    flight.autopilot.wait_for("command", after=armed, command=22)
    flight.autopilot.command(fault)
    flight.send("stop")
    flight.autopilot.wait_for("armed", after=armed, armed=False)
    assert max(z for *_, z in flight.autopilot.motion()) < 0.1


def test_a_bad_link_holds_the_aircraft_and_is_named(fly):
    flight = fly("arducopter", goal=(3, 18, 2))
    flight.get_under_way()
    for fault, words, cure in [
        ("link off", "lost the autopilot", "link on"),
        ("garble 1", "garbled", "garble 0"),
    ]:
        flight.autopilot.command(fault)
        flight.hear(words)
        flight.stays_short_of_its_goal()
        held = flight.autopilot.position()
        flight.autopilot.command(cure)
        flight.shell.until(lambda held=held: flight.autopilot.position()[1] > held[1] + 1.5)
    flight.autopilot.command("stranger 7")
    flight.hear("systems 1 and 7 are both on the link")
    flight.stays_short_of_its_goal()


def test_only_the_named_system_is_flown_and_a_reboot_stops_it(fly):
    flight = fly("ardurover", flags=["--system-id", "4"], yaw=math.pi / 2)
    flight.hear("system 1 is heard, and not system 4")
    assert not flight.autopilot.received_file.read_bytes()
    flight.autopilot.command("system-id 4")
    flight.get_under_way()
    flight.autopilot.command("reboot")
    flight.hear("the autopilot has rebooted")
    flight.autopilot.arm()
    flight.stays_short_of_its_goal()
    flight.send("resume")
    flight.finish()


@pytest.mark.parametrize(
    ("flags", "origin", "words"),
    [
        (["--mavlink", "udp://127.0.0.1:14550"], False, "add origin:"),
        (["--mavlink", "udp://127.0.0.1:14550", "--rule", "paper"], True, "always on time"),
        (["--mavlink", "127.0.0.1:14550"], True, "it must be udp://HOST:PORT"),
        (["--mavlink", "udp://127.0.0.1:99999"], True, "from 1 to 65535"),
        (["--mavlink", "serial:///dev/null:57600"], True, "not a serial port"),
        (["--mavlink", "serial:///dev/null:9600"], True, "one of 57600"),
        (["--mavlink", "udp://127.0.0.1:14550", "--fake-vehicle"], True, "excludes"),
    ],
)
def test_bad_usage_is_refused(shell, flags, origin, words):
    content = site("arducopter", [{"name": "r1", "base": [0, -2], "start": [0, 0, 1]}])
    if not origin:
        del content["origin"]
    status, output = shell.run("node", shell.scenario(content), "--robot", "r1", *flags)
    assert status == 2
    assert words in output
