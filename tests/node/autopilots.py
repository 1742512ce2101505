"""Stand-in autopilots that are set up as docs/autopilots.md says, and scenarios that fit them."""

import math
import socket

SITE = (-35.363261, 149.165230)
PX4 = {"COM_OBL_RC_ACT": 5, "NAV_RCL_ACT": 1, "COM_FLTT_LOW_ACT": 1, "COM_OF_LOSS_T": 0.2}
PARAMETERS = {
    "arducopter": {"GUID_TIMEOUT": 0.2, "FS_THR_ENABLE": 3, "FS_DR_ENABLE": 1},
    "ardurover": {},
    "px4-copter": PX4,
    "px4-rover": PX4,
}
COPTER = {
    "max_velocity": [1.5, 1.5, 1.5],
    "max_acceleration": [1.5, 1.5, 1.5],
    "max_jerk": [3, 3, 3],
    "failsafe_delay": 0.9,
}
ROVER = {"max_velocity": [0.7, 0.7, 0], "max_acceleration": [0.7, 0.7, 1], "failsafe_delay": 3.4}


def site(firmware, robots, **keys):
    limits = ROVER if "rover" in firmware else COPTER
    if firmware == "px4-rover":
        limits = limits | {"failsafe_delay": 0.7}
    return {
        "origin": {"lat": SITE[0], "lon": SITE[1]},
        "workspace": {"min": [-20, -20, 0], "max": [20, 20, 0 if "rover" in firmware else 20]},
        "planner": {"tracking_margin": 0.35, "max_wind": 0},
        **keys,
        "defaults": {"tether_length": 30, "radius": 0.4, **limits, **keys.get("defaults", {})},
        "robots": robots,
    }


def free_port():
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_near(autopilot, place, within=0.2):
    return math.dist(autopilot.position(), place) < within


def says(node, words):
    """In its latest line."""
    return words in (node.output().splitlines() or [""])[-1]
