from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from reportgen import InputError
from tests.checks.csa_support import beam, verdicts

E_S806, E_S6 = 4500 * sqrt(35), 3000 * sqrt(35) + 6900
GROSS = 300 * 500**3 / 12
CRACKS, DEFLECTION = "csa-s806-12/crack-control", "csa-s806-12/deflection"


def axis(modulus):
    return brentq(lambda x: 300 * x**2 / 2 - 60000 / modulus * 1256 * (440 - x), 1, 440)


def bar_stress(moment, modulus):
    return moment / (1256 * (440 - axis(modulus) / 3))


def service(check, **changes):
    return beam(check, **{"M_a": "90 kN*m"} | changes)


@pytest.mark.parametrize(
    ("check", "changes", "expected"),
    [
        (DEFLECTION, {}, E_S806),
        (DEFLECTION, {"unit_weight": "25 kN/m^3"}, E_S806),
        (DEFLECTION, {"density": "2400 kg/m^3"}, (3300 * sqrt(35) + 6900) * (24 / 23) ** 1.5),
        (DEFLECTION, {"lambda_c": 0.75, "unit_weight": "17.652 kN/m^3"}, (3300 * sqrt(35) + 6900) * (18 / 23) ** 1.5),
        ("csa-s6-19/deflection", {}, E_S6),
        ("csa-s6-19/deflection", {"density": "2400 kg/m^3"}, E_S6 * (24 / 23) ** 1.5),
    ],
)
def test_concrete_modulus(check, changes, expected):
    assert service(check, **changes).numbers["E_c"] == approx(expected, rel=1e-4)


def test_light_concrete_needs_its_density():
    assert "E_c" not in service(DEFLECTION, lambda_c=0.85).numbers


def test_worked_crack_parameter():
    result = service(CRACKS, bars=4, exposure="interior")
    assert (result.numbers["f_fs"], result.numbers["z"]) == approx((173.67, 56568), rel=1e-4)
    assert (result.numbers["z_max"], result.verdict) == (45000, "fail")


@pytest.mark.parametrize(
    ("changes", "cover", "area"),
    [
        ({"s": "100 mm"}, 60, 120 * 100),
        ({"bars": 4, "s": "60 mm"}, 60, 120 * 75),
        ({"bars": 4, "c_c": "50 mm"}, 60, 120 * 75),
        ({"bars": 4, "h": "530 mm", "c_c": "80 mm"}, 60, 120 * 75),
        ({"bars": 4, "b_tension": "800 mm"}, 60, 120 * 200),
    ],
)
def test_concrete_around_each_bar(changes, cover, area):
    numbers = service(CRACKS, exposure="exterior", **changes).numbers
    assert numbers["z"] == approx(1.2 * 200 / 60 * bar_stress(90e6, E_S806) * (cover * area) ** (1 / 3))
    assert numbers["z_max"] == 38000


@pytest.mark.parametrize("check", [CRACKS, "csa-s806-02/crack-control", "csa-s6-19/crack-control"])
def test_cracks_are_not_limited_at_low_strain(check):
    assert set(verdicts(service(check, M_a="45 kN*m", s="300 mm", exposure="aggressive")).values()) == {
        "not-applicable"
    }
    assert service(check, M_a="48 kN*m", s="400 mm", exposure="aggressive").verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "bond", "cover"),
    [
        ({}, 1.0, 60),
        ({"surface": "ribbed"}, 1.0, 60),
        ({"surface": "sand-coated"}, 0.8, 60),
        ({"surface": "sand-coated", "k_b": 0.9}, 0.9, 60),
        ({"c_c": "54 mm"}, 1.0, 60),
        ({"c_c": "54 mm", "c_c_max": "50 mm"}, 1.0, 56),
    ],
)
def test_s6_crack_width(changes, bond, cover):
    numbers = service("csa-s6-19/crack-control", s="70 mm", exposure="aggressive", **changes).numbers
    gradient = (500 - axis(E_S6)) / (440 - axis(E_S6))
    assert numbers["w"] == approx(2 * bar_stress(90e6, E_S6) / 60000 * gradient * bond * hypot(cover, 35))
    assert numbers["w_max"] == 0.5


@pytest.mark.parametrize(("edition", "modulus"), [("csa-s806-12", E_S806), ("csa-s6-19", E_S6)])
@pytest.mark.parametrize(("fiber", "share"), [("glass", 0.25), ("aramid", 0.35), ("carbon", 0.65)])
def test_service_stress(edition, modulus, fiber, share):
    result = service(f"{edition}/service-stress", fiber=fiber, f_fu_star="1000 MPa")
    assert result.utilization == approx(bar_stress(90e6, modulus) / (share * 1000))


@pytest.mark.parametrize(("edition", "allowed"), [("csa-s806-12", 0.002 * 60000), ("csa-s806-02", 0.3 * 1000)])
def test_sustained_load_limits_glass(edition, allowed):
    def sustained(fiber):
        return beam(f"{edition}/creep-rupture", M_sus="50 kN*m", fiber=fiber, f_fu_star="1000 MPa")

    assert sustained("glass").utilization == approx(bar_stress(50e6, E_S806) / allowed)
    assert verdicts(sustained("carbon")) == {"Creep rupture": "not-applicable"}
    assert sustained("basalt").verdict == "incomplete"


def test_worked_deflection():
    numbers = service(DEFLECTION, L="6 m").numbers
    assert (numbers["M_cr"], numbers["delta_i"]) == approx((44.371e6, 29.438), rel=1e-4)


def cracked_inertia(modulus):
    return 300 * axis(modulus) ** 3 / 3 + 60000 / modulus * 1256 * (440 - axis(modulus)) ** 2


# The moment over its peak, at a share x of the span from the support, or from the tip of a cantilever.
SHAPES = {
    ("simple", "uniform"): lambda x: 4 * x * (1 - x),
    ("simple", "point"): lambda x: 2 * np.minimum(x, 1 - x),
    ("simple", "two-point"): lambda x: np.minimum(np.minimum(x, 1 - x) / 0.3, 1),
    ("cantilever", "uniform"): lambda x: x**2,
    ("cantilever", "point"): lambda x: x,
}


@pytest.mark.parametrize(
    ("edition", "modulus", "strength"),
    [("csa-s806-12", E_S806, 0.6), ("csa-s806-02", E_S806, 0.6), ("csa-s6-19", E_S6, 0.4)],
)
@pytest.mark.parametrize(("support", "loading"), SHAPES)
@pytest.mark.parametrize("peak", [25, 46, 150])
def test_closed_forms_agree_with_virtual_work(edition, modulus, strength, support, loading, peak):
    x = (np.arange(200_000) + 0.5) / 200_000
    moment = peak * 1e6 * SHAPES[support, loading](x)
    inertia = np.where(moment > strength * sqrt(35) * GROSS / 250, cracked_inertia(modulus), GROSS)
    virtual = x if support == "cantilever" else np.minimum(x, 1 - x) / 2
    offset = "1.8 m" if loading == "two-point" else None
    result = beam(f"{edition}/deflection", L="6 m", M_a=f"{peak} kN*m", support=support, loading=loading, a_load=offset)
    assert result.numbers["delta_i"] == approx(np.mean(moment * virtual / (modulus * inertia)) * 6000**2, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "cracked"),
    [
        ({"loading": "other"}, True),
        ({"support": "continuous"}, True),
        ({"support": "fixed", "M_a": "30 kN*m"}, False),
        ({"support": "fixed", "M_a": "30 kN*m", "I_e_ends": "5e8 mm^4"}, True),
    ],
)
def test_other_spans_take_the_cracked_inertia_once_any_part_cracks(changes, cracked):
    numbers = service(DEFLECTION, L="6 m", K=0.07, **changes).numbers
    assert numbers["I_e"] == approx(cracked_inertia(E_S806) if cracked else GROSS)
    assert numbers["delta_i"] == approx(0.07 * numbers["M_a"] * 6000**2 / (E_S806 * numbers["I_e"]))


@pytest.mark.parametrize(("months", "factor"), [(3, 1.1), (6, 1.3), (12, 1.5), (13, 2.0), (60, 2.0)])
def test_long_term_deflection(months, factor):
    numbers = service(DEFLECTION, L="6 m", M_sus="60 kN*m", months=months).numbers
    assert numbers["delta_lt"] == approx(factor * 29.438 * 60 / 90, rel=1e-4)


@pytest.mark.parametrize("changes", [{"a_load": "4 m"}, {"a_load": "2 m", "support": "cantilever"}])
def test_two_loads_outside_their_case_are_refused(changes):
    with pytest.raises(InputError):
        service(DEFLECTION, L="6 m", loading="two-point", **changes)


def test_s6_deflection_says_what_it_rests_on():
    assert any("CSA S806" in note for note in service("csa-s6-19/deflection", L="6 m").notes)


@pytest.mark.parametrize(("exposure", "allowed"), [("interior", 0.7), ("exterior", 0.5)])
def test_s6_takes_the_outdoors_as_aggressive(exposure, allowed):
    assert service("csa-s6-19/crack-control", s="70 mm", exposure=exposure).numbers["w_max"] == allowed


@pytest.mark.parametrize("edition", ["csa-s806-12", "csa-s806-02", "csa-s6-19"])
@pytest.mark.parametrize(("support", "loading"), SHAPES)
@pytest.mark.parametrize("dead", ["25 kN*m", "50 kN*m"])
def test_live_load_deflection_is_the_total_less_that_under_dead_load(edition, support, loading, dead):
    span = {"L": "6 m", "support": support, "loading": loading, "a_load": "1.8 m" if loading == "two-point" else None}
    total = beam(f"{edition}/deflection", M_a="90 kN*m", M_DL=dead, **span).numbers
    alone = beam(f"{edition}/deflection", M_a=dead, **span).numbers
    assert total["delta_L"] == approx(total["delta_i"] - alone["delta_i"])
