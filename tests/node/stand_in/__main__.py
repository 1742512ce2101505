"""A stand-in autopilot. It takes commands as lines on standard input, until that ends.

The options are explained in settings.py, and the commands in operator_commands.py.
"""

import argparse
import contextlib
import dataclasses
import sys

from .operator_commands import number
from .ports import open_port
from .real_time import RealTime
from .settings import FIRMWARES, Refused, Settings
from .vehicle import Vehicle

LENGTHS = {"site": 2, "start": 3, "origin": 3}


def numbers(count):
    def parse(text):
        if len(words := text.split(",")) != count:
            raise Refused(f"'{text}' is not {count} numbers with commas between")
        return tuple(map(number, words))

    return parse


def parameter(text):
    name, _, value = text.partition("=")
    return name, None if value == "None" else number(value)


def parse_arguments():
    parser = argparse.ArgumentParser(prog="python -m stand_in", description=__doc__)
    parser.add_argument("firmware", choices=FIRMWARES)
    parser.add_argument("link", help="udp://HOST:PORT to send to, tcp://HOST:PORT to serve, or pty")
    parser.add_argument("--events", help="JSON lines; by default on standard output")
    parser.add_argument("--motion", help="the true motion, as CSV")
    parser.add_argument("--received", help="the bytes that came from the node")
    parser.add_argument(
        "--parameter", type=parameter, action="append", default=[], metavar="NAME=VALUE"
    )
    for field in dataclasses.fields(Settings):
        option = "--" + field.name.replace("_", "-")
        if field.type is bool:
            parser.add_argument(option, action="store_true")
        elif field.name not in ("firmware", "parameters"):
            kind = numbers(LENGTHS[field.name]) if field.type is tuple else field.type
            parser.add_argument(option, type=kind, default=field.default)
    return vars(parser.parse_args())


def main():
    arguments = parse_arguments()
    link, parameters = arguments.pop("link"), dict(arguments.pop("parameter"))
    paths = [arguments.pop(name) for name in ("events", "motion", "received")]
    vehicle = Vehicle(Settings(parameters=parameters, **arguments))
    port = open_port(link)
    with contextlib.ExitStack() as stack:
        events, motion, received = (
            path and stack.enter_context(open(path, mode))
            for path, mode in zip(paths, ("w", "w", "wb"), strict=True)
        )
        RealTime(vehicle, port, events or sys.stdout, motion, received).run()


if __name__ == "__main__":
    try:
        main()
    except (Refused, OSError) as error:
        sys.exit(f"stand_in: {error}")
    except KeyboardInterrupt:
        pass
