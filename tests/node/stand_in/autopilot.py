"""What all four firmwares share, from one boot to the next."""

import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .estimator import Estimator
from .parameter_service import ParameterService
from .setpoint import Setpoint
from .settings import Refused
from .streams import Streams, next_multiple

ACCEPTED, DENIED, FAILED = mav.MAV_RESULT_ACCEPTED, mav.MAV_RESULT_DENIED, mav.MAV_RESULT_FAILED
REJECTED, UNSUPPORTED = mav.MAV_RESULT_TEMPORARILY_REJECTED, mav.MAV_RESULT_UNSUPPORTED


class Autopilot:
    """A firmware adds its constants and its behaviour.

    `select` judges a change of mode, `enter` starts the mode, `obey` takes a setpoint and says
    whether it is followed, and `supervise` runs the time-outs and failsafes while it is armed.
    """

    def __init__(self, vehicle, origin):
        self.settings = vehicle.settings
        self.body = vehicle.body
        self.parameters = vehicle.parameters
        self.send = vehicle.send
        self.record = vehicle.record
        self.now = self._booted = vehicle.now
        self._first_origin = origin
        self._next_timesync = self.now + self.TIMESYNC_INTERVAL
        self.estimator = Estimator(self.settings, self.body, self.PROJECTION)
        self.control = self.CONTROL(self.body, self.estimator)
        self.streams = Streams(self.UNASKED, self.now)
        self._parameter_service = ParameterService(self)
        self.mode = self.FIRST_MODE
        self.armed = False
        self.failsafe = False
        self.idle_since = self.now  # When it was armed, or last flew.
        self.has_flown = False  # Since it was armed.
        self.last_setpoint = -math.inf

    @property
    def clock(self):
        """Its time since boot [s]."""
        return self.settings.uptime + (self.now - self._booted) * (1 + self.settings.clock_drift)

    def step(self, now):
        dt, self.now = now - self.now, now
        if self.armed:
            self.supervise(dt)
        was_landed = self.control.landed
        if self.armed:
            self.control.step(dt, self.tuning())
        else:
            self.control.rest(dt)
        if not self.control.landed:
            self.idle_since, self.has_flown = now, True
        if self.control.landed != was_landed:
            self.record("landed", landed=self.control.landed)
        self.estimator.update(self.clock)
        self._start_estimator()
        for message_id in self.streams.take_due(now):
            self.stream(message_id)
        if now >= self._next_timesync:
            self._next_timesync = next_multiple(self.TIMESYNC_INTERVAL, now)
            self.send(mav.MAVLink_timesync_message(0, int(self.clock * 1e9)))

    def report(self, message_id):
        message = self.MESSAGES[message_id](self)
        if message:
            self.send(message)
        return message is not None

    def stream(self, message_id):
        self.report(message_id)

    def say(self, text):
        self.send(mav.MAVLink_statustext_message(mav.MAV_SEVERITY_WARNING, text.encode()))

    def arm(self):
        if not self.estimator.good:
            raise Refused("cannot arm without a position")
        if self.mode in ("LAND", "RTL", "BRAKE"):
            raise Refused(f"cannot arm in {self.mode}")
        if not self.armed:
            self.armed, self.has_flown, self.idle_since = True, False, self.now
            self.estimator.set_home()
            self.record("armed", armed=True)
            self.report(mav.MAVLINK_MSG_ID_HOME_POSITION)
            self.enter()

    def disarm(self):
        if self.armed:
            self.armed = self.failsafe = False
            self.record("armed", armed=False)

    def switch(self, mode, by):
        """Without the checks of `select`. `by` is link, pilot, failsafe or autopilot."""
        self.failsafe = by == "failsafe"
        if mode != self.mode:
            self.mode = mode
            self.record("mode", mode=mode, by=by)
            self.enter()

    def force(self, mode):
        """A failsafe that lasts until someone chooses a mode."""
        self.switch(mode, "failsafe")

    def place_origin(self, origin):
        first = self.estimator.origin is None
        self.reset_estimate(lambda: self.estimator.set_origin(origin, self.clock))
        if first:
            self.estimator.set_home()
        self.record("origin", origin=self.estimator.origin)

    def announce_origin(self):
        self.report(mav.MAVLINK_MSG_ID_GPS_GLOBAL_ORIGIN)
        self.report(mav.MAVLINK_MSG_ID_HOME_POSITION)

    def reset_estimate(self, change):
        estimator = self.estimator
        position, height = estimator.position, estimator.height
        change()
        estimator.resets += 1
        step = (estimator.position - position, estimator.height - height)
        self.control.shift(*step, goal_too=self.SHIFTS_SETPOINT)

    def receive(self, message, system_id):
        kind = message.get_type()
        addressed = getattr(message, "target_system", 0) in (0, system_id)
        if not addressed or getattr(message, "target_component", 0) not in (0, 1):
            self.record("misaddressed", message=kind)
        elif kind == "SET_POSITION_TARGET_LOCAL_NED":
            self._receive_setpoint(message)
        elif kind in ("COMMAND_LONG", "COMMAND_INT"):
            self._receive_command(message)
        elif kind == "TIMESYNC" and message.tc1 == 0:
            self.send(mav.MAVLink_timesync_message(int(self.clock * 1e9), message.ts1))
        elif kind == "SET_MODE":
            self._note_arming(message.base_mode & mav.MAV_MODE_FLAG_SAFETY_ARMED)
            self._select_number(message.custom_mode)
        elif kind == "SET_GPS_GLOBAL_ORIGIN" and self.takes_origin():
            m = message
            self.place_origin((m.latitude / 1e7, m.longitude / 1e7, m.altitude / 1e3))
            self.announce_origin()
        elif kind == "HEARTBEAT":
            sender = {"system": message.get_srcSystem(), "component": message.get_srcComponent()}
            self.record("heartbeat", type=message.type, **sender)
        elif kind.startswith("PARAM_"):
            self._parameter_service.receive(message)

    def take_off(self, values, frame):
        return UNSUPPORTED

    def land(self):
        return UNSUPPORTED

    def _start_estimator(self):
        estimator, age = self.estimator, self.now - self._booted
        if not estimator.origin and age >= self.settings.origin_delay:
            here = (self.body.position.imag, self.body.position.real, self.body.height)
            self.place_origin(estimator.to_globe(*(self._first_origin or here)))
            self.announce_origin()
        if estimator.origin and not estimator.started and age >= self.settings.position_delay:
            estimator.started = True
            self.record("position")

    def _receive_setpoint(self, m):
        followed = self.obey(Setpoint(m, self.estimator, self.body.heading))
        self.record(
            "setpoint",
            followed=followed,
            frame=m.coordinate_frame,
            mask=m.type_mask,
            position=(m.x, m.y, m.z),
            velocity=(m.vx, m.vy, m.vz),
            acceleration=(m.afx, m.afy, m.afz),
            yaw=m.yaw,
            yaw_rate=m.yaw_rate,
        )

    def _receive_command(self, m):
        frame = getattr(m, "frame", None)
        last = (m.param5, m.param6, m.param7) if frame is None else (*self._place(m), m.z)
        values = (m.param1, m.param2, m.param3, m.param4, *last)
        result = self._carry_out(m.command, values, frame)
        self.record("command", command=m.command, parameters=values, result=result)
        sender = (m.get_srcSystem(), m.get_srcComponent())
        self.send(mav.MAVLink_command_ack_message(m.command, result, 0, 0, *sender))

    @staticmethod
    def _place(command_int):
        return (math.nan if v == 2**31 - 1 else v / 1e7 for v in (command_int.x, command_int.y))

    def _carry_out(self, command, values, frame):
        first, second, third = (int(v) if math.isfinite(v) else 0 for v in values[:3])
        match command:
            case mav.MAV_CMD_SET_MESSAGE_INTERVAL:
                result = self.judge_interval(first, second / 1e6)
                if result == ACCEPTED:
                    self.streams.set(first, second / 1e6, self.now)
                return result
            case mav.MAV_CMD_REQUEST_MESSAGE:
                if first not in self.MESSAGES:
                    return self.NOT_SENT
                return ACCEPTED if self.report(first) else self.NOTHING_TO_SEND
            case mav.MAV_CMD_DO_SET_MODE:
                self._note_arming(first & mav.MAV_MODE_FLAG_SAFETY_ARMED)
                if not first & mav.MAV_MODE_FLAG_CUSTOM_MODE_ENABLED:
                    return DENIED
                return self._select_number(self.custom_mode(second, third))
            case mav.MAV_CMD_COMPONENT_ARM_DISARM:
                self._note_arming(first)
                if first or not self.control.landed:
                    return self.REFUSAL
                self.disarm()
                return ACCEPTED
            case mav.MAV_CMD_NAV_TAKEOFF:
                return self.take_off(values, frame)
            case mav.MAV_CMD_NAV_LAND:
                return self.land()
        return UNSUPPORTED

    def _select_number(self, number):
        mode = next((name for name, value in self.MODES.items() if value == number), None)
        return ACCEPTED if mode and self.select(mode, "link") else self.REFUSAL

    def _note_arming(self, asked):
        """Only the operator arms a stand-in. A real autopilot would obey."""
        if asked:
            self.record("arm_request")
