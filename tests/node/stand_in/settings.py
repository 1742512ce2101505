"""How a stand-in is set up."""

from dataclasses import dataclass, field

FIRMWARES = ("arducopter", "ardurover", "px4-copter", "px4-rover")


class Refused(Exception):
    """A setting or an operator's command that cannot be carried out."""


@dataclass
class Settings:
    """Points are in the site's frame: x east, y north, z over the ground [m]."""

    firmware: str = "arducopter"
    robot: str = "r1"  # Its name in the log of the true motion.
    system_id: int = 1
    site: tuple = (47.397742, 8.545594)  # Latitude and longitude of x = y = 0 [degrees].
    altitude: float = 488.0  # Of the ground over the sea, as this vehicle's GPS has it [m].
    start: tuple = (0.0, 0.0, 0.0)  # Where it stands. A z above 0 is a pad on a roof.
    pad_radius: float = 3.0  # Farther from the start, it lands on the ground [m].
    yaw: float = 0.0  # At the start, anticlockwise from east [rad].
    origin: tuple = ()  # Of its local frame. If empty, where it stands; also after a reboot.
    origin_delay: float = 0.5  # From boot. ArduPilot's simulator takes 20 [s].
    position_delay: float = 1.0  # From boot. ArduPilot's simulator takes 42 [s].
    uptime: float = 1.0  # What its clock reads when it first speaks [s].
    clock_drift: float = 30e-6  # A cheap crystal's [s/s].
    spool_up: float = -1.0  # From take-off command to lift. If negative, the firmware's [s].
    wander: float = 0.0  # The estimate's slow horizontal error, at most [m].
    radio: bool = False  # Whether PX4 has a radio control to fall back on.
    renamed: bool = False  # The 4.7 release of ArduPilot: SI parameters and PARAM_ERROR.
    seed: int = 1  # For the faults of the link.
    parameters: dict = field(default_factory=dict)  # Over the defaults. None hides one.
