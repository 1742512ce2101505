import re
import typing
from pathlib import Path

import numpy as np
import pytest
import tetherplan as tp


@pytest.fixture
def rooftop():
    """An aircraft that flies from a roof to beyond a lower one."""
    robot = tp.Robot(
        "a",
        base=(1, 2, 12.5),
        start=(1, 2, 15),
        goals=[(18, 0, 22), tp.HOME],
        tether_length=40,
        tether_mass=0.017,
        tether_tension=25,
    )
    return tp.Scenario(
        tether_model="taut",
        workspace=tp.Workspace((-30, -30, 0), (30, 30, 30)),
        obstacles=[
            tp.Box((0, 0), (10, 10), height=12),
            tp.Circle((10, 0), 2, 8),
            tp.Polygon([(-20, 10), (-10, 10), (-10, 20)], height=2.5),
            tp.Circle((-20, -20), 1),
        ],
        robots=[robot],
    )


def test_heights_and_the_model_survive_a_file(rooftop, tmp_path):
    tp.save_scenario(rooftop, tmp_path / "site.yaml")
    assert tp.load_scenario(tmp_path / "site.yaml") == rooftop
    text = (tmp_path / "site.yaml").read_text()
    assert "tether_model: taut" in text and "base: [1, 2, 12.5]" in text
    assert re.findall(r"height: (\S+)", text) == ["12", "8", "2.5"]


def test_a_slack_cable_ignores_the_z_of_its_base_with_a_warning(scenario, tmp_path):
    scenario.robots[1].base = (0, -9, 1)
    with pytest.warns(UserWarning, match=r"robots\[1\]\.base: its z is ignored"):
        tp.save_scenario(scenario, tmp_path / "site.yaml")
    assert tp.load_scenario(tmp_path / "site.yaml").robots[1].base == (0, -9)


@pytest.mark.filterwarnings("error")
def test_a_base_on_the_ground_draws_no_warning(scenario):
    scenario.robots[1].base = np.array([0, -9, 0])
    assert tp.Agent(scenario, "a").located()


def test_what_a_taut_cable_cannot_do_is_refused(rooftop):
    with pytest.raises(tp.Error, match="for slack cables"):
        tp.simulate(rooftop, rule="paper")
    rooftop.robots[0].base = (1, 2)
    with pytest.raises(tp.Error, match=r"robots\[0\]\.base: .*inside obstacles\[0\]"):
        tp.simulate(rooftop)
    rooftop.tether_model = "tight"
    with pytest.raises(ValueError, match="tether_model: expected one of 'slack', 'taut'"):
        tp.simulate(rooftop)


def test_an_aircraft_flies_over_a_building(rooftop):
    result = tp.simulate(rooftop)
    assert result.success and tp.check(rooftop, result.planned).ok
    assert result.planned.track("a").position[:, 0].max() > 17


def test_a_goal_behind_a_building_is_hidden(rooftop):
    agent = tp.Agent(rooftop, "a")
    agent.set_goal((-8, 0, 4))
    for now in np.arange(0, 2, 0.05):
        agent.step(now)
    assert (agent.status().activity, agent.status().impossible) == ("goal_hidden", True)


def test_the_typed_activities_are_those_of_the_library():
    header = (Path(__file__).parents[2] / "include/tetherplan/agent.hpp").read_text()
    values = header.split("enum class Activity {")[1].split("};")[0]
    typed = typing.get_args(typing.get_type_hints(tp.Status)["activity"])
    assert list(typed) == re.findall(r"^  (\w+),", values, re.MULTILINE)
