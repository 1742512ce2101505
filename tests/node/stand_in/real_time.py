"""Runs a vehicle by the wall clock, on a port, until its standard input ends."""

import json
import os
import select
import time

from .ports import TcpPort
from .settings import Refused
from .streams import next_multiple
from .vehicle import SAMPLE

STDIN = 0


class RealTime:
    def __init__(self, vehicle, port, events, motion, received):
        self._vehicle = vehicle
        self._port = port
        self._events, self._motion, self._received = events, motion, received
        self._typed = b""
        # All stand-ins on a machine sample their motion at the same instants.
        wall = time.time()
        self._epoch = next_multiple(SAMPLE, wall) - SAMPLE
        self._started = time.monotonic() - (wall - self._epoch)

    def run(self):
        vehicle = self._vehicle
        vehicle.record("ready", url=self._port.url)
        if self._motion:
            self._motion.write("t,robot,x,y,z\n")
        running = True
        while running:
            wait = max(vehicle.next_output() - self._now(), 0.0)
            readable, _, _ = select.select([STDIN, *self._port.sources()], [], [], wait)
            now = self._now()  # Taken first: all that arrived before it is read below.
            for data, age in self._port.read():
                vehicle.advance(self._now() - age)
                vehicle.receive(data)
                if self._received:
                    self._received.write(data)
            vehicle.advance(now)
            if STDIN in readable:
                running = self._read_commands()
            for packet in vehicle.wire.take_packets():
                self._port.write(packet)
            self._write_logs()

    def _now(self):
        return time.monotonic() - self._started

    def _read_commands(self):
        data = os.read(STDIN, 4096)
        *lines, self._typed = (self._typed + data).split(b"\n")
        for line in (line.decode(errors="replace").strip() for line in lines):
            error = None
            try:
                if line == "hang-up" and isinstance(self._port, TcpPort):
                    self._port.hang_up()
                else:
                    self._vehicle.operate(line)
            except Refused as refusal:
                error = str(refusal)
            self._vehicle.record("operator", line=line, error=error)
        return bool(data)

    def _write_logs(self):
        vehicle = self._vehicle
        if self._motion and vehicle.motion:
            for t, x, y, z in vehicle.motion:
                name = vehicle.settings.robot
                self._motion.write(f"{self._epoch + t:.3f},{name},{x:.6f},{y:.6f},{z:.6f}\n")
            self._motion.flush()
        if self._received:
            self._received.flush()
        for event in vehicle.events:
            self._events.write(json.dumps(event | {"t": self._epoch + event["t"]}) + "\n")
        self._events.flush()
        vehicle.motion.clear()
        vehicle.events.clear()
