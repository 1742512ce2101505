"""Holds the simulated cable against MuJoCo's, which shares no code or method with it."""

import json
import subprocess
from pathlib import Path

import mujoco
import numpy as np
import pytest

PROGRAM = Path(__file__).parents[2] / "build/bin/simulate_cable"
SEGMENT, RADIUS, MASS = 0.2, 0.02, 0.02
TICK = 0.02


def ours(folder, path, **tether):
    """The cable at each tick of the path, from the robot to its base at the origin."""
    # MuJoCo's cable feels no air, so ours is as thin as can be.
    robot = {"name": "a", "base": [0, 0], "start": list(path[0]), "tether_diameter": 1e-4}
    scenario = {
        "version": 1,
        "workspace": {"min": [-20, -20, 0], "max": [20, 20, 5]},
        "robots": [robot | {f"tether_{key}": value for key, value in tether.items()}],
    }
    (folder / "site.yaml").write_text(json.dumps(scenario))
    rows = "".join(f"{k * TICK} {x} {y} {z}\n" for k, (x, y, z) in enumerate(path))
    done = subprocess.run(
        [PROGRAM, folder / "site.yaml"], input=rows, capture_output=True, text=True, check=True
    )
    return [np.array(row.split(), float).reshape(-1, 3) for row in done.stdout.splitlines()]


class Theirs:
    """A flexcomp cable that lies straight from the origin along x. A mocap body holds its end."""

    def __init__(self, length, friction, pinned):
        count = round(length / SEGMENT) + 1
        contact = f'condim="{3 if friction else 1}" friction="{friction}"'
        self.model = mujoco.MjModel.from_xml_string(f"""
        <mujoco>
          <option timestep="0.001" cone="elliptic" jacobian="sparse"/>
          <worldbody>
            <geom type="plane" size="0 0 1" {contact}/>
            <body name="robot" mocap="true" pos="{length} 0 {RADIUS}"/>
            <flexcomp name="cable" type="grid" dim="1" count="{count} 1 1" radius="{RADIUS}"
                      spacing="{SEGMENT} 1 1" pos="{length / 2} 0 {RADIUS}"
                      mass="{MASS * SEGMENT * count}">
              <edge equality="true" solref="0.002 1" solimp="0.99 0.999 0.001"/>
              <contact selfcollide="none" {contact} solref="0.004 1"/>
              {'<pin id="0"/>' if pinned else ""}
            </flexcomp>
          </worldbody>
          <equality>
            <connect body1="cable_{count - 1}" body2="robot" anchor="0 0 0" solref="0.002 1"
                     solimp="0.99 0.999 0.001"/>
          </equality>
        </mujoco>""")
        self.data = mujoco.MjData(self.model)

    def move(self, to, duration, damping=0.1, reel=0.0):
        """Takes the robot there in a straight line. The reel pulls the free end along -x."""
        self.model.dof_damping[:] = damping * MASS * SEGMENT
        self.data.qfrc_applied[0] = -reel
        start = self.data.mocap_pos[0].copy()
        steps = round(duration / self.model.opt.timestep)
        for step in range(1, steps + 1):
            self.data.mocap_pos[0] = start + (np.array(to) - start) * step / steps
            mujoco.mj_step(self.model, self.data)
        return self.data.flexvert_xpos[::-1].copy()


def furthest(points, line):
    """The greatest distance from any of the points to the polyline."""
    a, along = line[:-1], np.diff(line, axis=0)
    offsets = points[:, None] - a
    shares = np.clip((offsets * along).sum(2) / (along**2).sum(1), 0, 1)
    return np.linalg.norm(offsets - shares[..., None] * along, axis=2).min(1).max()


def airborne(cable):
    return cable[cable[:, 2] > 2 * RADIUS]


def span_above(height, cable):
    """How far behind the robot the cable comes down through this height."""
    k = np.argmax(cable[:, 2] < height)
    return cable[0, 0] - np.interp(height, cable[[k, k - 1], 2], cable[[k, k - 1], 0])


def test_a_cable_at_rest_hangs_in_the_same_catenary(tmp_path):
    robot = (12.0, 0.0, 3.0)
    cable = ours(tmp_path, [robot], length=20, tension=1, friction=0)[0]
    theirs = Theirs(12, friction=0, pinned=False)
    theirs.move(robot, 3, damping=3, reel=1)
    gap = furthest(airborne(cable), theirs.move(robot, 8, damping=3, reel=1))
    print(f"catenary: {gap:.3f} m")
    assert len(airborne(cable)) > 25
    assert gap < 0.02


def test_a_cable_that_is_paid_out_steadily_lifts_as_far(tmp_path):
    # At 1 m/s, with about 15 m of cable out. Friction then pulls harder than the reel does.
    # Both cables ripple, so it compares their mean spans over two seconds.
    path = [(4 + k * TICK, 0, 2) for k in range(570)]
    cables = ours(tmp_path, path, length=30, tension=0.3, friction=0.3)[-100:]
    theirs = Theirs(15, friction=0.3, pinned=False)
    theirs.move((15, 0, 2), 2, reel=0.3)
    theirs.move((23, 0, 2), 8, reel=0.3)
    others = [theirs.move((23 + k * TICK, 0, 2), TICK, reel=0.3) for k in range(1, 101)]
    spans = [np.mean([span_above(0.25, cable) for cable in each]) for each in (cables, others)]
    print(f"paid out: spans of {spans[0]:.2f} m and {spans[1]:.2f} m")
    assert spans[0] == pytest.approx(spans[1], rel=0.05)


def test_a_cable_that_is_dragged_round_a_bend_lies_in_the_same_curve(tmp_path):
    # The reel is empty. The robot spirals in through a quarter turn, at up to 2.5 m/s.
    share = (1 - np.cos(np.linspace(0, np.pi, 500))) / 2
    radius, angle = 9.97 - 2 * share, np.pi / 2 * share
    path = np.c_[radius * np.cos(angle), radius * np.sin(angle), RADIUS + np.minimum(8 * share, 1)]
    cables = ours(tmp_path, path.tolist(), length=10, tension=0, friction=0.2)
    theirs = Theirs(10, friction=0.2, pinned=True)
    path[:, 2] = np.maximum(path[:, 2], 0.2)  # Where ours holds a grounded robot's end.
    theirs.move(path[0], 2, damping=2)
    gap = max(
        furthest(cable, theirs.move(to, TICK)) for cable, to in zip(cables, path, strict=True)
    )
    bow = furthest(cables[-1], cables[-1][[0, -1]])
    print(f"dragged: {gap:.3f} m, with a bow of {bow:.2f} m")
    assert bow > 1
    assert gap < 0.15
