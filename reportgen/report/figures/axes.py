"""matplotlib axes that draw onto a Canvas, so that their text is set in the package's type and can be searched."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from threading import Lock
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import Affine2D

from reportgen.report.figures.canvas import INK, RULE, TYPE_SIZE, Canvas, Pen, text_width
from reportgen.units.display import format_number

_POINTS_PER_INCH = 72
_IN_USE = Lock()
_VERBS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE4: "C", Path.CLOSEPOLY: "Z"}


class _Renderer(RendererBase):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self.canvas = canvas
        self.flip = Affine2D().scale(1, -1).translate(0, canvas.height)

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        segments = tuple(
            (_VERBS[code], () if code == Path.CLOSEPOLY else tuple(map(float, numbers)))
            for numbers, code in path.iter_segments(transform + self.flip, simplify=False)
        )
        stroke = to_hex(gc.get_rgb()) if gc.get_linewidth() and gc.get_rgb()[3] else ""
        fill = to_hex(rgbFace) if rgbFace is not None and (len(rgbFace) == 3 or rgbFace[3]) else ""
        if segments and (stroke or fill):
            pen = Pen(stroke, gc.get_linewidth(), fill, tuple(gc.get_dashes()[1] or ()))
            self.canvas.path(segments, pen)

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        self.canvas.text((float(x), float(y)), s, size=prop.get_size_in_points(), upright=bool(angle))

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, float, float]:
        size = prop.get_size_in_points()
        return text_width(s, size), size * 0.9, size * 0.2

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.canvas.width, self.canvas.height


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round values that enclose the range."""
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(low, 0.0), max(high, 0.0) or float(low == 0)
    values = [float(value) for value in MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)]
    slack = (values[1] - values[0]) * 1e-6
    first = max(index for index, value in enumerate(values) if value <= low + slack or not index)
    last = next((index for index, value in enumerate(values) if value >= high - slack), len(values) - 1)
    return values[first : last + 1]


def tick_text(value: float) -> str:
    return format_number(value, 6)


@cache
def _axes() -> Axes:
    """Making axes and their ticks costs more than drawing them, so every figure uses the same ones."""
    axes = Figure(dpi=_POINTS_PER_INCH, frameon=False).add_axes((0, 0, 1, 1), frameon=False)
    axes.tick_params(labelsize=TYPE_SIZE, length=0, pad=3, bottom=False, left=False)
    axes.grid(color=RULE, linewidth=0.3)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: tick_text(value)))
        axis.set_label_coords(0, 0)  # or it measures every tick to place a label that is empty
    return axes


@contextmanager
def axes_on(canvas: Canvas, left: float, top: float, right: float, bottom: float) -> Iterator[Axes]:
    """Axes over this part of the canvas, drawn on leaving. Their data transform gives points from the bottom left."""
    width, height = canvas.width, canvas.height
    # The user's own matplotlibrc must not change a package.
    with _IN_USE, matplotlib.style.context("default"):
        axes = _axes()
        figure: Any = axes.figure
        figure.set_size_inches(width / _POINTS_PER_INCH, height / _POINTS_PER_INCH)
        axes.set_position((left / width, 1 - bottom / height, (right - left) / width, (bottom - top) / height))
        try:
            yield axes
            renderer = _Renderer(canvas)
            for artist in (axes.xaxis, axes.yaxis, *axes.patches, *axes.lines):
                artist.draw(renderer)
        finally:
            for artist in (*axes.patches, *axes.lines):
                artist.remove()
            axes.containers.clear()
    canvas.box(left, top, right, bottom, Pen(INK, 0.5))
