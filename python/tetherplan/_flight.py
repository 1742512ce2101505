"""What comes of a flight: motion, statuses and verdicts."""

from collections.abc import Callable
from dataclasses import dataclass, field
from os import PathLike
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Path: TypeAlias = str | PathLike[str]
Activity: TypeAlias = Literal[
    "moving",
    "arrived",
    "waiting",
    "giving_way",
    "no_answer",
    "stopped",
    "retired",
    "no_odometry",
    "off_course",
    "cable_unknown",
    "goal_in_obstacle",
    "goal_outside_workspace",
    "no_route",
    "cable_too_short",
    "goals_too_close",
    "pinned",
    "no_way_past",
    "braking",
    "margin_too_small",
    "goal_hidden",
    "cable_sags",
]
"""As in the C++ library. Later releases may add values."""


class Error(Exception):
    """Bad input, or a file that cannot be read or written. The text gives one problem a line."""


@dataclass(slots=True, eq=False)
class State:
    """Motion at one moment, with arrays of shape (3,), or at n moments, with shape (n, 3)."""

    position: Floats
    velocity: Floats
    acceleration: Floats


@dataclass(slots=True, eq=False)
class Track:
    """One robot's n samples, in order of time. `t` has shape (n,) and the rest (n, 3)."""

    robot: str
    t: Floats
    position: Floats
    velocity: Floats | None = None
    acceleration: Floats | None = None


@dataclass(slots=True, eq=False)
class Log:
    """A flight, by this planner or any other. Without altitude, z reads as 0 and is not judged."""

    tracks: list[Track]
    has_altitude: bool = True

    def track(self, robot: str) -> Track:
        """The track of the robot with this name. Raises KeyError if there is none."""
        return {track.robot: track for track in self.tracks}[robot]


@dataclass(slots=True, frozen=True, kw_only=True)
class Fault:
    kind: str
    t: float
    robots: list[str]
    message: str


@dataclass(slots=True, frozen=True, kw_only=True)
class PhysicsVerdict:
    """What the final pull on the simulated cables showed."""

    tangled: bool
    robots: list[str]


@dataclass(slots=True, frozen=True, kw_only=True)
class Verdict:
    """The fields are those of `tetherplan check --json`."""

    ok: bool
    faults: list[Fault]
    notes: list[str]
    not_checked: list[str]
    mission_time_s: float | None
    mean_distance_m: float
    max_cable_used: float
    min_gap_m: float | None
    physics: PhysicsVerdict | None


@dataclass(slots=True, frozen=True, kw_only=True)
class Status:
    """What a robot is doing, such as "moving" or "giving_way", or why it is not."""

    activity: Activity
    robots: list[str]
    shortfall: float
    impossible: bool
    message: str
    margin: float = 0.0


@dataclass(slots=True, frozen=True, kw_only=True)
class Timing:
    """Thread CPU time [ms]."""

    mean: float
    p50: float
    p99: float
    max: float


@dataclass(slots=True, frozen=True, kw_only=True, eq=False)
class Result:
    """A simulated mission. `flown` is the vehicles' true motion, with physics."""

    success: bool
    mission_time_s: float | None
    verdict: Verdict
    planned: Log = field(repr=False)
    flown: Log | None = field(repr=False)
    statuses: list[Status]
    replans: int
    replan_ms: Timing
    _save: Callable[[Path], None] = field(repr=False)

    def save(self, folder: Path) -> None:
        """Writes the same files as `tetherplan run`, all or none."""
        self._save(folder)
