"""A vehicle with its autopilot, in simulated time: bytes in, bytes and events out."""

import math

from .arducopter import ArduCopter
from .ardurover import ArduRover
from .operator_commands import OperatorCommands, choice
from .parameters import Parameters
from .px4_copter import Px4Copter
from .px4_rover import Px4Rover
from .streams import INSTANT, next_multiple
from .wire import Wire

AUTOPILOTS = {
    "arducopter": ArduCopter,
    "ardurover": ArduRover,
    "px4-copter": Px4Copter,
    "px4-rover": Px4Rover,
}
STEP = 0.01  # The longest [s].
SAMPLE = 0.02  # Between samples of the true motion [s].


class Vehicle:
    def __init__(self, settings):
        self._firmware = AUTOPILOTS[choice(settings.firmware, AUTOPILOTS)]
        self.settings = settings
        self.now = 0.0
        self.events = []  # Each has `t` and `event`. The owner may empty this and `motion`.
        self.motion = []  # t, x, y, z
        self.body = self._firmware.BODY(settings)
        self.parameters = Parameters(settings)
        self.wire = Wire(settings, self.record)
        self.send = self.wire.send
        self.operate = OperatorCommands(self)
        self.autopilot = None
        self._next_sample = 0.0
        self._power_on = math.inf
        self._boot(settings.origin)

    @property
    def position(self):
        """The true x, y and z."""
        return self.body.position.imag, self.body.position.real, self.body.height

    def record(self, event, **details):
        self.events.append({"t": self.now, "event": event, **details})

    def receive(self, data):
        for message in self.wire.parse(data):
            if self.autopilot:
                self.autopilot.receive(message, self.wire.system_id)

    def next_output(self):
        """When it next has something to send or to log."""
        due = self.autopilot.streams.next_due() if self.autopilot else math.inf
        return min(due, self._next_sample)

    def advance(self, until):
        while self.now < until - INSTANT:
            self._step(max(self.now, min(until, next_multiple(STEP, self.now), self.next_output())))

    def reboot(self, seconds):
        if self.autopilot and self.autopilot.armed:
            self.record("armed", armed=False)
        self.autopilot = None
        self._power_on = self.now + seconds

    def _boot(self, origin):
        self.autopilot = self._firmware(self, origin)
        self.record("boot")
        self.record("mode", mode=self.autopilot.mode, by="autopilot")

    def _step(self, now):
        dt, self.now = now - self.now, now
        was_on_ground = self.body.on_ground
        if self.autopilot:
            self.autopilot.step(now)
        else:
            self.body.step(dt)
            if now >= self._power_on:
                self._boot(())
        if self.body.on_ground and not was_on_ground:
            self.record("touchdown", speed=self.body.impact)
        if now >= self._next_sample - INSTANT:
            self.motion.append((now, *self.position))
            self._next_sample = next_multiple(SAMPLE, now)
