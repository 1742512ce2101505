"""With keys, only their holders take part. Needs root."""

import shutil
import subprocess

import pytest


@pytest.fixture
def scenario(shell, pair):
    return shell.scenario(pair)


@pytest.fixture
def keys(shell, scenario):
    folder = shell.folder / "the <team's> keys & more"
    status, output = shell.run("keys", scenario, folder)
    assert status == 0, output
    return folder


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def test_a_keystore_has_the_layout_of_sros2_and_private_keys_stay_private(keys):
    authority = keys / "public/ca.cert.pem"
    for enclave in ("r1", "drone_2", "tetherplan", "tetherplan/operator"):
        folder = keys / "enclaves" / enclave
        for name in ("identity_ca.cert.pem", "permissions_ca.cert.pem"):
            assert (folder / name).read_text() == authority.read_text()
        subprocess.run(["openssl", "verify", "-CAfile", authority, folder / "cert.pem"], check=True)
        for name in ("governance.p7s", "permissions.p7s"):
            verify = ["openssl", "smime", "-verify", "-CAfile", authority, "-in", folder / name]
            subprocess.run(verify, check=True, capture_output=True)
    secrets = [file for file, content in contents(keys).items() if b"PRIVATE KEY" in content]
    assert len(secrets) == 4 + 3
    assert all(path.stat().st_mode & 0o077 == 0 for path in [*secrets, keys / "private"])


def test_keys_are_never_replaced_or_half_written(shell, scenario, keys):
    before = contents(keys)
    for folder, cause in [
        (keys, "already exists"),
        (scenario, "already exists"),
        (scenario / "keys", "cannot be written"),
    ]:
        status, output = shell.run("keys", scenario, folder)
        assert (status, cause in output) == (2, True), output
    assert contents(keys) == before
    (shell.folder / "empty").mkdir()
    assert shell.run("keys", scenario, f"{shell.folder}/empty/")[0] == 0
    assert not list(shell.folder.glob(".keys*"))


def test_a_node_does_not_start_without_the_key_that_it_was_told_to_use(shell, scenario, keys):
    def start(robot):
        return shell.run("node", scenario, "--robot", robot, "--fake-vehicle", "--keystore", keys)

    shutil.copy(keys / "enclaves/drone_2/permissions.p7s", keys / "enclaves/r1")
    status, output = start("r1")
    assert (status, "cannot use these keys" in output) == (2, True), output
    (keys / "enclaves/drone_2/key.pem").unlink()
    status, output = start("drone-2")
    assert (status, "drone_2/key.pem: No such file" in output) == (2, True), output


def test_a_team_takes_orders_with_keys(shell, scenario, keys):
    team = shell.start("team", scenario, "--keystore", keys)
    assert shell.run("send", scenario, "stop", "--keystore", keys)[0] == 0
    retire = ("retire", scenario, "--robot", "r1", "--force", "--keystore", keys)
    assert shell.run(*retire)[0] == 0
    team.interrupt()
    assert team.status() == 0


def test_one_robots_key_does_not_serve_for_another(shell, scenario, keys):
    shutil.copytree(keys / "enclaves/drone_2", keys / "enclaves/r1", dirs_exist_ok=True)
    flags = ("--robot", "r1", "--fake-vehicle", "--keystore", keys)
    status, output = shell.run("node", scenario, *flags)
    assert (status, "cannot open /r1/" in output) == (2, True), output


def test_without_a_key_nobody_steers_feeds_odometry_or_is_a_peer(network, shell, scenario, keys):
    """A twin that has no keys runs beside the node, to show what would have reached it."""

    def start(host, command, *flags):
        flags = (*flags, "--interface", "eth0")
        return shell.start(command, scenario, *flags, prefix=network.inside(host))

    def start_r1(state, *flags):
        flags = ("--robot", "r1", "--cables-straight", "--state", shell.folder / state, *flags)
        return start("r1", "node", *flags)

    def said(node):
        return [line for line in node.output().splitlines() if line.startswith("r1: ")][1:]

    other_keys = shell.folder / "other"
    assert shell.run("keys", scenario, other_keys)[0] == 0
    node, twin = start_r1("node.json", "--keystore", keys), start_r1("twin.json")
    shell.until(lambda: "odometry" in node.output() and "odometry" in twin.output())
    before = said(node)

    # A team publishes r1's odometry and every robot's messages.
    others = [start("r2", "team"), start("r3", "team", "--keystore", other_keys)]
    others.append(start("r4", "send", "stop", "--robot", "r1", "--keystore", other_keys))
    shell.until(lambda: "have the name" in said(twin)[-1] and "odometry" not in said(twin)[-1])
    assert start("r4", "send", "stop", "--robot", "r1").status() == 0
    call = shell.start_cyclone_client("call", "/r1/stop", "eth0", prefix=network.inside("r4"))
    assert call.status() == 0
    shell.until(lambda: "stopped" in twin.output())
    assert said(node) == before
    for process in [twin, *others]:
        process.kill()

    # With the key, the same odometry is taken, and the robot turns out not to have been stopped.
    start("r2", "team", "--keystore", keys)
    shell.until(lambda: "have the name" in said(node)[-1] and "odometry" not in said(node)[-1])
    assert "stopped" not in node.output()
    assert start("r4", "send", "stop", "--robot", "r1", "--keystore", keys).status() == 0
    shell.until(lambda: "stopped" in node.output())
