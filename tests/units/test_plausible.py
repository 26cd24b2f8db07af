import pytest

from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_quantity
from reportgen.units.plausible import doubt


def doubted(name, text, kind):
    return doubt(name, parse_quantity(text, KINDS[kind]), KINDS[kind])


@pytest.mark.parametrize(
    ("name", "text", "kind", "size"),
    [
        ("fc", "35 psi", "concrete_stress", "small"),
        ("fc", "4000 MPa", "concrete_stress", "large"),
        ("E_f", "60 MPa", "modulus", "small"),
        ("b", "400 m", "length", "large"),
        ("stirrups.spacing", "6 mm", "length", "small"),
        ("span", "6000 m", "span", "large"),
        ("eps_fu_star", "1.5", "strain", "large"),
        ("w", "15 N/m", "line_load", "small"),
        ("M_u", "180 N-mm", "moment", "small"),
        ("anything", "-15000 kN/m", "line_load", "large"),
    ],
)
def test_a_slip_of_the_unit_is_doubted(name, text, kind, size):
    assert f"implausibly {size}" in doubted(name, text, kind)


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("fc", "2500 psi", "concrete_stress"),
        ("E_f", "33000 ksi", "modulus"),
        ("t_f", "0.0065 in", "length"),
        ("cover", "0", "length"),
        ("M_u", "-900 kip-ft", "moment"),
        ("d", "0.5", "number"),
    ],
)
def test_ordinary_values_are_not(name, text, kind):
    assert doubted(name, text, kind) is None
