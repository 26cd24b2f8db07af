"""Sections, plans and elevations at a standard scale, with dimensions and callouts."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

from reportgen.engine.figures import Callout, Circle, Dimension, Drawing, Point, Shape
from reportgen.report.figures import canvas as ink
from reportgen.report.figures.canvas import LEADING, Canvas, Pen, literal, spread, text_width, wrap
from reportgen.report.geometry import HALF_WIDTH
from reportgen.units.display import format_value
from reportgen.units.kinds import KINDS
from reportgen.units.registry import System

_POINTS_PER_MM = 72 / 25.4
_SCALES = {
    "SI": (1, 2, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 400, 500),
    "US": (1, 2, 4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 240, 384, 480),
}
_PENS = {
    "concrete": Pen(ink.INK, 0.9, ink.TINT),
    "frp-bar": Pen(ink.BLUE, 1.2, ink.BLUE),
    "steel": Pen(ink.INK, 1.0, ink.INK),
    "stirrup": Pen("#707070", 0.7),
    "frp-sheet": Pen(ink.BLUE, 0.6, ink.PALE_BLUE),
    "support": Pen(ink.INK, 0.6, "#bdbdbd"),
    "load": Pen(ink.INK, 0.6),
    "guide": Pen(ink.RED, 0.7, dash=(4, 2)),
}
_SHEET_ON_EDGE = 2.2  # a laminate's true thickness would not show
_THIN = Pen(ink.GREY, 0.3)
_TIER = 15.0
_TALLEST = 170.0
_TALLEST_ACROSS_THE_PAGE = 130.0
_SIDES = ("left", "right", "above", "below")


class _Measure(NamedTuple):
    """A dimension placed along its side, in points from the drawing's top left corner."""

    dimension: Dimension
    low: float
    high: float
    text: str
    text_middle: float
    tier: int


def draw_drawing(drawing: Drawing, units: System, width: float) -> tuple[Canvas, float]:
    """The canvas, and n of its scale 1:n: the largest standard scale that fits."""
    xs, ys = zip(*_extent(drawing), strict=True)
    callouts = sorted((part for part in drawing.parts if isinstance(part, Callout)), key=lambda part: -part.point[1])
    wrappings = [[wrap(literal(each.text), min(width * share, 120)) for each in callouts] for share in (0.36, 0.23)]
    for ratio, texts in product((*_SCALES[units], *(1000 * 2**power for power in range(30))), wrappings):
        scale = _POINTS_PER_MM / ratio
        wide, tall = (max(xs) - min(xs)) * scale, (max(ys) - min(ys)) * scale
        if wide > width or tall > (_TALLEST if drawing.wide or width <= HALF_WIDTH else _TALLEST_ACROSS_THE_PAGE):
            continue
        measures = _measures(drawing, units, _placer(min(xs), max(ys), scale, 0, 0))
        room = _room(measures, wide, tall)
        callout_width = max((text_width(line) + 14 for lines in texts for line in lines), default=0.0)
        used = room["left"] + wide + room["right"] + callout_width
        if used <= width:
            break
    left, top = max(0, width - used) / 2 + room["left"], room["above"]
    canvas = Canvas(width, top + tall + room["below"])
    place = _placer(min(xs), max(ys), scale, left, top)
    for part in drawing.parts:
        if isinstance(part, Shape | Circle):
            _solid(canvas, part, place, scale)
    for measure in measures:
        _dimension(canvas, measure, place, (left, top, left + wide, top + tall))
    _callouts(canvas, [place(callout.point) for callout in callouts], texts, left + wide + room["right"])
    return canvas, ratio


def _placer(x_min: float, y_max: float, scale: float, left: float, top: float) -> Callable[[Point], Point]:
    return lambda point: (left + (point[0] - x_min) * scale, top + (y_max - point[1]) * scale)


def _extent(drawing: Drawing) -> list[Point]:
    points: list[Point] = []
    for part in drawing.parts:
        if isinstance(part, Shape):
            points += part.points
        elif isinstance(part, Circle):
            points += [(part.centre[0] + r, part.centre[1] + r) for r in (part.diameter / 2, -part.diameter / 2)]
        else:
            points += [part.start, part.end] if isinstance(part, Dimension) else [part.point]
    return points or [(0.0, 0.0)]


def _measures(drawing: Drawing, units: System, place: Callable[[Point], Point]) -> list[_Measure]:
    """A dimension moves out a tier until neither its line nor its text meets another's. The longer goes outside."""
    wanted = [_measure(part, units, place) for part in drawing.parts if isinstance(part, Dimension)]
    measures: list[_Measure] = []
    for measure in sorted(wanted, key=lambda each: (each.tier, each.high - each.low)):
        side, half = measure.dimension.side, text_width(measure.text) / 2 + 1
        others = [each for each in wanted if each is not measure and each.dimension.side == side]
        crossings = [end for each in others if each.tier >= measure.tier for end in (each.low, each.high)]
        if 2 * half > measure.high - measure.low:
            # Text that overhangs goes where no other extension line strikes it.
            middles = (measure.text_middle, measure.high + half + 2, measure.low - half - 2)
            clear = (middle for middle in middles if all(abs(end - middle) > half for end in crossings))
            measure = measure._replace(text_middle=next(clear, middles[0]))
        while any(_collide(measure, other) for other in measures):
            measure = measure._replace(tier=measure.tier + 1)
        measures.append(measure)
    return measures


def _measure(dimension: Dimension, units: System, place: Callable[[Point], Point]) -> _Measure:
    axis = int(dimension.side in ("left", "right"))
    low, high = sorted((place(dimension.start)[axis], place(dimension.end)[axis]))
    length = abs(dimension.end[axis] - dimension.start[axis])
    value = format_value(length, KINDS["span" if dimension.span else "length"], units)
    text = f"{dimension.label} = {value}" if dimension.label else value
    return _Measure(dimension, low, high, text, (low + high) / 2, dimension.tier)


def _reach(measure: _Measure) -> tuple[float, float]:
    half = text_width(measure.text) / 2
    return min(measure.low, measure.text_middle - half), max(measure.high, measure.text_middle + half)


def _collide(one: _Measure, other: _Measure) -> bool:
    (low, high), (other_low, other_high) = _reach(one), _reach(other)
    same_line = (one.dimension.side, one.tier) == (other.dimension.side, other.tier)
    return same_line and min(high, other_high) - max(low, other_low) > 0.01


def _room(measures: Sequence[_Measure], wide: float, tall: float) -> dict[str, float]:
    """The space that dimensions need on each side."""
    room = dict.fromkeys(_SIDES, 4.0)
    for measure in measures:
        side, (low, high) = measure.dimension.side, _reach(measure)
        room[side] = max(room[side], (measure.tier + 1) * _TIER + 6)
        before, after, length = ("above", "below", tall) if side in ("left", "right") else ("left", "right", wide)
        room[before], room[after] = max(room[before], -low), max(room[after], high - length)
    return room


def _solid(canvas: Canvas, part: Shape | Circle, place: Callable[[Point], Point], scale: float) -> None:
    pen = _PENS[part.material]
    if part.thickness or (isinstance(part, Shape) and not part.closed):
        least = _SHEET_ON_EDGE if part.material == "frp-sheet" else pen.width
        pen = pen._replace(width=max(part.thickness * scale, least), fill="")
    elif pen.fill == pen.stroke:
        pen = pen._replace(width=0.2)
    if isinstance(part, Circle):
        canvas.circle(place(part.centre), max(part.diameter * scale / 2, 0.9), pen)
    elif part.material == "load" and not part.closed and len(part.points) == 2:
        canvas.arrow(place(part.points[0]), place(part.points[1]))
    elif part.points:
        canvas.rounded([place(point) for point in part.points], part.corner_radius * scale, pen, part.closed)


def _dimension(
    canvas: Canvas, measure: _Measure, place: Callable[[Point], Point], edges: tuple[float, float, float, float]
) -> None:
    dimension = measure.dimension
    upright = dimension.side in ("left", "right")
    outward = -1 if dimension.side in ("left", "above") else 1
    edge = edges[("left", "above", "right", "below").index(dimension.side)]
    offset = edge + outward * ((measure.tier + 1) * _TIER - 4)
    origin = edges[1] if upright else edges[0]

    def point(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    low, high = _reach(measure)
    canvas.line([point(origin + low, offset), point(origin + high, offset)], Pen(ink.INK, 0.35))
    for x, y in (place(dimension.start), place(dimension.end)):
        along, across = (y, x) if upright else (x, y)
        canvas.line([point(along, across + outward * 2), point(along, offset + outward * 2.5)], _THIN)
        canvas.line([point(along - 1.8, offset + 1.8), point(along + 1.8, offset - 1.8)], Pen(ink.INK, 0.8))
    baseline = offset - 3.2 if outward < 0 else offset + 8.2
    canvas.text(point(origin + measure.text_middle, baseline), measure.text, "middle", upright=upright)


def _callouts(canvas: Canvas, points: Sequence[Point], texts: Sequence[list[str]], edge: float) -> None:
    sizes = [len(lines) * LEADING + 3 for lines in texts]
    # A leader that slopes is not mistaken for a line of the drawing.
    middles = spread([y - 7 for _, y in points], sizes, 0, canvas.height)
    for point, lines, middle, size in zip(points, texts, middles, sizes, strict=True):
        canvas.line([point, (edge + 5, middle), (edge + 11, middle)], Pen(ink.INK, 0.35))
        canvas.circle(point, 0.7, Pen(ink.INK, 0.3, ink.WHITE))
        canvas.paragraph((edge + 13, middle), lines)
        canvas.height = max(canvas.height, middle + size / 2)
