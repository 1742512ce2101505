"""Explores every state of agreement.pml with Spin, whole and with each safeguard taken out."""

import argparse
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

MODEL = Path(__file__).with_name("agreement.pml").resolve()
SAFEGUARDS = [
    "OWN_PROPOSAL",
    "PROPOSAL_NUMBERS",
    "ODOMETRY",
    "LOCATED_VOTERS",
    "PEERS_ACCOUNTS",
    "PROPOSALS_REMEMBERED",
    "SEQUENCE_NUMBERS",
    "ECHOES",
]


def bounds(robots, proposals, crashes, delays):
    return {"ROBOTS": robots, "PROPOSALS": proposals, "CRASHES": crashes, "DELAYS": delays}


SMALL = [bounds(2, 2, 2, 1), bounds(3, 2, 1, 0)]
LARGE = [bounds(2, 3, 2, 1), bounds(3, 2, 1, 1), bounds(3, 2, 2, 0)]


def explore(macros):
    """Whether an assertion fails, and how many states were seen."""
    defines = [f"-D{name}={value}" for name, value in macros.items()]
    with tempfile.TemporaryDirectory() as work:
        for command in (
            ["spin", *defines, "-a", MODEL],
            [
                "cc",
                "-O1",
                "-w",
                "-DSAFETY",
                "-DCOLLAPSE",
                "-DNOREDUCE",
                "-DMEMLIM=12000",
                "-o",
                "pan",
                "pan.c",
            ],
        ):
            subprocess.run(command, cwd=work, check=True)
        out = subprocess.run(
            ["./pan", "-E", "-w24", "-m100000"],
            cwd=work,
            capture_output=True,
            text=True,
            check=False,
        ).stdout
    faulty = "assertion violated" in out
    if not faulty and (
        "errors: 0" not in out or "Search not completed" in out or "depth too small" in out
    ):
        sys.exit(f"Spin did not finish {macros}:\n{out}")
    return faulty, int(float(re.search(r"(\S+) states, stored", out)[1]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true", help="use bounds that take minutes")
    runs = [(macros, False) for macros in (LARGE if parser.parse_args().large else SMALL)]
    runs += [({**SMALL[0], f"WITHOUT_{name}": 1}, True) for name in SAFEGUARDS]
    runs.append(({**LARGE[-1], "WITHOUT_WITNESSES": 1}, True))  # It takes three robots to show.
    wrong = 0
    with ThreadPoolExecutor(2) as pool:
        for (macros, expected), (faulty, states) in zip(
            runs, pool.map(explore, [run[0] for run in runs]), strict=True
        ):
            title = " ".join(f"{name}={value}" for name, value in macros.items())
            verdict = "a fault" if faulty else "no fault"
            print(
                f"{title}: {verdict} in {states:,} states"
                + ("" if faulty == expected else "  WRONG"),
                flush=True,
            )
            wrong += faulty != expected
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
