"""What ArduCopter and ArduRover share."""

from pymavlink.dialects.v20 import ardupilotmega as mav

from . import telemetry
from .autopilot import ACCEPTED, DENIED, FAILED, Autopilot
from .geodesy import ardupilot_projection
from .setpoint import BODY, BODY_OFFSET, LOCAL, LOCAL_OFFSET

FRAMES = (LOCAL, LOCAL_OFFSET, BODY, BODY_OFFSET)
EKF_PATIENCE = 1.0  # How long an estimate is bad before the failsafe [s].


class ArduPilot(Autopilot):
    AUTOPILOT = mav.MAV_AUTOPILOT_ARDUPILOTMEGA
    VERSION = (4, 7)
    BASE_MODE = 89
    PARAMETER_CAPABILITY = mav.MAV_PROTOCOL_CAPABILITY_PARAM_FLOAT
    PROJECTION = staticmethod(ardupilot_projection)
    MESSAGES = telemetry.ARDUPILOT
    UNASKED = {mav.MAVLINK_MSG_ID_HEARTBEAT: 1.0}
    TIMESYNC_INTERVAL = 10.0  # [s]
    EXTERNAL_MODE = "GUIDED"
    REFUSAL = NOT_SENT = FAILED
    NOTHING_TO_SEND = ACCEPTED
    SHIFTS_SETPOINT = False

    def __init__(self, vehicle, origin):
        super().__init__(vehicle, origin)
        self._estimate_bad_for = 0.0  # [s]

    def custom_mode(self, mode, _):
        return mode

    def select(self, mode, by):
        """Disarmed it takes any mode, so that shows nothing of its readiness."""
        if self.armed and mode in self.NEED_POSITION and not self.estimator.good:
            return False
        self.switch(mode, by)
        return True

    def arm(self):
        super().arm()
        self.report(mav.MAVLINK_MSG_ID_GPS_GLOBAL_ORIGIN)

    def judge_interval(self, message_id, interval):
        too_fast = 0 < interval < 1 / (0.8 * self.LOOP_RATE) - 1e-6
        return DENIED if too_fast or message_id not in self.MESSAGES else ACCEPTED

    def takes_origin(self):
        return self.estimator.origin is None

    def origin_stamp(self):
        return self.clock

    def reports_position(self):
        return self.estimator.good

    def system_status(self):
        if self.failsafe:
            return mav.MAV_STATE_CRITICAL
        return mav.MAV_STATE_ACTIVE if self.active() else mav.MAV_STATE_STANDBY

    def watch_estimate(self, dt, actions):
        """`actions` has the mode for each value of FS_EKF_ACTION."""
        self._estimate_bad_for = 0.0 if self.estimator.good else self._estimate_bad_for + dt
        mode = actions.get(self.parameters["FS_EKF_ACTION"])
        if mode and self._estimate_bad_for > EKF_PATIENCE and self.mode in self.NEED_POSITION:
            self.say("EKF variance")
            self.force(mode)
