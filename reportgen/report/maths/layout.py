"""Notation becomes boxes, in lines no wider than the room there is.

A line breaks before a sign, inside brackets too. A numerator, a denominator or a radicand that is too wide is broken in
the same way and stacked in its place, so it stays over its own bar or under its own root.
"""

import math
from typing import NamedTuple

from reportgen.report.maths import boxes
from reportgen.report.maths.boxes import Box
from reportgen.report.maths.notation import (
    AT_PRODUCT,
    AT_RELATION,
    EQUALS,
    LAST_RESORT,
    LINE,
    PER_BRACKET,
    UNWANTED,
    Element,
    Fenced,
    Fraction,
    Gap,
    Large,
    Notation,
    Radical,
    Sign,
    Word,
    reading,
)

LINE_GAP = 0.3  # ems
_RUN_ON = 1.2  # ems by which a line that continues an expression is set in
_NARROWEST = 8.0  # ems; with less room, smaller type reads better than more lines
_SMALLEST_SCRIPT = 5.0  # points


class Piece(NamedTuple):
    """A box that is never broken."""

    box: Box
    cost: float = LAST_RESORT  # of starting a line with it
    opening: Box | None = None  # what stands in its place at the start of a line
    aligned: bool = False  # a line that it starts is set under the first relation


def lines(notation: Notation, size: float, room: float) -> list[Box]:
    """An equation's lines. Those that start with a relation line up under its first equals sign."""
    first = next((n for n, each in enumerate(notation) if each is EQUALS), 0)
    head = _pieces(notation[:first], size, room - _RUN_ON * size)
    indent = sum(piece.box.width for piece in head)
    if indent > room / 4:
        indent = size
    rest = _pieces(notation[first:], size, room - indent - (_RUN_ON + 1.5) * size)
    if head and indent > size:
        rest[0] = rest[0]._replace(cost=UNWANTED)
    return _broken(head + rest, room, indent, indent + _RUN_ON * size)


def _block(notation: Notation, size: float, room: float) -> Box:
    room = max(room, _NARROWEST * size)
    # A term among others leaves room for the sign before it.
    found = _broken(_pieces(notation, size, room - 2 * size * (len(notation) > 1)), room, 0.0, size / 2)
    if len(found) == 1:
        return found[0]
    block = boxes.stacked(found, LINE_GAP * size)
    return boxes.lowered(block, (found[-1].descent - block.descent) / 2)


def _pieces(notation: Notation, size: float, room: float) -> list[Piece]:
    return [piece for element in notation for piece in _element(element, size, room)]


def _element(element: Element, size: float, room: float) -> list[Piece]:
    match element:
        case Word(text, italic, muted):
            return [Piece(boxes.word(text, size, italic, muted))]
        case Sign(text, cost, muted):
            return [_sign(text, cost, muted, size)]
        case Gap(width, times):
            gap = Box(width * size)
            return [Piece(gap, AT_PRODUCT + 10, boxes.word(" × ", size)) if times else Piece(gap)]
        case Fraction(above, below):
            inner = room - 0.4 * size
            return [Piece(boxes.fraction(_block(above, size, inner), _block(below, size, inner), size))]
        case Radical(body, index):
            return [Piece(boxes.radical(_block(body, size, room - 1.2 * size), index, size))]
        case Fenced():
            return _fenced(element, size, room)
        case Large(sign, low, high):
            return [Piece(_scripted(boxes.large(sign, size), low, high, size, room)), Piece(Box(0.12 * size))]
    *before, last = _pieces(element.base, size, room - size)
    if element.sup and not element.is_power:
        sub = _script(element.sub, size, room)
        return [*before, last._replace(box=boxes.marked(last.box, sub, reading(element.sup), size))]
    return [*before, last._replace(box=_scripted(last.box, element.sub, element.sup, size, room))]


def _sign(text: str, cost: float, muted: bool, size: float) -> Piece:
    # Two spaces set a remark apart from its equation; they are not wanted at the start of a line.
    apart = text.startswith("  ")
    box = boxes.word(text[1:] if apart else text, size, muted=muted)
    return Piece(boxes.beside([Box(0.7 * size), box]) if apart else box, cost, box, cost <= AT_RELATION or apart)


def _script(notation: Notation, size: float, room: float) -> Box | None:
    tight = tuple(each._replace(text=each.text.strip() or " ") if isinstance(each, Sign) else each for each in notation)
    return _block(tight, max(size * boxes.SCRIPT, _SMALLEST_SCRIPT), room) if notation else None


def _scripted(base: Box, sub: Notation, sup: Notation, size: float, room: float) -> Box:
    rest = room - base.width
    return boxes.scripted(base, _script(sub, size, rest), _script(sup, size, rest), size)


def _fenced(element: Fenced, size: float, room: float) -> list[Piece]:
    inner = _pieces(element.body, size, room - size)
    body = boxes.beside([piece.box for piece in inner])
    opening, closing = (
        boxes.fence(sign, body.ascent, body.descent, size) for sign in (element.opening, element.closing)
    )
    deeper = (Piece(piece.box, piece.cost + PER_BRACKET, piece.opening) for piece in inner)
    return [Piece(opening), *deeper, Piece(closing)]


def _broken(pieces: list[Piece], room: float, aligned: float, run_on: float) -> list[Box]:
    """The cheapest lines that fit. Only a single piece can be too wide for its line."""

    def opening(start: int) -> list[Box]:
        piece = pieces[start]
        return [Box(aligned if piece.aligned else run_on), piece.opening or piece.box] if start else [piece.box]

    count = len(pieces)
    if sum(piece.box.width for piece in pieces) <= room:
        return [boxes.beside([piece.box for piece in pieces])]
    best = [(math.inf, count)] * count + [(0.0, count)]  # from each piece on: the cost, and where its line ends
    for start in reversed(range(count)):
        width = sum(box.width for box in opening(start))
        for end in range(start + 1, count + 1):
            # Of two layouts that cost the same, the one with the fuller first line is taken.
            cost = LINE + (pieces[end].cost if end < count else 0) + best[end][0]
            if cost <= best[start][0]:
                best[start] = cost, end
            if end < count and (width := width + pieces[end].box.width) > room:
                break
    found, start = [], 0
    while start < count:
        end = best[start][1]
        found.append(boxes.beside(opening(start) + [piece.box for piece in pieces[start + 1 : end]]))
        start = end
    return found
