"""Boxes of type, measured from the fonts. Lengths are in points; y runs downwards from a box's baseline."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportgen.report import fonts
from reportgen.report.maths.picture import INK, Path, Text, polyline
from reportgen.units.display import SUPERSCRIPTS

MUTED = "#55606b"
SCRIPT = 0.72  # the size of a script, to that of its base
# In ems:
AXIS = 0.253  # the height of a minus sign, and so of a fraction's bar
ASCENT, DESCENT = 0.69, 0.21
RULE = 0.05
RAISE, LOWER = 0.38, 0.16

_EXPONENT = re.compile(r"([⁻⁰¹²³⁴-⁹]+|\^[\d.]+)")
_LEVELLED = {high: chr(low).replace("-", "−") for low, high in SUPERSCRIPTS.items()}


class Box(NamedTuple):
    width: float
    ascent: float = 0.0
    descent: float = 0.0
    contents: tuple[tuple[float, float, "Box | Text | Path"], ...] = ()  # each with its offset
    overhang: float = 0.0  # how far a subscript may tuck in under a sloping letter


def beside(boxes: Sequence[Box]) -> Box:
    if len(boxes) == 1:
        return boxes[0]
    x, contents = 0.0, []
    for box in boxes:
        contents.append((x, 0.0, box))
        x += box.width
    ascent, descent = max((box.ascent for box in boxes), default=0), max((box.descent for box in boxes), default=0)
    return Box(x, ascent, descent, tuple(contents))


def stacked(lines: Sequence[Box], gap: float) -> Box:
    """Its baseline is that of the first line."""
    y, contents = -lines[0].ascent - gap, []
    for line in lines:
        y += gap + line.ascent
        contents.append((0.0, y, line))
        y += line.descent
    return Box(max(line.width for line in lines), lines[0].ascent, y, tuple(contents))


def lowered(box: Box, by: float) -> Box:
    return Box(box.width, box.ascent - by, box.descent + by, ((0.0, by, box),))


@lru_cache(maxsize=4096)
def word(text: str, size: float, italic: bool = False, muted: bool = False) -> Box:
    """Superscript digits are set as small raised ones, since the font lacks most of them."""
    parts = []
    for number, part in enumerate(_EXPONENT.split(text)):
        if number % 2:
            raised = word(part.lstrip("^").translate(_LEVELLED), size * SCRIPT, muted=muted)
            parts.append(lowered(raised, -RAISE * size))
        else:
            runs = fonts.runs(part, fonts.ITALIC if italic else fonts.ROMAN)
            parts += (_run(run, face, size, MUTED if muted else INK) for run, face in runs)
    return beside(parts)


def _run(text: str, face: fonts.Face, size: float, colour: str) -> Box:
    before = after = overhang = 0.0
    if face is fonts.ITALIC:
        first, last = face.glyph(text[0]), face.glyph(text[-1])
        before, after = max(0.0, -first.left) * size, max(0.0, last.right - last.advance) * size
        overhang = after + max(0.0, last.advance - last.right - 0.02) * size
    mark = Text(0.0, 0.0, text, face, size, colour)
    return Box(
        before + face.width(text) * size + after, ASCENT * size, DESCENT * size, ((before, 0.0, mark),), overhang
    )


def scripted(base: Box, sub: Box | None, sup: Box | None, size: float) -> Box:
    contents: list[tuple[float, float, Box]] = [(0.0, 0.0, base)]
    down = max(LOWER * size, base.descent - 0.15 * size)
    if sub and sup:
        down = max(down, 0.24 * size)
    if sub:
        contents.append((base.width - base.overhang, down, sub))
    if sup:
        up = max(RAISE * size, base.ascent - 0.42 * size, sup.descent + 0.2 * size)
        contents.append((base.width + 0.02 * size, -up, sup))
    return _around(contents, 0.03 * size)


def marked(base: Box, sub: Box | None, mark: str, size: float) -> Box:
    """A prime or a star is drawn high in the font already, so it needs little raising."""
    if mark == "†":
        return scripted(base, sub, word(mark, size * SCRIPT), size)
    shrink, up = (0.85, 0.2) if "*" in mark else (1.1, 0.02)
    sign = word(mark, size * shrink)._replace(ascent=(0.78 - up) * size, descent=0.0)
    contents = [(0.0, 0.0, base), (base.width, -up * size, sign)]
    if sub:
        contents.append((base.width - base.overhang, (LOWER + 0.05) * size, sub))
    return _around(contents, 0.02 * size)


def _around(contents: Sequence[tuple[float, float, Box]], margin: float) -> Box:
    return Box(
        max(x + box.width for x, _, box in contents) + margin,
        max(box.ascent - y for _, y, box in contents),
        max(box.descent + y for _, y, box in contents),
        tuple(contents),
    )


def fraction(above: Box, below: Box, size: float) -> Box:
    margin, axis = 0.08 * size, AXIS * size
    width = max(above.width, below.width) + 0.16 * size + 2 * margin
    # The least depth and height keep neighbouring fractions on common baselines.
    up = axis + 0.09 * size + max(above.descent, 0.3 * size)
    down = -axis + 0.1 * size + max(below.ascent, 0.8 * size)
    bar = Path(polyline((margin, -axis), (width - margin, -axis)), INK, RULE * size)
    contents = ((width - above.width) / 2, -up, above), (0.0, 0.0, bar), ((width - below.width) / 2, down, below)
    return Box(width, up + above.ascent, down + below.descent, contents)


def radical(body: Box, index: str, size: float) -> Box:
    top, bottom = -body.ascent - 0.14 * size, max(body.descent - 0.04 * size, 0.12 * size)
    height = bottom - top
    lead = 0.16 * size if index else 0.04 * size
    hook = bottom - min(0.48 * height, 0.8 * size)
    foot, shoulder = lead + 0.33 * size, lead + min(0.52 * size + 0.08 * height, 0.85 * size)
    end = shoulder + body.width + 0.12 * size
    start = (lead + 0.12 * size, hook)
    outline = polyline((lead, hook + 0.08 * size), start, (foot, bottom), (shoulder, top), (end, top))
    heavy = polyline((start[0] + 0.01 * size, hook + 0.03 * size), (foot - 0.025 * size, bottom - 0.09 * size))
    contents: list[tuple[float, float, Box | Path]] = [
        (0.0, 0.0, Path(outline, INK, 0.9 * RULE * size, round=True)),
        (0.0, 0.0, Path(heavy, INK, 1.6 * RULE * size, round=True)),
        (shoulder + 0.06 * size, 0.0, body),
    ]
    if index:
        contents.insert(0, (lead - 0.02 * size, hook - 0.12 * size, word(index, 0.55 * size)))
    return Box(end + 0.06 * size, -top + RULE * size, max(body.descent, bottom + RULE * size), tuple(contents))


def fence(sign: str, ascent: float, descent: float, size: float) -> Box:
    """A bracket that reaches round contents of this height and depth. It is still the font's own character."""
    if ascent < 0.95 * size and descent < 0.42 * size:
        if sign != "|":
            return word(sign, size)
        ascent, descent = 0.75 * size, 0.25 * size
    glyph = fonts.ROMAN.glyph(sign)
    tall = (ascent + descent) / (glyph.top - glyph.bottom)
    wide = size * min(1 + 0.14 * (tall / size - 1), 1.45) if sign in "()" else size
    mark = Text(0.0, 0.0, sign, fonts.ROMAN, wide, stretch=tall / wide)
    margin = (0.06 if sign == "|" else 0.02) * size
    return Box(glyph.advance * wide + 2 * margin, ascent, descent, ((margin, descent + glyph.bottom * tall, mark),))


def large(sign: str, size: float) -> Box:
    """A summation or integral sign, centred on the axis."""
    glyph, grown = fonts.ROMAN.glyph(sign), size * (1.6 if sign == "∫" else 1.05)
    half, axis = (glyph.top - glyph.bottom) * grown / 2, AXIS * size
    mark = (0.0, half - axis + glyph.bottom * grown, Text(0.0, 0.0, sign, fonts.ROMAN, grown))
    width = max(glyph.advance, glyph.right) * grown
    return Box(width, half + axis, half - axis, (mark,), 0.3 * grown if sign == "∫" else 0.0)


def marks(box: Box, x: float, y: float, scale: float) -> tuple[Text | Path, ...]:
    """What a box draws with its origin at (x, y). Text that runs on is joined, so that a search finds phrases."""
    found: list[Text | Path] = []
    end = 0.0
    for mark in _placed(box, x, y, scale):
        if isinstance(mark, Text):
            last, start = found[-1] if found else None, mark.x
            runs_on = isinstance(last, Text) and abs(end - start) + abs(last.y - mark.y) < 1e-6 and last[3:] == mark[3:]
            end = start + mark.face.width(mark.text) * mark.size
            if runs_on and isinstance(last, Text):
                found[-1] = last._replace(text=last.text + mark.text)
                continue
        found.append(mark)
    return tuple(_trimmed(mark) for mark in found if isinstance(mark, Path) or mark.text.strip())


def _trimmed(mark: Text | Path) -> Text | Path:
    """SVG drops the spaces at either end of a text."""
    if isinstance(mark, Path):
        return mark
    spaces = mark.text[: len(mark.text) - len(mark.text.lstrip())]
    return mark._replace(x=mark.x + mark.face.width(spaces) * mark.size, text=mark.text.strip())


def _placed(box: Box, x: float, y: float, scale: float) -> Iterator[Text | Path]:
    pending: list[tuple[float, float, Box | Text | Path]] = [(x, y, box)]
    while pending:
        x, y, content = pending.pop()
        if isinstance(content, Box):
            pending += ((x + dx * scale, y + dy * scale, inner) for dx, dy, inner in reversed(content.contents))
        elif isinstance(content, Text):
            yield Text(x, y, content.text, content.face, content.size * scale, *content[5:])
        else:
            points = ((x + px * scale, y + py * scale) for _, (px, py) in content.commands)
            yield content._replace(commands=polyline(*points), width=content.width * scale)
