"""Reads SET_POSITION_TARGET_LOCAL_NED."""

import cmath
import math

LOCAL, LOCAL_OFFSET, BODY, BODY_OFFSET = 1, 7, 8, 9  # MAV_FRAME
FORCE, NO_YAW, NO_YAW_RATE = 0x200, 0x400, 0x800


class Vector:
    """A part that is masked, or not finite, is None."""

    def __init__(self, north, east, down, mask, turn):
        usable = not mask & 3 and math.isfinite(north + east)
        self.across = complex(north, east) * turn if usable else None
        self.up = -down if not mask & 4 and math.isfinite(down) else None

    @property
    def whole(self):
        return self.across is not None and self.up is not None

    @property
    def empty(self):
        return self.across is None and self.up is None


class Setpoint:
    """In the local frame, whichever it was given in."""

    def __init__(self, message, estimator, heading):
        m, mask = message, message.type_mask
        self.frame = m.coordinate_frame
        self.force = bool(mask & FORCE)
        self.backwards = m.vx < 0
        facing = heading if self.frame in (BODY, BODY_OFFSET) else 0.0
        turn = cmath.rect(1, facing)
        self.position = Vector(m.x, m.y, m.z, mask, turn)
        self.velocity = Vector(m.vx, m.vy, m.vz, mask >> 3, turn)
        self.acceleration = Vector(m.afx, m.afy, m.afz, mask >> 6, turn)
        if self.frame != LOCAL and self.position.whole:
            self.position.across += estimator.position
            self.position.up += estimator.height
        self.heading = m.yaw + facing if not mask & NO_YAW and math.isfinite(m.yaw) else None
        usable = not mask & NO_YAW_RATE and math.isfinite(m.yaw_rate)
        self.turn_rate = m.yaw_rate if usable else None
