"""Line plots and bar charts. Every role differs in line or marker, not only in colour."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from reportgen.engine.figures import Axis, Plot, Point, Series
from reportgen.report.figures import canvas as ink
from reportgen.report.figures.axes import axes_on, tick_text, ticks
from reportgen.report.figures.canvas import CAP_MIDDLE, LEADING, Canvas, Pen, literal, text_width, wrap
from reportgen.units.registry import System

_LINES = {
    "demand": Pen(ink.INK, 1.4),
    "capacity": Pen(ink.BLUE, 1.4, dash=(5, 2)),
    "before": Pen(ink.GREY, 0.9, dash=(4, 1.5, 1, 1.5)),
    "curve": Pen(ink.BLUE, 1.0),
    "faint": Pen("#9a9a9a", 0.6),
    "limit": Pen(ink.RED, 0.8, dash=(1.2, 1.5)),
}
# For further labelled series of one role.
_DASHES = ((2.5, 1.5), (8, 2), (6, 1.5, 1, 1.5, 1, 1.5), (0.8, 2.8), (10, 2, 3, 2))
_MARKER_FILLS = (ink.INK, ink.WHITE, "#9a9a9a")
_PLOT_HEIGHT = 104.0
_TALL_PLOT_HEIGHT = 170.0  # where tags need room
_SAMPLE = 17.0  # length of a line in the legend
_TAG_SIZE = 6.5


class Bar(NamedTuple):
    label: str
    length: float  # in display units
    text: str
    failed: bool = False


def axis_title(axis: Axis, units: System) -> str:
    unit = axis.kind.unit(units).label
    return f"{axis.label} ({unit})" if unit else axis.label


def draw_plot(plot: Plot, units: System, width: float) -> Canvas:
    x_unit, y_unit = plot.x.kind.unit(units), plot.y.kind.unit(units)
    curves = [
        [(x_unit.from_base(x), y_unit.from_base(y)) for x, y in zip(each.x, each.y, strict=True)]
        for each in plot.series
    ]
    finite = [point for curve in curves for point in curve if math.isfinite(point[0] + point[1])] or [(0.0, 0.0)]
    xs, ys = zip(*finite, strict=True)
    x_ticks = ticks(min(xs), max(xs), 7 if max(len(tick_text(x)) for x in ticks(min(xs), max(xs), 7)) < 6 else 5)
    headroom = (max(ys) - min(ys)) * 0.04
    y_ticks = ticks(min(ys) - headroom if min(ys) < 0 else min(ys), max(ys) + headroom if max(ys) > 0 else max(ys), 6)

    height = _TALL_PLOT_HEIGHT if sum(len(each.tags) for each in plot.series) > 2 else _PLOT_HEIGHT
    y_title = wrap(axis_title(plot.y, units), height)
    left = len(y_title) * LEADING + max(text_width(tick_text(tick)) for tick in y_ticks) + 7
    right = width - text_width(tick_text(x_ticks[0 if plot.x.reversed else -1])) / 2 - 2
    x_title = wrap(axis_title(plot.x, units), right - left)
    canvas, pens = Canvas(width, 0), _pens(plot.series)
    top = _legend(canvas, plot.series, pens, left) + 4
    bottom = top + height
    canvas.height = bottom + 14 + len(x_title) * LEADING

    with axes_on(canvas, left, top, right, bottom) as axes:
        axes.set(xticks=x_ticks, xlim=_ends(x_ticks, plot.x), yticks=y_ticks, ylim=_ends(y_ticks, plot.y))
        if y_ticks[0] < 0 < y_ticks[-1]:
            axes.axhline(0, color=ink.GREY, linewidth=0.4)
        for series, curve, pen in zip(plot.series, curves, pens, strict=True):
            if series.role in _LINES and curve:
                dashes: Any = (0, [length / pen.width for length in pen.dash]) if pen.dash else "-"
                style = {"color": pen.stroke, "linewidth": pen.width, "linestyle": dashes}
                axes.plot(*zip(*curve, strict=True), scalex=False, scaley=False, **style)
        placed = [_placed(axes, canvas, curve) for curve in curves]
    _markers_and_tags(canvas, plot.series, placed, pens, (left, top, right, bottom))
    canvas.paragraph(((left + right) / 2, bottom + 13 + len(x_title) * LEADING / 2), x_title, "middle")
    for index, line in enumerate(y_title):
        canvas.text((7 + index * LEADING, (top + bottom) / 2), line, "middle", upright=True)
    return canvas


def _ends(values: Sequence[float], axis: Axis) -> tuple[float, float]:
    return (values[-1], values[0]) if axis.reversed else (values[0], values[-1])


def _placed(axes: Axes, canvas: Canvas, curve: Sequence[Point]) -> list[Point]:
    return [(x, canvas.height - y) for x, y in axes.transData.transform(curve).tolist()] if curve else []


def _pens(all_series: Sequence[Series]) -> list[Pen]:
    """A series with no label continues the one of its role before it."""
    labels: dict[str, list[str]] = {}
    pens = []
    for series in all_series:
        seen = labels.setdefault(series.role, [])
        if series.label and series.label not in seen:
            seen.append(series.label)
        turn = seen.index(series.label) if series.label else max(len(seen) - 1, 0)
        if series.role in _LINES:
            pen = _LINES[series.role]
            pens.append(pen._replace(dash=_DASHES[(turn - 1) % len(_DASHES)]) if turn else pen)
        else:
            pens.append(Pen(ink.INK, 0.6, _MARKER_FILLS[turn % len(_MARKER_FILLS)]))
    return pens


def _marker(canvas: Canvas, at: Point, series: Series, pen: Pen) -> None:
    x, y = at
    if series.role == "point":
        canvas.circle(at, 2.0, pen)
        return
    for slope in (3, -3):
        canvas.line([(x - 3, y - slope), (x + 3, y + slope)], Pen(ink.RED, 1.5))


def _legend(canvas: Canvas, all_series: Sequence[Series], pens: Sequence[Pen], left: float) -> float:
    """Above the plot, where it hides no data. Returns its height."""
    x, y, bottom = left, 0.0, 0.0
    for label, (series, pen) in {s.label: (s, p) for s, p in zip(all_series, pens, strict=True) if s.label}.items():
        sample = _SAMPLE if series.role in _LINES else 7
        lines = wrap(label, canvas.width - left - sample - 3)
        width = sample + 3 + max(map(text_width, lines))
        if x > left and x + width > canvas.width:
            x, y = left, bottom
        middle = y + LEADING / 2
        if series.role in _LINES:
            canvas.line([(x, middle), (x + sample, middle)], pen)
        else:
            _marker(canvas, (x + sample / 2, middle), series, pen)
        canvas.paragraph((x + sample + 3, y + len(lines) * LEADING / 2), lines)
        x, bottom = x + width + 9, max(bottom, y + len(lines) * LEADING)
    return bottom


Box = tuple[float, float, float, float]


def _markers_and_tags(
    canvas: Canvas, all_series: Sequence[Series], curves: Sequence[list[Point]], pens: Sequence[Pen], frame: Box
) -> None:
    taken: list[Box] = []
    tags: list[tuple[bool, Point, str]] = []
    for series, curve, pen in zip(all_series, curves, pens, strict=True):
        for index, (x, y) in enumerate(curve):
            if not math.isfinite(x + y):
                continue
            if series.role not in _LINES:
                _marker(canvas, (x, y), series, pen)
                taken.append((x - 2.5, y - 2.5, x + 2.5, y + 2.5))
            if index < len(series.tags) and series.tags[index]:
                tags.append((series.role != "failed", (x, y), literal(series.tags[index])))
    ink_points = [
        point for s, curve in zip(all_series, curves, strict=True) if s.role in _LINES for point in _along(curve)
    ]
    for _, at, text in sorted(tags, key=lambda tag: tag[0]):
        _tag(canvas, at, text, frame, taken, ink_points)


def _along(curve: Sequence[Point]) -> list[Point]:
    """Points of a curve a few points apart."""
    points = []
    for (x, y), (next_x, next_y) in pairwise(curve):
        if math.isfinite(length := math.hypot(next_x - x, next_y - y)):
            count = int(length / 4) + 1
            points += [(x + (next_x - x) * i / count, y + (next_y - y) * i / count) for i in range(count)]
    return points


def _tag(canvas: Canvas, at: Point, text: str, frame: Box, taken: list[Box], curves: Sequence[Point]) -> None:
    """In the nearest free place, off the curves if it can be. With no free place it is left out."""
    width, (x, y) = text_width(text, _TAG_SIZE), at
    places = [
        (x + gap if rightward else x - gap - width, y + rise)
        for gap, rises in ((4, (0, -6, 6)), (10, (-13, 13, -21, 21)), (18, (-29, 29, -37, 37)))
        for rise in rises
        for rightward in (True, False)
    ]
    boxes = [(left, middle - 3.5, left + width, middle + 3.5) for left, middle in places]
    free = [
        box
        for box in boxes
        if frame[0] < box[0] and frame[1] < box[1] and box[2] < frame[2] and box[3] < frame[3]
        if not any(box[0] < b[2] and b[0] < box[2] and box[1] < b[3] and b[1] < box[3] for b in taken)
    ]
    if not free:
        return
    clear = (box for box in free if not any(box[0] <= a <= box[2] and box[1] <= b <= box[3] for a, b in curves))
    box = next(clear, free[0])
    taken.append(box)
    middle = (box[1] + box[3]) / 2
    if abs(middle - y) > 7:
        canvas.line([at, (box[0] - 1 if box[0] > x else box[2] + 1, middle)], Pen(ink.GREY, 0.3))
    canvas.text((box[0], middle + 2.2), text, size=_TAG_SIZE)


def draw_bars(bars: Sequence[Bar], title: str, width: float, limit: float | None = None) -> Canvas:
    """Horizontal bars with their values at the right. Beside a limit, a bar is cut off at twice its length."""
    lengths = [min(bar.length, 2 * limit) if limit else bar.length for bar in bars]
    lengths = [length if math.isfinite(length) else 0.0 for length in lengths]
    labels = [wrap(bar.label, width * 0.5) for bar in bars]
    left = max(text_width(line) for lines in labels for line in lines) + 5
    right = width - max(text_width(bar.text, bold=bar.failed) for bar in bars) - 6
    close = bool(limit) or len(bars) > 6
    heights = [len(lines) * LEADING + (1.5 if close else 9) for lines in labels]
    bottom = sum(heights) + 5
    x_title = wrap(title, right - left + 20) if title else []
    canvas = Canvas(width, bottom + 14 + len(x_title) * LEADING)
    x_ticks = ticks(min(0.0, *lengths), max(*lengths, limit or 0.0), 4)

    with axes_on(canvas, left, 1, right, bottom) as axes:
        axes.set(xticks=x_ticks, xlim=(x_ticks[0], x_ticks[-1]), yticks=[], ylim=(bottom, 1))
        middles = [3 + sum(heights[:index]) + height / 2 for index, height in enumerate(heights)]
        fills = [ink.RED if bar.failed else ink.PALE_BLUE for bar in bars]
        axes.barh(middles, lengths, 5.5 if close else 10, color=fills, edgecolor=ink.INK, linewidth=0.35)
        if limit:
            axes.axvline(limit, color=ink.INK, linewidth=1.3)
    for bar, lines, middle in zip(bars, labels, middles, strict=True):
        canvas.paragraph((left - 4, middle), lines, "end")
        canvas.text((width - 1, middle + CAP_MIDDLE), bar.text, "end", bold=bar.failed)
    canvas.paragraph(((left + right) / 2, bottom + 13 + len(x_title) * LEADING / 2), x_title, "middle")
    return canvas
