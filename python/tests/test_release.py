"""A program written for release 1.0's Python API. Never edited: see tests/release/README.md."""

import copy
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import tetherplan as tp

STORED = Path(__file__).parents[2] / "tests/release/1.0"
NAMES = """Agent Blackout Box Circle Error Event Fault Goal HOME Log Mission Network Obstacle
Partition PhysicsSettings PhysicsVerdict PlannerSettings Point Polygon Result Robot Scenario State
Status Timing Track Trajectory Verdict Workspace check load_log load_scenario save_scenario
simulate""".split()


@pytest.fixture
def site():
    return tp.load_scenario(STORED / "flight/site.yaml")


def has(record, **fields):
    return all(np.array_equal(getattr(record, name), value) for name, value in fields.items())


class Crew:
    """Agents on a perfect link, with vehicles that follow their setpoints exactly."""

    def __init__(self, agents, positions, now=0.0):
        self.agents, self.positions, self.now = agents, positions, now
        self.receipts = set()

    def until(self, condition):
        deadline = self.now + 180
        while True:
            self.now += 0.02
            for k, agent in enumerate(self.agents):
                if agent.located():
                    self.positions[k] = agent.setpoint(time=self.now).position
                agent.observe(time=self.now, position=self.positions[k])
                if message := agent.step(now=self.now):
                    assert isinstance(message, bytes)
                    for peer in self.agents:
                        self.receipts.add(peer.receive(now=self.now, message=message))
            if condition():
                return
            assert self.now < deadline, [agent.status() for agent in self.agents]

    def shows(self, activity):
        self.until(lambda: self.agents[0].status().activity == activity)

    def arrives(self, *place):
        self.until(lambda: np.linalg.norm(np.subtract(self.positions[0], place)) <= 0.201)
        self.shows("arrived")


def test_every_name_is_exported():
    assert set(NAMES) <= set(tp.__all__)
    assert all(hasattr(tp, name) for name in NAMES)
    assert int(tp.__version__.split(".")[0]) >= 1
    assert tp.HOME == "home"
    assert isinstance(tp.Circle((0, 0), 1), tp.Obstacle)


def test_a_scenario_in_code_is_the_one_in_the_file(tmp_path):
    other = "бета, 2"
    scenario = tp.Scenario(
        workspace=tp.Workspace((-10, -11), np.array([12, 13, 2.5])),
        obstacles=[
            tp.Box((1, 2), (3, 4)),
            tp.Circle([5, 6], 0.7),
            tp.Polygon(np.array([[6, 0], [8, 0], [8, 3]])),
        ],
        robots=[
            tp.Robot(
                "a",
                base=(-9, 0),
                start=(-8, 0, 1),
                tether_length=25,
                goals=[(4, -5), tp.HOME],
                radius=0.45,
                max_velocity=(1, 2, 3),
                max_acceleration=3.5,
                max_jerk=(4, 5.5, 6.5),
                min_velocity=-0.75,
                min_acceleration=-4,
            ),
            tp.Robot(
                name=other,
                base=(-9, 5),
                start=(-8, 5),
                tether_length=9,
                goals=["home"],
                radius=0.2,
                max_velocity=7,
                max_acceleration=(8, 8.5, 9),
                max_jerk=6,
                min_velocity=(-1, -2, -0.5),
                min_acceleration=(-5, -6, -7),
            ),
        ],
        mission=tp.Mission(goal_tolerance=0.1, time_limit=50, together=False),
        network=tp.Network(
            delay=0.05,
            jitter=0.02,
            loss=0.1,
            duplicate=0.3,
            blackouts=[tp.Blackout("a", 4, 14)],
            partitions=[tp.Partition([other], 20, 30)],
        ),
        events=[
            tp.Event(4, robot="a", goals=[(3, 9, 1), tp.HOME]),
            tp.Event(9, "stop"),
            tp.Event(10, "resume", robot="a"),
            tp.Event(at=20, action="fail", robot=other),
            tp.Event(30, "retire", robot=other),
        ],
        planner=tp.PlannerSettings(tracking_margin=0.05, cable_trail=0.3, max_tracking_error=0.4),
        physics=tp.PhysicsSettings(wind=(1, 2, -0.25), gust=0.5, odometry_noise=0.01),
    )
    tp.save_scenario(scenario=scenario, file=tmp_path / "site.yaml")
    loaded = tp.load_scenario(file=str(tmp_path / "site.yaml"))
    assert loaded == tp.load_scenario(STORED / "scenarios/every-key-written.yaml")
    assert loaded == copy.deepcopy(loaded) == pickle.loads(pickle.dumps(loaded))


def test_a_loaded_scenario_has_every_field():
    scenario = tp.load_scenario(STORED / "scenarios/every-key.yaml")
    assert scenario.workspace == tp.Workspace(min=(-10, -11, 0), max=(12, 13, 2.5))
    box, circle, polygon = scenario.obstacles
    assert box == tp.Box(center=(1, 2), size=(3, 4))
    assert circle == tp.Circle(center=(5, 6), radius=0.7)
    assert has(tp.Polygon(points=polygon.points), points=[(6, 0), (8, 0), (8, 3)])
    robot = scenario.robots[0]
    assert has(robot, name="a", base=(-9, 0), start=(-8, 0, 1), tether_length=25, radius=0.45)
    assert has(robot, max_velocity=(1, 2, 3), max_acceleration=[3.5] * 3, max_jerk=(4, 5.5, 6.5))
    assert has(robot, min_velocity=[-0.75] * 3, min_acceleration=[-4] * 3)
    assert robot.goals == [(4, -5, 0), tp.HOME]
    assert has(scenario.mission, goal_tolerance=0.1, time_limit=50, together=False)
    assert has(scenario.network, delay=0.05, jitter=0.02, loss=0.1, duplicate=0.3)
    assert scenario.network.blackouts == [tp.Blackout(robot="a", from_=4, to=14)]
    assert scenario.network.partitions == [tp.Partition(robots=["бета, 2"], from_=20, to=30)]
    assert has(scenario.events[2], at=10, action="resume", robot="a", goals=[])
    assert has(scenario.planner, tracking_margin=0.05, cable_trail=0.3, max_tracking_error=0.4)
    assert has(scenario.physics, wind=(1, 2, -0.25), gust=0.5, odometry_noise=0.01)


def test_defaults():
    robot = tp.Robot("a", base=(0, 1), start=(1, 1), tether_length=9)
    assert has(robot, goals=[], radius=0.6, min_velocity=None, min_acceleration=None)
    assert has(robot, max_velocity=[2] * 3, max_acceleration=[3] * 3, max_jerk=[5] * 3)
    scenario = tp.Scenario(workspace=tp.Workspace((0, 0), (9, 9)), robots=[robot])
    assert has(scenario, obstacles=[], events=[])
    assert has(scenario.mission, goal_tolerance=0.2, time_limit=300, together=True)
    assert has(scenario.network, delay=0, jitter=0, loss=0, duplicate=0, blackouts=[])
    assert has(scenario.planner, tracking_margin=None, cable_trail=None, max_tracking_error=None)
    assert has(scenario.physics, wind=(0, 0, 0), gust=0, odometry_noise=0)
    assert has(tp.Event(1), action="goals", robot="", goals=[])


def test_a_result_describes_the_mission(site, tmp_path):
    site.robots[0].max_velocity = 0.5
    told = []
    result = tp.simulate(site, 3, progress=lambda time, done: told.append((time, done)))
    assert isinstance(result, tp.Result) and result.success
    assert result.mission_time_s == result.verdict.mission_time_s > 3.6  # 1.8 m at 0.5 m/s.
    assert len(told) > 1 and all(0 <= done <= 1 for _, done in told)
    assert (result.flown, result.verdict.physics) == (None, None)
    assert result.replans >= 2
    timing = result.replan_ms
    assert isinstance(timing, tp.Timing)
    assert timing.p50 <= timing.p99 <= timing.max and timing.mean <= timing.max
    for status in result.statuses:
        assert isinstance(status, tp.Status) and status.message
        assert has(status, activity="arrived", robots=[], shortfall=0, impossible=False)

    track = result.planned.track("r2")
    assert track is result.planned.tracks[1] and result.planned.has_altitude
    assert track.position.shape == track.velocity.shape == track.acceleration.shape
    assert track.position.shape == (len(track.t), 3)
    with pytest.raises(KeyError):
        result.planned.track(robot="nobody")
    assert pickle.loads(pickle.dumps(result.verdict)) == result.verdict
    assert has(pickle.loads(pickle.dumps(result.planned)).track("r2"), position=track.position)

    result.save(folder=tmp_path / "out")
    assert json.loads((tmp_path / "out/summary.json").read_text())["seed"] == 3
    assert tp.check(site, tp.load_log(file=tmp_path / "out/trajectory.csv")).ok


def test_the_papers_rule_and_physics(site):
    result = tp.simulate(scenario=site, seed=2, rule="paper", physics=True)
    assert result.success and [track.robot for track in result.flown.tracks] == ["r1", "r2"]
    assert isinstance(result.verdict.physics, tp.PhysicsVerdict)
    assert has(result.verdict.physics, tangled=False, robots=[])


def test_threads_fly_the_same_flight_for_a_seed(site):
    with ThreadPoolExecutor(2) as pool:
        first, second = (result.planned.track("r1") for result in pool.map(tp.simulate, [site] * 2))
    assert np.array_equal(first.position, second.position)


def test_an_unfinished_mission_is_a_result():
    result = tp.simulate(tp.load_scenario(STORED / "flight/short-cable.yaml"))
    assert (result.success, result.mission_time_s, result.verdict.min_gap_m) == (False, None, None)
    assert has(result.statuses[0], activity="cable_too_short", impossible=True)
    assert result.statuses[0].shortfall == pytest.approx(5, abs=0.5)


def test_a_stored_log_gets_its_verdict(site):
    then = json.loads((STORED / "json/check-physics.json").read_text())
    verdict = tp.check(
        scenario=site, log=tp.load_log(STORED / "flight/trajectory.csv"), physics=True
    )
    assert isinstance(verdict, tp.Verdict) and isinstance(verdict.notes, list)
    assert has(verdict, ok=True, faults=[], not_checked=[])
    assert not verdict.physics.tangled
    for key in ("mission_time_s", "mean_distance_m", "max_cable_used", "min_gap_m"):
        assert getattr(verdict, key) == pytest.approx(then[key], abs=1e-3)


def test_a_log_made_in_code_is_judged(site):
    through_the_pillar = tp.Track("r1", np.linspace(0, 10), np.linspace((-2, 3), (2, -3)))
    parked = tp.Track(robot="r2", t=np.zeros(1), position=np.array([[-2, -3]]))
    assert has(parked, velocity=None, acceleration=None)
    verdict = tp.check(site, tp.Log([through_the_pillar, parked], has_altitude=False))
    fault = next(fault for fault in verdict.faults if fault.kind == "obstacle")
    assert isinstance(fault, tp.Fault) and fault.robots == ["r1"] and fault.message
    assert 0 <= fault.t <= 10 and verdict.not_checked and not verdict.ok

    stored = tp.load_log(STORED / "flight/trajectory.csv").tracks
    tracks = [tp.Track(k.robot, k.t, k.position, k.velocity, k.acceleration) for k in stored]
    assert has(tp.check(site, tp.Log(tracks=tracks)), ok=True, not_checked=[])


def test_agents_fly_from_the_programs_own_loop():
    scenario = tp.load_scenario(STORED / "agent/pair.yaml")
    first = tp.Agent(scenario=scenario, robot="r1", rule="layered", startup="at_start", seed=5)
    crew = Crew([first, tp.Agent(scenario, "r2")], [robot.start for robot in scenario.robots])
    first.set_goal(goal=(10, 0, 2))
    crew.until(lambda: first.setpoint(crew.now).velocity[0] > 0.5)
    assert {"accepted", "ignored"} <= crew.receipts

    trajectory, setpoint = first.trajectory(), first.setpoint(crew.now)
    assert isinstance(trajectory, tp.Trajectory) and isinstance(setpoint, tp.State)
    assert trajectory.at(crew.now).acceleration.shape == setpoint.acceleration.shape == (3,)
    motion = trajectory.at(time=np.array([crew.now, trajectory.end_time()]))
    assert np.allclose(motion.position[0], setpoint.position)
    assert np.allclose(motion.velocity, [setpoint.velocity, (0, 0, 0)])

    first.stop()
    crew.shows("stopped")
    first.resume()
    crew.arrives(10, 0, 2)
    assert np.allclose(first.cable(), [(-10, 0), (10, 0)], atol=0.21)
    crew.agents.pop()
    first.retire(robot="r2")
    first.set_goal(tp.HOME)
    crew.arrives(-8, 0, 1)
    for kind in (bytes, bytearray, memoryview):
        assert first.receive(crew.now, kind(b"x" * 64)) == "malformed"


def test_an_agent_starts_straight_or_recovers():
    scenario = tp.load_scenario(STORED / "agent/alone.yaml")
    straight = tp.Agent(scenario, "r1", vehicle=True, startup="cable_straight")
    assert not straight.located()
    Crew([straight], [(-4, 1, 1)]).arrives(-4, 1, 1)
    for state, points in [(straight.save(), 2), ((STORED / "agent/wound.bin").read_bytes(), 5)]:
        assert isinstance(state, bytes)
        agent = tp.Agent(scenario, "r1", vehicle=True, startup="recover", saved_state=state)
        crew = Crew([agent], [(-4, 1, 1)], now=200)
        crew.arrives(-4, 1, 1)
        assert agent.cable().shape == (points, 2)
        agent.set_goal(tp.HOME)
        crew.arrives(0, -2, 1)
        assert agent.cable().shape == (2, 2)


def test_errors(site, tmp_path):
    with pytest.raises(tp.Error):
        tp.load_scenario(tmp_path / "missing.yaml")
    with pytest.raises(tp.Error):
        tp.Agent(site, "nobody")
    with pytest.raises(ZeroDivisionError):
        tp.simulate(site, progress=lambda time, done: 1 / 0)
    site.robots[1].start = (1, 2, 3, 4)
    with pytest.raises((TypeError, ValueError), match=r"robots\[1\]\.start"):
        tp.simulate(site)


def test_the_package_brings_the_command():
    command = [sys.executable, "-m", "tetherplan", "check"]
    assert subprocess.run([*command, STORED / "flight/site.yaml"]).returncode == 0
    assert subprocess.run([*command, STORED / "flight/short-cable.yaml"]).returncode == 2
