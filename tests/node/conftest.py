"""Runs the built `tetherplan` command, which $TETHERPLAN names, as a user would."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
from namespaces import Network

BINARY = os.environ.get("TETHERPLAN", str(Path(__file__).parents[2] / "build/bin/tetherplan"))
CYCLONE_CLIENT = Path(__file__).with_name("cyclone_client.py")
PATIENCE = float(os.environ.get("TETHERPLAN_PATIENCE", "120"))  # For a condition [s].

# As Ctrl-C does, so that processes and namespaces are cleared away.
signal.signal(signal.SIGTERM, signal.default_int_handler)


class Process:
    """A command in the background, with its output in a file."""

    def __init__(self, command, environment, output):
        self._output = output
        with output.open("w") as file:
            self._popen = subprocess.Popen(command, env=environment, stdout=file, stderr=file)
        self.pid = self._popen.pid

    def output(self):
        return self._output.read_text()

    def running(self):
        return self._popen.poll() is None

    def crashed(self):
        status = self._popen.poll()
        return status is not None and status < 0 and status != -signal.SIGKILL

    def interrupt(self):
        self._popen.send_signal(signal.SIGINT)

    def kill(self):
        self._popen.kill()
        self._popen.wait()

    def status(self, timeout=300):
        return self._popen.wait(timeout)


class Shell:
    """Starts commands in a private ROS domain and state folder."""

    def __init__(self, folder, domain):
        self.folder = folder
        self.domain = domain
        self.processes = []

    def scenario(self, content):
        file = self.folder / "scenario.yaml"
        file.write_text(json.dumps({"version": 1, **content}))
        return file

    def start(self, *arguments, prefix=()):
        return self.launch(*prefix, BINARY, *arguments)

    def start_cyclone_client(self, *arguments, prefix=()):
        return self.launch(*prefix, sys.executable, CYCLONE_CLIENT, *arguments)

    def launch(self, *command):
        environment = {
            **os.environ,
            "ROS_DOMAIN_ID": str(self.domain),
            "XDG_STATE_HOME": str(self.folder / "state"),
        }
        output = self.folder / f"output-{len(self.processes)}.txt"
        self.processes.append(Process(list(map(str, command)), environment, output))
        return self.processes[-1]

    def run(self, *arguments, prefix=()):
        process = self.start(*arguments, prefix=prefix)
        return process.status(), process.output()

    def until(self, condition, patience=1):
        """Only a failure takes as long as the deadline."""
        deadline = time.monotonic() + patience * PATIENCE
        while not condition():
            assert time.monotonic() < deadline, "it never happened"
            assert not any(process.crashed() for process in self.processes)
            time.sleep(0.02)

    def assert_clean_flight(self, scenario, log):
        status, output = self.run("check", scenario, log, "--json")
        assert status == 0, output
        assert json.loads(output)["ok"]


@pytest.fixture
def domain():
    """A ROS domain that no other test is using. The claim is a port that DDS leaves free."""
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as claim:
        for candidate in range(100, 50, -1):
            try:
                claim.bind(("127.0.0.1", 7405 + 250 * candidate))
            except OSError:
                continue
            yield candidate
            return
    pytest.fail("no ROS domain is free")


@pytest.fixture
def shell(tmp_path, domain):
    started = Shell(tmp_path, domain)
    yield started
    for process in started.processes:
        process.kill()
        print(process.output())  # Shown if the test failed.


@pytest.fixture
def network():
    """The hosts r1 to r4."""
    built = Network()
    try:
        built.build()
        yield built
    finally:
        built.remove()


@pytest.fixture
def pair():
    """Two aircraft side by side, and a pillar ahead of the first."""
    return {
        "workspace": {"min": [-10, -10, 0], "max": [10, 10, 3]},
        "obstacles": [{"box": {"center": [0, 3], "size": [1, 1]}}],
        "defaults": {"tether_length": 25, "radius": 0.4},
        "robots": [
            {"name": "r1", "base": [0, -2], "start": [0, 0, 1], "goals": [[-2, 2, 1.5], "home"]},
            {"name": "drone-2", "base": [6, -2], "start": [6, 0, 1], "goals": [[6, 3, 2], "home"]},
        ],
    }
