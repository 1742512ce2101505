import ast
import json
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
import tetherplan as tp


def command(*words):
    program = Path(sys.executable).with_name("tetherplan")
    return subprocess.run([program, *words], capture_output=True, text=True)


def test_a_mission_gives_arrays_and_the_files_of_the_command(scenario, tmp_path):
    result = tp.simulate(scenario, seed=3)
    assert result.success and result.flown is None
    assert [status.activity for status in result.statuses] == ["arrived", "arrived"]
    track = result.planned.track("бета")
    assert track.position.shape == track.acceleration.shape == (len(track.t), 3)
    assert np.linalg.norm(track.position - (0, 5, 2), axis=1).min() <= 0.2
    assert tp.check(scenario, result.planned) == result.verdict

    ours, theirs = tmp_path / "ours", tmp_path / "theirs"
    result.save(ours)
    assert command("run", ours / "scenario.yaml", "--seed", "3", "--out", theirs).returncode == 0
    assert {file.name for file in ours.iterdir()} == {file.name for file in theirs.iterdir()}
    assert (ours / "trajectory.csv").read_bytes() == (theirs / "trajectory.csv").read_bytes()
    summary = json.loads((ours / "summary.json").read_text())
    assert summary["mission_time_s"] == pytest.approx(result.mission_time_s)
    loaded = tp.load_log(ours / "trajectory.csv").track("бета")
    np.testing.assert_allclose(loaded.position, track.position, atol=1e-5)


def test_the_command_reports_bad_input():
    done = command("check", "no such file.yaml")
    assert done.returncode == 2 and "no such file.yaml" in done.stderr


def test_a_log_built_from_arrays_is_judged(scenario):
    t = np.linspace(0, 40, 401)
    a = np.interp(t, [0, 10, 20, 30], [-7, 5, 5, -7])
    b = np.interp(t, [10, 20, 30, 39], [-7, 5, 5, -7])
    tracks = [
        tp.Track("a", t, np.column_stack([a, 0 * t])),
        tp.Track("бета", t, np.column_stack([0 * t, b])),
    ]
    verdict = tp.check(scenario, tp.Log(tracks, has_altitude=False))
    assert not verdict.ok and verdict.not_checked
    assert (verdict.faults[0].kind, verdict.faults[0].robots) == ("hook", ["a", "бета"])
    assert verdict.faults[0].t == pytest.approx(20 + 6.2 / 1.2, abs=0.11)


def test_progress_may_abandon_a_run(scenario):
    def give_up(time, done):
        if time > 3:
            raise TimeoutError(done)

    with pytest.raises(TimeoutError):
        tp.simulate(scenario, progress=give_up)
    # A process that was started in the background ignores SIGINT.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            tp.simulate(scenario, progress=lambda *_: signal.raise_signal(signal.SIGINT))
    finally:
        signal.signal(signal.SIGINT, before)


def test_other_threads_run_during_a_simulation(scenario):
    # With so long an interval, the other thread gets a turn only if the GIL is given up.
    interval, begun, ran = sys.getswitchinterval(), threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: begun.wait() and ran.set())
    other.start()
    sys.setswitchinterval(1000)
    try:
        for _ in range(100):
            tp.simulate(scenario, progress=lambda *_: begun.set())
            if ran.is_set():
                break
        assert ran.is_set()
    finally:
        sys.setswitchinterval(interval)
        begun.set()
        other.join()


def test_agents_fly_from_a_loop_in_python(scenario):
    team = [tp.Agent(scenario, robot.name, seed=k) for k, robot in enumerate(scenario.robots)]
    for agent, robot in zip(team, scenario.robots, strict=True):
        agent.set_goal(robot.goals[0])
        robot.goals.pop()
    times, positions = np.arange(0, 30, 0.05), []
    for now in times:
        for agent, peer in zip(team, reversed(team), strict=True):
            if message := agent.step(now):
                assert peer.receive(now, message) == "accepted"
        positions.append([agent.setpoint(now).position for agent in team])

    positions = np.array(positions)
    log = tp.Log([tp.Track(r.name, times, positions[:, k]) for k, r in enumerate(scenario.robots)])
    assert tp.check(scenario, log).faults == []
    agent = team[0]
    assert agent.located() and agent.status().activity == "arrived"
    np.testing.assert_allclose(agent.cable()[[0, -1]], [(-9, 0), positions[-1, 0, :2]], atol=1e-3)
    trajectory = agent.trajectory()
    after = trajectory.at(trajectory.end_time() + np.arange(4))
    np.testing.assert_allclose(after.position, [positions[-1, 0]] * 4, atol=1e-9)
    assert trajectory.at(30).velocity.shape == (3,)
    assert agent.receive(30, b"noise") == "malformed"
    agent.stop()
    agent.step(30)
    assert agent.status().activity == "stopped"
    assert not tp.Agent(scenario, "a", startup="recover", saved_state=agent.save()).located()


def test_an_agent_names_what_it_cannot_take(scenario):
    with pytest.raises(tp.Error, match="nobody"):
        tp.Agent(scenario, "nobody")
    with pytest.raises(ValueError, match="rule: expected one of 'layered', 'paper'"):
        tp.Agent(scenario, "a", rule="strict")


def test_the_stub_names_all_that_the_module_has():
    def declared(node):
        return {n.name: n for n in node.body if isinstance(n, ast.FunctionDef | ast.ClassDef)}

    def public(names):
        return {name for name in names if not name.startswith("_")}

    stub = declared(ast.parse(Path(tp.__file__).with_name("_core.pyi").read_text()))
    assert public(stub) == public(dir(tp._core))
    for name in ("Agent", "Trajectory"):
        assert public(declared(stub[name])) == public(dir(getattr(tp, name)))
