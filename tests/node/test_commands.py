"""The commands for a team and for its operator."""


def test_one_command_flies_a_whole_team(shell, pair):
    scenario, log = shell.scenario(pair), shell.folder / "flight.csv"
    status, output = shell.run("team", scenario, "--mission", "--log", log)
    assert (status, "mission done" in output) == (0, True)
    shell.assert_clean_flight(scenario, log)


def test_a_team_gives_up_an_impossible_mission(shell, pair):
    pair["robots"][0]["goals"] = [[0, 3, 1]]
    status, output = shell.run("team", shell.scenario(pair), "--mission")
    assert (status, "mission impossible" in output) == (1, True)


def test_an_operator_stops_resumes_and_retires(shell, pair):
    pair["robots"][0]["goals"] *= 3
    scenario = shell.scenario(pair)
    first, second = (
        shell.start("node", scenario, "--robot", robot["name"], "--fake-vehicle", "--mission")
        for robot in pair["robots"]
    )
    shell.until(lambda: "moving" in first.output())
    assert shell.run("send", scenario, "stop")[0] == 0
    shell.until(lambda: "stopped" in first.output() and "stopped" in second.output())

    status, output = shell.run("retire", scenario, "--robot", "drone-2")
    assert (status, "still running" in output) == (1, True)
    second.kill()
    assert shell.run("retire", scenario, "--robot", "drone-2")[0] == 0
    assert shell.run("send", scenario, "resume", "--robot", "r1")[0] == 0
    shell.until(lambda: "mission: done" in first.output())


def test_a_node_holds_its_name(shell, pair):
    command = ("node", shell.scenario(pair), "--robot", "r1", "--fake-vehicle")
    node = shell.start(*command)
    shell.until(lambda: "straight" in node.output())
    status, output = shell.run(*command)
    assert (status, "same name" in output) == (2, True)
    node.interrupt()
    assert node.status() == 0


def test_bad_usage_names_the_cause(shell, pair):
    scenario = shell.scenario(pair)
    for arguments, cause in [
        (["--robot", "r9"], "it has r1, drone-2"),
        (["--robot", "r1", "--interface", "nowhere0"], "nowhere0"),
        (["--robot", "r1", "--domain", "233"], "0 to 232"),
        (["--robot", "r1", "--frame", ""], "frame"),
        (["--robot", "r1", "--state", scenario / "r1.json"], "cannot be written"),
        (["--robot", "r1", "--log", scenario], "something else"),
    ]:
        status, output = shell.run("node", scenario, *arguments)
        assert (status, cause in output) == (2, True), output
