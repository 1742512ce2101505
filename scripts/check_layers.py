#!/usr/bin/env python3
"""Checks that the source folders include each other in one direction only."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder may include itself, the public headers, and the folders that come before it.
ORDER = """
    geometry trajectory io world cable cable/slack cable/paper cable/taut cable/factory route local
    protocol coordination estimate agent mission physics check report sim runtime links/mavlink
    links/ros2
""".split()

# These may be included only from under the folder given.
PRIVATE = {"cable/slack": "cable", "cable/paper": "cable", "cable/taut": "cable"}

# The judges are a second opinion only while they share no logic with the planner.
JUDGES = {"physics", "check"}
OPEN_TO_JUDGES = {"geometry", "io"} | JUDGES
# Nor may they use these, with which the planner bounds a taut cable.
CLOSED_TO_JUDGES = {"geometry/solid.hpp", "geometry/skyline.hpp", "io/taut_cable.hpp"}


def objection(folder: str, included: str) -> str | None:
    """Why a file in the folder may not include one from the other, if it may not."""
    if included in (folder, "tetherplan"):
        return None
    if included not in ORDER or ORDER.index(included) > ORDER.index(folder):
        return f"{included} does not come before {folder}"
    if not folder.startswith(PRIVATE.get(included, "")):
        return f"{included} is private to {PRIVATE[included]}"
    if folder in JUDGES and included not in OPEN_TO_JUDGES:
        return f"{folder} must share nothing with the planner"
    return None


def problems(source: Path) -> Iterator[str]:
    for file in sorted(source.glob("*/**/*.[ch]pp")):
        folder = file.parent.relative_to(source).as_posix()
        if folder not in ORDER:
            yield f"{file}: {folder} has no place in the order of folders"
            continue
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
            found = re.match(r'#include "(.+)/[^/]+"', line)
            if found and (reason := objection(folder, found[1])):
                yield f"{file}:{number}: {reason}"
            if found and folder in JUDGES and line.split('"')[1] in CLOSED_TO_JUDGES:
                yield f"{file}:{number}: {folder} must have its own geometry for taut cables"
            asks = re.search(r"\bRule::|\bworld_?(\.|->)rule\b|\btether_model\b", line)
            if asks and is_blind(folder):
                yield f"{file}:{number}: only cable/ may ask which rule is in force"


def is_blind(folder: str) -> bool:
    """Whether the folder is a part of the planner that knows cables only by their interface."""
    return ORDER.index("route") <= ORDER.index(folder) <= ORDER.index("agent")


if __name__ == "__main__":
    found = list(problems(Path(sys.argv[1] if len(sys.argv) > 1 else "src")))
    print("\n".join(found), end="\n" if found else "", file=sys.stderr)
    sys.exit(bool(found))
