"""Hosts of their own: network namespaces on one bridge. Needs root."""

import os
import subprocess

ROBOTS = ["r1", "r2", "r3", "r4"]


def run(*command, text=None):
    return subprocess.run(command, input=text, text=True, check=True, stdout=subprocess.PIPE).stdout


class Network:
    """Nothing joins it to the machine's own network."""

    def __init__(self, hosts=ROBOTS):
        self.addresses = {robot: f"10.77.0.{i + 1}" for i, robot in enumerate(hosts)}
        self._made = []

    def build(self):
        switch = self._add("switch")
        run("ip", "-n", switch, "link", "add", "br0", "up", "type", "bridge", "mcast_snooping", "0")
        for robot, address in self.addresses.items():
            host = self._add(robot)
            run(
                "ip",
                "-n",
                switch,
                "link",
                "add",
                robot,
                "type",
                "veth",
                "peer",
                "eth0",
                "netns",
                host,
            )
            run("ip", "-n", switch, "link", "set", robot, "master", "br0", "up")
            run("ip", "-n", host, "address", "add", f"{address}/24", "dev", "eth0")
            for device in ("lo", "eth0"):
                run("ip", "-n", host, "link", "set", device, "up")

    def remove(self):
        for name in self._made:
            run("ip", "netns", "delete", name)

    def inside(self, robot):
        return ["ip", "netns", "exec", self._name(robot)]

    def peers(self, robot):
        """The flags with which it finds all the others by unicast."""
        return [f"--peer={address}" for name, address in self.addresses.items() if name != robot]

    def impair(self, loss, apart=()):
        """Drops `loss` percent of packets, and all between the robots `apart` and the rest."""
        for robot in self.addresses:
            cut = [other for other in self.addresses if (other in apart) != (robot in apart)]
            rules = "".join(f"ip saddr {self.addresses[other]} drop\n" for other in cut)
            rules += f'iifname "eth0" numgen random mod 100 < {loss} counter drop\n'
            chain = f"chain arrivals {{\ntype filter hook input priority 0\n{rules}}}\n"
            run(
                *self.inside(robot),
                "nft",
                "-f",
                "-",
                text=f"flush ruleset\ntable ip link {{\n{chain}}}\n",
            )

    def count_datagrams_from(self, robot):
        rule = 'oifname "eth0" ip protocol udp counter'
        chain = f"chain departures {{\ntype filter hook output priority 0\n{rule}\n}}\n"
        run(*self.inside(robot), "nft", "-f", "-", text=f"table ip link {{\n{chain}}}\n")

    def has_counted(self, robot):
        return "counter packets 0 " not in run(*self.inside(robot), "nft", "list", "ruleset")

    def _name(self, host):
        return f"tetherplan-{os.getpid()}-{host}"

    def _add(self, host):
        run("ip", "netns", "add", self._name(host))
        self._made.append(self._name(host))
        return self._name(host)
