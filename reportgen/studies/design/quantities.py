"""What each kind of member is made of, for arrays of candidates."""

from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple

import numpy as np

from reportgen.studies.design.space import Picks
from reportgen.units.bars import parse_bars
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_quantity

_UNIT_LENGTH = {"SI": (1000.0, "metre"), "US": (304.8, "foot")}


class Quantity(NamedTuple):
    name: str
    key: str  # of the group in the member that names its `material`; nothing for the concrete
    measure: Literal["volume", "area", "length"]
    amount: Any
    rule: str
    section: Any = 0.0  # the area of one bar

    @property
    def material_key(self) -> str:
        return f"{self.key}.material" if self.key else "concrete"


class Takeoff(NamedTuple):
    basis: str  # what the quantities are for
    quantities: list[Quantity]


def take_off(picks: Picks) -> Takeoff:
    return _BY_KIND[picks.space.kind](picks)


def _length(picks: Picks, key: str) -> tuple[Any, str]:
    if spans := picks.written("spans"):
        return sum(parse_quantity(each, KINDS["span"]) for each in spans), "for the whole member"
    if picks.written(key) is not None:
        return picks.number(key, "span"), "for the whole member"
    length, name = _UNIT_LENGTH[picks.space.project.units]
    return length, f"per {name} of the member"


def _of_bars(picks: Picks, key: str, name: Literal["count", "spacing"]) -> Any:
    """Given under its own key, or in the size: 4-#8."""
    given = picks.number(f"{key}.{name}", "count" if name == "count" else "length")
    if given is not None:
        return given
    return picks.map(lambda size: getattr(parse_bars(size), name) or np.nan, f"{key}.size")


def _diameter(picks: Picks, key: str) -> Any:
    return picks.map(lambda size: parse_bars(size).size.diameter, f"{key}.size")


def _bars(picks: Picks, name: str, key: str, length: Any, rule: str) -> Quantity:
    nominal = picks.map(lambda size: parse_bars(size).size.area, f"{key}.size")
    return Quantity(name, key, "length", length, rule, picks.number(f"{key}.area", "area", nominal))


def _concrete(volume: Any, rule: str) -> Quantity:
    return Quantity("Concrete", "", "volume", volume, rule)


def _ties(picks: Picks, name: str, key: str, length: Any) -> Quantity:
    inset = 2 * picks.number("cover") + _diameter(picks, key)
    spacing = _of_bars(picks, key, "spacing")
    if picks.written("D") is not None:
        each, rule = np.hypot(np.pi * (picks.number("D") - inset), spacing if key == "spiral" else 0.0), "one turn"
    else:
        legs = picks.number(f"{key}.legs", "count", 2.0)
        each, rule = legs * (picks.number("h") - inset) + 2 * (picks.number("b") - inset), "legs and two widths"
    return _bars(picks, name, key, each * length / spacing, f"{rule} on the centre line × length / spacing")


def _beam(picks: Picks) -> Takeoff:
    length, basis = _length(picks, "span")
    b = picks.number("b")
    area = b * picks.number("h")
    if picks.written("flange"):
        area = area + (picks.number("flange.width") - b) * picks.number("flange.thickness")
    found = [_concrete(area * length, "gross section × length")]
    for face, name in (("bars", "Bottom bars"), ("top_bars", "Top bars")):
        layers = picks.written(face) or []
        keys = {f"{face}.{at}": f"{name}, layer {at + 1}" for at in range(len(layers))}
        for key, title in (keys if isinstance(layers, list) else {face: name}).items():
            found.append(_bars(picks, title, key, _of_bars(picks, key, "count") * length, "number × length"))
    if picks.written("stirrups"):
        found.append(_ties(picks, "Stirrups", "stirrups", length))
    return Takeoff(basis, found)


def _slab(picks: Picks) -> Takeoff:
    side, name = _UNIT_LENGTH[picks.space.project.units]
    found = [_concrete(picks.number("h") * side**2, "thickness × area")]
    mats = {"bars": "Bottom bars", "top_bars": "Top bars", "shrinkage_bars": "Shrinkage bars"}
    if picks.space.kind == "frp-punching":
        spacing = _of_bars(picks, "bars", "spacing")
        length = side**2 / spacing + side**2 / picks.number("bars.cross_spacing", default=spacing)
        found.append(_bars(picks, "Bars", "bars", length, "area / spacing, in each direction"))
    else:
        found += [
            _bars(picks, title, key, side**2 / _of_bars(picks, key, "spacing"), "area / spacing")
            for key, title in mats.items()
            if picks.written(key)
        ]
    return Takeoff(f"per square {name} of slab", found)


def _column(picks: Picks) -> Takeoff:
    length, basis = _length(picks, "length")
    if (diameter := picks.number("D")) is not None:
        area, girth = np.pi * diameter**2 / 4, np.pi * diameter
    else:
        b, h = picks.number("b"), picks.number("h")
        area, girth = b * h, 2 * (b + h)
    ties = "spiral" if picks.written("spiral") else "ties"
    found = [
        _concrete(area * length, "gross section × length"),
        _bars(picks, "Bars", "bars", _of_bars(picks, "bars", "count") * length, "number × length"),
        _ties(picks, ties.capitalize(), ties, length),
    ]
    if picks.written("wrap"):
        sheet = picks.number("wrap.plies", "count") * girth * length
        found.append(Quantity("Wrap", "wrap", "area", sheet, "plies × perimeter × length"))
    return Takeoff(basis, found)


def _strengthened(picks: Picks) -> Takeoff:
    """The beam itself exists, and costs nothing."""
    length, basis = _length(picks, "span")
    found = [each for key in ("soffit", "top") if picks.written(key) for each in _face_frp(picks, key, length)]
    if picks.written("wrap"):
        b, slope = picks.number("b"), np.sin(picks.number("wrap.angle", "angle", np.pi / 2))
        scheme = picks.map(lambda text: text.lower()[:1], "wrap.scheme")
        side = np.where(scheme == "f", picks.number("h"), _side_height(picks, "wrap")) / slope
        girth = 2 * side + b * np.select([scheme == "f", scheme == "u"], [2, 1], 0)
        strips = picks.written("wrap.width") is not None
        share = picks.number("wrap.width") / picks.number("wrap.spacing") if strips else slope
        ends = 1 if picks.written("support") == "cantilever" else 2 * len(picks.written("spans") or [0])
        wrapped = np.minimum(ends * picks.number("wrap.extent", "span", np.inf), length) if _whole(picks) else length
        area = picks.number("wrap.plies", "count") * girth * share * wrapped
        found.append(Quantity("Shear wrap", "wrap", "area", area, "plies × girth × wrapped length × share covered"))
    return Takeoff(basis, found)


def _whole(picks: Picks) -> bool:
    return bool(picks.written("span") or picks.written("spans"))


def _side_height(picks: Picks, key: str) -> Any:
    h, depth = picks.number("h"), picks.number(f"{key}.depth")
    if depth is None:
        return h - picks.number("flange.thickness", default=0.0)
    return np.minimum(depth + h - picks.number("d", default=picks.number("strand.depth", default=h)), h)


def _face_frp(picks: Picks, key: str, length: Any) -> Iterator[Quantity]:
    name, b, spacing = f"FRP on the {key}", picks.number("b"), picks.number(f"{key}.spacing")
    number = picks.number(f"{key}.count", "count", 1.0) if spacing is None else b / spacing
    given = picks.number(f"{key}.length", "span") if _whole(picks) else None
    reach = "the member's length" if given is None else "its length in each span"
    run = number * (length if given is None else given * len(picks.written("spans") or [0]))
    width = picks.number(f"{key}.width")
    if picks.written(f"{key}.plies") is not None:
        area = picks.number(f"{key}.plies", "count") * width * run
        yield Quantity(name, key, "area", area, f"plies × width × number × {reach}")
    elif picks.written(f"{key}.size") is not None:
        yield _bars(picks, name, key, run, f"number × {reach}")
    else:
        yield Quantity(name, key, "length", run, f"number × {reach}", width * picks.number(f"{key}.thickness"))
    if (clamp := picks.number(f"{key}.anchor.width")) is not None:
        girth = b + 2 * _side_height(picks, f"{key}.anchor")
        area = 2 * picks.number(f"{key}.anchor.plies", "count", 1.0) * clamp * girth
        yield Quantity(f"End U-wraps, {key}", f"{key}.anchor", "area", area, "2 × plies × width × girth")


_BY_KIND: dict[str, Callable[[Picks], Takeoff]] = {
    "frp-beam": _beam,
    "frp-slab": _slab,
    "frp-punching": _slab,
    "frp-column": _column,
    "wrapped-column": _column,
    "strengthened-beam": _strengthened,
}
