"""The rest of a robot, written with rclpy: a flight controller and an operator's console."""

import itertools
import os
import threading

import numpy as np
import rclpy
from diagnostic_msgs.msg import DiagnosticArray
from geometry_msgs.msg import PoseStamped
from nav_msgs.msg import Odometry
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import QoSProfile, ReliabilityPolicy
from std_msgs.msg import Empty
from trajectory_msgs.msg import MultiDOFJointTrajectory
from visualization_msgs.msg import MarkerArray


def xyz(vector):
    return np.array([vector.x, vector.y, vector.z])


def seconds(stamp):
    return stamp.sec + 1e-9 * stamp.nanosec


def position_at(setpoint, time):
    """Along the message's points by cubic Hermite interpolation, and on the last for ever."""
    ahead = max(0, time - seconds(setpoint.header.stamp))
    for a, b in itertools.pairwise(setpoint.points):
        begin, end = seconds(a.time_from_start), seconds(b.time_from_start)
        if ahead < end:
            s = (ahead - begin) / (end - begin)
            p0, p1 = (xyz(point.transforms[0].translation) for point in (a, b))
            v0, v1 = ((end - begin) * xyz(point.velocities[0].linear) for point in (a, b))
            return p0 + s * s * (3 - 2 * s) * (p1 - p0) + s * (1 - s) * ((1 - s) * v0 - s * v1)
    return xyz(setpoint.points[-1].transforms[0].translation)


class Client:
    """Once `position` is set, a vehicle that follows the setpoints and publishes odometry."""

    def __init__(self, domain, reliable):
        os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
        self.position = None
        self.setpoint = None
        self.stamps = []
        self.status = None
        self.markers = {}

        self._context = rclpy.Context()
        self._context.init(domain_id=domain, initialize_logging=False)
        self.node = rclpy.create_node("client", context=self._context, enable_rosout=False)
        policy = ReliabilityPolicy.RELIABLE if reliable else ReliabilityPolicy.BEST_EFFORT
        qos = QoSProfile(depth=1, reliability=policy)
        self._odometry = self.node.create_publisher(Odometry, "/r1/odom", qos)
        self._publishers = {}
        self.node.create_subscription(MultiDOFJointTrajectory, "/r1/setpoint", self._follow, qos)
        self.node.create_subscription(DiagnosticArray, "/r1/status", self._note, qos)
        self.node.create_subscription(MarkerArray, "/r1/markers", self._draw, qos)
        self.node.create_timer(0.02, self._fly)

        self._executor = SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self.node)
        self._closing = False
        self._thread = threading.Thread(target=self._spin)
        self._thread.start()

    def close(self):
        self._closing = True
        self._thread.join()
        self._executor.shutdown()
        self.node.destroy_node()
        self._context.shutdown()

    def send(self, topic, message=None):
        """A message sent before both ends have found each other is lost, so callers repeat it."""
        message = Empty() if message is None else message
        if topic not in self._publishers:
            self._publishers[topic] = self.node.create_publisher(type(message), topic, 1)
        self._publishers[topic].publish(message)

    def send_goal(self, x, y, z):
        goal = PoseStamped()
        goal.header.frame_id = "map"
        goal.pose.position.x, goal.pose.position.y, goal.pose.position.z = map(float, (x, y, z))
        self.send("/r1/goal_pose", goal)

    def value(self, key):
        return {pair.key: pair.value for pair in self.status.values}[key] if self.status else None

    def speed(self):
        if self.setpoint is None:
            return 0
        return np.linalg.norm(xyz(self.setpoint.points[0].velocities[0].linear))

    def is_at(self, *point):
        return self.value("activity") == "arrived" and np.linalg.norm(self.position - point) <= 0.2

    def _spin(self):
        while not self._closing:
            self._executor.spin_once(timeout_sec=0.1)

    def _follow(self, setpoint):
        self.setpoint = setpoint
        self.stamps.append(seconds(setpoint.header.stamp))

    def _note(self, array):
        self.status = array.status[0]

    def _draw(self, array):
        self.markers.update({marker.ns: marker for marker in array.markers})

    def _fly(self):
        if self.position is None:
            return
        odometry = Odometry(child_frame_id="base_link")
        odometry.header.frame_id = "map"
        odometry.header.stamp = self.node.get_clock().now().to_msg()
        if self.setpoint is not None:
            self.position = position_at(self.setpoint, seconds(odometry.header.stamp))
        point = odometry.pose.pose.position
        point.x, point.y, point.z = map(float, self.position)
        self._odometry.publish(odometry)
