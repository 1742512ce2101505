"""PX4 on a multicopter."""

import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .autopilot import ACCEPTED, REJECTED
from .bodies import GRAVITY, CopterBody
from .copter_control import CopterControl, Task, Tuning
from .px4 import Px4
from .tracking import Gains, Limits, Motion


class Px4Copter(Px4):
    TYPE = mav.MAV_TYPE_QUADROTOR
    BODY, CONTROL = CopterBody, CopterControl

    def __init__(self, vehicle, origin):
        super().__init__(vehicle, origin)
        self._take_off_to = (None, None)  # Local height and position. None is the default.

    def enter(self):
        control = self.control
        if self.mode != "TAKEOFF":
            self._take_off_to = (None, None)
        if self.mode == "LAND":
            control.land()
        elif self.mode == "RTL" and self.armed:
            control.return_home(self.parameters["RTL_RETURN_ALT"])
        elif self.mode == "TAKEOFF" and self.armed:
            height, position = self._take_off_to
            here = self.estimator.height
            height = here + self.parameters["MIS_TAKEOFF_ALT"] if height is None else height
            if control.task is not Task.TAKE_OFF or not control.landed:
                control.take_off(here)
            control.across.position, control.vertical.position = position, max(height, here)
            if height > here:
                control.lift_in(self._spool_up())
        else:
            control.hold()

    def take_off(self, values, frame):
        """The altitude is over the sea. A latitude and longitude of 0 are a place to fly to."""
        origin, (latitude, longitude, altitude) = self.estimator.origin, values[4:]
        height = position = None
        if origin and math.isfinite(altitude):
            height = altitude - origin[2]
        if origin and math.isfinite(latitude + longitude):
            position = self.PROJECTION(origin, (latitude, longitude))
        if not self.select("TAKEOFF", "link"):
            return REJECTED
        self._take_off_to = (height, position)
        self.enter()
        return ACCEPTED

    def land(self):
        self.select("LAND", "link")
        return ACCEPTED

    def follow(self, setpoint):
        """It keeps a setpoint as it is: in silence the position does not run on."""
        p, v, a = setpoint.position, setpoint.velocity, setpoint.acceleration
        across = Motion(p.across, v.across or 0.0, a.across or 0.0)
        vertical = Motion(p.up, v.up or 0.0, a.up or 0.0)
        self.control.follow(across, vertical, setpoint, nose_first=False)
        above = p.up is not None and p.up > self.estimator.height
        if above or vertical.velocity > 0 or vertical.acceleration > 0:
            self.control.lift_in(self._spool_up())
        return True

    def supervise(self, dt):
        super().supervise(dt)
        control = self.control
        if self.mode == "TAKEOFF" and not control.landed:
            goal, radius = control.vertical.position, self.parameters["NAV_MC_ALT_RAD"]
            over_home = goal - self.estimator.local_home()[1]
            if self.estimator.height > goal - (over_home / 2 if over_home < radius else radius):
                position = control.across.position
                self.select("HOLD", "autopilot")
                control.go(position, goal, self.parameters["MPC_TKO_SPEED"])  # It climbs on.
        delay = self.parameters["COM_DISARM_LAND" if self.has_flown else "COM_DISARM_PRFLT"]
        if control.landed and 0 < delay < self.now - self.idle_since:
            self.disarm()

    def tuning(self):
        p = self.parameters
        return Tuning(
            across=Limits(p["MPC_XY_CRUISE"], p["MPC_ACC_HOR"], p["MPC_JERK_AUTO"]),
            vertical=Limits(p["MPC_Z_VEL_MAX_UP"], p["MPC_ACC_DOWN_MAX"], p["MPC_JERK_AUTO"]),
            descent=p["MPC_Z_VEL_MAX_DN"],
            gains=Gains(p["MPC_XY_P"], p["MPC_XY_VEL_P_ACC"], integral=0.4, derivative=0.2),
            lean=GRAVITY * math.tan(math.radians(p["MPC_TILTMAX_AIR"])),
            turn_rate=math.radians(p["MC_YAWRATE_MAX"]),
            take_off_speed=p["MPC_TKO_SPEED"],
            land_speed=p["MPC_LAND_SPEED"],
            land_slowly_below=p["MPC_LAND_ALT2"],
            touchdown_time=1.0,
            top_speed=p["MPC_XY_VEL_MAX"],
        )

    def landed_state(self):
        if self.control.landed:
            return mav.MAV_LANDED_STATE_ON_GROUND
        if self.control.task is Task.LAND:
            return mav.MAV_LANDED_STATE_LANDING
        taking_off = self.mode == "TAKEOFF"
        return mav.MAV_LANDED_STATE_TAKEOFF if taking_off else mav.MAV_LANDED_STATE_IN_AIR

    def _spool_up(self):
        """Thrust passes its weight about halfway up the ramp."""
        if self.settings.spool_up >= 0:
            return self.settings.spool_up
        waiting = self.idle_since + self.parameters["COM_SPOOLUP_TIME"] - self.now
        return max(waiting, 0.0) + self.parameters["MPC_TKO_RAMP_T"] / 2
