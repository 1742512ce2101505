"""PX4 on a differential rover."""

import cmath
import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .bodies import RoverBody
from .px4 import Px4
from .rover_control import RoverControl, Tuning


class Px4Rover(Px4):
    TYPE = mav.MAV_TYPE_GROUND_ROVER
    BODY, CONTROL = RoverBody, RoverControl

    def enter(self):
        if self.mode == "RTL" and self.armed:
            self.control.go(self.estimator.local_home()[0])
        else:
            self.control.drive(0.0)

    def follow(self, setpoint):
        """It ignores yaw and yaw rate, and never reverses. A velocity of zero points north."""
        position, velocity = setpoint.position.across, setpoint.velocity.across
        if position is None and velocity is None:
            return False
        if position is None:
            self.control.drive(abs(velocity), heading=cmath.phase(velocity) if velocity else 0.0)
        elif abs(position - self.estimator.position) > self.parameters["NAV_ACC_RAD"]:
            self.control.go(position)
        else:
            self.control.drive(0.0)
        return True

    def tuning(self):
        p = self.parameters
        return Tuning(
            speed=max(p["RO_SPEED_LIM"], 0.0),
            acceleration=p["RO_ACCEL_LIM"] if p["RO_ACCEL_LIM"] > 0 else math.inf,
            braking=p["RO_DECEL_LIM"] if p["RO_DECEL_LIM"] > 0 else math.inf,
            turn_rate=math.radians(p["RO_YAW_RATE_LIM"]),
            pivot_from=p["RD_TRANS_DRV_TRN"],
            pivot_until=p["RD_TRANS_TRN_DRV"],
        )

    def landed_state(self):
        return mav.MAV_LANDED_STATE_IN_AIR if self.armed else mav.MAV_LANDED_STATE_ON_GROUND
