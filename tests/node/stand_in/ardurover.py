"""ArduRover, with skid steering."""

import cmath
import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .ardupilot import FRAMES, ArduPilot
from .bodies import RoverBody
from .rover_control import RoverControl, Tuning
from .setpoint import BODY, BODY_OFFSET


class ArduRover(ArduPilot):
    TYPE = mav.MAV_TYPE_GROUND_ROVER
    BODY, CONTROL = RoverBody, RoverControl
    LOOP_RATE = 50  # [Hz]
    MODES = {"MANUAL": 0, "ACRO": 1, "STEERING": 3, "HOLD": 4, "RTL": 11, "GUIDED": 15}
    NEED_POSITION = ("GUIDED", "RTL", "STEERING")
    FIRST_MODE = "MANUAL"
    PILOT_MODES = ("MANUAL", "ACRO", "STEERING")

    def enter(self):
        self.last_setpoint = -math.inf
        if self.mode == "RTL" and self.armed:
            self.control.go(self.estimator.local_home()[0])
        elif self.mode == "GUIDED":
            self.control.drive(0.0)
        else:
            self.control.coast()

    def obey(self, setpoint):
        if self.mode != "GUIDED" or setpoint.frame not in FRAMES or setpoint.acceleration.whole:
            return False
        if setpoint.position.across is not None:
            self.control.go(setpoint.position.across)
            self.last_setpoint = -math.inf  # A point does not time out.
            return self.armed
        velocity, heading, turn_rate = (
            setpoint.velocity.across,
            setpoint.heading,
            setpoint.turn_rate,
        )
        # The sign is that of the message's x, even if that is north.
        speed = abs(velocity or 0.0) * (-1 if setpoint.backwards else 1)
        if heading is None and turn_rate is None:
            if velocity is None:
                return False
            ahead = self.body.heading if setpoint.frame in (BODY, BODY_OFFSET) else 0.0
            self.control.drive(abs(speed), heading=cmath.phase(velocity) if velocity else ahead)
        elif heading is None or turn_rate is None:
            self.control.drive(speed, turn_rate or 0.0, heading)
        else:
            return False
        self.last_setpoint = self.now
        return self.armed

    def supervise(self, dt):
        self.watch_estimate(dt, {1: "HOLD"})
        if self.parameters["GUID_TIMEOUT"] < self.now - self.last_setpoint < math.inf:
            self.say("target not received last 3secs, stopping")
            self.enter()

    def tuning(self):
        p = self.parameters
        acceleration = p["ATC_ACCEL_MAX"] or math.inf
        return Tuning(
            speed=p["WP_SPEED"] or p["CRUISE_SPEED"],
            acceleration=acceleration,
            braking=p["ATC_DECEL_MAX"] or acceleration,
            turn_rate=math.radians(p["ATC_STR_RAT_MAX"]) or math.inf,
        )

    def active(self):
        return self.armed and self.mode != "HOLD"

    def landed_state(self):
        return mav.MAV_LANDED_STATE_UNDEFINED
