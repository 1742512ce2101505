"""Builds a scenario in code, flies it, and reads the motion as NumPy arrays."""

import numpy as np
import tetherplan as tp

scenario = tp.Scenario(
    workspace=tp.Workspace(min=(-10, -10, 0), max=(10, 10, 3)),
    obstacles=[tp.Circle(center=(3, 3), radius=0.5), tp.Box(center=(-3, -3), size=(1, 2))],
    robots=[
        tp.Robot("a", base=(-9, 0), start=(-7, 0, 1), tether_length=25, goals=[(7, 0, 2), tp.HOME]),
        tp.Robot("b", base=(0, -9), start=(0, -7, 1), tether_length=25, goals=[(0, 7, 2), tp.HOME]),
    ],
    network=tp.Network(delay=0.05, loss=0.1),
)

result = tp.simulate(scenario, seed=1)
if not result.success:
    raise SystemExit(result.verdict.faults[0].message)

print(f"Done in {result.mission_time_s:.1f} s")
for track in result.planned.tracks:
    print(
        track.robot, f"flew {np.linalg.norm(np.diff(track.position, axis=0), axis=1).sum():.1f} m"
    )
