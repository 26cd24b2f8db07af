import pytest
from pytest import approx
from scipy.optimize import brentq

from reportgen import InputError, calculate
from tests.checks.csa_support import BEAM, beam, verdicts

S806, OLD, S6 = "csa-s806-12/flexure", "csa-s806-02/flexure", "csa-s6-19/flexure"
ALPHA, BETA = 0.85 - 0.0015 * 35, 0.97 - 0.0025 * 35


def flexure(check, **changes):
    return beam(check, **{"f_fu_star": "1000 MPa"} | changes)


def crushing(phi_c, phi_f, area=1256):
    """Axis depth, bar stress and moment when the concrete crushes, whatever the bars can bear."""
    c = brentq(lambda c: ALPHA * phi_c * 35 * 300 * BETA * c - phi_f * area * 210 * (440 - c) / c, 1, 440)
    stress = 210 * (440 - c) / c
    return c, stress, phi_f * area * stress * (440 - BETA * c / 2)


def test_worked_beam_to_s806():
    result = flexure(S806, M_f="200 kN*m")
    assert [result.numbers[name] for name in ("c", "f_f", "M_r")] == approx([115.59, 589.4, 215.98e6], rel=1e-4)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("check", "fiber", "phi_c", "phi_f"),
    [
        (S806, "carbon", 0.65, 0.75),
        (OLD, "glass", 0.60, 0.75),
        (S6, "glass", 0.75, 0.65),
        (S6, "carbon", 0.75, 0.80),
        (S6, "aramid", 0.75, 0.65),
        (S6, None, 0.75, 0.65),
    ],
)
def test_each_factor_enters_equilibrium(check, fiber, phi_c, phi_f):
    numbers = flexure(check, fiber=fiber, h=None).numbers
    assert (numbers["c"], numbers["f_f"], numbers["M_r"]) == approx(crushing(phi_c, phi_f))


def test_inch_pound_display_keeps_the_si_constants():
    inputs = BEAM | {"f_fu_star": "1000 MPa"}
    assert calculate(S806, inputs, "US").numbers == calculate(S806, inputs).numbers


def test_block_factors_stop_at_two_thirds():
    numbers = flexure(S806, fc="130 MPa").numbers
    assert (numbers["alpha_1"], numbers["beta_1"]) == (0.67, 0.67)


@pytest.mark.parametrize(("check", "phi_c", "phi_f"), [(S806, 0.65, 0.75), (OLD, 0.6, 0.75), (S6, 0.75, 0.65)])
def test_rupture_never_reports_the_crushing_moment(check, phi_c, phi_f):
    numbers = flexure(check, A_f="300 mm^2").numbers
    balanced = 440 * 7 / (7 + 2000 * 1000 / 60000)
    assert numbers["f_f"] == 1000
    assert numbers["c_b"] == approx(balanced)
    assert numbers["M_r"] == approx(phi_f * 300 * 1000 * (440 - BETA * balanced / 2))
    assert numbers["M_r"] < 0.8 * crushing(phi_c, phi_f, 300)[2]


@pytest.mark.parametrize(("check", "margin", "phi_f"), [(S806, 1.6, 0.75), (S6, 1.5, 0.65)])
def test_rupture_needs_a_margin(check, margin, phi_f):
    resistance = phi_f * 300 * 1000 * (440 - BETA * 76.364 / 2) / 1e6
    for share, verdict in ((0.99, "pass"), (1.01, "fail")):
        assert flexure(check, A_f="300 mm^2", M_f=f"{share * resistance / margin:.2f} kN*m").verdict == verdict
    assert flexure(check, A_f="300 mm^2").verdict == "incomplete"


def test_rupture_fails_where_it_is_not_accepted():
    for result in flexure(OLD, A_f="300 mm^2"), flexure(S806, A_f="300 mm^2", accept_rupture="no"):
        assert verdicts(result)["Least depth of the neutral axis"] == "fail"


def test_one_layer_and_a_flange_as_wide_as_the_web_change_nothing():
    for area in "300 mm^2", "1256 mm^2":
        general = flexure(S806, A_f=area, A_i=[area], d_i=["440 mm"], b_flange="300 mm", h_flange="50 mm")
        assert general.numbers["M_r"] == approx(flexure(S806, A_f=area).numbers["M_r"])


def test_outer_layer_ruptures_first():
    numbers = flexure(S806, A_f="300 mm^2", A_i=["150 mm^2"] * 2, d_i=["465 mm", "415 mm"]).numbers
    c = 465 * 0.0035 / (0.0035 + 1 / 60)
    assert numbers["f_i"] == approx((1000, 1000 * (415 - c) / (465 - c)))


def test_minimum_resistance_is_waived_in_s6_alone():
    light = {"A_f": "130 mm^2", "M_f": "15 kN*m"}
    s806, s6 = flexure(S806, **light), flexure(S6, **light)
    assert s806.numbers["M_cr"] == approx(0.6 * 35**0.5 * 300 * 500**2 / 6)
    assert s6.numbers["M_cr"] == approx(0.4 * 35**0.5 * 300 * 500**2 / 6)
    assert (verdicts(s806)["Minimum resistance"], s6.verdict) == ("fail", "pass")
    assert verdicts(flexure(S6, A_f="130 mm^2"))["Minimum resistance"] == "not-checked"
    assert verdicts(flexure(S6, A_f="130 mm^2", M_f="25 kN*m"))["Minimum resistance"] == "fail"


@pytest.mark.parametrize(("modulus", "ratio"), [("60 GPa", 400 / 60000), ("200 GPa", 0.0025)])
def test_slab_minimum_holds_in_both_directions(modulus, ratio):
    strip = {"b": "1000 mm", "h": "90 mm", "E_f": modulus}
    across = calculate("csa-s806-12/shrinkage", strip | {"A_ts": "200 mm^2", "s_ts": "280 mm"})
    along = flexure(S806, **strip, d="60 mm", A_f="200 mm^2", slab="yes", s_bar="280 mm")
    for result in across, along:
        assert (result.numbers["A_ts_min"], result.numbers["s_ts_max"]) == approx((ratio * 90000, 270))
        assert [limit.verdict for limit in result.limits[-2:]] == ["fail", "fail"]


@pytest.mark.parametrize("check", [S806, OLD, S6])
def test_basalt_never_passes(check):
    assert flexure(check, fiber="basalt", M_f="100 kN*m").verdict == "incomplete"


def test_impossible_section_is_refused():
    with pytest.raises(InputError, match="effective depth"):
        flexure(S806, d="520 mm")


def performance_factor(area, c, curvature, stress):
    modulus = 3000 * 35**0.5 + 6900
    axis = brentq(lambda x: 300 * x**2 / 2 - 60000 / modulus * area * (440 - x), 1, 440)
    service = 0.001 * modulus * 300 * axis / 2 * (440 - axis / 3)
    return area * stress * (440 - BETA * c / 2) * curvature / (service * 0.001 / axis)


def test_deformability_at_crushing():
    c, stress, _ = crushing(1, 1)
    result = flexure("csa-s6-19/deformability")
    assert result.numbers["J"] == approx(performance_factor(1256, c, 0.0035 / c, stress))
    assert (result.numbers["J_min"], result.verdict) == (4, "pass")


def test_deformability_at_rupture():
    c = 100 * 1000 / (ALPHA * 35 * 300 * BETA)
    result = flexure("csa-s6-19/deformability", A_f="100 mm^2")
    assert result.numbers["J"] == approx(performance_factor(100, c, 1 / 60 / (440 - c), 1000))
    assert result.verdict == "fail"


def test_deformability_asks_more_of_a_t_section():
    assert flexure("csa-s6-19/deformability", b_flange="900 mm", h_flange="100 mm").numbers["J_min"] == 6
