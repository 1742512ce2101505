"""What both firmwares do with a multicopter: follow, hold, take off, land and return."""

import cmath
import enum
from typing import NamedTuple

from .bodies import GRAVITY, limited, turn_to
from .tracking import Gains, Limits, Motion, VelocityLoop, shape

VERTICAL_GAINS = Gains(position=1.0, velocity=5.0, integral=0.0, derivative=0.0)
HEADING_GAIN = 3.0  # [1/s]
ARRIVED = 0.3  # [m]
DESCENDING = -0.2  # The land detector needs at least this to be asked for [m/s].


class Tuning(NamedTuple):
    across: Limits
    vertical: Limits  # Its speed is upwards.
    descent: float  # [m/s]
    gains: Gains
    lean: float  # As an acceleration [m/s²].
    turn_rate: float  # [rad/s]
    take_off_speed: float  # [m/s]
    land_speed: float  # [m/s]
    land_slowly_below: float  # Over home [m].
    touchdown_time: float  # On the ground, before it knows that it has landed [s].
    top_speed: float | None = None  # If given, setpoints are not smoothed, only clamped [m/s].


class Task(enum.Enum):
    HOLD = enum.auto()
    FOLLOW = enum.auto()
    TAKE_OFF = enum.auto()
    GO = enum.auto()
    RETURN = enum.auto()
    LAND = enum.auto()


class CopterControl:
    def __init__(self, body, estimator):
        self._body = body
        self._estimator = estimator
        self._loops = (VelocityLoop(), VelocityLoop())
        self._spooling = None  # Time left until it lifts, if it is to [s].
        self._touching = 0.0  # [s]
        self._pace = None  # On the way to a point [m/s].
        self.landed = True
        self.task = None
        self.hold()

    def hold(self):
        self._begin(Task.HOLD, Motion(), Motion())

    def follow(self, across, vertical, setpoint, nose_first):
        spooling = self._spooling if self.task is Task.FOLLOW else None
        self._begin(Task.FOLLOW, across, vertical)
        self._spooling = spooling
        self._heading, self._turn_rate = setpoint.heading, setpoint.turn_rate
        self._nose_first = nose_first

    def take_off(self, height, position=None):
        self._begin(Task.TAKE_OFF, Motion(position), Motion(height))

    def go(self, position, height, pace):
        self._begin(Task.GO, Motion(position), Motion(height))
        self._pace = pace

    def return_home(self, over_home):
        height = max(self._estimator.height, self._estimator.local_home()[1] + over_home)
        self._begin(Task.RETURN, Motion(), Motion(height))

    def land(self):
        self._begin(Task.LAND, Motion(), Motion())

    def lift_in(self, seconds):
        """Spools up, unless it is doing so or is flying. Any other task cancels that."""
        if self.landed and self._spooling is None:
            self._spooling = seconds

    def shift(self, position, height, goal_too):
        """Keeps the vehicle where it is when its estimate jumps."""
        motions = [self._references]
        if goal_too or self.task is not Task.FOLLOW:
            motions.append((self.across, self.vertical))
        for pair in motions:
            for motion, step in zip(pair, (position, height), strict=True):
                if motion.position is not None:
                    motion.position += step

    def rest(self, dt):
        """With the motors off."""
        self._body.step(dt)
        self._spooling = None
        self.landed = self._body.on_ground

    def step(self, dt, tuning):
        if self.landed and not self._spooled_up(dt):
            return
        if self.task is Task.RETURN:
            self._continue_home()
        if self.task is Task.LAND:
            low = (
                self._estimator.height - self._estimator.local_home()[1] < tuning.land_slowly_below
            )
            self.vertical.velocity = -(tuning.land_speed if low else tuning.descent)
        if self.task is Task.FOLLOW and tuning.top_speed is not None:
            across, vertical = self.across, self.vertical
        else:
            across, vertical = self._smoothed(dt, tuning)

        body, estimator = self._body, self._estimator
        velocity = self._velocity_for(across, estimator.position, tuning.gains)
        climb = self._velocity_for(vertical, estimator.height, VERTICAL_GAINS)
        if tuning.top_speed is not None:
            velocity = limited(velocity, tuning.top_speed)
            climb = min(max(climb, -tuning.descent), tuning.vertical.speed)
        lean = across.acceleration + self._loops[0].acceleration(
            velocity - body.velocity, across.acceleration - body.acceleration, tuning.gains, dt
        )
        lift = vertical.acceleration + self._loops[1].acceleration(
            climb - body.climb, 0.0, VERTICAL_GAINS, dt
        )
        turn_rate = limited(self._turning(across), tuning.turn_rate)
        body.step(dt, limited(lean, tuning.lean), limited(lift, GRAVITY), turn_rate)

        self._touching = self._touching + dt if body.on_ground and climb < DESCENDING else 0.0
        self.landed = self._touching >= tuning.touchdown_time

    def _begin(self, task, across, vertical):
        if task is not self.task:
            self._start_from_here()
        self.task, self.across, self.vertical = task, across, vertical
        self._heading = self._turn_rate = self._spooling = self._pace = None
        self._nose_first = False

    def _start_from_here(self):
        body, estimator = self._body, self._estimator
        self._references = (
            Motion(estimator.position, body.velocity, body.acceleration),
            Motion(estimator.height, body.climb, body.lift),
        )

    def _spooled_up(self, dt):
        if self._spooling is None:
            return False
        self._spooling -= dt
        if self._spooling > 0:
            return False
        self._spooling = None
        self._touching = 0.0
        self._loops = (VelocityLoop(), VelocityLoop())
        self._start_from_here()
        return True

    def _continue_home(self):
        home = self._estimator.local_home()[0]
        if abs(self.vertical.position - self._estimator.height) < ARRIVED:
            self.across.position = home
            if abs(home - self._estimator.position) + abs(self._body.velocity) < ARRIVED:
                self.land()

    def _smoothed(self, dt, tuning):
        across, vertical = self._references
        across.advance(dt)
        vertical.advance(dt)
        level, upright = tuning.across, tuning.vertical
        if self.vertical.position is not None and self.vertical.position < vertical.position:
            upright = upright._replace(speed=tuning.descent)
        elif self.task is Task.TAKE_OFF:
            # The thrust has been ramping up, so it leaves the ground briskly.
            upright = Limits(tuning.take_off_speed, 2 * upright.acceleration, 2 * upright.jerk)
        if self._pace:
            level = level._replace(speed=self._pace)
            upright = upright._replace(speed=min(self._pace, upright.speed))
        shape(across, self.across, level, dt)
        shape(vertical, self.vertical, upright, dt)
        return self._references

    @staticmethod
    def _velocity_for(reference, position, gains):
        if reference.position is None:
            return reference.velocity
        return reference.velocity + gains.position * (reference.position - position)

    def _turning(self, across):
        heading = self._heading
        unasked = heading is None and self._turn_rate is None
        if unasked and self._nose_first and abs(across.velocity) > 0.5:
            heading = cmath.phase(across.velocity)
        error = 0.0 if heading is None else turn_to(self._body.heading, heading)
        return (self._turn_rate or 0.0) + HEADING_GAIN * error
