"""The dimensioned section of an FRP beam."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from reportgen.engine.figures import Callout, Circle, Dimension, Drawing, Point, Shape
from reportgen.project.members.one_way_face import Face
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS

if TYPE_CHECKING:
    from reportgen.project.members.frp_beam import FrpBeam

_MOST_OVERHANG = 0.5  # of the depth; a whole flange would shrink the bars out of sight


def beam_drawing(beam: "FrpBeam", sheet: Worksheet, scope: Scope, faces: dict[int, Face]) -> Drawing:
    b, h, shared = beam.b, beam.h, sheet.numbers(scope)
    outline: tuple[Point, ...] = ((0, 0), (b, 0), (b, h), (0, h))
    left, caption = 0.0, ""
    parts: list[Any] = [Dimension((0, 0), (b, 0), "below", "b")]
    if beam.flange:
        effective, under = shared["b_flange"], h - beam.flange.thickness
        overhang = min(effective - b, _MOST_OVERHANG * h)
        left = -overhang / 2 if beam.flange.shape == "T" else -overhang
        right = left + b + overhang
        outline = ((0, 0), (b, 0), (b, under), (right, under), (right, h), (left, h), (left, under), (0, under))
        if overhang < effective - b:
            caption = (
                f"The flange is drawn cut short: b_flange = {format_value(effective, KINDS['length'], sheet.units)}."
            )
        else:
            parts.append(Dimension((left, h), (right, h), "above", "b_flange"))
        parts.append(Dimension((left, under), (left, h), "left"))
    parts += [Shape(outline, "concrete"), Dimension((0, 0), (left, h), "left", "h", tier=1)]
    if beam.stirrups:
        parts += _stirrups(beam, shared["d_bv"], sheet)
    for face in faces.values():
        parts += _bars(beam, face, sheet)
    main = next(iter(faces.values()))
    depth = sheet.value(main.scope["d"])
    start, end = ((left, h), (0, h - depth)) if main.sign > 0 else ((0, 0), (0, depth))
    parts.append(Dimension(start, end, "left", "d"))
    parts.append(Dimension((0, 0), (beam.cover, 0), "below", "cover"))
    return Drawing("Section", tuple(parts), caption)


def _stirrups(beam: "FrpBeam", diameter: float, sheet: Worksheet) -> Iterator[Shape | Callout]:
    assert beam.stirrups is not None
    stirrups, inset = beam.stirrups, beam.cover + diameter / 2
    right, top = beam.b - inset, beam.h - beam.cover - diameter / 2
    if stirrups.legs > 1:
        hoop = ((inset, inset), (right, inset), (right, top), (inset, top))
        yield Shape(hoop, "stirrup", thickness=diameter, corner_radius=1.5 * diameter)
    inner = np.linspace(inset, right, int(stirrups.legs))[1:-1].tolist() if stirrups.legs > 1 else [beam.b / 2]
    yield from (Shape(((x, inset), (x, top)), "stirrup", closed=False, thickness=diameter) for x in inner)
    spacing = format_value(stirrups.spacing, KINDS["length"], sheet.units, TYPED_DIGITS)
    text = f"{stirrups.label} at {spacing}, {stirrups.legs:g} leg{'s' * (stirrups.legs > 1)}"
    yield Callout((right if stirrups.legs > 1 else beam.b / 2, beam.h / 2), text)


def _bars(beam: "FrpBeam", face: Face, sheet: Worksheet) -> Iterator[Circle | Callout]:
    section = sheet.numbers(face.scope)
    side = beam.cover + section.get("d_bv", 0.0)
    for layer, depth in zip(beam.bars_by_face()[face.sign], section.get("d_i", [section["d"]]), strict=True):
        diameter, y = layer.size.size.diameter, beam.h - depth if face.sign > 0 else depth
        edge = side + diameter / 2
        places = np.linspace(edge, beam.b - edge, int(layer.count)).tolist() if layer.count > 1 else [beam.b / 2]
        yield from (Circle((x, y), diameter, "frp-bar") for x in places)
        yield Callout((places[-1], y), f"{layer.count:g} × {layer.label}, {layer.material.name}")
