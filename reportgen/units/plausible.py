"""Values that are possible but are far more often a slip of the unit."""

from functools import lru_cache
from typing import NamedTuple

from reportgen.units.kinds import KINDS, Kind


class _Usual(NamedTuple):
    kind: Kind  # fixes the dimension, and the units that the warning shows
    least: float  # in base units
    most: float


def _usual(kind: str, least: float, most: float) -> _Usual:
    """From bounds in the kind's SI display unit."""
    shown = KINDS[kind].si
    return _Usual(KINDS[kind], shown.to_base(least), shown.to_base(most))


_GROUPS = {
    "fc": _usual("concrete_stress", 10, 150),
    "E_f E_fv": _usual("modulus", 10_000, 700_000),
    "E_s E_p E_ps": _usual("modulus", 150_000, 230_000),
    "E_c": _usual("modulus", 8_000, 70_000),
    "f_fu_star f_fuv_star f_fu": _usual("stress", 150, 7_000),
    "f_fb_star": _usual("stress", 100, 3_000),
    "f_y f_yt": _usual("stress", 150, 1_000),
    "f_pu f_py f_pe": _usual("stress", 400, 2_500),
    "eps_fu_star eps_fu": _usual("strain", 0.002, 0.05),
    "rho_f": _usual("number", 0.0001, 0.1),
    "b b_w b_flange": _usual("length", 50, 15_000),
    "h d D d_p d_f d_fv c_1 c_2": _usual("length", 40, 6_000),
    "h_flange": _usual("length", 25, 1_500),
    "cover c_c": _usual("length", 10, 200),
    "d_b d_bv": _usual("length", 3, 60),
    "spacing s s_f": _usual("length", 20, 2_000),
    "w_f": _usual("length", 10, 5_000),
    "t_f": _usual("length", 0.03, 10),
    "w_max": _usual("length", 0.05, 2),
    "r_c corner_radius r_b": _usual("length", 5, 1_000),
    "span spans L": _usual("span", 0.3, 80),
    "A_f A_s A_st A_fv A_ps A_s_top": _usual("area", 5, 500_000),
    "unit_weight": _usual("unit_weight", 12, 40),
    "plies": _usual("count", 1, 20),
    "legs": _usual("count", 1, 20),
    "count bars": _usual("count", 1, 200),
}
_BY_NAME = {name: usual for names, usual in _GROUPS.items() for name in names.split()}
# With no name to go by the ranges are wide. The least loads catch N typed for kN.
_BY_KIND = {
    "length": _usual("length", 0, 100_000),
    "span": _usual("span", 0, 200),
    "area": _usual("area", 0, 1e8),
    "strain": _usual("strain", 0, 0.1),
    "stress": _usual("stress", 0, 10_000),
    "concrete_stress": _usual("concrete_stress", 0, 250),
    "modulus": _usual("modulus", 1_000, 1_000_000),
    "pressure": _usual("pressure", 0.02, 2_000),
    "force": _usual("force", 0.2, 500_000),
    "moment": _usual("moment", 0.1, 500_000),
    "line_load": _usual("line_load", 0.05, 5_000),
    "unit_weight": _usual("unit_weight", 5, 100),
    "density": _usual("density", 500, 10_000),
    "temperature": _usual("temperature", 0, 1_400),
    "percent": _usual("percent", 0, 100),
}


def doubt(name: str, value: float, kind: Kind) -> str | None:
    """A warning, if the value in base units is outside the usual range for its name or else its kind.

    A dotted name is judged by its last part. Zero is never doubted: no unit can have spoilt it.
    """
    usual = _range_for(name, kind.name)
    if usual is None or value == 0 or usual.least * (1 - 1e-9) <= abs(value) <= usual.most * (1 + 1e-9):
        return None
    si, us = usual.kind.si, usual.kind.us
    shown = f"{si.from_base(value):.6g} {si.label}".strip()
    if us != si:
        shown += f" ({us.from_base(value):.4g} {us.label})"
    size = "small" if abs(value) < usual.least else "large"
    bounds = f"{si.from_base(usual.least):.7g} to {si.from_base(usual.most):.7g} {si.label}".strip()
    return f"{shown} is implausibly {size}: the usual range is {bounds}. Check the number and its unit."


@lru_cache(maxsize=4096)
def _range_for(name: str, kind: str) -> _Usual | None:
    usual = _BY_NAME.get(name.rpartition(".")[2])
    fits = usual and kind in KINDS and usual.kind.dimension == KINDS[kind].dimension
    return usual if fits else _BY_KIND.get(kind)
