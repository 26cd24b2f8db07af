from math import radians, sqrt, tan

import pytest
from pytest import approx

from reportgen import InputError
from tests.checks.csa_support import beam, verdicts

S806, OLD, S6 = "csa-s806-12/shear", "csa-s806-02/shear", "csa-s6-19/shear"
FRP = {"A_fv": "142 mm^2", "s": "150 mm", "E_fv": "50 GPa", "f_fuv_star": "700 MPa"}
BENT = FRP | {"d_bv": "9.5 mm", "r_b": "38 mm"}
STEEL = {"A_v": "200 mm^2", "f_yt": "400 MPa", "s": "150 mm"}
D_V, RHO = 396, 1256 / (300 * 440)
STRAIN = (90e6 / D_V + 100e3) / (2 * 60000 * 1256)
WEB = 0.65 * sqrt(35) * 300 * D_V
UNBOUNDED = 0.05 * 0.65 * sqrt(100e3 * 440 / 90e6) * (1 + (60000 * RHO) ** (1 / 3)) * 35 ** (1 / 3) * 300 * D_V
SIZE = 750 / 890


def shear(check, **changes):
    return beam(check, **{"V_f": "100 kN", "M_f": "90 kN*m"} | changes)


def test_deep_beam_of_bentz_is_bounded_before_the_size_effect():
    """Bentz, Massam and Collins (2010): it failed at 146.5 kN. Bounding last would give 283 kN."""
    section = {"b": "450 mm", "d": "937 mm", "h": "1000 mm", "A_f": "2150.4 mm^2", "fc": "46 MPa", "E_f": "37 GPa"}
    assert shear(S806, **section, phi_c=1, M_f="305.46 kN*m").numbers["V_c"] == approx(153.09e3, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, SIZE * UNBOUNDED),
        ({"h": None}, SIZE * UNBOUNDED),
        ({"h": "600 mm"}, SIZE * UNBOUNDED * 432 / D_V),
        ({"M_f": "900 kN*m"}, SIZE * 0.11 * WEB),
        ({"V_f": "0 kN"}, SIZE * 0.11 * WEB),
        ({"M_f": "0 kN*m"}, SIZE * 0.22 * WEB),
        ({"M_f": "0 kN*m", "V_f": "0 kN"}, SIZE * 0.22 * WEB),
        ({"M_f": "0 kN*m", "arch_action": "yes"}, 2.5 * SIZE * 0.22 * WEB),
        ({"arch_action": "yes"}, 2.5 * 44 / 90 * SIZE * UNBOUNDED),
        ({"M_f": "900 kN*m", "arch_action": "yes"}, SIZE * 0.11 * WEB),
        ({"fc": "80 MPa"}, SIZE * UNBOUNDED * (60 / 35) ** (1 / 3)),
        ({"lambda_c": 0.75, "M_f": "900 kN*m"}, 0.75 * SIZE * 0.11 * WEB),
        (FRP | {"s": "100 mm"}, UNBOUNDED),
        (STEEL, UNBOUNDED),
        (FRP, SIZE * UNBOUNDED),
    ],
)
def test_s806_concrete_contribution(changes, expected):
    assert shear(S806, **changes).numbers["V_c"] == approx(expected)


def test_no_size_effect_up_to_300_mm():
    assert shear(S806, d="250 mm", h="300 mm").numbers["k_s"] == 1


def test_s806_takes_the_lower_stirrup_stress_and_says_so():
    result = shear(S806, **FRP)
    cot = 1 / tan(radians(30 + 7000 * STRAIN))
    assert result.numbers["f_fv"] == approx(0.4 * 250)
    assert result.numbers["V_s"] == approx(0.4 * 0.75 * 142 * 250 * D_V * cot / 150)
    assert result.numbers["A_v_min"] == approx(0.07 * sqrt(35) * 300 * 150 / 100)
    assert result.numbers["s_max"] == approx(0.6 * D_V * cot)
    assert verdicts(result)["Minimum stirrups"] == "fail"
    assert any("other reading" in note for note in result.notes)


def test_s806_steel_stirrups_and_the_steepest_strut():
    numbers = shear(S806, **STEEL, M_f="400 kN*m").numbers
    assert numbers["V_s"] == approx(0.85 * 200 * 400 * D_V / tan(radians(60)) / 150)
    assert numbers["V_r"] == approx(numbers["V_c"] + numbers["V_s"])


@pytest.mark.parametrize("check", [S806, S6])
def test_moment_is_at_least_shear_times_depth(check):
    assert shear(check, **STEEL, M_f="0 kN*m").numbers["eps_x"] == approx(100e3 / (60000 * 1256))


@pytest.mark.parametrize(("check", "share"), [(S806, 0.22 * 0.65), (S6, 0.25 * 0.75)])
def test_web_crushing_caps_the_resistance(check, share):
    assert shear(check, **STEEL | {"A_v": "2000 mm^2"}).numbers["V_r"] == approx(share * 35 * 300 * D_V)


@pytest.mark.parametrize("check", [S806, OLD, S6])
def test_a_beam_needs_stirrups_where_a_slab_does_not(check):
    demand = {"V_f": "40 kN", "M_f": "90 kN*m"}
    assert verdicts(shear(check, **demand))["Shear without stirrups"] == "fail"
    assert shear(check, **demand, slab="yes").verdict == "pass"


def test_axial_tension_never_passes_under_s806():
    assert shear(S806, V_f="10 kN", N_f="50 kN").verdict == "incomplete"


def test_two_kinds_of_stirrup_are_refused():
    with pytest.raises(InputError, match="A_v"):
        shear(S806, **FRP | STEEL)


def test_s806_02_uses_d_and_a_45_degree_truss():
    web = 0.6 * sqrt(35) * 300 * 440
    numbers = shear(OLD, **FRP | {"A_fv": "400 mm^2"}).numbers
    assert numbers["A_v_min"] == approx(0.3 * sqrt(35) * 300 * 150 / 200)
    assert numbers["V_c"] == approx(0.035 * 0.6 * (35 * RHO * 60000 * 44 / 90) ** (1 / 3) * 300 * 440)
    assert numbers["V_s"] == approx(0.4 * 0.75 * 400 * 700 * 440 / 150)
    assert shear(OLD, **FRP | {"A_fv": "900 mm^2"}).numbers["V_s"] == approx(0.6 * web)
    assert shear(OLD, **STEEL).numbers["V_s"] == approx(0.85 * 200 * 400 * 440 / 150)
    assert shear(OLD, **STEEL, M_f="900 kN*m").numbers["V_c"] == approx(0.1 * web)
    assert shear(OLD, **STEEL, A_f="6000 mm^2", M_f="0 kN*m").numbers["V_c"] == approx(0.2 * web)


@pytest.mark.parametrize(("d", "factor"), [(440, 130 / 1440), (900, 0.08)])
def test_s806_02_deep_section_without_stirrups(d, factor):
    assert shear(OLD, d=f"{d} mm", h=None).numbers["V_c"] == approx(factor * 0.6 * sqrt(35) * 300 * d)


def s6_concrete(strain, spacing, cracking=0.4 * 35**0.5):
    return 2.5 * 0.4 / (1 + 1500 * strain) * 1300 / (1000 + spacing) * 0.75 * cracking * 300 * D_V


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"a_g": "20 mm"}, s6_concrete(STRAIN, D_V)),
        ({}, s6_concrete(STRAIN, 1.4 * D_V)),
        ({"a_g": "40 mm"}, s6_concrete(STRAIN, 0.85 * D_V)),
        ({"M_f": "400 kN*m"}, s6_concrete(0.003, 1.4 * D_V)),
        ({"N_f": "100 kN"}, s6_concrete(STRAIN + 50e3 / (2 * 60000 * 1256), 1.4 * D_V)),
        ({"fc": "80 MPa"}, s6_concrete(STRAIN, 35 / 15 * D_V, 3.2)),
        (BENT, s6_concrete(STRAIN, 300)),
    ],
)
def test_s6_general_method(changes, expected):
    assert shear(S6, **changes).numbers["V_c"] == approx(expected)


@pytest.mark.parametrize(
    ("changes", "stress"),
    [({}, 200), ({"E_fv": "70 GPa"}, 0.5 * 700 / 1.5), ({"f_fb_star": "270 MPa"}, 180), ({"eps_v": 0.003}, 150)],
)
def test_s6_stirrups(changes, stress):
    numbers = shear(S6, **BENT | changes, fiber="glass").numbers
    assert numbers["V_s"] == approx(0.65 * 142 * stress * D_V / tan(radians(29 + 7000 * STRAIN)) / 150)
    assert numbers["A_v_min"] == approx(0.06 * sqrt(35) * 300 * 150 / stress)


def test_s6_steel_stirrups_close_up_under_high_shear():
    numbers = shear(S6, **STEEL).numbers
    assert numbers["V_s"] == approx(0.9 * 200 * 400 * D_V / tan(radians(29 + 7000 * STRAIN)) / 150)
    assert numbers["s_max"] == approx(0.75 * D_V)
    assert shear(S6, **STEEL, V_f="320 kN").numbers["s_max"] == approx(0.33 * D_V)
