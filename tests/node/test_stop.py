"""A command arrives, and success means that the robot itself has answered.

TETHERPLAN_ROUNDS sets how many one-shot publishers are tried on each topic.
"""

import contextlib
import os
import socket
import time

import pytest
import rclpy
from diagnostic_msgs.msg import DiagnosticArray
from geometry_msgs.msg import PoseStamped
from rclpy.executors import SingleThreadedExecutor
from std_msgs.msg import Empty
from std_srvs.srv import Trigger

ROUNDS = int(os.environ.get("TETHERPLAN_ROUNDS", "4"))
TEAM = ["r1", "r2", "r3", "r4", "r5"]


@contextlib.contextmanager
def ros_node(domain):
    """With a participant of its own, which has yet to discover anybody."""
    os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
    context = rclpy.Context()
    context.init(domain_id=domain, initialize_logging=False)
    node = rclpy.create_node("client", context=context, enable_rosout=False)
    try:
        yield node
    finally:
        node.destroy_node()
        context.shutdown()


def publish_once(shell, topic, message):
    """As `ros2 topic pub --once`: it waits for one subscriber, sends, and stays for 0.1 s."""
    with ros_node(shell.domain) as node:
        publisher = node.create_publisher(type(message), topic, 10)
        shell.until(lambda: publisher.get_subscription_count() > 0)
        publisher.publish(message)
        time.sleep(0.1)


class Console:
    """An operator's program that stays."""

    def __init__(self, shell, node):
        self.shell = shell
        self.node = node
        self.status = {}
        self._executor = SingleThreadedExecutor(context=node.context)
        self._executor.add_node(node)
        self._clients = {}
        for robot in TEAM:
            node.create_subscription(DiagnosticArray, f"/{robot}/status", self._note, 1)

    def until(self, condition):
        def spun():
            for _ in TEAM:
                self._executor.spin_once(timeout_sec=0)
            return condition()

        self.shell.until(spun)

    def stopped(self):
        return sorted(name for name, keys in self.status.items() if keys["activity"] == "stopped")

    def call(self, service):
        if service not in self._clients:
            self._clients[service] = self.node.create_client(Trigger, service)
        self.until(self._clients[service].service_is_ready)
        future = self._clients[service].call_async(Trigger.Request())
        self.until(future.done)
        return future.result().success, future.result().message

    def _note(self, array):
        status = array.status[0]
        self.status[status.hardware_id] = {pair.key: pair.value for pair in status.values}


@pytest.fixture
def console(shell):
    with ros_node(shell.domain) as node:
        yield Console(shell, node)


@pytest.fixture
def scenario(shell, pair):
    pair["obstacles"] = []
    pair["robots"] = [
        {"name": name, "base": [4 * i - 8, -2], "start": [4 * i - 8, 0, 1], "goals": []}
        for i, name in enumerate(TEAM)
    ]
    return shell.scenario(pair)


@pytest.fixture
def team(shell, console, scenario):
    """Running, and each knows of all the others."""
    nodes = {
        robot: shell.start("node", scenario, "--robot", robot, "--fake-vehicle") for robot in TEAM
    }
    console.until(lambda: [keys["activity"] for keys in console.status.values()] == ["arrived"] * 5)
    return nodes


@pytest.mark.usefixtures("team")
def test_a_command_that_is_published_once_arrives(shell, console):
    for topic, robots in [("/tetherplan/stop", TEAM), ("/r1/stop", ["r1"])]:
        for _ in range(ROUNDS):
            publish_once(shell, topic, Empty())
            console.until(lambda robots=robots: console.stopped() == robots)
            assert console.call("/tetherplan/resume")[0]
            console.until(lambda: not console.stopped())

    goal = PoseStamped()
    goal.pose.position.y = 2.0
    publish_once(shell, "/r3/goal_pose", goal)
    console.until(lambda: console.status["r3"]["goal"] == "0.000 2.000 1.000")
    assert shell.start_cyclone_client("publish", "/tetherplan/stop").status() == 0
    console.until(lambda: console.stopped() == TEAM)


def test_the_services_say_who_has_confirmed(shell, console, scenario, team):
    assert console.call("/r2/stop") == (True, "stop confirmed by r2")
    console.until(lambda: console.stopped() == ["r2"])
    assert console.call("/tetherplan/go_home") == (True, "go_home confirmed by r1, r2, r3, r4, r5")

    team["r4"].kill()
    outcome = console.call("/tetherplan/stop")
    assert outcome == (False, "no answer from r4; stop confirmed by r1, r2, r3, r5")
    assert console.call("/r1/resume") == (True, "resume confirmed by r1")
    shell.start("node", scenario, "--robot", "r4", "--fake-vehicle")
    console.until(lambda: console.stopped() == ["r2", "r3", "r4", "r5"])


def test_send_is_not_fooled_by_a_recorder(shell, console, scenario):
    for topic in ("/r1/stop", "/r2/stop", "/tetherplan/stop"):
        console.node.create_subscription(Empty, topic, lambda _: None, 10)
    node = shell.start("node", scenario, "--robot", "r1", "--fake-vehicle")
    send = shell.start("send", scenario, "stop")
    shell.until(lambda: "stopped" in node.output())
    time.sleep(1)
    send.interrupt()
    assert send.status() == 1
    assert "r1: stop received\nr2: no answer" in send.output()


@pytest.mark.parametrize("before, after", [(100, 0), (0, 120)])
def test_send_finds_a_node_on_a_crowded_host(shell, scenario, before, after):
    """What other participants take from a node and from `send` is their ports."""

    def take_ports(participants):
        for port in range(2 * participants):
            taken = crowd.enter_context(socket.socket(socket.AF_INET, socket.SOCK_DGRAM))
            with contextlib.suppress(OSError):
                taken.bind(("127.0.0.1", 7410 + 250 * shell.domain + port))

    with contextlib.ExitStack() as crowd:
        take_ports(before)
        node = shell.start("node", scenario, "--robot", "r1", "--fake-vehicle")
        shell.until(lambda: "topics under" in node.output())
        take_ports(after)
        assert shell.run("send", scenario, "stop", "--robot", "r1") == (0, "r1: stop received\n")
