"""What a test can do to a stand-in, as its operator, its pilot or bad luck.

Each method is a command: `drop_acks(2)` is the line `drop-acks 2`. Points are in the site's frame.
"""

import inspect
import math

from pymavlink.dialects.v20 import ardupilotmega as mav

from .copter_control import CopterControl
from .parameter_service import ParameterService
from .settings import Refused

PILOT_SPOOL_UP = 0.5  # [s]


def number(word, least=-math.inf, most=math.inf):
    try:
        if math.isfinite(value := float(word)) and least <= value <= most:
            return value
    except ValueError:
        pass
    raise Refused(f"'{word}' is not a number from {least} to {most}")


def choice(word, options):
    if word not in options:
        raise Refused(f"'{word}' is not one of {', '.join(options)}")
    return word


class OperatorCommands:
    def __init__(self, vehicle):
        self._vehicle = vehicle
        self._wire = vehicle.wire

    def __call__(self, line):
        commands = [name.replace("_", "-") for name in vars(type(self)) if name[0] != "_"]
        name, *words = line.split() or [""]
        command = getattr(self, choice(name, commands).replace("-", "_"))
        try:
            inspect.signature(command).bind(*words)
        except TypeError:
            raise Refused(f"{name} takes {inspect.signature(command)}") from None
        command(*words)

    def arm(self):
        self._autopilot().arm()

    def disarm(self):
        """In the air, it falls."""
        self._autopilot().disarm()

    def mode(self, name):
        """The pilot's switch: a mode of the firmware, `pilot`, or `external` for the node's."""
        if not self._autopilot().select(self._mode(name), "pilot"):
            raise Refused(f"it cannot enter {name} now")

    def failsafe(self, name):
        """A failsafe of any cause puts it in that mode."""
        self._placed().force(self._mode(name))

    def fly(self, x, y, z, speed=1.0):
        """The pilot takes over, and flies or drives to the point."""
        autopilot = self._placed()
        point, speed = autopilot.estimator.to_local(*map(number, (x, y, z))), number(speed, 0.01)
        if not autopilot.armed:
            raise Refused("it is not armed")
        if autopilot.mode not in autopilot.PILOT_MODES:
            self.mode("pilot")
        autopilot.control.go(*point, speed)
        if isinstance(autopilot.control, CopterControl):
            autopilot.control.lift_in(PILOT_SPOOL_UP)

    def origin(self, x, y, z, news="announced"):
        """Moves its origin. If `quiet`, the message that says so is lost."""
        autopilot = self._placed()
        choice(news, ("announced", "quiet"))
        autopilot.place_origin(autopilot.estimator.to_globe(*map(number, (x, y, z))))
        if news == "announced":
            autopilot.announce_origin()

    def jump(self, x, y, z):
        """Resets the estimate, which is then wrong by so much more."""
        autopilot, step = self._placed(), [number(word) for word in (x, y, z)]
        autopilot.reset_estimate(lambda: autopilot.estimator.jump(*step, autopilot.clock))

    def estimate(self, health):
        self._autopilot().estimator.healthy = choice(health, ("good", "bad")) == "good"

    def parameter(self, name, value):
        """As from a ground station on another link: ArduPilot tells every link, PX4 does not."""
        autopilot = self._autopilot()
        autopilot.parameters.set(name, number(value))
        if autopilot.AUTOPILOT == mav.MAV_AUTOPILOT_ARDUPILOTMEGA:
            ParameterService(autopilot).report(name)

    def reboot(self, seconds=1.0):
        """It is off for so long, and then sets a new origin where it is."""
        self._vehicle.reboot(number(seconds, 0))

    def link(self, state):
        """`deaf` only sends, and `mute` only hears."""
        choice(state, ("on", "off", "deaf", "mute"))
        self._wire.sends, self._wire.hears = state in ("on", "deaf"), state in ("on", "mute")

    def drop(self, share):
        self._wire.loss = number(share, 0, 1)

    def garble(self, share):
        self._wire.garbling = number(share, 0, 1)

    def drop_acks(self, count):
        self._wire.acks_to_drop = int(number(count, 0))

    def drop_commands(self, count):
        self._wire.commands_to_drop = int(number(count, 0))

    def inject(self, *words):
        """Sends a line of text, as some other device would, even with the link off."""
        self._wire.inject(" ".join(words).encode() + b"\r\n")

    def stranger(self, system_id):
        self._wire.add_stranger(int(number(system_id, 0, 255)))

    def system_id(self, system_id):
        self._wire.system_id = int(number(system_id, 1, 255))

    def _autopilot(self):
        if not self._vehicle.autopilot:
            raise Refused("the autopilot is off")
        return self._vehicle.autopilot

    def _placed(self):
        if not self._autopilot().estimator.origin:
            raise Refused("it has no origin yet")
        return self._autopilot()

    def _mode(self, name):
        autopilot = self._autopilot()
        aliases = {"pilot": autopilot.PILOT_MODES[0], "external": autopilot.EXTERNAL_MODE}
        return aliases.get(choice(name, [*autopilot.MODES, *aliases]), name)
