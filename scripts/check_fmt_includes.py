#!/usr/bin/env python3
"""Checks that the files given include fmt in the way that its newest releases need."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path


def problems(file: Path) -> Iterator[str]:
    text = file.read_text(encoding="utf-8")
    if "<fmt/core.h>" in text:
        yield f"{file}: include <fmt/format.h>; in fmt 12, <fmt/core.h> has no fmt::format"
    if re.search(r"\bfmt::join\b", text) and "<fmt/ranges.h>" not in text:
        yield f"{file}: include <fmt/ranges.h>, where fmt::join is since fmt 11"


if __name__ == "__main__":
    found = [problem for name in sys.argv[1:] for problem in problems(Path(name))]
    print("\n".join(found), end="\n" if found else "", file=sys.stderr)
    sys.exit(bool(found))
