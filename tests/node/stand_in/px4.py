"""What PX4's multicopters and rovers share, as of version 1.16."""

from pymavlink.dialects.v20 import ardupilotmega as mav

from . import telemetry
from .autopilot import ACCEPTED, DENIED, FAILED, REJECTED, Autopilot
from .geodesy import px4_projection
from .setpoint import BODY, LOCAL
from .settings import Refused

# The modes for the values of COM_OBL_RC_ACT, and of NAV_RCL_ACT. Any other stops the motors.
OFFBOARD_LOSS = {0: "POSCTL", 1: "ALTCTL", 2: "STABILIZED", 3: "RTL", 4: "LAND", 5: "HOLD"}
RADIO_LOSS = {1: "HOLD", 2: "RTL", 3: "LAND"}


def custom_mode(main, sub=0):
    return main << 16 | sub << 24


class Px4(Autopilot):
    """It keeps the mode that was chosen apart from the one that a failsafe has put it in."""

    AUTOPILOT = mav.MAV_AUTOPILOT_PX4
    VERSION = (1, 16)
    BASE_MODE = 29
    PARAMETER_CAPABILITY = mav.MAV_PROTOCOL_CAPABILITY_PARAM_ENCODE_BYTEWISE
    PROJECTION = staticmethod(px4_projection)
    MESSAGES = telemetry.PX4
    UNASKED = {  # As on a link that is set up for a ground station [s].
        mav.MAVLINK_MSG_ID_HEARTBEAT: 1.0,
        mav.MAVLINK_MSG_ID_SYS_STATUS: 1.0,
        mav.MAVLINK_MSG_ID_ATTITUDE: 0.1,
        mav.MAVLINK_MSG_ID_LOCAL_POSITION_NED: 1.0,
        mav.MAVLINK_MSG_ID_GLOBAL_POSITION_INT: 0.2,
        mav.MAVLINK_MSG_ID_EXTENDED_SYS_STATE: 1.0,
        mav.MAVLINK_MSG_ID_ESTIMATOR_STATUS: 2.0,
        mav.MAVLINK_MSG_ID_HOME_POSITION: 2.0,
    }
    TIMESYNC_INTERVAL = 1.0  # [s]
    MODES = {
        "MANUAL": custom_mode(1),
        "ALTCTL": custom_mode(2),
        "POSCTL": custom_mode(3),
        "TAKEOFF": custom_mode(4, 2),
        "HOLD": custom_mode(4, 3),
        "RTL": custom_mode(4, 5),
        "LAND": custom_mode(4, 6),
        "OFFBOARD": custom_mode(6),
        "STABILIZED": custom_mode(7),
    }
    NEED_POSITION = ("POSCTL", "TAKEOFF", "HOLD", "RTL", "OFFBOARD")
    FIRST_MODE = "HOLD"
    EXTERNAL_MODE = "OFFBOARD"
    PILOT_MODES = ("POSCTL", "ALTCTL", "STABILIZED", "MANUAL")
    REFUSAL = REJECTED
    NOT_SENT = NOTHING_TO_SEND = DENIED
    SHIFTS_SETPOINT = True

    def __init__(self, vehicle, origin):
        super().__init__(vehicle, origin)
        self._chosen = self._after_disarming = self.mode
        self._forced = False

    def custom_mode(self, main, sub):
        return custom_mode(main, sub if main == 4 else 0)

    def select(self, mode, by):
        if self.armed and not self._can_run(mode):
            return False
        self._chosen, self._forced = mode, False
        if mode not in ("TAKEOFF", "LAND", "RTL"):
            self._after_disarming = mode
        self.switch(mode, by)
        return True

    def force(self, mode):
        self._forced = True
        super().force(mode)

    def arm(self):
        if self.mode == "OFFBOARD" and self._offboard_lost():
            raise Refused("cannot arm in OFFBOARD without setpoints")
        super().arm()

    def disarm(self):
        if self.armed:
            super().disarm()
            self.select(self._after_disarming, "autopilot")

    def obey(self, setpoint):
        """Outside Offboard, a setpoint is only a sign of life."""
        if setpoint.frame == BODY:
            setpoint.position.across = setpoint.position.up = None
        empty = setpoint.position.empty and setpoint.velocity.empty and setpoint.acceleration.empty
        force = setpoint.force and not setpoint.acceleration.empty
        if setpoint.frame not in (LOCAL, BODY) or empty or force:
            self.say("SET_POSITION_TARGET_LOCAL_NED invalid")
            return False
        self.last_setpoint = self.now
        return self.armed and self.mode == "OFFBOARD" and self.follow(setpoint)

    def supervise(self, dt):
        """When the cause of a fallback ends, it takes up the chosen mode again, Offboard too."""
        if self._forced:
            return
        if self._can_run(self._chosen):
            self.switch(self._chosen, "autopilot")
        elif mode := self._fallback():
            if not self.failsafe:
                self.say("Failsafe activated")
            self.switch(mode, "failsafe")
        else:
            self.disarm()

    def stream(self, message_id):
        """The origin is sent only when it changes, whatever its interval."""
        if message_id != mav.MAVLINK_MSG_ID_GPS_GLOBAL_ORIGIN:
            self.report(message_id)

    def judge_interval(self, message_id, interval):
        fixed = message_id == mav.MAVLINK_MSG_ID_HEARTBEAT
        return FAILED if fixed or message_id not in self.MESSAGES else ACCEPTED

    def takes_origin(self):
        return True

    def origin_stamp(self):
        return self.estimator.origin_time

    def reports_position(self):
        return True

    def system_status(self):
        if not self.armed:
            return mav.MAV_STATE_STANDBY
        return mav.MAV_STATE_CRITICAL if self.failsafe else mav.MAV_STATE_ACTIVE

    def _offboard_lost(self):
        return self.now - self.last_setpoint >= self.parameters["COM_OF_LOSS_T"]

    def _can_run(self, mode):
        if mode in self.NEED_POSITION and not self.estimator.good:
            return False
        return mode != "OFFBOARD" or not self._offboard_lost()

    def _fallback(self):
        if not self.estimator.good:
            return "ALTCTL" if self.settings.radio else "LAND"
        mode = OFFBOARD_LOSS.get(self.parameters["COM_OBL_RC_ACT"])
        if mode in self.PILOT_MODES and not self.settings.radio:
            return RADIO_LOSS.get(self.parameters["NAV_RCL_ACT"])
        return mode
