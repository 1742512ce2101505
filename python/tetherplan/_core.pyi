from collections.abc import Callable
from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from tetherplan._flight import Floats, Log, Path, Result, State, Status, Verdict
from tetherplan._scenario import GeoPoint, Goal, Point, Scenario

_Rule: TypeAlias = Literal["layered", "paper"]
_Bytes: TypeAlias = bytes | bytearray | memoryview

def version() -> str: ...
def run_command(arguments: list[bytes]) -> int: ...
def load_scenario(file: Path) -> Scenario:
    """Reads and validates a scenario file, and the map that it names."""

def save_scenario(scenario: Scenario, file: Path) -> None:
    """Writes a scenario file that needs no other file."""

def to_site(
    origin: GeoPoint, *, lat: float, lon: float, z: float = 0
) -> tuple[float, float, float]:
    """The x, y and z of what a scenario file with this origin writes as `{lat, lon, z}`."""

def load_log(file: Path) -> Log:
    """Reads a CSV log."""

def check(scenario: Scenario, log: Log, *, physics: bool = False) -> Verdict:
    """Judges a flight. With `physics`, it also drags simulated cables along and pulls on them."""

def simulate(
    scenario: Scenario,
    seed: int = 1,
    *,
    rule: _Rule = "layered",
    physics: bool = False,
    progress: Callable[[float, float], object] | None = None,
) -> Result:
    """Flies the mission in simulated time, and judges it.

    `progress` is called about once a simulated second with the time and the share of goals
    reached. It may raise to abandon the run.
    """

class Trajectory:
    """A copy of a committed motion."""

    def at(self, time: ArrayLike) -> State:
        """The motion at a time, or at each of an array of times."""

    def end_time(self) -> float:
        """The robot is at rest from then on."""

class Agent:
    """One robot's whole planner. The caller passes in the time and carries the messages."""

    def __init__(
        self,
        scenario: Scenario,
        robot: str,
        *,
        rule: _Rule = "layered",
        vehicle: bool = False,
        startup: Literal["at_start", "cable_straight", "recover"] = "at_start",
        saved_state: _Bytes = b"",
        seed: int = 0,
    ) -> None: ...
    def set_goal(self, goal: Goal) -> None:
        """Replaces the goal, in flight too. If it cannot be reached, `status` says why.

        The same goal again changes nothing, and one that moves a little at a time is followed.
        """

    def stop(self) -> None:
        """Comes to rest as soon as that is safe, and stays there without giving way."""

    def resume(self) -> None: ...
    def retire(self, robot: str) -> None:
        """Stops waiting for a robot that is dead. It and its cable stay where they were."""

    def observe(self, time: float, position: Point) -> None:
        """Reports where the vehicle was at `time`."""

    def receive(self, now: float, message: _Bytes) -> str:
        """Takes in another agent's message, and says what became of it, such as "accepted"."""

    def step(self, now: float) -> bytes:
        """Does the work that is due. Call it at least 20 times a second.

        Returns a message for every other agent, or no bytes.
        """

    def setpoint(self, time: float) -> State:
        """What the vehicle should be doing at `time`, which is not before the latest `step`."""

    def located(self) -> bool:
        """Whether the agent knows where its robot and cable are."""

    def status(self) -> Status: ...
    def trajectory(self) -> Trajectory: ...
    def cable(self) -> Floats:
        """The cable pulled tight, of shape (n, 2): base, corners, robot.

        A taut cable is seen from above, and has no corners.
        """

    def save(self) -> bytes:
        """The cable state, for `startup="recover"`."""
