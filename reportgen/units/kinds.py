"""Kinds of value: what a number measures, and the unit it is shown in."""

from dataclasses import dataclass

from reportgen.units.registry import Dimension, System, Unit, coherent_unit, unit


@dataclass(frozen=True)
class Kind:
    name: str
    si: Unit
    us: Unit

    @property
    def dimension(self) -> Dimension:
        return self.si.dimension

    @property
    def is_number(self) -> bool:
        return self.name not in ("text", "flag")

    def matches(self, other: "Kind") -> bool:
        """Whether a value of one kind can stand for the other."""
        return self.dimension == other.dimension if self.is_number and other.is_number else self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def unit(self, system: System) -> Unit:
        return self.si if system == "SI" else self.us


# The first kind of a dimension is the one that a step gets when it names none.
_UNITS = {
    "number": (unit(""), unit("")),
    "count": (unit(""), unit("")),
    "strain": (unit(""), unit("")),
    "percent": (unit("percent"), unit("percent")),
    "angle": (unit("deg"), unit("deg")),
    "text": (unit(""), unit("")),  # one of a list of words
    "flag": (unit(""), unit("")),  # yes or no
    "length": (unit("mm"), unit("inch")),
    "span": (unit("m"), unit("ft")),
    "area_per_width": (unit("mm^2/m"), unit("inch^2/ft")),
    "area": (unit("mm^2"), unit("inch^2")),
    "section_modulus": (unit("mm^3"), unit("inch^3")),
    "inertia": (unit("mm^4"), unit("inch^4")),
    "curvature": (unit("1/mm"), unit("1/inch")),
    "stress": (unit("MPa"), unit("ksi")),
    "concrete_stress": (unit("MPa"), unit("psi")),
    "modulus": (unit("MPa"), unit("ksi")),
    "pressure": (unit("kPa"), unit("lbf/ft^2", "psf")),
    "force": (unit("kN"), unit("kip")),
    "moment_per_width": (unit("kN*m/m"), unit("kip*ft/ft")),
    "moment": (unit("kN*m"), unit("kip*ft")),
    "line_load": (unit("kN/m"), unit("kip/ft")),
    "stiffness": (unit("N/mm"), unit("lbf/inch")),
    "unit_weight": (unit("kN/m^3"), unit("lbf/ft^3", "pcf")),
    "density": (unit("kg/m^3"), unit("lb/ft^3")),
    "temperature": (unit("degC"), unit("degF")),
    "duration": (unit("hour"), unit("hour")),
}
KINDS = {name: Kind(name, si, us) for name, (si, us) in _UNITS.items()}


def kind_of(dimension: Dimension) -> Kind:
    for kind in KINDS.values():
        if kind.dimension == dimension:
            return kind
    si = coherent_unit(dimension, "SI")
    return Kind(si.spelling, si, coherent_unit(dimension, "US"))
