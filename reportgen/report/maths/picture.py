"""A picture made of paths and runs of real text, in points, with y downwards. It is written as SVG or into a PDF."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup, escape

from reportgen.report import fonts
from reportgen.report.fonts import Face

INK = "currentColor"  # the colour of the text around the picture; any other is "#rrggbb"


class Text(NamedTuple):
    """Starts at (x, y) on its baseline and is not kerned. Its face must have every character: see `fonts.runs`."""

    x: float
    y: float
    text: str
    face: Face
    size: float
    colour: str = INK
    angle: float = 0.0  # degrees, anticlockwise
    stretch: float = 1.0  # of its height


class Path(NamedTuple):
    commands: tuple[tuple[str, tuple[float, ...]], ...]  # M and L with a point, C with three, Z with none
    stroke: str = ""
    width: float = 1.0
    fill: str = ""
    dash: tuple[float, ...] = ()
    round: bool = False  # its ends and corners


def polyline(*points: tuple[float, float]) -> tuple[tuple[str, tuple[float, ...]], ...]:
    return tuple(("L" if number else "M", point) for number, point in enumerate(points))


@dataclass(frozen=True, eq=False)
class Picture:
    width: float
    height: float
    marks: tuple[Text | Path, ...]  # in the order of painting, which is also the order of reading
    text: str = ""  # what it says, for whoever cannot see it

    @cached_property
    def svg(self) -> Markup:
        width, height = numbers(self.width), numbers(self.height)
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(self.text)}" fill="{INK}" '
            f'font-family="{fonts.SERIF_STACK}" style="{_SVG_STYLE}">'
            + "".join(_svg_text(mark) if isinstance(mark, Text) else _svg_path(mark) for mark in self.marks)
            + "</svg>"
        )


_SVG_STYLE = (
    "overflow:visible;font-style:normal;font-weight:400;font-kerning:none;font-variant-ligatures:none;"
    "text-rendering:geometricPrecision"
)


def numbers(*values: float, places: int = 2) -> str:
    return " ".join(f"{value:.{places}f}".rstrip("0").rstrip(".") for value in values)


def _svg_text(mark: Text) -> str:
    def attributes() -> Iterator[str]:
        if mark.angle or mark.stretch != 1:
            turn = f"rotate({numbers(-mark.angle)}) scale(1 {numbers(mark.stretch, places=3)})"
            yield f'transform="translate({numbers(mark.x, mark.y)}) {turn}"'
        else:
            yield f'x="{numbers(mark.x)}" y="{numbers(mark.y)}"'
        yield f'font-size="{numbers(mark.size)}"'
        if mark.face.family != fonts.SERIF:
            yield f'font-family="{fonts.SANS_STACK}"'
        if mark.face.style != "normal":
            yield f'font-style="{mark.face.style}"'
        if mark.face.weight != 400:
            yield f'font-weight="{mark.face.weight}"'
        if mark.colour != INK:
            yield f'fill="{mark.colour}"'

    return f"<text {' '.join(attributes())}>{escape(mark.text)}</text>"


def _svg_path(mark: Path) -> str:
    outline = "".join(command + numbers(*points) for command, points in mark.commands)
    stroke = f' stroke="{mark.stroke}" stroke-width="{numbers(mark.width)}"' if mark.stroke else ""
    dash = f' stroke-dasharray="{numbers(*mark.dash)}"' if mark.dash else ""
    ends = ' stroke-linecap="round" stroke-linejoin="round"' if mark.round else ""
    return f'<path d="{outline}" fill="{mark.fill or "none"}"{stroke}{dash}{ends}/>'
