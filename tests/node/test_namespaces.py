"""Nodes as processes on hosts of their own: network namespaces on one bridge. Needs root."""

import math
import os
import subprocess
import time

import pytest

ROBOTS = ["r1", "r2", "r3", "r4"]


def run(*command, text=None):
    return subprocess.run(command, input=text, text=True, check=True, stdout=subprocess.PIPE).stdout


class Network:
    """Nothing joins it to the machine's own network."""

    def __init__(self):
        self.addresses = {robot: f"10.77.0.{i + 1}" for i, robot in enumerate(ROBOTS)}
        self._made = []

    def build(self):
        switch = self._add("switch")
        run("ip", "-n", switch, "link", "add", "br0", "up", "type", "bridge", "mcast_snooping", "0")
        for robot, address in self.addresses.items():
            host = self._add(robot)
            run(
                "ip",
                "-n",
                switch,
                "link",
                "add",
                robot,
                "type",
                "veth",
                "peer",
                "eth0",
                "netns",
                host,
            )
            run("ip", "-n", switch, "link", "set", robot, "master", "br0", "up")
            run("ip", "-n", host, "address", "add", f"{address}/24", "dev", "eth0")
            for device in ("lo", "eth0"):
                run("ip", "-n", host, "link", "set", device, "up")

    def remove(self):
        for name in self._made:
            run("ip", "netns", "delete", name)

    def inside(self, robot):
        return ["ip", "netns", "exec", self._name(robot)]

    def impair(self, loss, apart=()):
        """Drops `loss` percent of packets, and all between the robots `apart` and the rest."""
        for robot in ROBOTS:
            cut = [other for other in ROBOTS if (other in apart) != (robot in apart)]
            rules = "".join(f"ip saddr {self.addresses[other]} drop\n" for other in cut)
            rules += f'iifname "eth0" numgen random mod 100 < {loss} counter drop\n'
            chain = f"chain arrivals {{\ntype filter hook input priority 0\n{rules}}}\n"
            run(
                *self.inside(robot),
                "nft",
                "-f",
                "-",
                text=f"flush ruleset\ntable ip link {{\n{chain}}}\n",
            )

    def count_datagrams_from(self, robot):
        rule = 'oifname "eth0" ip protocol udp counter'
        chain = f"chain departures {{\ntype filter hook output priority 0\n{rule}\n}}\n"
        run(*self.inside(robot), "nft", "-f", "-", text=f"table ip link {{\n{chain}}}\n")

    def has_counted(self, robot):
        return "counter packets 0 " not in run(*self.inside(robot), "nft", "list", "ruleset")

    def _name(self, host):
        return f"tetherplan-{os.getpid()}-{host}"

    def _add(self, host):
        run("ip", "netns", "add", self._name(host))
        self._made.append(self._name(host))
        return self._name(host)


@pytest.fixture
def network():
    built = Network()
    try:
        built.build()
        yield built
    finally:
        built.remove()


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
        peers = [
            f"--peer={address}" for name, address in network.addresses.items() if name != robot
        ]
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
