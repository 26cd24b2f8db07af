"""Any figure as a picture with its caption."""

from typing import NamedTuple

from reportgen.engine.figures import Bars, Drawing, Figure, Plot
from reportgen.project.results import MemberResult
from reportgen.report.figures.canvas import Canvas, Overlay, literal
from reportgen.report.figures.drawing import draw_drawing
from reportgen.report.figures.plot import Bar, axis_title, draw_bars, draw_plot
from reportgen.report.figures.strain import draw_strain
from reportgen.report.maths.picture import Picture
from reportgen.units.display import format_utilization, format_value
from reportgen.units.registry import System

_MOST_BARS = 14


class Exhibit(NamedTuple):
    title: str
    caption: str
    picture: Picture
    overlays: list[Overlay]
    scale: float = 0  # n of 1:n, which is true on the printed sheet only


def _exhibit(title: str, caption: str, canvas: Canvas, scale: float = 0) -> Exhibit:
    return Exhibit(title, caption, canvas.picture(title), canvas.overlays, scale)


def exhibit(figure: Figure, units: System, width: float) -> Exhibit:
    if isinstance(figure, Drawing):
        canvas, ratio = draw_drawing(figure, units, width)
        return _exhibit(figure.title, figure.caption, canvas, ratio)
    if isinstance(figure, Plot):
        canvas = draw_plot(figure, units, width)
    elif isinstance(figure, Bars):
        kind = figure.axis.kind
        bars = [Bar(name, kind.unit(units).from_base(x), format_value(x, kind, units)) for name, x in figure.bars]
        canvas = draw_bars(bars, axis_title(figure.axis, units), width)
    else:
        canvas = draw_strain(figure, units, width)
    return _exhibit(figure.title, figure.caption, canvas)


def utilization_exhibit(member: MemberResult, width: float) -> Exhibit | None:
    """The highest utilization of each limit. With fewer than two there is nothing to compare."""
    bars: dict[str, Bar] = {}
    for _, limit in member.limits:
        if limit.utilization is not None and limit.verdict in ("pass", "fail"):
            text = format_utilization(limit.utilization, limit.verdict)
            bar = Bar(literal(limit.name), limit.utilization, text, limit.verdict == "fail")
            bars[limit.name] = max(bar, bars.get(limit.name, bar), key=lambda each: each.length)
    if len(bars) < 2:
        return None
    highest = sorted(bars.values(), key=lambda bar: -bar.length)[:_MOST_BARS]
    caption = f"The highest {_MOST_BARS} of {len(bars)}." if len(bars) > _MOST_BARS else ""
    caption += " Bars stop at 2." * (highest[0].length > 2)
    return _exhibit("Utilization", caption, draw_bars(highest, "", width, limit=1.0))
