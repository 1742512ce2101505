"""The `tetherplan` command."""

import os
import signal
import sys

from tetherplan._core import run_command


def main() -> int:
    # Python's handlers would wait for the command to return.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    return run_command([b"tetherplan", *map(os.fsencode, sys.argv[1:])])


if __name__ == "__main__":
    sys.exit(main())
