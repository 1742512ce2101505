"""Nodes as processes on hosts of their own. Needs root."""

import math
import time

import pytest
from namespaces import ROBOTS, run


@pytest.fixture
def scenario(shell):
    """Four aircraft swap sides among pillars, so that their cables cross, and go home."""

    def turned(quarters, x, y):
        return [x, y] if quarters == 0 else turned(quarters - 1, -y, x)

    robots = [
        {
            "name": name,
            "base": turned(i, -7, 2),
            "start": [*turned(i, -6, 0), 1],
            "goals": [[*turned(i, 6, 0), 2], "home"],
        }
        for i, name in enumerate(ROBOTS)
    ]
    return shell.scenario(
        {
            "workspace": {"min": [-9, -9, 0], "max": [9, 9, 2.5]},
            "obstacles": [
                {"box": {"center": turned(i, 4, 4), "size": [0.5, 0.5]}} for i in range(4)
            ],
            "defaults": {"tether_length": 25, "radius": 0.4},
            "robots": robots,
            "mission": {"time_limit": 900},
        }
    )


def speed_of(robot, log):
    rows = [row.split(",") for row in log.read_text().splitlines()[-200:-1]] if log.exists() else []
    latest = [row for row in rows if row[1] == robot][-1:]
    return math.hypot(*map(float, latest[0][5:7])) if latest else 0


def test_four_nodes_finish_through_loss_a_partition_and_a_kill(network, shell, scenario):
    log = shell.folder / "flight.csv"

    def start(robot):
        peers = network.peers(robot)
        flags = ["--robot", robot, "--mission", "--fake-vehicle", "--log", log, *peers]
        return shell.start("node", scenario, *flags, prefix=network.inside(robot))

    network.impair(loss=20)
    nodes = {robot: start(robot) for robot in ROBOTS}

    shell.until(lambda: speed_of("r2", log) > 1, patience=2)
    nodes["r2"].kill()
    time.sleep(2)
    nodes["r2"] = start("r2")
    shell.until(lambda: "recovering the cable state" in nodes["r2"].output())
    shell.until(
        lambda: (
            "odometry" not in nodes["r2"].output().splitlines()[-1]
            and "(mission" in nodes["r2"].output()
        )
    )

    shell.until(lambda: any(speed_of(robot, log) > 1 for robot in ROBOTS), patience=2)
    network.impair(loss=20, apart=("r1", "r3"))
    time.sleep(3)
    shell.until(lambda: all(speed_of(robot, log) == 0 for robot in ROBOTS))
    assert not any("mission: done" in node.output() for node in nodes.values())
    time.sleep(2)
    network.impair(loss=20)

    shell.until(lambda: all("mission: done" in n.output() for n in nodes.values()), patience=4)
    assert all(network.has_counted(robot) for robot in ROBOTS)
    for node in nodes.values():
        node.interrupt()
    assert [node.status() for node in nodes.values()] == [0, 0, 0, 0]
    shell.assert_clean_flight(scenario, log)


def test_only_a_node_that_is_given_an_interface_can_be_reached(network, shell, scenario):
    def start(robot, *flags):
        arguments = ["node", scenario, "--robot", robot, "--fake-vehicle", *flags]
        return shell.start(*arguments, prefix=network.inside(robot))

    def stop(robot, *flags):
        arguments = ["send", scenario, "stop", "--robot", robot, *flags]
        return shell.run(*arguments, prefix=network.inside("r4"))[0]

    network.count_datagrams_from("r1")
    closed, opened = start("r1"), start("r2", "--interface", "eth0")
    assert stop("r2", "--interface", "eth0") == 0
    shell.until(lambda: "stopped" in opened.output())
    assert stop("r1", "--peer", network.addresses["r1"]) == 1
    assert closed.running()
    assert not network.has_counted("r1")
    assert "stopped" not in closed.output()


@pytest.mark.parametrize("multicast", ["off", "on"])
def test_humbles_localhost_only_on_cyclone_finds_a_node(network, shell, scenario, multicast):
    inside = network.inside("r1")
    run(*inside, "ip", "link", "set", "lo", "multicast", multicast)
    node = shell.start("node", scenario, "--robot", "r1", "--fake-vehicle", prefix=inside)
    client = shell.start_cyclone_client("call", "/r1/stop", prefix=inside)
    assert (client.status(), client.output().splitlines()[-1]) == (0, "1 stop confirmed by r1")
    assert shell.start_cyclone_client("watch", "/r1/status", prefix=inside).status() == 0
    shell.until(lambda: "stopped" in node.output())


def test_a_stop_is_passed_on_to_a_robot_that_the_operator_cannot_reach(network, shell, scenario):
    def start(robot):
        flags = ["--robot", robot, "--fake-vehicle", *network.peers(robot)]
        return shell.start("node", scenario, *flags, prefix=network.inside(robot))

    rule = f"ip saddr {network.addresses['r4']} drop"
    chain = (
        f"table ip link {{\nchain arrivals {{\ntype filter hook input priority 0\n{rule}\n}}\n}}"
    )
    run(*network.inside("r2"), "nft", "-f", "-", text=chain)
    near, far = start("r1"), start("r2")
    flags = ["--robot", "r2", *network.peers("r4")]
    shell.start("send", scenario, "stop", *flags, prefix=network.inside("r4"))
    shell.until(lambda: "stopped" in far.output())
    assert "stopped" not in near.output()


def test_the_last_domain_has_ports_for_the_largest_team(network, shell, pair):
    pair["workspace"]["max"][0] = 130
    pair["robots"] = [
        {"name": f"r{i}", "base": [4 * i, -2], "start": [4 * i, 0, 1], "goals": []}
        for i in range(32)
    ]
    inside, scenario = network.inside("r1"), shell.scenario(pair)
    flags = ("--robot", "r31", "--domain", 232)
    shell.start("node", scenario, "--fake-vehicle", *flags, prefix=inside)
    assert shell.run("send", scenario, "stop", *flags, prefix=inside) == (0, "r31: stop received\n")
