"""ArduCopter."""

import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .ardupilot import FRAMES, ArduPilot
from .autopilot import ACCEPTED, DENIED, FAILED
from .bodies import GRAVITY, CopterBody
from .copter_control import CopterControl, Task, Tuning
from .tracking import Gains, Limits, Motion

SPOOL_UP = 3.3  # [s]
BRAKING = 7.5  # BRAKE's limit. The jerk limit makes it stop more slowly than a lower one [m/s²].
NO_POSITION_CONTROL = 16 | 32  # In GUID_OPTIONS.


class ArduCopter(ArduPilot):
    TYPE = mav.MAV_TYPE_QUADROTOR
    BODY, CONTROL = CopterBody, CopterControl
    LOOP_RATE = 400  # [Hz]
    MODES = {
        "STABILIZE": 0,
        "ALT_HOLD": 2,
        "GUIDED": 4,
        "LOITER": 5,
        "RTL": 6,
        "LAND": 9,
        "POSHOLD": 16,
        "BRAKE": 17,
    }
    NEED_POSITION = ("GUIDED", "LOITER", "RTL", "POSHOLD", "BRAKE")
    FIRST_MODE = "STABILIZE"
    PILOT_MODES = ("LOITER", "POSHOLD", "ALT_HOLD", "STABILIZE")

    def enter(self):
        if self.mode == "LAND":
            self.control.land()
        elif self.mode == "RTL" and self.armed:
            self.control.return_home(self.parameters["RTL_ALT"] / 100)
        else:
            self.control.hold()

    def switch(self, mode, by):
        changed = mode != self.mode
        super().switch(mode, by)
        if changed:
            self.report(mav.MAVLINK_MSG_ID_HEARTBEAT)

    def take_off(self, values, frame):
        if frame not in (None, mav.MAV_FRAME_GLOBAL_RELATIVE_ALT):
            return DENIED
        if not (self.armed and self.control.landed and self.mode == "GUIDED"):
            return FAILED
        height = self.estimator.local_home()[1] + values[6]
        if not height > self.estimator.height:
            return FAILED
        if self.control.task is Task.TAKE_OFF:
            self.control.vertical.position = height
        else:
            self.control.take_off(height)
        self.control.lift_in(SPOOL_UP if self.settings.spool_up < 0 else self.settings.spool_up)
        return ACCEPTED

    def land(self):
        self.switch("LAND", "link")
        return ACCEPTED

    def obey(self, setpoint):
        """Any setpoint ends a take-off. One masked axis masks the whole vector."""
        if self.mode != "GUIDED":
            return False
        position, velocity, acceleration = vectors = [
            vector if vector.whole else None
            for vector in (setpoint.position, setpoint.velocity, setpoint.acceleration)
        ]
        understood = any(vectors) and not (position and acceleration and not velocity)
        if not understood or setpoint.frame not in FRAMES or (setpoint.force and acceleration):
            self.control.hold()
            return False
        across, vertical = Motion(), Motion()
        for name, vector in zip(("position", "velocity", "acceleration"), vectors, strict=True):
            if vector:
                setattr(across, name, vector.across)
                setattr(vertical, name, vector.up)
        if velocity and self.parameters["GUID_OPTIONS"] & NO_POSITION_CONTROL:
            across.position = None
        self.control.follow(across, vertical, setpoint, nose_first=True)
        self.last_setpoint = self.now
        return self.armed and not self.control.landed

    def supervise(self, dt):
        self.watch_estimate(dt, {1: "LAND", 2: "ALT_HOLD", 3: "LAND"})
        control = self.control
        if control.task is Task.FOLLOW:
            silent = self.now - self.last_setpoint > max(self.parameters["GUID_TIMEOUT"], 0.1)
            for goal in (control.across, control.vertical):
                if silent:
                    goal.velocity = goal.acceleration = 0.0
                goal.advance(dt)
        delay = self.parameters["DISARM_DELAY"] or math.inf
        idle = control.task is not Task.TAKE_OFF and self.now - self.idle_since > delay
        if control.landed and (idle or self.mode in ("LAND", "RTL")):
            self.disarm()

    def tuning(self):
        p = self.parameters
        acceleration = BRAKING if self.mode == "BRAKE" else p["WPNAV_ACCEL"] / 100
        landing_high = p["LAND_SPEED_HIGH"] if self.control.task is Task.LAND else 0
        return Tuning(
            across=Limits(p["WPNAV_SPEED"] / 100, acceleration, p["PSC_JERK_XY"]),
            vertical=Limits(p["WPNAV_SPEED_UP"] / 100, p["WPNAV_ACCEL_Z"] / 100, p["PSC_JERK_Z"]),
            descent=(landing_high or p["WPNAV_SPEED_DN"]) / 100,
            gains=Gains(p["PSC_POSXY_P"], p["PSC_VELXY_P"], integral=1.0, derivative=0.25),
            lean=GRAVITY * math.tan(math.radians(p["PSC_ANGLE_MAX"] or p["ANGLE_MAX"] / 100)),
            turn_rate=math.radians(p["ATC_SLEW_YAW"] / 100),
            take_off_speed=p["WPNAV_SPEED_UP"] / 100,
            land_speed=p["LAND_SPEED"] / 100,
            land_slowly_below=p["LAND_ALT_LOW"] / 100,
            touchdown_time=1.8,
        )

    def active(self):
        return not self.control.landed

    def landed_state(self):
        control = self.control
        if control.landed:
            return mav.MAV_LANDED_STATE_ON_GROUND
        if control.task is Task.LAND:
            return mav.MAV_LANDED_STATE_LANDING
        if control.task is Task.TAKE_OFF:
            home = self.estimator.local_home()[1]
            if self.estimator.height - home < 0.9 * (control.vertical.position - home):
                return mav.MAV_LANDED_STATE_TAKEOFF
        return mav.MAV_LANDED_STATE_IN_AIR
