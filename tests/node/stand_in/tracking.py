"""The parts of a position controller. Each works on heights and on horizontal vectors alike."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from .bodies import limited


@dataclass
class Motion:
    """As a goal, one with no position asks only for the velocity."""

    position: complex | float | None = None
    velocity: complex | float = 0.0
    acceleration: complex | float = 0.0

    def advance(self, dt):
        if self.position is not None:
            self.position += (self.velocity + self.acceleration * dt / 2) * dt
        self.velocity += self.acceleration * dt


class Limits(NamedTuple):
    speed: float
    acceleration: float
    jerk: float


def approach(error, gain, braking):
    """The rate at which to close an error: in proportion nearby, and from afar what can be shed."""
    size = abs(error)
    if size <= braking / gain**2:
        return gain * error
    return error / size * math.sqrt(2 * braking * size - (braking / gain) ** 2)


def shape(reference, goal, limits, dt):
    """Draws a smooth reference after the goal, as ArduPilot does.

    Speed and acceleration limit only the correction. Jerk limits everything.
    """
    gain = limits.jerk / limits.acceleration
    velocity = goal.velocity
    if goal.position is not None:
        correction = approach(goal.position - reference.position, gain / 2, limits.acceleration / 2)
        velocity += limited(correction, limits.speed)
    correction = approach(velocity - reference.velocity, gain, limits.jerk)
    wanted = goal.acceleration + limited(correction, limits.acceleration)
    reference.acceleration += limited(wanted - reference.acceleration, limits.jerk * dt)


class Gains(NamedTuple):
    position: float  # [1/s]
    velocity: float  # [1/s]
    integral: float  # [1/s²]
    derivative: float


class VelocityLoop:
    def __init__(self):
        self._integral = 0.0

    def acceleration(self, error, error_rate, gains, dt):
        self._integral = limited(self._integral + gains.integral * error * dt, 10.0)
        return gains.velocity * error + self._integral + gains.derivative * error_rate
