"""Where the autopilot believes it is, in its own local frame."""

import cmath
import math
from typing import NamedTuple

from .geodesy import TangentPlane


class Home(NamedTuple):
    place: tuple  # Latitude and longitude [degrees].
    altitude: float  # [m]


class Estimator:
    WANDER_PERIOD = 23.0  # GPS error is slow beside the controller [s].

    def __init__(self, settings, body, projection):
        self._settings = settings
        self._body = body
        self._site = TangentPlane(*settings.site)
        self._projection = projection
        self._error = 0j
        self._height_error = 0.0
        self.origin = None  # Latitude, longitude [degrees] and altitude [m], once it has one.
        self.origin_time = 0.0  # On the autopilot's clock [s].
        self.home = None
        self.started = False  # Whether it has had a position since boot.
        self.healthy = True
        self.resets = 0
        self.place = (0.0, 0.0)  # Latitude and longitude.
        self.position = 0j
        self.height = 0.0

    @property
    def good(self):
        return self.started and self.healthy

    def update(self, clock):
        phase = math.tau * clock / self.WANDER_PERIOD
        wander = cmath.rect(self._settings.wander * math.sin(phase), 0.37 * phase)
        self.place = self._site.to_globe(self._body.position + self._error + wander)
        if self.origin:
            self.position = self._projection(self.origin, self.place)
            self.height = self._local_height(self._body.height + self._height_error)

    def set_origin(self, origin, clock):
        """In the steps that GPS_GLOBAL_ORIGIN can report."""
        self.origin = (round(origin[0], 7), round(origin[1], 7), round(origin[2], 2))
        self.origin_time = clock
        self.update(clock)

    def set_home(self):
        self.home = Home(self.place, self.origin[2] + self.height)

    def local_home(self):
        """Its position and height."""
        return self._projection(self.origin, self.home.place), self.home.altitude - self.origin[2]

    def jump(self, x, y, z, clock):
        self._error += complex(y, x)
        self._height_error += z
        self.update(clock)

    def to_globe(self, x, y, z):
        return (*self._site.to_globe(complex(y, x)), self._settings.altitude + z)

    def to_local(self, x, y, z):
        """What it would read if it were truly at that point of the site."""
        place = self._site.to_globe(complex(y, x) + self._error)
        return self._projection(self.origin, place), self._local_height(z + self._height_error)

    def _local_height(self, z):
        return self._settings.altitude + z - self.origin[2]
