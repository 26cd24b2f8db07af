"""What figures are drawn on: lines, shapes and labels in points, with y pointing down."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from reportgen.engine.figures import Point
from reportgen.report import fonts
from reportgen.report.fonts import BOLD, ITALIC, ROMAN, Face
from reportgen.report.maths.picture import Path, Picture, Text, polyline
from reportgen.report.text import SYMBOL, needs_shaping, require_printable

Anchor: TypeAlias = Literal["start", "middle", "end"]
Segment: TypeAlias = tuple[str, tuple[float, ...]]  # M, L, C or Z, as in SVG, and its coordinates

INK, GREY, RULE, TINT, WHITE = "#000000", "#595959", "#d4d4d4", "#ededed", "#ffffff"
BLUE, PALE_BLUE, RED = "#1f4468", "#b4c5d6", "#8f1414"
TYPE_SIZE = 7.5
LEADING = 9.0
CAP_MIDDLE = 2.5  # from the baseline to the middle of a digit

_KAPPA = 0.5523  # a cubic curve with handles this long is a quarter circle
_PLAIN_UNDERSCORE = "\0"


class Pen(NamedTuple):
    stroke: str = INK  # empty for none
    width: float = 0.5
    fill: str = ""
    dash: tuple[float, ...] = ()


class Overlay(NamedTuple):
    """Text whose letters join or run from the right. Only the page can shape it, so it is laid over the picture."""

    x: float
    y: float
    text: str
    size: float


def _runs(text: str, size: float, face: Face) -> list[tuple[str, float, Face, float]]:
    """Text, size, face and drop of each run: `M_u` is an italic M with a subscript."""
    styles = ((size, face, 0.0), (size, ITALIC, 0.0), (size * 0.75, ROMAN, size * 0.2))
    pieces = enumerate(SYMBOL.split(text.replace("'_", "′_")))
    return [(piece.replace(_PLAIN_UNDERSCORE, "_"), *styles[index % 3]) for index, piece in pieces if piece]


def literal(text: str) -> str:
    """Text that may hold the user's own names, in which an underscore starts no subscript."""
    return text.replace("_", _PLAIN_UNDERSCORE)


def text_width(text: str, size: float = TYPE_SIZE, bold: bool = False) -> float:
    return sum(fonts.text_width(run, face, size) for run, size, face, _ in _runs(text, size, BOLD if bold else ROMAN))


def wrap(text: str, width: float, size: float = TYPE_SIZE) -> list[str]:
    """Lines no wider than `width`. A word that is too long by itself is cut."""
    lines = [""]
    for word in re.split(r"[ \t\r\n]+", text):
        joined = f"{lines[-1]} {word}" if lines[-1] else word
        if text_width(joined, size) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for character in word:
            if lines[-1] and text_width(lines[-1] + character, size) > width:
                lines.append("")
            lines[-1] += character
    return lines


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Centres as near to the sorted `wanted` as items of these sizes allow. What cannot fit runs past `high`."""
    centres = list(wanted)
    for index in range(1, len(centres)):
        centres[index] = max(centres[index], centres[index - 1] + (sizes[index - 1] + sizes[index]) / 2)
    edge = high
    for index in reversed(range(len(centres))):
        centres[index] = min(centres[index], edge - sizes[index] / 2)
        edge = centres[index] - sizes[index] / 2
    edge = low
    for index in range(len(centres)):
        centres[index] = max(centres[index], edge + sizes[index] / 2)
        edge = centres[index] + sizes[index] / 2
    return centres


@dataclass
class Canvas:
    width: float
    height: float
    marks: list[Text | Path] = field(default_factory=list)
    overlays: list[Overlay] = field(default_factory=list)

    def path(self, segments: Sequence[Segment], pen: Pen, closed: bool = False) -> None:
        commands = (*segments, ("Z", ())) if closed else tuple(segments)
        self.marks.append(Path(commands, pen.stroke, pen.width, pen.fill, pen.dash))

    def line(self, points: Iterable[Point], pen: Pen, closed: bool = False) -> None:
        self.path(polyline(*points), pen, closed)

    def box(self, left: float, top: float, right: float, bottom: float, pen: Pen) -> None:
        self.line([(left, top), (right, top), (right, bottom), (left, bottom)], pen, closed=True)

    def circle(self, centre: Point, radius: float, pen: Pen) -> None:
        (x, y), handle = centre, radius * _KAPPA
        segments: list[Segment] = [("M", (x + radius, y))]
        for a, b in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            first = (x + a * radius - b * handle, y + b * radius + a * handle)
            second = (x - b * radius + a * handle, y + a * radius + b * handle)
            segments.append(("C", (*first, *second, x - b * radius, y + a * radius)))
        self.path(segments, pen, closed=True)

    def rounded(self, points: Sequence[Point], radius: float, pen: Pen, closed: bool) -> None:
        """A line or polygon whose corners are bent."""
        segments: list[Segment] = []
        for index, corner in enumerate(points):
            before, after = points[index - 1], points[(index + 1) % len(points)]
            reach = min(radius, math.dist(before, corner) / 2, math.dist(after, corner) / 2)
            verb = "L" if index else "M"
            if reach <= 0 or (not closed and index in (0, len(points) - 1)):
                segments.append((verb, corner))
                continue
            handles = (*_towards(corner, before, reach * (1 - _KAPPA)), *_towards(corner, after, reach * (1 - _KAPPA)))
            segments += [(verb, _towards(corner, before, reach)), ("C", (*handles, *_towards(corner, after, reach)))]
        self.path(segments, pen, closed)

    def arrow(self, tail: Point, tip: Point, colour: str = INK) -> None:
        if tail == tip:
            return
        x, y = _towards(tip, tail, 4.5)
        across, down = (tip[1] - y) * 0.35, (x - tip[0]) * 0.35
        self.line([tail, (x, y)], Pen(colour, 0.9))
        self.line([tip, (x + across, y + down), (x - across, y - down)], Pen("", fill=colour), closed=True)

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "start",
        *,
        size: float = TYPE_SIZE,
        colour: str = INK,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        along = -text_width(text, size, bold) * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        for piece, run_size, face, drop in _runs(text, size, BOLD if bold else ROMAN):
            require_printable(piece)
            if needs_shaping(piece) and not upright:
                self.overlays.append(Overlay(at[0] + along, at[1] + drop, piece, run_size))
                along += fonts.text_width(piece, face, run_size)
                continue
            for run, holder in fonts.runs(piece, face):
                x, y = (at[0] + drop, at[1] - along) if upright else (at[0] + along, at[1] + drop)
                self.marks.append(Text(x, y, run, holder, run_size, colour, 90 if upright else 0))
                along += run_size * holder.width(run)

    def paragraph(self, at: Point, lines: Sequence[str], anchor: Anchor = "start", colour: str = INK) -> None:
        """Lines centred in height on `at`."""
        for index, line in enumerate(lines):
            self.text(
                (at[0], at[1] + CAP_MIDDLE + (index - (len(lines) - 1) / 2) * LEADING), line, anchor, colour=colour
            )

    def picture(self, description: str) -> Picture:
        return Picture(self.width, self.height, tuple(self.marks), description)


def _towards(start: Point, end: Point, distance: float) -> Point:
    share = distance / math.dist(start, end)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
