"""A differential-drive robot, written with rclpy, that the node drives in a closed loop."""

import itertools
import math

import numpy as np
import pytest
from geometry_msgs.msg import Twist, TwistStamped
from nav_msgs.msg import Odometry
from ros_client import Client, seconds

WHEEL_LAG = 0.1  # [s]
TURN_RATE = 1.2  # [rad/s]


class Rover(Client):
    """It faces east at first, and hears only `cmd_vel`."""

    def __init__(self, domain, stamped):
        self.yaw = 0.0
        self.orders = []
        self.headings = []
        self.rows = []
        self._motion = np.zeros(2)  # Speed and rate of turn.
        super().__init__(domain, reliable=True)
        self.node.create_subscription(
            TwistStamped if stamped else Twist,
            "/r1/cmd_vel",
            lambda message: self.orders.append(message.twist if stamped else message),
            1,
        )

    def _follow(self, setpoint):
        turn = setpoint.points[0].transforms[0].rotation
        self.headings.append((seconds(setpoint.header.stamp), 2 * math.atan2(turn.z, turn.w)))

    def _fly(self):
        if self.position is None:
            return
        odometry = Odometry(child_frame_id="base_link")
        odometry.header.stamp = self.node.get_clock().now().to_msg()
        now = seconds(odometry.header.stamp)
        elapsed = now - self.rows[-1][0] if self.rows else 0
        order = self.orders[-1] if self.orders else Twist()
        wanted = np.array([order.linear.x, order.angular.z])
        self._motion += (wanted - self._motion) * (1 - math.exp(-elapsed / WHEEL_LAG))
        self.yaw += self._motion[1] * elapsed
        ahead = np.array([math.cos(self.yaw), math.sin(self.yaw), 0])
        self.position = self.position + self._motion[0] * elapsed * ahead
        self.rows.append((now, *self.position[:2], self.yaw))
        pose = odometry.pose.pose
        pose.position.x, pose.position.y = map(float, self.position[:2])
        pose.orientation.z, pose.orientation.w = math.sin(self.yaw / 2), math.cos(self.yaw / 2)
        self._odometry.publish(odometry)


@pytest.mark.parametrize("stamped", [False, True], ids=["Twist", "TwistStamped"])
def test_it_turns_on_the_spot_and_drives_round_a_pillar_and_home(shell, domain, stamped):
    robot = {"name": "r1", "base": [1.5, 0], "start": [0, 0], "goals": [[-5, 0.3], "home"]}
    scenario = shell.scenario(
        {
            "workspace": {"min": [-8, -8, 0], "max": [8, 8, 0]},
            "obstacles": [{"circle": {"center": [-2.5, 0], "radius": 0.4}}],
            "planner": {"tracking_margin": 0.2},
            "defaults": {"tether_length": 15, "radius": 0.3, "max_turn_rate": TURN_RATE},
            "robots": [robot | {"max_velocity": 0.8, "max_acceleration": 1}],
        }
    )
    rover = Rover(domain, stamped)
    try:
        flags = ["--mission", "--cables-straight", *(["--stamped-cmd-vel"] if stamped else [])]
        node = shell.start("node", scenario, "--robot", "r1", *flags)
        shell.until(lambda: rover.node.count_publishers("/r1/cmd_vel") and rover.status)
        rover.position = np.zeros(3)
        shell.until(lambda: "mission: done" in node.output())
        shell.until(lambda: rover.orders[-1] == Twist() and abs(rover._motion[0]) < 1e-4)
    finally:
        rover.close()

    setting_off = next(yaw for _, x, y, yaw in rover.rows if math.hypot(x, y) > 0.05)
    assert math.cos(setting_off) < -0.8
    assert max(abs(order.angular.z) for order in rover.orders) <= TURN_RATE
    for (before, one), (after, other) in itertools.pairwise(rover.headings):
        assert abs(math.remainder(other - one, math.tau)) <= TURN_RATE * (after - before) + 0.01
    log = shell.folder / "true.csv"
    log.write_text("t,robot,x,y\n" + "".join(f"{t},r1,{x},{y}\n" for t, x, y, _ in rover.rows))
    shell.assert_clean_flight(scenario, log)
