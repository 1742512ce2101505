"""A test's handle on a stand-in that runs as a process."""

import itertools
import json
import os
import subprocess
import sys
import time
from pathlib import Path

from .settings import Refused, Settings

PATIENCE = float(os.environ.get("TETHERPLAN_PATIENCE", "120"))  # For a condition [s].


def options(settings):
    for name, value in settings.items():
        option = "--" + name.replace("_", "-")
        if name == "parameters":
            yield from (f"--parameter={key}={number}" for key, number in value.items())
        elif isinstance(value, bool):
            yield from [option] if value else []
        elif isinstance(value, tuple | list):
            yield f"{option}={','.join(map(str, value))}"
        else:
            yield f"{option}={value}"


class StandIn:
    """`settings` are fields of `Settings`. `prefix` runs it in a namespace. Logs go in `folder`."""

    def __init__(self, folder, firmware, link, prefix=(), **settings):
        self.robot = Settings(**settings).robot
        self.motion_file = Path(folder).resolve() / f"{self.robot}-motion.csv"
        self.received_file = self.motion_file.with_name(f"{self.robot}-received.bin")
        self.events_file = self.motion_file.with_name(f"{self.robot}-events.jsonl")
        self.events_file.write_text("")
        self._events = []
        self._read_to = 0  # In the file of events [bytes].
        command = [*prefix, sys.executable, "-m", "stand_in", firmware, link, *options(settings)]
        command += ["--events", self.events_file, "--motion", self.motion_file]
        command += ["--received", self.received_file]
        self._process = subprocess.Popen(
            command, cwd=Path(__file__).parents[1], stdin=subprocess.PIPE, text=True
        )
        self.pid = self._process.pid
        try:
            self.url = self.wait_for("ready")["url"]  # For the node's --mavlink.
        except BaseException:
            self.close()
            raise

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def close(self):
        self._process.stdin.close()
        try:
            self._process.wait(PATIENCE)
        finally:
            self._process.kill()

    def command(self, line):
        """Returns the wall-clock time at which it was carried out, or raises `Refused`."""
        done = len(self.events("operator"))
        print(line, file=self._process.stdin, flush=True)
        answer = self.until(lambda: self.events("operator")[done:], f"an answer to '{line}'")[0]
        if answer["error"]:
            raise Refused(f"{self.robot}: {line}: {answer['error']}")
        return answer["t"]

    def arm(self):
        """As soon as it has a position."""
        self.wait_for("position", after=self.events("boot")[-1]["t"])
        return self.command("arm")

    def events(self, event=None, after=0.0, **details):
        """Those so far of that kind, from that wall-clock time on, with those details."""
        with self.events_file.open("rb") as file:
            file.seek(self._read_to)
            *lines, _ = file.read().split(b"\n")
        self._read_to += sum(len(line) + 1 for line in lines)
        self._events += map(json.loads, lines)
        return [
            each
            for each in self._events
            if event in (None, each["event"])
            and each["t"] >= after
            and all(each.get(key) == value for key, value in details.items())
        ]

    def wait_for(self, event, after=0.0, **details):
        return self.until(lambda: self.events(event, after, **details), f"{event} {details}")[0]

    def until(self, condition, what="the condition"):
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            assert self._process.poll() is None, f"{self.robot}'s stand-in ended before {what}"
            assert time.monotonic() < deadline, f"{self.robot}'s stand-in never saw {what}"
            time.sleep(0.02)
        return result

    def mode(self):
        return self.events("mode")[-1]["mode"]

    def setpoint_gaps(self, after=0.0):
        times = [each["t"] for each in self.events("setpoint", after)]
        return [later - earlier for earlier, later in itertools.pairwise(times)]

    def motion(self):
        """The true t, x, y and z so far."""
        return [sample(row) for row in self.motion_file.read_text().split("\n")[1:-1]]

    def position(self):
        """The latest true x, y and z."""
        with self.motion_file.open("rb") as file:
            file.seek(max(self.motion_file.stat().st_size - 1024, 0))
            return sample(file.read().decode(errors="replace").split("\n")[-2])[1:]


def sample(row):
    t, _, x, y, z = row.split(",")
    return float(t), float(x), float(y), float(z)


def merge_motion(stand_ins, file):
    """One log for `tetherplan check`, of the time that all were running, which starts at 0."""
    motions = {each.robot: each.motion() for each in stand_ins}
    first = max(motion[0][0] for motion in motions.values())
    last = min(motion[-1][0] for motion in motions.values())
    rows = sorted((t, robot, *at) for robot, motion in motions.items() for t, *at in motion)
    lines = [f"{t - first:.3f},{r},{x},{y},{z}\n" for t, r, x, y, z in rows if first <= t <= last]
    Path(file).write_text("t,robot,x,y,z\n" + "".join(lines))
    return file
