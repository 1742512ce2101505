"""The true motion, in the site's frame."""

import cmath
import math

GRAVITY = 9.81


def limited(vector, most):
    size = abs(vector)
    return vector if size <= most else vector * (most / size)


def turn_to(heading, wanted):
    return math.remainder(wanted - heading, math.tau)


def lagged(value, wanted, lag, dt):
    return wanted + (value - wanted) * math.exp(-dt / lag)


class Body:
    def __init__(self, settings):
        x, y, self.height = settings.start
        self.position = complex(y, x)
        self.velocity = 0j
        self.acceleration = 0j
        self.climb = 0.0  # [m/s]
        self.heading = math.pi / 2 - settings.yaw  # Clockwise from north [rad].
        self.turn_rate = 0.0  # Clockwise [rad/s].

    def turn(self, rate, lag, dt):
        self.turn_rate = lagged(self.turn_rate, rate, lag, dt)
        self.heading = math.remainder(self.heading + self.turn_rate * dt, math.tau)


class CopterBody(Body):
    """A point mass that must lean before it accelerates. Lags and drag are fitted to flights."""

    LEAN_LAG = 0.1  # Twice over: the attitude's target is smoothed, and then followed [s].
    THRUST_LAG = 0.05  # [s]
    TURN_LAG = 0.1  # [s]
    DRAG = 0.35  # [1/s]

    def __init__(self, settings):
        super().__init__(settings)
        self._pad = (self.position, self.height, settings.pad_radius)
        self._lean_target = 0j
        self.lean = 0j  # As the acceleration that it gives [m/s²].
        self.lift = 0.0  # Beyond its weight [m/s²].
        self.on_ground = True
        self.impact = 0.0  # The speed of the last touchdown [m/s].

    def step(self, dt, lean=0j, lift=-GRAVITY, turn_rate=0.0):
        """By default its motors are off."""
        if self.on_ground and lift <= 0:
            return
        self._lean_target = lagged(self._lean_target, lean, self.LEAN_LAG, dt)
        self.lean = lagged(self.lean, self._lean_target, self.LEAN_LAG, dt)
        self.lift = lagged(self.lift, lift, self.THRUST_LAG, dt)
        self.acceleration = self.lean - self.DRAG * self.velocity
        floor = self._floor()
        self.position += (self.velocity + self.acceleration * dt / 2) * dt
        self.velocity += self.acceleration * dt
        self.height += (self.climb + self.lift * dt / 2) * dt
        self.climb += self.lift * dt
        self.turn(turn_rate, self.TURN_LAG, dt)
        self.on_ground = self.height <= floor
        if self.on_ground:
            self.impact = math.hypot(abs(self.velocity), self.climb)
            self.height = floor
            self.velocity = self.acceleration = self.lean = self._lean_target = 0j
            self.climb = self.lift = self.turn_rate = 0.0

    def _floor(self):
        centre, height, radius = self._pad
        return height if abs(self.position - centre) <= radius and self.height >= height else 0.0


class RoverBody(Body):
    """Skid steering: it can turn on the spot, and does not slip sideways."""

    SPEED_LAG = 0.2  # [s]
    TURN_LAG = 0.15  # [s]
    COASTING = 2.4  # With the motors off [m/s²].
    lean = 0j
    on_ground = True

    def __init__(self, settings):
        super().__init__(settings)
        self.speed = 0.0  # Forwards [m/s].
        self.wheels = 0.0  # The speed that the motors are driven for [m/s].

    def step(self, dt, speed=0.0, acceleration=COASTING, turn_rate=0.0):
        """By default its motors are off."""
        self.wheels += limited(speed - self.wheels, acceleration * dt)
        self.speed = lagged(self.speed, self.wheels, self.SPEED_LAG, dt)
        self.turn(turn_rate, self.TURN_LAG, dt)
        self.velocity = cmath.rect(self.speed, self.heading)
        self.position += self.velocity * dt
