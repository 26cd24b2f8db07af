"""The section and the elevation of a strengthened beam, with its FRP."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from reportgen.engine.figures import Callout, Circle, Dimension, Drawing, Point, Shape
from reportgen.mechanics.beam import Beam
from reportgen.project.members.column_drawings import length_text
from reportgen.project.members.retrofit_ends import Layout
from reportgen.project.members.retrofit_faces import Face
from reportgen.project.members.retrofit_parts import FaceFrp, ShearWrap
from reportgen.project.members.retrofit_schedule import SCHEMES, side_by_side, side_height, strip_count, wrapped_lengths
from reportgen.project.worksheet import Worksheet
from reportgen.units.registry import System

if TYPE_CHECKING:
    from reportgen.project.members.strengthened_beam import StrengthenedBeam

_MOST_DRAWN = 200  # bars or strips in one row


def _box(left: float, right: float, low: float, high: float) -> tuple[Point, ...]:
    return ((left, low), (right, low), (right, high), (left, high))


def _plies(count: float) -> str:
    return f"{count:g} {'ply' if count == 1 else 'plies'}"


def _centres(width: float, number: float) -> list[float]:
    """Of equal shares of a width."""
    count = min(max(round(number), 1), _MOST_DRAWN)
    return [width * ((at + 0.5) / count - 0.5) for at in range(count)]


def frp_callout(frp: FaceFrp, units: System) -> str:
    number = f"{frp.count:g} × " if frp.count and frp.count > 1 else ""
    spacing = f" at {length_text(frp.spacing, units)}" if frp.spacing else ""
    if not frp.near_surface:
        width = length_text(frp.width or 0.0, units)
        return f"{frp.material.name}, {_plies(frp.plies or 1)}, {number}{width} wide{spacing}"
    size = frp.size.size.label if frp.size else f"{length_text(frp.width or 0.0, units)} deep"
    return f"{frp.material.name}, {number}{size} in grooves{spacing}"


def wrap_callout(wrap: ShearWrap, units: System) -> str:
    strips = f", {length_text(wrap.width, units)} at {length_text(wrap.spacing or 0.0, units)}" if wrap.width else ""
    return f"{SCHEMES[wrap.scheme]}: {wrap.material.name}, {_plies(wrap.plies)}{strips}"


def section(beam: "StrengthenedBeam", sheet: Worksheet, faces: tuple[Face, Face]) -> Drawing:
    half, h = beam.b / 2, beam.h
    outline = _box(-half, half, 0, h)
    parts: list[Any] = [Dimension((-half, 0), (half, 0), "below", "b"), Dimension((-half, 0), (-half, h), "left", "h")]
    caption = ""
    if flange := beam.flange:
        overhang = (flange.width - beam.b) / (2 if flange.shape == "T" else 1)
        wide, under = half + min(overhang, h / 3), h - flange.thickness
        right = ((half, 0), (half, under), (wide, under), (wide, h))
        left = tuple((-x, y) for x, y in reversed(right)) if flange.shape == "T" else ((-half, h), (-half, 0))
        outline = (*right, *left)
        caption = "The flange is drawn in part." if overhang > h / 3 else ""
        sizes = " × ".join(length_text(each, sheet.units) for each in (flange.width, flange.thickness))
        parts.append(Callout((wide, (h + under) / 2), f"Flange {sizes}"))
    parts = [Shape(outline, "concrete"), *parts, *_steel(beam, sheet.units)]
    for face in faces:
        parts += _face_frp(beam, face, sheet) if face.frp else ()
    if wrap := beam.wrap:
        # A sheet is drawn just clear of the face, so that it is told from the flexural FRP beneath it.
        gap = h / 35
        x, top = half + gap, h + gap if wrap.scheme == "full-wrap" else side_height(beam, wrap.depth)
        if wrap.scheme == "two-sides":
            parts += [Shape(((side, 0), (side, top)), "frp-sheet", closed=False) for side in (-x, x)]
        else:
            points = ((-x, top), (-x, -gap), (x, -gap), (x, top))
            parts.append(Shape(points, "frp-sheet", wrap.scheme == "full-wrap", wrap.material.t_f, 2 * gap))
        parts.append(Callout((x, top * 0.65), wrap_callout(wrap, sheet.units)))
    return Drawing("Section", tuple(parts), caption)


def _steel(beam: "StrengthenedBeam", units: System) -> Iterator[Any]:
    half, h = beam.b / 2, beam.h
    edge = min(h - (beam.d or 0.9 * h), beam.b / 4)
    if stirrups := beam.stirrups:
        inset = max(edge - (beam.bars.size.size.diameter if beam.bars else 0.0) / 2 - stirrups.size.size.diameter, 5.0)
        thickness = stirrups.size.size.diameter
        yield Shape(_box(inset - half, half - inset, inset, h - inset), "stirrup", True, thickness, 2 * thickness)
        yield Callout((half - inset, 0.4 * h), f"{stirrups.label} at {length_text(stirrups.spacing, units)}")
    for bars, depth in ((beam.bars, beam.d), (beam.top_bars, beam.d_top)):
        if bars and depth:
            xs = _centres(beam.b, beam.b / bars.spacing) if bars.spacing else [0.0]
            if bars.count and bars.count > 1:
                xs = np.linspace(edge - half, half - edge, min(int(bars.count), _MOST_DRAWN)).tolist()
            yield from (Circle((x, h - depth), bars.size.size.diameter, "steel") for x in xs)
            spacing = f"{bars.label} at {length_text(bars.spacing or 0.0, units)}"
            yield Callout((xs[-1], h - depth), f"{bars.count:g}-{bars.label}" if bars.count else spacing)
    if beam.d:
        yield Dimension((-half, h - beam.d), (-half, h), "left", "d")
    if strand := beam.strand:
        yield Circle((0, h - strand.depth), math.sqrt(4 * strand.area / math.pi), "steel")
        yield Callout((0, h - strand.depth), "Strand, at its centroid")
        yield Dimension((-half, h - strand.depth), (-half, h), "left", "d_p")


def _face_frp(beam: "StrengthenedBeam", face: Face, sheet: Worksheet) -> Iterator[Any]:
    frp = face.frp
    assert frp is not None
    room = beam.flange.width if face.sign < 0 and beam.flange else beam.b
    xs, width = _centres(min(room, beam.b + beam.h / 2), side_by_side(beam, frp)), frp.width or 0.0
    depth = sheet.value(face.scope["d_f"]) if frp.near_surface else beam.h
    y = beam.h - depth if face.sign > 0 else depth
    for x in xs:
        if frp.size:
            yield Circle((x, y), frp.size.size.diameter, "frp-bar")
        elif frp.thickness:
            yield Shape(((x, y - width / 2), (x, y + width / 2)), "frp-bar", False, frp.thickness)
        else:
            reach, turned = min(width, room) / 2, y + face.sign * max(width - room, 0.0) / 2
            points = ((x - reach, turned), (x - reach, y), (x + reach, y), (x + reach, turned))
            yield Shape(points if turned != y else points[1:3], "frp-sheet", closed=False)
    yield Callout((xs[-1], y), frp_callout(frp, sheet.units))


def elevation(beam: "StrengthenedBeam", units: System, spans: Beam | None, layouts: list[Layout]) -> Drawing | None:
    if spans is None or not (layouts or beam.wrap):
        return None
    supports, h = spans.supports.tolist(), beam.h
    total = supports[-1]
    size = total / 60
    parts: list[Any] = [Shape(_box(0, total, 0, h), "concrete")]
    if beam.wrap:
        parts += _wrap_elevation(beam, beam.wrap, spans, units)
    for layout in layouts:
        parts += _frp_elevation(beam, layout, size / 3, units)
    for x in supports[:1] if spans.right == "free" else supports:
        if (x, "fixed") in ((0, spans.left), (total, spans.right)):
            parts.append(Shape(_box(x, x + (size if x else -size), -size, h + size), "support"))
        else:
            parts.append(Shape(((x, 0), (x + 0.6 * size, -size), (x - 0.6 * size, -size)), "support"))
    for left, right in pairwise(supports):
        parts.append(Dimension((left, -size), (right, -size), "below", "L" if len(supports) == 2 else "", 1, True))
    return Drawing("Elevation", tuple(parts), "Plies are drawn apart. The schedule gives each length.", wide=True)


def _frp_elevation(beam: "StrengthenedBeam", layout: Layout, gap: float, units: System) -> Iterator[Any]:
    frp, below = layout.face.frp, layout.face.sign > 0
    assert frp is not None
    face, outward = (0.0, -gap) if below else (beam.h, gap)
    for piece in layout.pieces:
        if clamp := layout.clamp:
            rise = side_height(beam, clamp.depth) * layout.face.sign
            for left in (piece[0][0], piece[0][1] - clamp.width):
                yield Shape(_box(left, left + clamp.width, face, face + rise), "frp-sheet")
        for at, (start, stop) in enumerate(piece):
            y = face + outward * (-0.5 if frp.near_surface else at + 0.5)
            yield Shape(((start, y), (stop, y)), "frp-bar" if frp.near_surface else "frp-sheet", closed=False)
        yield Dimension((piece[-1][0], y), (piece[-1][1], y), "below" if below else "above", span=True)
    for piece in layout.pieces[-1:]:
        yield Callout((piece[-1][1], y), frp_callout(frp, units))
        if clamp := layout.clamp:
            text = f"End U-wrap: {clamp.material.name}, {_plies(clamp.plies)}, {length_text(clamp.width, units)} wide"
            yield Callout((piece[0][1] - clamp.width / 2, face + rise / 2), text)


def _wrap_elevation(beam: "StrengthenedBeam", wrap: ShearWrap, spans: Beam, units: System) -> Iterator[Any]:
    top = beam.h if wrap.scheme == "full-wrap" else side_height(beam, wrap.depth)
    angle = wrap.angle or math.pi / 2
    for ends in wrapped_lengths(beam, spans):
        left, right = sorted(ends)
        if not wrap.width:
            yield Shape(_box(left, right, 0, top), "frp-sheet")
            continue
        width, count = min(wrap.width / math.sin(angle), right - left), strip_count(wrap, right - left)
        for x in np.linspace(left, right - width, min(count, _MOST_DRAWN)).tolist():
            # Fibres cross the cracks, so their tops lean toward the nearer support.
            nearest = 0.0 if spans.right == "free" else spans.supports[abs(spans.supports - x).argmin()]
            lean = top / math.tan(angle) * (0.5 if nearest > x else -0.5)
            yield Shape(((x - lean, 0), (x + width - lean, 0), (x + width + lean, top), (x + lean, top)), "frp-sheet")
    yield Callout((right - min(wrap.width or top, right - left) / 2, 0.85 * top), wrap_callout(wrap, units))
