"""The node against a real ROS 2 client: rclpy, on Fast DDS."""

import numpy as np
import pytest
from ros_client import Client, xyz
from visualization_msgs.msg import Marker


@pytest.fixture
def client(domain, request):
    started = Client(domain, reliable=getattr(request, "param", True))
    yield started
    started.close()


@pytest.fixture
def scenario(shell, pair):
    del pair["robots"][1]
    return shell.scenario(pair)


def fly_to(shell, client, x, y, z):
    shell.until(lambda: client.send_goal(x, y, z) or client.value("goal").startswith(f"{x:.3f}"))


def cable_of(client):
    cable = client.markers["r1/cable"]
    return [xyz(cable.pose.position) + xyz(point) for point in cable.points]


@pytest.mark.parametrize("client", [True, False], ids=["reliable", "best effort"], indirect=True)
def test_every_topic_of_the_contract(shell, client, scenario):
    node = shell.start("node", scenario, "--robot", "r1", "--cables-straight")
    shell.until(lambda: client.value("activity") == "no_odometry")
    assert client.setpoint is None
    assert (client.status.hardware_id, client.status.level) == ("r1", b"\x01")

    client.position = np.array([0, 0, 1.2])
    fly_to(shell, client, -8, 6, 0)
    shell.until(lambda: client.speed() > 0.5)
    setpoint = client.setpoint
    assert (setpoint.header.frame_id, list(setpoint.joint_names)) == ("map", ["r1"])
    assert np.allclose(xyz(setpoint.points[-1].velocities[0].linear), 0)
    shell.until(lambda: client.send("/tetherplan/stop") or client.value("activity") == "stopped")
    shell.until(lambda: client.speed() < 1e-6)
    shell.until(lambda: client.send("/r1/resume") or client.value("activity") != "stopped")
    shell.until(lambda: client.is_at(-8, 6, 1.2))

    shell.until(lambda: "r1/cable" in client.markers and cable_of(client)[-1][0] < -7.7)
    assert np.allclose(cable_of(client)[0], [0, -2, 0])
    # A reel of 0.5 N lifts 2.4 m of a 20 g/m cable to an aircraft that is 1.2 m up.
    hanging = [xyz(point) for point in client.markers["r1/hanging"].points]
    assert (hanging[0][2], hanging[-1][2]) == pytest.approx((1.2, 0), abs=0.01)
    assert np.linalg.norm((hanging[0] - hanging[-1])[:2]) == pytest.approx(2.39, abs=0.02)
    ceiling = [xyz(point) - hanging[0] for point in client.markers["r1/ceiling"].points]
    assert max(np.linalg.norm(point[:2]) for point in ceiling) > 2.39
    site = client.markers["site/obstacles"]
    corners = {tuple((xyz(site.pose.position) + xyz(point))[:2]) for point in site.points}
    assert corners == {(-0.5, 2.5), (0.5, 2.5), (0.5, 3.5), (-0.5, 3.5)}
    assert (site.type, client.markers["r1/plan"].type) == (Marker.LINE_LIST, Marker.LINE_STRIP)
    assert client.markers["r1/name"].text == "r1"

    # A busy client drops messages, so the rate shows in the stamps that are closest together.
    assert np.any(np.abs(np.diff(client.stamps) - 0.02) < 0.002)

    shell.until(lambda: client.send("/r1/go_home") or client.speed() > 0.5)
    node.interrupt()
    assert node.status() == 0
    shell.until(lambda: client.speed() < 1e-6)


def test_mavros_gets_the_present_setpoint_alone(shell, client, scenario):
    client.position = np.array([0, 0, 1.0])
    shell.start("node", scenario, "--robot", "r1", "--cables-straight", "--single-setpoint")
    shell.until(lambda: client.status is not None)
    fly_to(shell, client, -8, 0, 1)
    shell.until(lambda: client.speed() > 1)
    (point,) = client.setpoint.points
    assert (point.time_from_start.sec, point.time_from_start.nanosec) == (0, 0)


def test_the_type_hashes_are_those_of_ros(shell, client, scenario):
    shell.start("node", scenario, "--robot", "r1", "--fake-vehicle")
    client.send_goal(0, 0, 1)
    client.send("/r1/stop")
    for leaf in ("odom", "goal_pose", "stop", "setpoint", "status", "markers"):

        def endpoints(topic=f"/r1/{leaf}"):
            writers = client.node.get_publishers_info_by_topic(topic)
            return writers + client.node.get_subscriptions_info_by_topic(topic)

        shell.until(lambda: len(endpoints()) == 2)
        ours, theirs = ((end.topic_type, str(end.topic_type_hash)) for end in endpoints())
        assert ours == theirs


def test_a_killed_node_remembers_that_its_cable_is_round_a_pillar(shell, client, scenario):
    client.position = np.array([0, 0, 1.0])
    node = shell.start("node", scenario, "--robot", "r1", "--cables-straight")
    shell.until(lambda: client.status is not None)
    for goal in ((2, 3, 1), (1, 6, 1)):
        fly_to(shell, client, *goal)
        shell.until(lambda goal=goal: client.is_at(*goal))
    fly_to(shell, client, -6, 6, 1)
    shell.until(lambda: client.position[0] < -1)
    node.kill()

    shell.start("node", scenario, "--robot", "r1")
    shell.until(lambda: client.is_at(-6, 6, 1))
    shell.until(lambda: cable_of(client)[-1][0] < -5.7)
    corners = np.array(cable_of(client))[1:-2, :2]  # It ends below the robot, and then at it.
    assert np.allclose(corners, [[0.5, 2.5], [0.5, 3.5]], atol=0.05)
