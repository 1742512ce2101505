"""Line plots as SVG, with a logarithmic time axis."""

from __future__ import annotations

import math
from html import escape

WIDTH, HEIGHT = 760, 380
LEFT, RIGHT, TOP, BOTTOM = 70, 550, 45, 325
# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"]
LABEL_SPACING = 16

Series = dict[str, list[tuple[float, float]]]


def text(x: float, y: float, content: str, anchor: str = "middle", colour: str = "#222") -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">'
        f"{escape(content)}</text>"
    )


def plot(title: str, x_label: str, series: Series, *, log_x: bool = False) -> str:
    """Each line is named at its end. Values are milliseconds."""
    ticks = sorted({x for line in series.values() for x, _ in line})
    values = [y for line in series.values() for _, y in line]
    low, high = math.floor(math.log10(min(values))), math.floor(math.log10(max(values))) + 1

    def across(x: float) -> float:
        first, here, last = (math.log(v) if log_x else v for v in (ticks[0], x, ticks[-1]))
        return LEFT + (RIGHT - LEFT) * (here - first) / (last - first)

    def up(y: float) -> float:
        return BOTTOM + (TOP - BOTTOM) * (math.log10(y) - low) / (high - low)

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
        'font-family="sans-serif" font-size="13" role="img">',
        f"<title>{escape(title)}</title>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        text(LEFT, TOP - 20, title, "start"),
        text((LEFT + RIGHT) / 2, BOTTOM + 42, x_label),
        *(text(across(x), BOTTOM + 20, f"{x:g}") for x in ticks),
    ]
    for power in range(low, high + 1):
        y = up(10**power)
        parts.append(f'<path d="M{LEFT} {y:.1f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(text(LEFT - 8, y + 4, f"{10**power:g} ms", "end"))

    label_y = -math.inf
    lines = sorted(zip(series.items(), COLOURS, strict=False), key=lambda s: -s[0][1][-1][1])
    for (name, line), colour in lines:
        points = [(across(x), up(y)) for x, y in line]
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        parts.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{colour}"/>' for x, y in points]
        label_y = max(points[-1][1] + 4, label_y + LABEL_SPACING)
        parts.append(text(points[-1][0] + 10, label_y, name, "start", colour))
    return "\n".join([*parts, "</svg>\n"])
