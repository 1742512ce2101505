#!/usr/bin/env python3
"""Draws workshop.png, an invented site with the rough walls and speckle of a laser scan."""

import math
import random
import struct
import zlib
from pathlib import Path

RESOLUTION = 0.05
ORIGIN = (-1.0, -1.0)
WIDTH, HEIGHT = 360, 240
OCCUPIED, UNKNOWN, FREE = 0, 205, 254

# Centre, size and angle of each solid, in metres and radians.
HALL = (8.0, 5.0, 16.0, 10.0, 0.0)
SOLIDS = [
    (10.0, 1.75, 0.15, 3.5, 0.0),  # The two halves of a partition, with a door between.
    (10.0, 8.0, 0.15, 4.0, 0.0),
    (5.5, 3.2, 4.0, 0.8, 0.0),  # Racks.
    (5.5, 6.8, 4.0, 0.8, 0.0),
    (13.2, 6.0, 1.8, 0.9, 0.6),  # A bench.
    (12.5, 2.6, 0.4, 0.4, 0.0),  # A pillar.
]


def depth(x: float, y: float, box: tuple[float, float, float, float, float]) -> float:
    """How far inside the box a point is. It is negative outside."""
    cx, cy, length, width, angle = box
    along = (x - cx) * math.cos(angle) + (y - cy) * math.sin(angle)
    across = (y - cy) * math.cos(angle) - (x - cx) * math.sin(angle)
    return min(length / 2 - abs(along), width / 2 - abs(across))


def grey(column: int, row: int, noise: random.Random) -> int:
    x = ORIGIN[0] + (column + 0.5) * RESOLUTION
    y = ORIGIN[1] + (HEIGHT - row - 0.5) * RESOLUTION
    inside = max(-depth(x, y, HALL), *(depth(x, y, box) for box in SOLIDS))
    inside += 0.07 * (noise.random() - 0.5)
    if inside > 0.1:
        return UNKNOWN
    is_speck = inside > -0.25 and noise.random() < 0.004
    return OCCUPIED if inside > 0 or is_speck else FREE


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def main() -> None:
    noise = random.Random(1)
    rows = (bytes([0, *(grey(x, row, noise) for x in range(WIDTH))]) for row in range(HEIGHT))
    Path(__file__).with_name("workshop.png").write_bytes(
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 0, 0, 0, 0))
        + chunk(b"IDAT", zlib.compress(b"".join(rows), 9))
        + chunk(b"IEND", b"")
    )


if __name__ == "__main__":
    main()
