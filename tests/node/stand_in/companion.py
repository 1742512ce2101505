"""Plays the node's part against a `Vehicle` in simulated time, for the stand-in's own tests."""

import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .settings import Settings
from .vehicle import Vehicle

PERIOD = 0.02  # Between setpoints [s].
EVERYTHING = 0x0C00  # The mask for position, velocity and acceleration.


class Companion:
    def __init__(self, firmware, **settings):
        self.vehicle = Vehicle(Settings(firmware, **settings))
        self.operate = self.vehicle.operate
        self.codec = mav.MAVLink(None, 1, 191)
        self.codec.robust_parsing = True
        self._heard = []

    def send(self, message):
        self.vehicle.receive(message.pack(self.codec))

    def take(self, kind=None):
        """What has come of that kind since it was last taken."""
        for packet in self.vehicle.wire.take_packets():
            self._heard += self.codec.parse_buffer(packet) or []
        taken = [each for each in self._heard if kind in (None, each.get_type())]
        self._heard = [each for each in self._heard if kind not in (None, each.get_type())]
        return taken

    def command(self, command, *values):
        """The result in its acknowledgement, or None."""
        values = [*values, *[0] * (7 - len(values))]
        self.send(mav.MAVLink_command_long_message(1, 1, command, 0, *values))
        return next((ack.result for ack in self.take("COMMAND_ACK")), None)

    def ask(self, kind):
        self.take(kind)
        self.command(mav.MAV_CMD_REQUEST_MESSAGE, getattr(mav, f"MAVLINK_MSG_ID_{kind}"))
        return next(iter(self.take(kind)), None)

    def setpoint(self, p=0j, v=0j, a=0j, height=0.0, climb=0.0, mask=EVERYTHING, frame=1, turn=0.0):
        vectors = (p.real, p.imag, -height, v.real, v.imag, -climb, a.real, a.imag, 0)
        kind = mav.MAVLink_set_position_target_local_ned_message
        self.send(kind(0, 1, 1, frame, mask, *vectors, 0, turn))

    def run(self, seconds, setpoint=None):
        """Streams the arguments `setpoint(t)`. Returns the true t, position and height."""
        vehicle, track = self.vehicle, []
        for tick in range(round(seconds / PERIOD)):
            if setpoint:
                self.setpoint(**setpoint(tick * PERIOD))
            vehicle.advance(vehicle.now + PERIOD)
            track.append(((tick + 1) * PERIOD, vehicle.body.position, vehicle.body.height))
        return track

    def events(self, event):
        return [each for each in self.vehicle.events if each["event"] == event]

    def arm(self):
        self.run(self.vehicle.settings.position_delay + 0.1)
        self.operate("arm")
        return self

    def hover(self, height=2.0):
        """Ends in GUIDED or OFFBOARD, at rest over its origin."""
        self.arm()
        self.operate(f"fly 0 0 {height} 2")
        self.run(math.ceil(height / 2) + 5)
        self.setpoint(height=height)
        self.operate("mode external")
        return self
