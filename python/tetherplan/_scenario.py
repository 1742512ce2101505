"""A scenario, with the keys and defaults of the file format. It is validated when it is used."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Final, Literal, TypeAlias

from numpy.typing import NDArray

Point: TypeAlias = Sequence[float] | NDArray[Any]
"""x, y and perhaps z [m]. Without it, z is 0."""
Limit: TypeAlias = float | Point
"""One number for every axis, or one each for x, y and z."""
Goal: TypeAlias = Point | Literal["home"]

HOME: Final = "home"
"""The goal that is the robot's start, with the cable free."""


@dataclass(slots=True)
class Box:
    center: Point
    size: Point
    height: float | None = None


@dataclass(slots=True)
class Circle:
    center: Point
    radius: float
    height: float | None = None


@dataclass(slots=True)
class Polygon:
    """Any winding. It may be concave, and may touch or overlap other obstacles."""

    points: Sequence[Point] | NDArray[Any]
    height: float | None = None


Obstacle: TypeAlias = Box | Circle | Polygon
"""With taut cables, robots and cables may pass over one that has a `height` [m]."""


@dataclass(slots=True)
class Workspace:
    """Robot centres stay inside. With no height, the robots are ground or surface vehicles."""

    min: Point
    max: Point


@dataclass(slots=True)
class Robot:
    """The cable starts straight from `base` to `start`. With no goals, the goal is `HOME`.

    A taut cable needs `tether_mass` and `tether_tension`, and leaves its reel at the z of `base`.
    """

    name: str
    _: KW_ONLY
    base: Point
    start: Point
    tether_length: float
    goals: list[Goal] = field(default_factory=list)
    radius: float = 0.6
    max_velocity: Limit = (2.0, 2.0, 2.0)
    max_acceleration: Limit = (3.0, 3.0, 3.0)
    max_jerk: Limit = (5.0, 5.0, 5.0)
    min_velocity: Limit | None = None
    min_acceleration: Limit | None = None
    failsafe_delay: float | None = None
    tether_mass: float | None = None
    tether_diameter: float | None = None
    tether_tension: float | None = None
    tether_friction: float | None = None
    max_turn_rate: float | None = None


@dataclass(slots=True, kw_only=True)
class Mission:
    goal_tolerance: float = 0.2
    time_limit: float = 300.0
    together: bool = True


@dataclass(slots=True)
class Blackout:
    """The robot neither hears nor is heard."""

    robot: str
    from_: float
    to: float


@dataclass(slots=True)
class Partition:
    """These robots hear only each other."""

    robots: list[str]
    from_: float
    to: float


@dataclass(slots=True, kw_only=True)
class Network:
    """The simulated link between robots. It is perfect by default."""

    delay: float = 0.0
    jitter: float = 0.0
    loss: float = 0.0
    duplicate: float = 0.0
    blackouts: list[Blackout] = field(default_factory=list)
    partitions: list[Partition] = field(default_factory=list)


@dataclass(slots=True)
class Event:
    """What an operator or bad luck does. A stop or resume with no robot is the whole team's."""

    at: float
    action: Literal["goals", "stop", "resume", "fail", "retire"] = "goals"
    _: KW_ONLY
    robot: str = ""
    goals: list[Goal] = field(default_factory=list)


@dataclass(slots=True, kw_only=True)
class PlannerSettings:
    """Margins and conditions to plan for. Real flights outdoors need `max_wind`."""

    tracking_margin: float | None = None
    cable_trail: float | None = None
    max_tracking_error: float | None = None
    max_wind: float | None = None


@dataclass(slots=True, kw_only=True)
class PhysicsSettings:
    """Vehicles and disturbances for simulations with physics."""

    wind: Point = (0.0, 0.0, 0.0)
    gust: float = 0.0
    odometry_noise: float = 0.0
    controller: Literal["precise", "stock"] = "precise"


@dataclass(slots=True)
class GeoPoint:
    """A place on the WGS 84 ellipsoid, in degrees north and east."""

    lat: float
    lon: float


@dataclass(slots=True, kw_only=True)
class Scenario:
    """A site, a team and its mission. With an `origin`, x is east of it and y north."""

    workspace: Workspace
    robots: list[Robot]
    obstacles: list[Obstacle] = field(default_factory=list)
    mission: Mission = field(default_factory=Mission)
    network: Network = field(default_factory=Network)
    events: list[Event] = field(default_factory=list)
    planner: PlannerSettings = field(default_factory=PlannerSettings)
    physics: PhysicsSettings = field(default_factory=PhysicsSettings)
    tether_model: Literal["slack", "taut"] = "slack"
    origin: GeoPoint | None = None
