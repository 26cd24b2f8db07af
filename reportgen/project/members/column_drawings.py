"""A column's section and elevation. `numbers` holds its values by their names in checks."""

import math
from collections.abc import Mapping
from typing import Any

from reportgen.engine.figures import Callout, Circle, Dimension, Drawing, Material, Point, Shape
from reportgen.project.members.column import Column
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS
from reportgen.units.registry import System

Part = Shape | Circle | Dimension | Callout
_MOST_TIES = 200


def length_text(value: float, units: System) -> str:
    return format_value(value, KINDS["length"], units, TYPED_DIGITS)


def _box(width: float, low: float, high: float) -> tuple[Point, ...]:
    return ((-width / 2, low), (width / 2, low), (width / 2, high), (-width / 2, high))


def _outline(column: Column, inset: float, material: Material, thickness: float = 0.0, radius: float = 0.0) -> Part:
    if column.D is not None:
        return Circle((0.0, 0.0), column.D - 2 * inset, material, thickness)
    assert column.b is not None
    assert column.h is not None
    top = column.h / 2 - inset
    return Shape(_box(column.b - 2 * inset, -top, top), material, True, thickness, radius)


def bar_centres(column: Column, d_edge: float) -> list[Point]:
    count = int(column.bars.count)
    if column.D is not None:
        radius, angles = column.D / 2 - d_edge, (2 * math.pi * at / count for at in range(count))
        return [(radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]
    assert column.b is not None
    assert column.h is not None
    across = int(column.bars.per_face or count // 4 + 1)
    down, x, y = count // 2 - across + 2, column.b / 2 - d_edge, column.h / 2 - d_edge
    return [
        (x * (2 * i / (across - 1) - 1), y * (2 * j / (down - 1) - 1))
        for i in range(across)
        for j in range(down)
        if i in (0, across - 1) or j in (0, down - 1)
    ]


def section(column: Column, numbers: Mapping[str, Any], units: System, wrap: str = "") -> Drawing:
    """`wrap` is the callout of a jacket, if there is one."""
    width, depth = (numbers.get("D") or numbers[side] for side in "bh")
    d_b, d_bv, corner = numbers["d_b"], numbers["d_bv"], numbers.get("r_c", 0.0)
    tie_line, centres = column.cover + d_bv / 2, bar_centres(column, numbers["d_edge"])
    material: Material = "steel" if "f_y" in numbers else "frp-bar"

    def on_outline(inset: float, degrees: float) -> Point:
        reach, angle = width / 2 - inset, math.radians(degrees)
        return (reach * math.cos(angle) if column.D else reach, (depth / 2 - inset) * math.sin(angle))

    ties = f"{column.transverse.label} {'spiral' if column.spiral else 'ties'} at {length_text(numbers['s'], units)}"
    parts: list[Part] = [
        _outline(column, 0.0, "concrete", radius=corner),
        _outline(column, tie_line, "stirrup", d_bv, (d_b + d_bv) / 2),
        *(Circle(centre, d_b, material) for centre in centres),
        Callout(max(centres, key=sum), f"{column.bars.count:g} × {column.bars.label}"),
        Callout(on_outline(tie_line, -4), f"{ties}, cover {length_text(column.cover, units)}"),
    ]
    if wrap:
        jacket = numbers["plies"] * numbers["t_f"]
        parts += [_outline(column, -jacket / 2, "frp-sheet", jacket, corner), Callout(on_outline(0.0, -45), wrap)]
    if column.D:
        parts.append(Dimension((-width / 2, 0.0), (width / 2, 0.0), "below", "D"))
        return Drawing("Section", tuple(parts))
    low_left, low_right, _, top_left = _box(width, -depth / 2, depth / 2)
    parts += [Dimension(low_left, low_right, "below", "b"), Dimension(low_left, top_left, "left", "h")]
    return Drawing("Section", tuple(parts), "The moment bends the section in the direction of h.")


def elevation(column: Column, numbers: Mapping[str, Any], wrap: str) -> Drawing:
    """With no length given, a piece of the column four depths long."""
    depth = numbers.get("D") or numbers["h"]
    height = column.length or 4 * depth
    inside, steel = depth / 2 - column.cover, depth / 2 - numbers["d_edge"]
    count = min(int(height / numbers["s"]), _MOST_TIES)
    levels = (height / 2 + (at - (count - 1) / 2) * numbers["s"] for at in range(count))
    parts: list[Part] = [
        Shape(_box(depth, 0.0, height), "frp-sheet"),
        *(Shape(((-inside, level), (inside, level)), "stirrup", False) for level in levels),
        *(Shape(((x, 0.0), (x, height)), "steel", False) for x in (-steel, steel)),
        *(Shape(((x, 0.0), (x, height)), "frp-sheet", False) for x in (-depth / 2, depth / 2)),
        Callout((depth / 2, 0.6 * height), f"{wrap}, continuous, fibres around the column"),
        Dimension((-depth / 2, 0.0), (depth / 2, 0.0), "below", "D" if column.D else "h"),
    ]
    if not column.length:
        return Drawing("Elevation", tuple(parts), "A typical length; the jacket covers the whole clear height.")
    parts += [Shape(_box(2 * depth, low, low + depth / 3), "support") for low in (-depth / 3, height)]
    parts.append(Dimension((-depth / 2, 0.0), (-depth / 2, height), "left", "l_u", span=True))
    return Drawing("Elevation", tuple(parts))
