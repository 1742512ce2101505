"""Seeded scenarios for the paper's experiments, as the mappings of a scenario file."""

from __future__ import annotations

import math
import random
from typing import Any

Json = dict[str, Any]
Point = tuple[float, float]

PILLAR = 0.5
BLOCK = 25  # From one street of a town to the next [m].
# Two corners of the box that goals for taut cables are drawn from.
RING_GOALS = (-7, -7, 2, 7, 7, 9)
TOWN_GOALS = (-45, -45, 10, 45, 45, 45)


def scenario(half_width: float, height: float, pillars: list[Point], robots: list[Json]) -> Json:
    return {
        "version": 1,
        "workspace": {
            "min": [-half_width, -half_width, 0],
            "max": [half_width, half_width, height],
        },
        "obstacles": [{"box": {"center": p, "size": [PILLAR, PILLAR]}} for p in pillars],
        "robots": robots,
    }


def ring(count: int, radius: float, tether: float) -> list[Json]:
    """Robots evenly spaced on a circle, each with its base 2.5 m along the tangent."""
    robots = []
    for k in range(count):
        x, y = -math.cos(math.tau * k / count), -math.sin(math.tau * k / count)
        robots.append(
            {
                "name": f"r{k + 1}",
                "base": [radius * x + 2.5 * y, radius * y - 2.5 * x],
                "start": [radius * x, radius * y, 1],
                "tether_length": tether,
            }
        )
    return robots


def scatter(
    draw: random.Random, count: int, half_width: float, apart: float, taken: list[Point]
) -> list[Point]:
    """Points in a square that keep `apart` from each other and from `taken`."""
    points: list[Point] = []
    while len(points) < count:
        p = (draw.uniform(-half_width, half_width), draw.uniform(-half_width, half_width))
        if all(math.dist(p, q) >= apart for q in points + taken):
            points.append(p)
    return points


def circle(count: int, seconds: float) -> Json:
    """Across the circle through nine pillars, and home. Past 16 robots the site grows."""
    scale = max(1, count / 16)
    robots = ring(count, 10 * scale, 25 * scale)
    for robot in robots:
        robot["goals"] = [[-robot["start"][0], -robot["start"][1], 2], "home"]
    pillars = [(6 * scale * i, 6 * scale * k) for i in (-1, 0, 1) for k in (-1, 0, 1)]
    return scenario(15 * scale, 2.5, pillars, robots) | {"mission": {"time_limit": seconds}}


def forest(obstacles: int, goals: int) -> Json:
    """One robot on 30 m by 30 m. Its cable reaches every goal, but cannot wind round much."""
    draw = random.Random(obstacles)
    base, start = (-10.5, 0.5), (-9.5, 0.5)
    pillars = scatter(draw, obstacles, 14, 2, [base, start])
    targets = [start]
    while len(targets) <= goals:
        (p,) = scatter(draw, 1, 13, 1.2, pillars)
        if math.dist(p, base) < 23 and math.dist(p, targets[-1]) > 2:
            targets.append(p)
    robot = {
        "name": "r1",
        "base": base,
        "start": [*start, 1],
        "goals": [[*p, 1] for p in targets[1:]],
        "radius": 0.5,
        "tether_length": 27,
    }
    return scenario(15, 2.5, pillars, [robot]) | {"mission": {"time_limit": 40 * goals}}


def open_field(count: int, sets: int, seed: int) -> Json:
    """Robots on a circle of 10 m with no obstacles, given one set of random goals after another."""
    draw = random.Random(1000 * count + seed)
    robots = ring(count, 10, 40)
    for _ in range(sets):
        for robot, p in zip(robots, scatter(draw, count, 6, 2, []), strict=True):
            robot.setdefault("goals", []).append([*p, draw.uniform(1, 4)])
    return scenario(12, 5, [], robots) | {"mission": {"time_limit": 40 * sets}}


def taut_team(bases: list[Point], defaults: Json) -> Json:
    """Robots start 3 m above reels that are 0.5 m up. The measuring program draws the goals."""
    return {
        "version": 1,
        "tether_model": "taut",
        "defaults": defaults,
        "robots": [
            {"name": f"r{k + 1}", "base": [*p, 0.5], "start": [*p, 3.5]}
            for k, p in enumerate(bases)
        ],
    }


def taut_ring(count: int, sets: int) -> Json:
    """The site and the robots of `taut/lab-8`, for any size of team."""
    angles = [math.tau * k / count for k in range(count)]
    defaults = {
        "radius": 0.4,
        "tether_length": 25,
        "tether_mass": 0.003,
        "tether_diameter": 0.001,
        "tether_tension": 6,
    }
    return taut_team([(10 * math.cos(a), 10 * math.sin(a)) for a in angles], defaults) | {
        "workspace": {"min": [-12, -12, 0], "max": [12, 12, 10]},
        "planner": {"max_wind": 0},
        "mission": {"time_limit": 60 * sets},
    }


def building(column: int, row: int) -> Json:
    """The one on this block, which is the same in a town of any size."""
    draw = random.Random(f"{column} {row}")
    center = [BLOCK * (k + 0.5) + draw.uniform(-2, 2) for k in (column, row)]
    size = [draw.uniform(8, 16) for _ in center]
    return {"box": {"center": center, "size": size}, "height": draw.uniform(5, 25)}


def town(buildings: int, sets: int) -> Json:
    """Four robots like those of `taut/tower-3`, at crossroads in the middle of a round town."""
    side = range(-math.isqrt(buildings), math.isqrt(buildings))
    blocks = [(column, row) for column in side for row in side]
    blocks = sorted(blocks, key=lambda b: math.hypot(b[0] + 0.5, b[1] + 0.5))[:buildings]
    half_width = BLOCK * (max(abs(k + 0.5) for block in blocks for k in block) + 0.5)
    defaults = {
        "radius": 0.7,
        "max_velocity": [3, 3, 2],
        "max_acceleration": 1.5,
        "max_jerk": 3,
        "tether_length": 70,
        "tether_mass": 0.017,
        "tether_diameter": 0.003,
        "tether_tension": 20,
    }
    return taut_team([(BLOCK, 0), (0, BLOCK), (-BLOCK, 0), (0, -BLOCK)], defaults) | {
        "workspace": {"min": [-half_width, -half_width, 0], "max": [half_width, half_width, 55]},
        "obstacles": [building(*block) for block in blocks],
        "planner": {"max_wind": 5},
        "mission": {"time_limit": 120 * sets},
    }
