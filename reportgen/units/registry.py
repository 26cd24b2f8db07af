"""Units and dimensions, from a small private pint registry.

Every number inside the product is in N, mm, MPa, s, radians and degrees Celsius. pint's default registry is slow to
build and reads `kNm` as a yarn count, so it is used only for the quantities that callers see.
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

import pint
from pint.util import UnitsContainer

System: TypeAlias = Literal["SI", "US"]
Dimension: TypeAlias = UnitsContainer
DIMENSIONLESS = UnitsContainer()

# Each name means the same in pint's default registry; a test holds the two together.
DEFINITIONS = (
    "N = [force]",
    "mm = [length]",
    "s = [time]",
    "delta_degC = [temperature]",
    "delta_degF = delta_degC / 1.8",
    "cm = 10 * mm",
    "m = 1000 * mm",
    "inch = 25.4 * mm",
    "ft = 12 * inch",
    "yd = 3 * ft",
    "kN = 1000 * N",
    "MN = 1000 * kN",
    "kgf = 9.80665 * N",
    "tf = 1000 * kgf",
    "lbf = 4.4482216152605 * N",
    "kip = 1000 * lbf",
    "Pa = N / m ** 2",
    "kPa = 1000 * Pa",
    "MPa = N / mm ** 2",
    "GPa = 1000 * MPa",
    "psi = lbf / inch ** 2",
    "ksi = 1000 * psi",
    "kg = N * s ** 2 / m",
    "lb = 0.45359237 * kg",
    "hour = 3600 * s",
    "rad = []",
    "deg = 0.017453292519943295 * rad",
    "percent = 0.01",
)

_REGISTRY: pint.UnitRegistry = pint.UnitRegistry(None)
for _line in DEFINITIONS:
    _REGISTRY.define(_line)

_CELSIUS_AT_ZERO = {"degC": 0.0, "degF": -32 / 1.8}


@dataclass(frozen=True)
class Unit:
    spelling: str  # as plain pint reads it: "kN*m"
    label: str  # as a page prints it: "kN·m"
    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_base(self, number: float) -> float:
        return (number - self.offset) / self.factor


@cache
def unit(spelling: str, label: str | None = None) -> Unit:
    """The unit for a product of the names in DEFINITIONS, or for degC or degF. Not for users' text."""
    scale = f"delta_{spelling}" if spelling in _CELSIUS_AT_ZERO else spelling
    one = _REGISTRY.Quantity(1.0, scale)
    factor = float(one.to_root_units().magnitude)
    printed = _label(spelling) if label is None else label
    return Unit(spelling or "dimensionless", printed, factor, one.dimensionality, _CELSIUS_AT_ZERO.get(spelling, 0.0))


def _label(spelling: str) -> str:
    words = {"delta_": "", "degC": "°C", "degF": "°F", "deg": "°", "percent": "%", "inch": "in", "lbf": "lb"}
    signs = {"hour": "h", "^2": "²", "^3": "³", "^4": "⁴", "*": "·"}
    for written, printed in (words | signs).items():
        spelling = spelling.replace(written, printed)
    return spelling


def powers_of(dimension: Dimension) -> dict[str, float]:
    return {base: float(power.real) for base, power in dimension.items()}


@cache
def coherent_unit(dimension: Dimension, system: System) -> Unit:
    """The unit that an empirical formula works in: N, mm and MPa, or lb, in and psi."""
    if dimension == unit("MPa").dimension:
        return unit("MPa" if system == "SI" else "psi")
    force, length = ("N", "mm") if system == "SI" else ("lbf", "inch")
    bases = {"[force]": force, "[length]": length, "[time]": "s", "[temperature]": "delta_degC"}
    exponents = powers_of(dimension)
    powers = [(name, exponents[base]) for base, name in bases.items() if base in exponents]
    factors = [(name if abs(power) == 1 else f"{name}^{abs(power):.12g}", power) for name, power in powers]
    above = "*".join(text for text, power in factors if power > 0)
    below = "".join(f"/{text}" for text, power in factors if power < 0)
    return unit((above or "1") + below if below else above)
