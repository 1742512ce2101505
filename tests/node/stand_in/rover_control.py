"""What both firmwares do with a rover: drive at a speed and turn, or go to a point."""

import cmath
import math
from typing import NamedTuple

from .bodies import limited, turn_to

HEADING_GAIN = 2.0  # [1/s]
NEAR = 0.5  # Within this of a point it no longer steers or speeds up [m].
# Fitted to ArduRover, which trails a point that moves at 1 m/s by 2 m, and overruns a fixed one.
APPROACH_BRAKING = 0.22  # [m/s²]
OVERRUN = 0.3  # [m]


class Tuning(NamedTuple):
    speed: float  # [m/s]
    acceleration: float  # [m/s²]
    braking: float  # [m/s²]
    turn_rate: float  # [rad/s]
    pivot_from: float = math.inf  # It stops to turn when its heading is off by more [rad].
    pivot_until: float = 0.0  # [rad]


class RoverControl:
    landed = True

    def __init__(self, body, estimator):
        self._body = body
        self._estimator = estimator
        self._pivoting = False
        self.coast()

    def coast(self):
        self.drive(None)

    def drive(self, speed, turn_rate=0.0, heading=None):
        self._speed, self._turn_rate, self._heading = speed, turn_rate, heading
        self.point = None

    def go(self, position, height=None, pace=math.inf):
        self.drive(pace)
        self.point = position

    def shift(self, position, height, goal_too):
        if goal_too and self.point is not None:
            self.point += position

    def rest(self, dt):
        self._body.step(dt)

    def step(self, dt, tuning):
        if self._speed is None:
            self.rest(dt)
            return
        speed, heading = (
            self._approach() if self.point is not None else (self._speed, self._heading)
        )
        error = 0.0 if heading is None else turn_to(self._body.heading, heading)
        self._pivoting = abs(error) > (tuning.pivot_until if self._pivoting else tuning.pivot_from)
        speed = 0.0 if self._pivoting else limited(speed, tuning.speed)
        slowing = (speed - self._body.wheels) * self._body.wheels < 0
        turn_rate = limited(self._turn_rate + HEADING_GAIN * error, tuning.turn_rate)
        self._body.step(dt, speed, tuning.braking if slowing else tuning.acceleration, turn_rate)

    def _approach(self):
        offset = self.point - self._estimator.position
        ahead = (offset * cmath.rect(1, -self._body.heading)).real
        speed = min(self._speed, math.sqrt(2 * APPROACH_BRAKING * max(ahead + OVERRUN, 0.0)))
        if abs(offset) < NEAR:
            return min(speed, abs(self._body.wheels)), None
        return speed, cmath.phase(offset)
