"""The installer's schedule for a strengthened beam."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from reportgen.mechanics.beam import Beam
from reportgen.project.members.column_drawings import length_text
from reportgen.project.members.retrofit_ends import Layout
from reportgen.project.members.retrofit_parts import FaceFrp, ShearWrap
from reportgen.project.results import Cell, Table
from reportgen.project.worksheet import Worksheet
from reportgen.units.kinds import KINDS, Kind
from reportgen.units.registry import System, unit

if TYPE_CHECKING:
    from reportgen.project.members.strengthened_beam import StrengthenedBeam

_SHEET_AREA = Kind("sheet_area", unit("m^2"), unit("ft^2"))
_USUAL_LAP = {"SI": 150.0, "US": 152.4}
_SIZED = "sized here"
SCHEMES = {"full-wrap": "Full wrap", "u-wrap": "U-wrap", "two-sides": "Side sheet"}


class Item(NamedTuple):
    name: str
    material: str
    plies: float | None  # None for bars
    width: float | None
    length: float | None
    places: float | None  # each takes `plies` pieces
    start: float | None = None


def schedule(beam: "StrengthenedBeam", sheet: Worksheet, spans: Beam | None, layouts: list[Layout]) -> Table | None:
    items = [item for layout in layouts for item in (*_flexural(beam, layout), *_clamps(beam, layout))]
    items += _wraps(beam, beam.wrap, sheet.units, spans) if beam.wrap else ()
    if not items:
        return None

    def cell(value: float | None, kind: Kind) -> str | Cell:
        return "–" if value is None else Cell(value, kind)

    rows = []
    for name, material, plies, width, length, places, start in items:
        area = plies * width * length * places if plies and width and length and places else None
        sizes = cell(width, KINDS["length"]), cell(length, KINDS["length"]), cell(start, KINDS["length"])
        count = cell(places, KINDS["count" if not places or places % 1 == 0 else "number"])
        rows.append((name, material, cell(plies, KINDS["count"]), *sizes, count, cell(area, _SHEET_AREA)))
    caption = "Starts are measured from the left end. Ply 1 lies on the concrete. No waste is included."
    if any(layout.length_is_sized or layout.clamp_is_sized for layout in layouts):
        caption = f"The result relies on each item marked “{_SIZED}”: the drawings must show it. {caption}"
    if beam.wrap and any(layout.clamp for layout in layouts):
        caption += " The end U-wraps are in addition to the shear wrap."
    for layout in layouts:
        if layout.groove:
            wide, deep = (length_text(each, sheet.units) for each in layout.groove)
            caption += f" Grooves in the {layout.face.key} are at least {wide} wide and {deep} deep."
    if beam.slab:
        caption += f" Quantities are for a strip {length_text(beam.b, sheet.units)} wide."
    if beam.wrap and beam.wrap.scheme == "full-wrap":
        caption += f" A full wrap includes a lap of {length_text(_USUAL_LAP[sheet.units], sheet.units)}; ask the maker."
    if spans is None:
        caption += " Lengths along the member follow from your own analysis."
    header = ("Item", "Material", "Plies", "Width", "Length", "Start", "Number", "Area")
    return Table("Schedule of the FRP", header, tuple(rows), caption=caption)


def side_by_side(beam: "StrengthenedBeam", frp: FaceFrp) -> float:
    return beam.b / frp.spacing if frp.spacing else frp.count or 1.0


def _flexural(beam: "StrengthenedBeam", layout: Layout) -> Iterator[Item]:
    frp, name = layout.face.frp, layout.face.key.capitalize()
    assert frp is not None
    number, material = side_by_side(beam, frp), frp.material.name
    if frp.near_surface:
        name = f"{name}, {frp.size.size.label + ' ' if frp.size else ''}bars in grooves"
    if not layout.pieces:
        yield Item(name, material, frp.plies, frp.width, frp.length, number)
    for piece in layout.pieces:
        first = 1
        for (start, stop), plies in Counter(piece).items():
            which = f", ply {first}" if plies == 1 else f", plies {first} to {first + plies - 1}"
            label = name + (which if len(piece) > plies else "") + (f" (length {_SIZED})" * layout.length_is_sized)
            yield Item(label, material, None if frp.near_surface else plies, frp.width, stop - start, number, start)
            first += plies


def side_height(beam: "StrengthenedBeam", d_fv: float | None) -> float:
    """Of FRP on the side of the web, from the soffit."""
    if d_fv is None:
        return beam.h - (beam.flange.thickness if beam.flange else 0.0)
    d = beam.d or (beam.strand.depth if beam.strand else beam.h)
    return min(d_fv + beam.h - d, beam.h)


def _clamps(beam: "StrengthenedBeam", layout: Layout) -> Iterator[Item]:
    if clamp := layout.clamp:
        girth = beam.b + 2 * side_height(beam, clamp.depth)
        name = f"U-wrap over each end, {layout.face.key}" + (f" ({_SIZED})" * layout.clamp_is_sized)
        yield Item(name, clamp.material.name, clamp.plies, clamp.width, girth, 2 * max(len(layout.pieces), 1))


def wrapped_lengths(beam: "StrengthenedBeam", spans: Beam) -> Iterator[tuple[float, float]]:
    """Each stretch that the shear wrap covers, from its support outward."""
    assert beam.wrap is not None
    extent, face = beam.wrap.extent or math.inf, (beam.support_width or 0.0) / 2
    for left, right in zip(spans.supports[:-1].tolist(), spans.supports[1:].tolist(), strict=True):
        if spans.right == "free":
            yield left + face, min(left + extent, right)
        elif 2 * extent >= right - left:
            yield left + face, right - face
        else:
            yield from ((left + face, left + extent), (right - face, right - extent))


def strip_count(wrap: ShearWrap, length: float) -> int:
    """Enough strips, at their spacing or closer, for the first and the last to lie at the ends of a length."""
    assert wrap.width is not None and wrap.spacing is not None
    return max(math.ceil((length - wrap.width) / wrap.spacing - 1e-9), 0) + 1


def _wraps(beam: "StrengthenedBeam", wrap: ShearWrap, units: System, spans: Beam | None) -> Iterator[Item]:
    slope = math.sin(wrap.angle or math.pi / 2)
    side = (beam.h if wrap.scheme == "full-wrap" else side_height(beam, wrap.depth)) / slope
    girths = {"full-wrap": 2 * (side + beam.b) + _USUAL_LAP[units], "u-wrap": 2 * side + beam.b, "two-sides": side}
    sides = 2 if wrap.scheme == "two-sides" else 1
    name = SCHEMES[wrap.scheme] + (f" at {length_text(wrap.spacing, units)}" if wrap.spacing else ", continuous")
    name += f", {math.degrees(wrap.angle):.0f}°" if wrap.angle and slope < 1 else ""
    if spans is None:
        yield Item(name, wrap.material.name, wrap.plies, wrap.width, girths[wrap.scheme], None)
    for ends in wrapped_lengths(beam, spans) if spans else ():
        length = abs(ends[1] - ends[0])
        width, number = (wrap.width, strip_count(wrap, length)) if wrap.width else (length * slope, 1)
        yield Item(name, wrap.material.name, wrap.plies, width, girths[wrap.scheme], number * sides, min(ends))
