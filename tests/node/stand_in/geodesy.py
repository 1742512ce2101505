"""The true shape of the Earth, and each firmware's own idea of it. Angles are in degrees."""

import cmath
from math import asin, atan2, cos, degrees, hypot, radians, sin, sqrt

EQUATOR = 6378137.0  # WGS 84's radius [m].
FLATTENING = 1 / 298.257223563
E2 = FLATTENING * (2 - FLATTENING)  # The eccentricity squared.


class TangentPlane:
    """The site's frame, which touches the ellipsoid at a latitude and longitude."""

    def __init__(self, latitude, longitude):
        self._longitude = longitude
        self._sin, self._cos = sin(radians(latitude)), cos(radians(latitude))
        normal = EQUATOR / sqrt(1 - E2 * self._sin**2)
        self._from_axis = normal * self._cos
        self._over_equator = normal * (1 - E2) * self._sin

    def to_globe(self, point):
        """Right to a millimetre within 3 km."""
        up = -(abs(point) ** 2) / (2 * EQUATOR)  # Down to the surface, where the last line holds.
        x = self._from_axis + up * self._cos - point.real * self._sin
        z = self._over_equator + up * self._sin + point.real * self._cos
        longitude = wrapped(self._longitude + degrees(atan2(point.imag, x)))
        return degrees(atan2(z, (1 - E2) * hypot(x, point.imag))), longitude


def wrapped(longitude):
    return (longitude + 180) % 360 - 180


def ardupilot_projection(origin, place):
    """A sphere, with longitude scaled at the mean latitude."""
    radius = 6378100.0
    east = wrapped(place[1] - origin[1]) * cos(radians(place[0] + origin[0]) / 2)
    return radius * complex(radians(place[0] - origin[0]), radians(east))


def px4_projection(origin, place):
    """Azimuthal equidistant, on a sphere: the great circle's length and first heading."""
    radius = 6371000.0
    first, last = radians(origin[0]), radians(place[0])
    apart = radians(place[1] - origin[1])
    haversine = sin((last - first) / 2) ** 2 + cos(first) * cos(last) * sin(apart / 2) ** 2
    north = cos(first) * sin(last) - sin(first) * cos(last) * cos(apart)
    return cmath.rect(2 * radius * asin(sqrt(haversine)), atan2(cos(last) * sin(apart), north))
