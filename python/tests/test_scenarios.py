import importlib.metadata
import pickle
import re

import numpy as np
import pytest
import tetherplan as tp

SMALLEST = """
version: 1
workspace: {min: [0, 0], max: [9, 9]}
robots: [{name: a, base: [1, 1], start: [2, 1], goals: [home], tether_length: 5}]
"""


def test_the_package_and_the_library_have_one_version():
    assert tp.__version__ == importlib.metadata.version("tetherplan")


def test_defaults_are_those_of_the_file_format(tmp_path):
    (tmp_path / "site.yaml").write_text(SMALLEST)
    robot = tp.Robot("a", base=(1, 1), start=(2, 1, 0), goals=[tp.HOME], tether_length=5)
    expected = tp.Scenario(workspace=tp.Workspace((0, 0, 0), (9, 9, 0)), robots=[robot])
    assert tp.load_scenario(tmp_path / "site.yaml") == expected


def test_every_field_survives_a_file_and_a_pickle(scenario, tmp_path):
    scenario.obstacles += [tp.Box((-4, 4), (1, 2)), tp.Polygon([(6, -6), (8, -6), (7, -4)])]
    robot = scenario.robots[0]
    robot.radius, robot.max_velocity, robot.max_acceleration = 0.5, (1, 2, 3), (4, 5, 6)
    robot.max_jerk, robot.min_velocity = (7, 8, 9), (-3, -2, -1)
    robot.min_acceleration = (-6, -5, -4)
    robot.tether_mass, robot.tether_diameter = 0.01, 0.003
    robot.tether_tension, robot.tether_friction = 2, 0.4
    robot.max_turn_rate = 0.5
    scenario.origin = tp.GeoPoint(lat=40.6923, lon=-73.897)
    scenario.mission = tp.Mission(goal_tolerance=0.1, time_limit=99, together=False)
    scenario.network = tp.Network(delay=0.1, jitter=0.2, loss=0.3, duplicate=0.4)
    scenario.network.blackouts.append(tp.Blackout("a", 1, 2))
    scenario.network.partitions.append(tp.Partition(["бета"], 3, 4))
    scenario.events = [
        tp.Event(1, robot="a", goals=[(1, 2, 1), tp.HOME]),
        tp.Event(2, "stop"),
        tp.Event(3, "resume"),
        tp.Event(4, "fail", robot="a"),
        tp.Event(5, "retire", robot="a"),
    ]
    scenario.planner = tp.PlannerSettings(
        tracking_margin=0.1, cable_trail=0.2, max_tracking_error=0.3, max_wind=6
    )
    scenario.physics = tp.PhysicsSettings(wind=(1, 2, 0), gust=0.5, odometry_noise=0.01)
    file = tmp_path / "my site.yaml"
    tp.save_scenario(scenario, file)
    assert tp.load_scenario(str(file)) == scenario == pickle.loads(pickle.dumps(scenario))
    assert re.findall(r"do: (\w+)", file.read_text()) == ["stop", "resume", "fail", "retire"]


def test_points_may_be_arrays_and_limits_single_numbers(scenario, tmp_path):
    scenario.obstacles = [tp.Polygon(np.array([[6, -6], [8, -6], [7, -4]]))]
    scenario.robots[0].start = np.array([-7, 0], dtype=np.float32)
    scenario.robots[0].max_velocity = 1.5
    tp.save_scenario(scenario, tmp_path / "site.yaml")
    loaded = tp.load_scenario(tmp_path / "site.yaml")
    assert loaded.obstacles == [tp.Polygon([(6, -6), (8, -6), (7, -4)])]
    assert (loaded.robots[0].start, loaded.robots[0].max_velocity) == ((-7, 0, 0), (1.5, 1.5, 1.5))


def test_a_latitude_and_longitude_become_the_point_that_a_file_gives(tmp_path):
    text = SMALLEST.replace("[2, 1]", "{lat: 0.00001, lon: 0.00002}") + "origin: {lat: 0, lon: 0}"
    (tmp_path / "site.yaml").write_text(text)
    loaded = tp.load_scenario(tmp_path / "site.yaml")
    # On the equator a degree is 111,319 m of longitude, and 110,574 m of latitude.
    point = tp.to_site(loaded.origin, lat=0.00001, lon=0.00002)
    assert point == loaded.robots[0].start == (2.226, 1.106, 0)
    assert tp.to_site(loaded.origin, lat=0, lon=0, z=3) == (0, 0, 3)
    with pytest.raises(tp.Error, match="swapped"):
        tp.to_site(tp.GeoPoint(47, 8), lat=8, lon=47)
    with pytest.raises(tp.Error, match="origin: lat"):
        tp.to_site(tp.GeoPoint(91, 8), lat=8, lon=47)


def test_errors_carry_the_library_message(scenario, tmp_path):
    (tmp_path / "site.yaml").write_text(SMALLEST.replace("tether_length", "tether_lenght"))
    with pytest.raises(tp.Error, match=r"site\.yaml:4: .*tether_lenght.*tether_length"):
        tp.load_scenario(tmp_path / "site.yaml")
    with pytest.raises(tp.Error, match="missing"):
        tp.load_scenario(tmp_path / "missing\udcff.yaml")
    scenario.robots[1].radius = -1
    with pytest.raises(tp.Error, match=r"robots\[1\]\.radius"):
        tp.simulate(scenario)


@pytest.mark.parametrize(
    ("key", "value", "error"),
    [
        ("start", (1, 2, 3, 4), TypeError),
        ("start", 5, TypeError),
        ("start", None, TypeError),
        ("base", "12", TypeError),
        ("radius", "wide", TypeError),
        ("max_velocity", (1, 2), TypeError),
        ("goals", "home", TypeError),
        ("goals", (1, 2, 3), TypeError),
        ("goals", ["hme"], ValueError),
    ],
)
def test_a_value_of_the_wrong_shape_is_named(scenario, key, value, error):
    setattr(scenario.robots[1], key, value)
    with pytest.raises(error, match=rf"scenario\.robots\[1\]\.{key}.*: expected"):
        tp.simulate(scenario)


def test_a_misspelt_field_is_refused(scenario):
    with pytest.raises(AttributeError):
        scenario.robots[0].max_velocty = 1
