"""A team of one ARM agent, under qemu-user, and one of this computer's. See `make test-arm`."""

import json
import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest

HERE = Path(__file__).parent
BUILD = HERE.parents[1] / "build"
NATIVE = [BUILD / "bin/piped_agent"]
ARM = ["qemu-aarch64", "-L", BUILD / "arm-sysroot", BUILD / "arm/piped_agent"]
STEP = 0.02  # [s]
PATIENCE = 120  # Of simulated time [s].


def fly(scenario, commands):
    """Carries each message to the peer one step later. Returns the log's rows, and the receipts."""
    rows = ["t,robot,x,y,z,vx,vy,vz,ax,ay,az"]
    receipts = {name: set() for name in commands}
    said = dict.fromkeys(commands, "-")
    with ExitStack() as stack:
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        agents = {
            name: stack.enter_context(subprocess.Popen([*command, scenario, name], **pipes))
            for name, command in commands.items()
        }
        for step in range(round(PATIENCE / STEP)):
            now = f"{step * STEP:.2f}"
            for name, peer in ("ab", "ba"):
                print(now, said[peer], file=agents[name].stdin, flush=True)
            all_done = True
            for name, agent in agents.items():
                said[name], receipt, done, *state = agent.stdout.readline().split()
                receipts[name].add(receipt)
                rows.append(",".join([now, name, *state]))
                all_done &= done == "1"
            if all_done:
                break
    return rows, receipts


@pytest.mark.parametrize("on_arm", ["a", "b"])
@pytest.mark.parametrize("cables", ["slack", "taut"])
def test_the_agents_understand_each_other_and_fly_clean(cables, on_arm, tmp_path):
    scenario = HERE / f"{cables}.yaml"
    rows, receipts = fly(scenario, {"a": NATIVE, "b": NATIVE, on_arm: ARM})
    assert receipts == {"a": {"-", "accepted"}, "b": {"-", "accepted"}}

    log = tmp_path / "flight.csv"
    log.write_text("\n".join(rows) + "\n")
    command = [BUILD / "bin/tetherplan", "check", scenario, log, "--json"]
    verdict = json.loads(subprocess.run(command, capture_output=True, text=True).stdout)
    assert (verdict["ok"], verdict["faults"], verdict["not_checked"]) == (True, [], [])
