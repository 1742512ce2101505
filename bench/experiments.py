"""Says what to measure and at what size, and gathers the results."""

from __future__ import annotations

import argparse
import json
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import fmean, median
from typing import Any

import missions
import tables
from missions import Json

ROOT = Path(__file__).resolve().parent.parent
SCENARIOS = ROOT / "tests" / "scenarios"
RULES = ("layered", "paper")
SETS_PER_MISSION = 5
TAUT_MISSIONS = ("lab-2", "lab-5", "lab-8", "field-4", "tower-3", "wall-1")
TOWNS = (200, 2000)
VERSION = 1


@dataclass(frozen=True)
class Size:
    seeds: int  # Of each circle and of each row of the speed table.
    replay_seeds: int
    replay_every: int
    goals: int
    obstacles: tuple[int, ...]
    goal_sets: int
    teams: tuple[int, ...]
    large_seeds: int
    growth: tuple[int, ...]
    growth_seconds: int
    taut_seeds: int
    town_sets: int


FULL = Size(
    seeds=30,
    replay_seeds=3,
    replay_every=5,
    goals=100,
    obstacles=(0, 10, 20, 30, 50, 80),
    goal_sets=100,
    teams=(2, 3, 4, 5, 6, 7, 8),
    large_seeds=3,
    growth=(2, 4, 8, 16, 32, 64, 100),
    growth_seconds=60,
    taut_seeds=10,
    town_sets=20,
)
QUICK = Size(
    seeds=3,
    replay_seeds=1,
    replay_every=25,
    goals=10,
    obstacles=(0, 20, 50),
    goal_sets=10,
    teams=(2, 5, 8),
    large_seeds=1,
    growth=(2, 8, 32, 100),
    growth_seconds=15,
    taut_seeds=1,
    town_sets=3,
)


class Flights:
    """Runs the measuring program on scenarios, a few processes at a time."""

    def __init__(self, program: Path, pool: ThreadPoolExecutor) -> None:
        self._program = program
        self._pool = pool

    def __call__(self, scenario: str | Json, *flags: object) -> Future[Json]:
        """A scenario is one of tests/scenarios by name, or the content of a file."""
        return self._pool.submit(self._measure, scenario, [str(flag) for flag in flags])

    def _measure(self, scenario: str | Json, flags: list[str]) -> Json:
        with tempfile.TemporaryDirectory() as folder:
            if isinstance(scenario, str):
                file = SCENARIOS / f"{scenario}.yaml"
            else:
                file = Path(folder, "scenario.yaml")
                file.write_text(json.dumps(scenario), encoding="utf-8")
            command = [str(self._program), str(file), *flags]
            run = subprocess.run(command, stdout=subprocess.PIPE, check=True)
        print(".", end="", file=sys.stderr, flush=True)
        raw: Json = json.loads(run.stdout)
        return raw if "--hert" in flags else summarise(raw)


def compare(queries: list[Json], name: str) -> Json:
    """A baseline against ours. Lengths are over the queries that both solved."""
    both = [q for q in queries if q["ours"]["solved"] and q[name]["solved"]]

    def mean(subset: list[Json], search: str, field: str) -> float | None:
        return fmean(q[search][field] for q in subset) if subset else None

    def speedup(subset: list[Json]) -> float | None:
        ours = sum(q["ours"]["ms"] for q in subset)
        return sum(q[name]["ms"] for q in subset) / ours if subset else None

    return {
        "queries": len(queries),
        "solved": sum(q[name]["solved"] for q in queries),
        "ours_solved": sum(q["ours"]["solved"] for q in queries),
        "both_solved": len(both),
        "ms": mean(queries, name, "ms"),
        "ours_ms": mean(queries, "ours", "ms"),
        "nodes": mean(queries, name, "nodes"),
        "ours_nodes": mean(queries, "ours", "nodes"),
        "length_m": mean(both, name, "length_m"),
        "ours_length_m": mean(both, "ours", "length_m"),
        "speedup": speedup(queries),
        "speedup_both_solved": speedup(both),
    }


def summarise(raw: Json) -> Json:
    runs, queries = raw.pop("runs"), raw.pop("queries")
    times = [run["mission_time_s"] for run in runs if run["finished"] and not run["faults"]]
    robot_seconds = raw["robots"] * sum(run["flown_s"] for run in runs)
    faults = [set(run["faults"]) - {"mission"} for run in runs]
    cables = {"hook"}
    return raw | {
        "runs": len(runs),
        "clean": len(times),
        "unfinished": sum(not run["finished"] for run in runs),
        "hooked": sum(bool(kinds & cables) for kinds in faults),
        "other_faults": sum(bool(kinds - cables) for kinds in faults),
        "mission_time_s": fmean(times) if times and None not in times else None,
        "cpu_share": sum(run["cpu_s"] for run in runs) / robot_seconds,
        "replans_per_s": raw["replans"] / robot_seconds,
        "sent_bytes_per_s": sum(run["bytes_sent"] for run in runs) / robot_seconds,
        "agent_bytes": runs[0]["agent_bytes"],
        "against": {n: compare(queries, n) for n in queries[0] if n != "ours"} if queries else {},
    }


def contest(robots: int, flights: list[Json]) -> Json:
    """Ours against Hert and Lumelsky's method. Figures are over the sets that both solved."""
    sets = [one for flight in flights for one in flight["sets"]]
    both = [one for one in sets if one["ours"]["solved"] and one["hert"]["solved"]]

    def figures(method: str) -> Json:
        times = [one[method]["plan_ms"] for one in both]
        return {
            key: fmean(one[method][key] for one in both) if both else None
            for key in sets[0][method]
        } | {
            "solved": sum(one[method]["solved"] for one in sets),
            "median_plan_ms": median(times) if both else None,
            "worst_plan_ms": max(times, default=None),
        }

    counts = {"robots": robots, "sets": len(sets), "both_solved": len(both)}
    return counts | {method: figures(method) for method in ("ours", "hert")}


def schedule_taut(fly: Flights, size: Size) -> Json:
    """Every measurement with taut cables, as a tree whose leaves are still to come."""
    seeds = ("--seeds", size.taut_seeds)
    ring = ("--hert", "--goal-sets", SETS_PER_MISSION, "--region", *missions.RING_GOALS)
    town = ("--goal-sets", size.town_sets, "--region", *missions.TOWN_GOALS)
    return {
        "missions": {name: fly(f"taut/{name}", *seeds, "--memory") for name in TAUT_MISSIONS},
        "town": {str(n): fly(missions.town(n, size.town_sets), *town, "--memory") for n in TOWNS},
        "hert": [
            [
                fly(missions.taut_ring(n, SETS_PER_MISSION), *ring, "--goal-seed", 1000 * n + k)
                for k in range(size.goal_sets // SETS_PER_MISSION)
            ]
            for n in size.teams
        ],
    }


def schedule_slack(fly: Flights, size: Size) -> Json:
    """Every measurement with slack cables, as a tree whose leaves are still to come."""
    seeds = ("--seeds", size.seeds)
    replay = ("--seeds", size.replay_seeds, "--every", size.replay_every)
    growth = ("--no-check", "--memory")
    eights = ("circle/circle-8", "random/pillars-8")
    fields = range(size.goal_sets // SETS_PER_MISSION)
    return {
        "growth": [fly(missions.circle(n, size.growth_seconds), *growth) for n in size.growth],
        "circle_32": fly("circle/circle-32", "--seeds", size.large_seeds),
        "replay": {Path(name).name: fly(name, *replay) for name in eights},
        "speed": {Path(name).name: fly(name, *seeds, "--memory") for name in eights},
        "forest": {str(n): fly(f"single/forest-{n}", *seeds) for n in (50, 500)},
        "one_robot": [fly(missions.forest(n, size.goals), "--new-goals") for n in size.obstacles],
        "random_goals": {
            rule: [
                [fly(missions.open_field(n, SETS_PER_MISSION, k), "--rule", rule) for k in fields]
                for n in size.teams
            ]
            for rule in RULES
        },
        "circle": {
            rule: [fly(f"circle/circle-{n}", *seeds, "--rule", rule) for n in size.teams]
            for rule in RULES
        },
    }


def gather(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: gather(branch) for key, branch in tree.items()}
    return [gather(branch) for branch in tree] if isinstance(tree, list) else tree.result()


def processor() -> str:
    name = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
    return name[1] if name else platform.machine()


def measure(
    schedule: Callable[[Flights, Size], Json], program: Path, size: Size, jobs: int
) -> Json:
    began = time.monotonic()
    pool = ThreadPoolExecutor(jobs)
    try:
        results: Json = gather(schedule(Flights(program, pool), size))
    finally:
        pool.shutdown(cancel_futures=True)
        print(file=sys.stderr)
    return {
        "processor": processor(),
        "size": asdict(size) | {"sets_per_mission": SETS_PER_MISSION},
        "wall_s": time.monotonic() - began,
    } | results


def measure_slack(program: Path, size: Size, jobs: int) -> Json:
    results = measure(schedule_slack, program, size, jobs)
    plain = results["replay"]["circle-8"]["against"]["plain"]
    grid = results["one_robot"][size.obstacles.index(50)]["against"]["grid"]
    return results | {
        "speedup_vs_paper_search": plain["speedup"],
        "speedup_vs_grid_search": grid["speedup"],
    }


def measure_taut(program: Path, size: Size, jobs: int) -> Json:
    results = measure(schedule_taut, program, size, jobs)
    results["hert"] = [contest(*team) for team in zip(size.teams, results["hert"], strict=True)]
    return {"taut": results}


# Each part has its own keys in bench.json and its own tables, so it can be measured alone.
PARTS = {"slack": measure_slack, "taut": measure_taut}


def read(file: Path) -> Json:
    results = json.loads(file.read_text(encoding="utf-8"))
    if not isinstance(results, dict) or results.get("version") != VERSION:
        raise ValueError(f"{file} is not of version {VERSION}")
    return results


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="bench/run", description="Measures the planner against its baselines."
    )
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the build folder")
    parser.add_argument("--quick", action="store_true", help="few seeds and goals")
    parser.add_argument("--jobs", type=int, default=2, help="processes at a time (default: 2)")
    parser.add_argument("--docs", action="store_true", help="rewrite the docs' tables and plots")
    scope = parser.add_mutually_exclusive_group()
    scope.add_argument("--reuse", action="store_true", help="read bench.json; measure nothing")
    scope.add_argument("--only", choices=PARTS, help="measure one part, and keep the other")
    options = parser.parse_args()
    file = options.build / "bench.json"
    try:
        if options.reuse:
            results = read(file)
        else:
            program = options.build / "bin" / "tetherplan_bench"
            if not program.exists():
                parser.error(f"{program} is missing: `make bench` builds it")
            kept = read(file) if options.only and file.exists() else {"version": VERSION}
            results = {}
            for part in [options.only] if options.only else PARTS:
                results |= PARTS[part](program, QUICK if options.quick else FULL, options.jobs)
                tables.write(file, json.dumps(kept | results, indent=1) + "\n")
        for name, table in tables.tables(results).items():
            print(f"## {name}\n\n{table}\n")
        if options.docs:
            tables.rewrite_docs(ROOT / "docs", results)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"bench/run: {error}", file=sys.stderr)
        return 2
    return 0
