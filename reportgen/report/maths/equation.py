"""A typeset equation, ready for a page."""

from typing import TypeAlias

from reportgen.report.maths import boxes, layout
from reportgen.report.maths.notation import Notation, reading
from reportgen.report.maths.picture import Picture

SIZE = 9.0  # points
_MARGIN = 0.5  # for ink that leaves its box
_TALLEST = 240.0  # a page cannot break inside a picture, so a longer equation comes in parts

Equation: TypeAlias = Picture


def typeset(notation: Notation, width: float) -> tuple[Equation, ...]:
    """One equation, or several parts of a very long one. None is wider than `width` points."""
    parts: list[list[boxes.Box]] = [[]]
    height = 0.0
    for line in layout.lines(notation, SIZE, width - 2 * _MARGIN):
        height += line.ascent + line.descent + layout.LINE_GAP * SIZE
        if height > _TALLEST and parts[-1]:
            parts.append([])
            height = line.ascent + line.descent
        parts[-1].append(line)
    return tuple(_equation(part, width, "" if n else reading(notation)) for n, part in enumerate(parts))


def _equation(lines: list[boxes.Box], width: float, text: str) -> Equation:
    box = boxes.stacked(lines, layout.LINE_GAP * SIZE)
    # What cannot be broken, such as one very long name, is set smaller.
    scale = min(1.0, (width - 2 * _MARGIN) / box.width)
    # Lines of plain type all get the same height, whatever scripts they have.
    baseline = _MARGIN + max(box.ascent + 0.15 * SIZE, 0.95 * SIZE) * scale
    height = baseline + max(box.descent, 0.32 * SIZE) * scale + _MARGIN
    marks = boxes.marks(box, _MARGIN, baseline, scale)
    return Equation(min(width, box.width + 2 * _MARGIN), height, marks, text)
