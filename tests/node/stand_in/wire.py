"""Turns messages into bytes and back, with the faults of a link."""

import random

from pymavlink.dialects.v20 import ardupilotmega as mav

STRANGER_OFFSET = 30.0  # How far north of the vehicle a second system claims to be [m].


class Wire:
    def __init__(self, settings, record):
        self._record = record
        self._random = random.Random(settings.seed)
        self._codec = mav.MAVLink(None, settings.system_id, 1)
        self._codec.robust_parsing = True
        self._packets = []
        self.sends = self.hears = True
        self.loss = 0.0  # The share of packets lost, each way.
        self.garbling = 0.0  # The share of sent packets with a byte changed.
        self.acks_to_drop = 0
        self.commands_to_drop = 0
        self._stranger = None

    @property
    def system_id(self):
        return self._codec.srcSystem

    @system_id.setter
    def system_id(self, number):
        self._codec.srcSystem = number

    def add_stranger(self, system_id):
        """A second vehicle that says all that this one says, but is somewhere else. 0 for none."""
        self._stranger = mav.MAVLink(None, system_id, 1) if system_id else None

    def send(self, message):
        kind = message.get_type()
        if kind == "COMMAND_ACK" and self.acks_to_drop:
            self.acks_to_drop -= 1
            self._record("dropped", message=kind, command=message.command)
        else:
            self._put(message, self._codec)
        if self._stranger:
            if kind in ("LOCAL_POSITION_NED", "ODOMETRY"):
                message.x += STRANGER_OFFSET
            self._put(message, self._stranger)

    def inject(self, data):
        self._packets.append(data)

    def take_packets(self):
        packets, self._packets = self._packets, []
        return packets

    def parse(self, data):
        """The messages in `data` that arrive."""
        for message in self._codec.parse_buffer(data) or ():
            kind = message.get_type()
            if kind == "BAD_DATA":
                self._record("bad_data", reason=message.reason)
            elif not self.hears or self._happens(self.loss):
                continue
            elif kind in ("COMMAND_LONG", "COMMAND_INT") and self.commands_to_drop:
                self.commands_to_drop -= 1
                self._record("dropped", message=kind, command=message.command)
            else:
                yield message

    def _put(self, message, codec):
        packet = bytearray(message.pack(codec))
        codec.seq = (codec.seq + 1) % 256
        if self._happens(self.garbling):
            packet[self._random.randrange(len(packet))] ^= self._random.randrange(1, 256)
        if self.sends and not self._happens(self.loss):
            self._packets.append(bytes(packet))

    def _happens(self, share):
        return share > 0 and self._random.random() < share
