import pytest
import tetherplan as tp


@pytest.fixture
def scenario():
    """Two drones whose cables have to cross."""
    return tp.Scenario(
        workspace=tp.Workspace((-10, -10, 0), (10, 10, 3)),
        obstacles=[tp.Circle((3, 3), 0.5)],
        robots=[
            tp.Robot(name, base=base, start=start, tether_length=25, goals=[goal, tp.HOME])
            for name, base, start, goal in [
                ("a", (-9, 0), (-7, 0, 1), (5, 0, 2)),
                ("бета", (0, -9), (0, -7, 1), (0, 5, 2)),
            ]
        ],
    )
