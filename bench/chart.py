"""Draws the times of the tools as bars on a logarithmic axis, in SVG."""

import math
from typing import NamedTuple

from harness import figure

WIDTH, LEFT, RIGHT, TOP = 760, 215, 70, 44
BAR, GAP = 20, 16
OWN_COLOUR, PEER_COLOUR = "#1f6feb", "#9aa4af"


class Group(NamedTuple):
    label: str
    bars: dict[str, float]  # microseconds; gsearch comes first


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{words}</text>'


def draw(groups: list[Group]) -> str:
    decades = math.ceil(math.log10(max(max(group.bars.values()) for group in groups)))
    bottom = TOP + sum(BAR * len(group.bars) + GAP for group in groups)

    def place(microseconds: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * max(math.log10(microseconds), 0.01) / decades

    parts = [text(12, 24, "Mean time a query, in microseconds (logarithmic; shorter is better)",
                  'font-weight="bold" font-size="14"')]
    for power in range(decades + 1):
        x = place(10 ** power)
        parts += [f'<path d="M{x:.0f} {TOP - 6}V{bottom - 8}" stroke="#dde1e6"/>',
                  text(x, bottom + 8, f"{10 ** power:,}", 'text-anchor="middle" fill="#57606a"')]
    y = TOP
    for group in groups:
        parts.append(text(12, y + 13, group.label, 'font-weight="bold"'))
        for number, (name, time) in enumerate(group.bars.items()):
            colour = PEER_COLOUR if number else OWN_COLOUR
            parts += [text(LEFT - 6, y + 13, name, 'text-anchor="end"'),
                      f'<path d="M{LEFT} {y + 2}H{place(time):.0f}v{BAR - 5}H{LEFT}z" '
                      f'fill="{colour}"/>',
                      text(place(time) + 5, y + 13, figure(time))]
            y += BAR
        y += GAP
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" '
                      f'height="{bottom + 20}" font-family="sans-serif" font-size="12">',
                      '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])
