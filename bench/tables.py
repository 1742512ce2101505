"""Turns the results into the tables and plots of docs/performance.md."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import fmean

from missions import Json
from plot import plot

SEARCHES = {"plain": "Plain search", "grid": "Grid A*", "grid_tight": "Grid A*, tight cable"}


def write(file: Path, content: str) -> None:
    """Replaces the file whole or not at all."""
    draft = file.with_name(file.name + ".tmp")
    draft.write_text(content, encoding="utf-8")
    draft.replace(file)


def figure(value: float | None, unit: str = "", digits: int = 2) -> str:
    """To so many significant digits, never with an exponent."""
    if value is None:
        return "-"
    return f"{float(f'{value:.{digits}g}'):,.10g}{unit}"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(str(cell) for cell in line) + " |" for line in lines)


def spread(timing: Json) -> str:
    mean, p99, worst = (figure(timing[key], " ms") for key in ("mean", "p99", "max"))
    return f"mean {mean}, p99 {p99}, worst {worst}"


def versus(c: Json) -> str:
    return (
        f"{figure(c['speedup'])} times faster: {figure(c['ours_ms'], ' ms')} against "
        f"{figure(c['ms'], ' ms')} on {c['queries']} queries; "
        f"{figure(c['speedup_both_solved'])} times on the {c['both_solved']} that both solve"
    )


def speed(results: Json) -> str:
    circle, large = results["speed"]["circle-8"], results["circle_32"]
    fifty = next(r for r in results["one_robot"] if r["obstacles"] == 50)["against"]
    few, many = (results["forest"][n]["replan_ms"]["mean"] for n in ("50", "500"))
    flown, gridded = (figure(fifty["grid"][k], " m", 3) for k in ("ours_length_m", "length_m"))
    rows = [
        (f"Replan against the paper's plain search, `{name}`", versus(r["against"]["plain"]))
        for name, r in results["replay"].items()
    ]
    rows += [
        ("First replan for a goal against grid A*, 50 obstacles", versus(fifty["grid"])),
        ("The same, if grid A* is given this library's tight cable", versus(fifty["grid_tight"])),
        ("Path to those goals", f"{flown} flown against {gridded} on the grid"),
        *((f"Replan, `{name}`", spread(r["replan_ms"])) for name, r in results["speed"].items()),
        ("QP with its set-up, `circle-8`", figure(1e3 * circle["optimize_ms"]["mean"], " µs mean")),
        (
            "All CPU of a `circle-8` run, with messages and the check",
            figure(100 * circle["cpu_share"], "% of robots times mission time"),
        ),
        (
            "`circle-32`",
            f"{large['clean']} of {large['runs']} clean, in "
            f"{figure(large['mission_time_s'], ' s', 3)}; replan {spread(large['replan_ms'])}",
        ),
        (
            "Mean replan, `forest-500` against `forest-50`",
            f"{figure(many / few)} times: {figure(many, ' ms')} against {figure(few, ' ms')}",
        ),
        ("Heap of one agent with its site, `circle-8`", figure(circle["agent_bytes"] / 1e6, " MB")),
        ("Sent by one robot, `circle-8`", figure(circle["sent_bytes_per_s"] / 1e3, " kB/s")),
    ]
    return table(["Measure", "Result"], rows)


def one_robot(results: Json) -> str:
    rows = []
    for result in results["one_robot"]:
        against, count = result["against"], result["obstacles"]
        first = against["plain"]
        solved = f"{first['ours_solved']}/{first['queries']}"
        rows.append(
            [count, "tetherplan", solved, figure(first["ours_ms"]), figure(first["ours_nodes"]), ""]
        )
        for key, name in SEARCHES.items():
            c = against[key]
            paths = f"{figure(c['length_m'], '', 3)} ({figure(c['ours_length_m'], '', 3)})"
            solved = f"{c['solved']}/{c['queries']}"
            rows.append(["", name, solved, figure(c["ms"]), figure(c["nodes"]), paths])
    return table(["Obstacles", "Search", "Solved", "Time [ms]", "Nodes", "Path (ours) [m]"], rows)


def outcome(parts: list[Json]) -> list[object]:
    """The cells that say how a group of missions went."""

    def total(key: str) -> int:
        return sum(part[key] for part in parts)

    times = [part["mission_time_s"] for part in parts for _ in range(part["clean"])]
    replan = sum(p["replan_ms"]["mean"] * p["replans"] for p in parts) / total("replans")
    return [
        f"{total('clean')}/{total('runs')}",
        *(total(key) for key in ("unfinished", "hooked", "other_faults")),
        figure(fmean(times) if times else None, "", 3),
        figure(replan),
    ]


def by_rule(groups: dict[str, list[list[Json]]]) -> str:
    header = ["Rule", "Robots", "Clean", "Unfinished", "Hooked", "Other faults"]
    return table(
        [*header, "Mission [s]", "Replan [ms]"],
        [[rule, p[0]["robots"], *outcome(p)] for rule, teams in groups.items() for p in teams],
    )


def received(result: Json) -> float:
    return float(result["sent_bytes_per_s"] * (result["robots"] - 1))


def growth(results: Json) -> str:
    header = ["Robots", "Replan, mean [ms]", "p99 [ms]", "Replanning [% of a core]"]
    return table(
        [*header, "All CPU [% of a core]", "Sent [kB/s]", "Received [kB/s]", "Heap [MB]"],
        [
            [
                r["robots"],
                figure(r["replan_ms"]["mean"]),
                figure(r["replan_ms"]["p99"]),
                figure(r["replan_ms"]["mean"] * r["replans_per_s"] / 10),
                figure(100 * r["cpu_share"]),
                figure(r["sent_bytes_per_s"] / 1e3),
                figure(received(r) / 1e3),
                figure(r["agent_bytes"] / 1e6),
            ]
            for r in results["growth"]
        ],
    )


def sizes(results: Json) -> str:
    size, limits = results["size"], results["circle_32"]["node_limits"]
    return table(
        ["Setting", "Value"],
        [
            ("Processor", results["processor"]),
            (
                "Seeds of each named scenario",
                f"{size['seeds']}; `circle-32`: {size['large_seeds']}",
            ),
            (
                "Queries replayed from eight robots",
                f"one in {size['replay_every']}, from seeds 1 to {size['replay_seeds']}",
            ),
            ("Goals for one robot", size["goals"]),
            (
                "Sets of random goals",
                f"{size['goal_sets']}, {size['sets_per_mission']} to a mission",
            ),
            ("Part of the mission flown for growth", f"the first {size['growth_seconds']} s"),
            ("Node limit of the plain search", f"{limits['plain']:,} expanded"),
            ("Node limit of grid A*", f"{limits['grid']:,} expanded"),
        ],
    )


def hert(taut: Json) -> str:
    rows = []
    for team in taut["hert"]:
        for key, name in (("ours", "tetherplan"), ("hert", "Hert and Lumelsky")):
            r = team[key]
            alone = f" ({figure(r['one_by_one_s'], '', 3)})" if key == "hert" else ""
            rows.append(
                [
                    team["robots"] if key == "ours" else "",
                    name,
                    f"{r['solved']}/{team['sets']}",
                    *(figure(r[k]) for k in ("plan_ms", "median_plan_ms", "worst_plan_ms")),
                    figure(r["first_ms"]),
                    figure(r["length_m"], "", 3),
                    figure(r["flight_s"], "", 3) + alone,
                ]
            )
    header = ["Robots", "Method", "Solved", "Planning, mean [ms]", "Median [ms]", "Worst [ms]"]
    return table([*header, "First routes [ms]", "Path [m]", "Flight (one by one) [s]"], rows)


def taut_missions(taut: Json) -> str:
    named = {f"`{name}`": r for name, r in taut["missions"].items()}
    towns = {f"Town of {int(count):,}": r for count, r in taut["town"].items()}
    return table(
        [
            "Scenario",
            "Robots",
            "Clean",
            "Mission [s]",
            "Replan, mean [ms]",
            "p99 [ms]",
            "Heap [MB]",
        ],
        [
            [
                name,
                r["robots"],
                f"{r['clean']}/{r['runs']}",
                figure(r["mission_time_s"], "", 3),
                figure(r["replan_ms"]["mean"]),
                figure(r["replan_ms"]["p99"]),
                figure(r["agent_bytes"] / 1e6),
            ]
            for name, r in (named | towns).items()
        ],
    )


def taut_sizes(taut: Json) -> str:
    small, large = taut["town"].values()
    return table(
        ["Measure or setting", "Value"],
        [
            (
                "Mean replan, the large town against the small",
                figure(large["replan_ms"]["mean"] / small["replan_ms"]["mean"], " times"),
            ),
            ("Sets of goals in a town's mission", taut["size"]["town_sets"]),
            ("Processor", taut["processor"]),
        ],
    )


def tables(results: Json) -> dict[str, str]:
    """Those of the parts that have been measured."""
    found = slack_tables(results) if "speed" in results else {}
    if taut := results.get("taut"):
        found |= {"taut": taut_missions(taut), "town": taut_sizes(taut), "hert": hert(taut)}
    return found


def slack_tables(results: Json) -> dict[str, str]:
    circles = {rule: [[r] for r in teams] for rule, teams in results["circle"].items()}
    return {
        "speed": speed(results),
        "one robot": one_robot(results),
        "random goals": by_rule(results["random_goals"]),
        "circle": by_rule(circles),
        "growth": growth(results),
        "sizes": sizes(results),
    }


def plots(results: Json) -> dict[str, str]:
    if "growth" not in results:
        return {}
    forests, teams = results["one_robot"], results["growth"]
    searches = {"tetherplan": [(r["obstacles"], r["against"]["grid"]["ours_ms"]) for r in forests]}
    for key, name in SEARCHES.items():
        searches[name] = [(r["obstacles"], r["against"][key]["ms"]) for r in forests]
    team = {
        "Replan, mean": [(r["robots"], r["replan_ms"]["mean"]) for r in teams],
        "Replan, p99": [(r["robots"], r["replan_ms"]["p99"]) for r in teams],
        "All work in one second": [(r["robots"], 1e3 * r["cpu_share"]) for r in teams],
    }
    return {
        "time-obstacles.svg": plot("CPU time to plan for a new goal", "Obstacles", searches),
        "time-robots.svg": plot("CPU time of one robot on the circle", "Robots", team, log_x=True),
    }


def rewrite_docs(docs: Path, results: Json) -> None:
    """Each table replaces the one under the comment that bears its name."""
    page = docs / "performance.md"
    text = page.read_text(encoding="utf-8")
    for name, content in tables(results).items():
        mark = f"<!-- bench: {name} -->\n"
        old = re.search(re.escape(mark) + r"(\n?\|.*\n)*", text)
        if not old:
            raise ValueError(f"{page} lacks the line {mark.strip()}")
        text = f"{text[: old.start()]}{mark}\n{content}\n{text[old.end() :]}"
    write(page, text)
    (docs / "media").mkdir(exist_ok=True)
    for name, picture in plots(results).items():
        write(docs / "media" / name, picture)
