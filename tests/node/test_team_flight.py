"""Three nodes with keys, each on a host of its own with a stand-in autopilot. Needs root."""

import contextlib
import math
import os
import statistics
import time
from pathlib import Path

import pytest
from autopilots import PARAMETERS, SITE, is_near, says, site
from stand_in import StandIn, merge_motion

ORIGINS = [(0, 0, 0), (-700, 900, 12), (250, -60, -30)]  # Of each autopilot's own frame.


def slack(firmware):
    """Their cables cross on the way out."""
    robots = [
        {"base": [-9, 0], "start": [-7, 0, 2], "goals": [[5, 1, 2], "home"]},
        {"base": [0, -9], "start": [0, -7, 2], "goals": [[-1, 6, 2], "home"]},
        {"base": [10, 9], "start": [9, 7, 2], "goals": [[10, -5, 2], "home"]},
    ]
    pillar = {"circle": {"center": [-5, -5], "radius": 0.5}}
    return site(firmware, robots, obstacles=[pillar], defaults={"tether_tension": 0.2})


def taut(firmware):
    """One flies from a roof, over the cable of the next."""
    robots = [
        {"base": [0, 0, 4.2], "start": [0, 0, 7], "goals": [[12, 0, 13], "home"]},
        {"base": [9, -7, 0.2], "start": [9, -7, 3], "goals": [[9, 3, 6], "home"]},
        {"base": [-9, 4, 0.2], "start": [-9, 4, 3], "goals": [[-6, -4, 9], "home"]},
    ]
    building = {"box": {"center": [0, 0], "size": [6, 6]}, "height": 4}
    cable = {"tether_mass": 0.02, "tether_tension": 20}
    return site(firmware, robots, tether_model="taut", obstacles=[building], defaults=cable)


def cpu_seconds(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


@pytest.mark.parametrize("firmware", ["arducopter", "px4-copter"])
@pytest.mark.parametrize("cables", [slack, taut])
def test_they_take_off_finish_and_land_though_a_node_is_killed(network, shell, firmware, cables):
    content = cables(firmware)
    robots = {f"r{i + 1}": robot for i, robot in enumerate(content["robots"])}
    content["robots"] = [{"name": name} | robot for name, robot in robots.items()]
    scenario = shell.scenario(content | {"mission": {"time_limit": 900}})
    keys = shell.folder / "keys"
    assert shell.run("keys", scenario, keys)[0] == 0
    reach = ["--keystore", keys, *(f"--peer={address}" for address in network.addresses.values())]

    def start(name, *flags):
        flags = ["--robot", name, "--mission", "--mavlink", autopilots[name].url, *reach, *flags]
        return shell.start("node", scenario, *flags, prefix=network.inside(name))

    def send(*arguments):
        status, output = shell.run(
            "send", scenario, *arguments, *reach, prefix=network.inside("r4")
        )
        assert status == 0, output

    with contextlib.ExitStack() as stack:
        autopilots = {
            name: stack.enter_context(
                StandIn(
                    shell.folder,
                    firmware,
                    "udp://127.0.0.1:14550",
                    prefix=network.inside(name),
                    robot=name,
                    site=SITE,
                    altitude=584 + 3 * k,  # Each receiver has its own error.
                    start=(*robot["start"][:2], [*robot["base"], 0][2]),
                    origin=ORIGINS[k],
                    wander=0.03,
                    parameters=PARAMETERS[firmware],
                )
            )
            for k, (name, robot) in enumerate(robots.items())
        }
        began = time.time()
        nodes = {name: start(name, "--cables-straight") for name in robots}
        shell.until(lambda: all(says(node, "waiting to be armed") for node in nodes.values()))
        send("resume")  # All have found each other once they answer.
        for autopilot in autopilots.values():
            autopilot.arm()

        victim = autopilots["r2"]
        shell.until(lambda: math.dist(victim.position()[:2], robots["r2"]["start"][:2]) > 3)
        nodes["r2"].kill()
        time.sleep(3)
        nodes["r2"] = start("r2")
        if firmware == "px4-copter":  # Its failsafe has changed the mode, as a pilot might have.
            shell.until(lambda: says(nodes["r2"], "in Hold: send 'resume'"))
            send("resume", "--robot", "r2")
        shell.until(lambda: all(says(n, "mission: done") for n in nodes.values()), patience=3)

        shell.until(lambda: all(is_near(autopilots[n], r["start"], 0.1) for n, r in robots.items()))
        landing = time.time()
        send("land")
        for autopilot in autopilots.values():
            autopilot.wait_for("armed", after=landing, armed=False)
        shell.until(lambda: all(says(node, "landed") for node in nodes.values()))

        for name in ("r1", "r3"):
            gaps = autopilots[name].setpoint_gaps()
            share = cpu_seconds(nodes[name]) / (time.time() - began)
            late = sum(gap > 0.04 for gap in gaps)
            print(
                f"{name}: {share:.1%} of a core; {late} of {len(gaps)} setpoints over 20 ms late,"
            )
            print(f"the longest gap {max(gaps):.3f} s; {time.time() - began:.0f} s in all")
            assert statistics.median(gaps) == pytest.approx(0.02, abs=0.002)
        assert not any(autopilot.events("arm_request") for autopilot in autopilots.values())
        log = merge_motion(autopilots.values(), shell.folder / "true.csv")
    shell.assert_clean_flight(scenario, log)
