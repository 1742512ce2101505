"""The state files and flags of release 1.0's node. Never edited: see tests/release/README.md."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from ros_client import Client, xyz

STORED = Path(__file__).parents[1] / "release/1.0"
SITE = STORED / "flight/site.yaml"


@pytest.fixture
def vehicle(domain):
    started = Client(domain, reliable=True)
    yield started
    started.close()


def restore(name, file):
    file.parent.mkdir(parents=True, exist_ok=True)
    return shutil.copy(STORED / "node" / name, file)


def assert_understood(state):
    """The node keeps a copy of a state file that it cannot use."""
    assert not list(state.parent.glob("*.kept-*"))


def bends_at(vehicle, corner):
    cable = vehicle.markers["r1/cable"]
    points = [xyz(cable.pose.position) + xyz(point) for point in cable.points]
    return any(np.allclose(point[:2], corner, atol=0.05) for point in points)


def test_a_crashed_node_keeps_its_cable_orders_and_retired_peer(shell, vehicle):
    """It was stopped behind the pillar, with a goal to go to. r2 lies retired at (-4, 7)."""
    state = restore(
        "crashed.json", shell.folder / f"state/tetherplan/domain-{shell.domain}/r1.json"
    )
    vehicle.position = np.array([-1, 7, 1.0])
    shell.start("node", STORED / "node/pair.yaml", "--robot", "r1")
    shell.until(lambda: vehicle.value("activity") == "stopped" and vehicle.setpoint is not None)
    shell.until(lambda: "r1/cable" in vehicle.markers and bends_at(vehicle, (0.5, 3.5)))
    assert bends_at(vehicle, (0.5, 2.5))
    assert np.allclose(vehicle.position, (-1, 7, 1), atol=0.05)
    assert_understood(state)

    shell.until(lambda: vehicle.send("/r1/resume") or vehicle.value("activity") != "stopped")
    shell.until(lambda: vehicle.is_at(-7, 8.5, 1))
    shell.until(lambda: vehicle.send_goal(-4, 7, 1) or vehicle.value("impossible") == "true")
    shell.until(lambda: vehicle.send("/r1/go_home") or vehicle.value("impossible") != "true")
    shell.until(lambda: vehicle.is_at(0, -2, 1))
    shell.until(lambda: not bends_at(vehicle, (0.5, 2.5)))


def test_an_interrupted_mission_goes_on_from_its_second_goal(shell, vehicle):
    state = restore("interrupted.json", shell.folder / "r1.json")
    vehicle.position = np.array([1.584, -0.734, 1])
    shell.start(
        "node", STORED / "node/mission.yaml", "--robot", "r1", "--mission", "--state", state
    )

    def done():
        assert vehicle.position[0] > -2, "it is going back to the first goal"
        return vehicle.value("mission") == "done"

    shell.until(done)
    shell.until(lambda: vehicle.is_at(5, 2, 1))
    assert_understood(state)


def test_a_fake_vehicle_of_a_past_flight_is_back_at_its_start(shell, vehicle):
    state, log = restore("fake.json", shell.folder / "r1.json"), shell.folder / "flight.csv"
    scenario = STORED / "node/mission.yaml"
    flags = ("--fake-vehicle", "--mission", "--state", state, "--log", log)
    node = shell.start("node", scenario, "--robot", "r1", *flags)
    shell.until(lambda: vehicle.value("mission") == "done")
    node.interrupt()
    assert node.status() == 0
    assert_understood(state)
    shell.assert_clean_flight(scenario, log)


def test_a_team_takes_every_flag(shell):
    log = shell.folder / "flight.csv"
    flags = ("--mission", "--log", log, "--frame", "world", "--rule", "paper")
    network = ("--domain", shell.domain, "--interface", "lo", "--peer", "127.0.0.1")
    status, output = shell.run("team", SITE, *flags, *network)
    assert status == 0, output
    shell.assert_clean_flight(SITE, log)


def test_a_node_and_its_operator_take_every_flag(shell, vehicle):
    network = ("--domain", shell.domain, "--interface", "lo", "--peer", "127.0.0.1")
    flags = ("--fake-vehicle", "--cables-straight", "--frame", "world", "--rule", "layered")
    for robot in ("r1", "r2"):
        shell.start("node", SITE, "--robot", robot, *flags, *network)

    def order(*arguments):
        status, output = shell.run(arguments[0], SITE, *arguments[1:], *network)
        assert status == 0, output

    def altitude():
        return vehicle.setpoint.points[0].transforms[0].translation.z

    shell.until(lambda: vehicle.setpoint is not None)
    assert vehicle.setpoint.header.frame_id == "world"
    order("send", "stop")
    shell.until(lambda: vehicle.value("activity") == "stopped")
    order("send", "resume", "--robot", "r1")
    shell.until(lambda: vehicle.value("activity") != "stopped")
    order("send", "land", "--robot", "r1")
    shell.until(lambda: vehicle.value("phase") == "landed" and altitude() < 0.25)
    order("send", "take_off", "--robot", "r1")
    shell.until(lambda: altitude() > 0.75)
    order("send", "go_home", "--robot", "r1")
    order("retire", "--robot", "r1", "--force")
    shell.until(lambda: vehicle.value("activity") == "retired")
