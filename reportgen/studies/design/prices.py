"""The price of each material, as the engineer writes it: "160 USD per m3"."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.document import Part
from reportgen.project.fields import single
from reportgen.project.materials import Material
from reportgen.units.bars import parse_bars
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_quantity

_STEEL_PER_KG = 1e9 / 7850  # mm³
_LENGTHS = {"m": 1000.0, "ft": 304.8, "yd": 914.4}
_PER = {
    **{name + power: (measure, size**n) for name, size in _LENGTHS.items()
       for n, (power, measure) in enumerate((("", "length"), ("2", "area"), ("3", "volume")), 1)},
    "kg": ("mass", _STEEL_PER_KG),
    "tonne": ("mass", 1000 * _STEEL_PER_KG),
    "lb": ("mass", 0.45359237 * _STEEL_PER_KG),
}  # fmt: skip
_SUITABLE = {
    "concrete": (("volume",), "m3, yd3 or ft3"),
    "frp-bar": (("length", "volume"), "m or ft, or per m3 or ft3"),
    "frp-sheet": (("area", "volume"), "m2 or ft2 of one ply, or per m3 or ft3"),
    "steel-bar": (("length", "volume", "mass"), "kg, tonne or lb, or per m or ft"),
    "strand": (("mass",), "kg, tonne or lb"),
}
_PRICE = re.compile(
    r"(?P<before>[^\d\s.,+-]{0,4}) ?(?P<number>[\d.,]+(?:e[-+]?\d+)?) ?"
    r"(?P<after>[^\d\s/]{0,12}?) ?(?:\bper |/ ?)(?P<per>.+)"
)
_POWERS = str.maketrans({"²": "2", "³": "3", "^": None})


class Price(NamedTuple):
    rate: float  # per mm, mm² or mm³
    measure: str
    currency: str
    text: str


@dataclass(frozen=True)
class Prices:
    part: Part
    listed: Mapping[tuple[str, str], Price]  # by material and bar size; no size for a price that holds for all

    @property
    def currency(self) -> str:
        return next((each.currency for each in self.listed.values() if each.currency), "")

    def find(self, material: str, size: str | None) -> Price | None:
        label = parse_bars(size).size.label if size else ""
        return self.listed.get((material, label)) or self.listed.get((material, ""))


def read_prices(part: Part, materials: Mapping[str, Any]) -> Prices:
    if not isinstance(part.data, dict) or not part.data:
        raise InputError(part.problem("give the price of each material under `prices`, such as C35: 160 USD per m3."))
    listed: dict[tuple[str, str], Price] = {}
    problems: list[Problem] = []
    for name, written in part.data.items():
        for size, text in written.items() if isinstance(written, dict) else [("", written)]:
            try:
                if name not in materials:
                    raise InputError(f"there is no such material. {suggest(name, materials)}")
                if size and not materials[name].kind.endswith("bar"):
                    raise InputError("only bars are priced by size. Give one price.")
                price = _read_price(single(text), materials[name])
                if other := {each.currency for each in listed.values() if price.currency} - {"", price.currency}:
                    raise InputError(f"the prices before it are in {other.pop()}. Use one currency.")
                listed[name, parse_bars(size).size.label if size else ""] = price
            except InputError as error:
                problems += [part.problem(each.message, *filter(None, (name, size))) for each in error.problems]
    if problems:
        raise InputError(*problems)
    return Prices(part, listed)


def _read_price(text: str, material: Material) -> Price:
    measures, units = _SUITABLE[material.kind]
    found = _PRICE.fullmatch(" ".join(text.split()))
    if not found:
        raise InputError(
            f"'{text[:60]}' is not a price. Write an amount per {units}: '12.5 USD per {units.split()[0].strip(',')}'."
        )
    measure, size = _PER.get(found["per"].lower().translate(_POWERS), ("", 1.0))
    if measure not in measures:
        raise InputError(f"a material of kind {material.kind} is priced per {units}.")
    rate = parse_quantity(found["number"], KINDS["number"]) / size
    return Price(rate, "volume" if measure == "mass" else measure, found["before"] or found["after"], text)
