"""Each model against its formula as Mousavi, Esfahani and Rakhshanimehr print it, written out again here."""

import math

import numpy as np
import pytest

from reportgen import InputError, calculate

CHECK = "research/effective-inertia"
BEAM = {"b": "150 mm", "h": "200 mm", "d": "165 mm", "A_f": "471 mm^2", "fc": "38 MPa", "E_f": "41 GPa"}
LOADED = BEAM | {"rho_over_rho_b": 2.88, "M_a": "8 kN*m"}
RHO, REL, MODULI, E_C = 471 / (150 * 165), 2.88, 41 / 200, 4700 * math.sqrt(38)
PN = RHO * 41000 / E_C
K = math.sqrt(2 * PN + PN**2) - PN
IG, ICR = 1e8, 150 * 165**3 * (K**3 / 3 + PN * (1 - K) ** 2)
R, ETA = 0.62 * math.sqrt(38) / 8, 1 - ICR / IG


def branson(m=3, gross=1, cracked=1):
    return R**m * gross * IG + (1 - R**m) * cracked * ICR


def fitted(x1, x2, x3, x4, x5, x6):
    return branson(x1 + x2 * REL + x3 * R + x4 * MODULI, x5, x6)


PRINTED = {
    "branson": branson(),
    "aci-440.1r-03": branson(gross=0.5 * (MODULI + 1)),
    "aci-440.1r-06": branson(gross=REL / 5),
    "yost": branson(gross=(0.064 * REL + 0.13) * (MODULI + 1)),
    "benmokrane": branson(gross=1 / 7, cracked=0.84),
    "faza-gangarao": 23 * ICR * branson() / (8 * ICR + 15 * branson()),
    "toutanji-saafi": branson(max(3, 6 - 1000 * RHO * MODULI)),
    "alsayed-a": branson(5.5),
    "alsayed-b": (1.4 - 2 / 15 / R) * ICR,
    "rafi-nadjai": branson(gross=REL / 5, cracked=1 / ((0.0017 * REL + 0.8541) * (1 + MODULI / 2))),
    "bischoff": ICR / (1 - ETA * R**2),
    "bischoff-gross": ICR / (1 - (1.72 - 0.72 * R) * ETA * R**2),
    "isis": IG * ICR / (ICR + (1 - 0.5 * R**2) * (IG - ICR)),
    "hall-ghali": IG * ICR / (IG + 0.8 * R**2 * (ICR - IG)),
    "model-i": fitted(1.69, -0.51, 1.77, 6.67, 0.17, 0.94),
    "model-ii": fitted(0, -0.24, 5.35, 2.28, 0.13, 0.89),
    "model-iii": fitted(0.66, -0.30, 1.94, 4.64, 0.15, 0.89),
}


@pytest.mark.parametrize("model", PRINTED)
def test_printed_formula(model):
    assert calculate(CHECK, LOADED | {"model": model}).numbers["I_e"] == pytest.approx(PRINTED[model])


@pytest.mark.parametrize("model", [*PRINTED, "csa-s806-02"])
def test_an_uncracked_beam_has_its_gross_inertia(model):
    assert calculate(CHECK, BEAM | {"model": model, "M_a": "3 kN*m"}).numbers["I_e"] == pytest.approx(IG)


@pytest.mark.parametrize(
    ("model", "a_load", "cracked_share"),
    [
        ("csa-s806-02", None, lambda r: 1),
        ("csa-s806-02", 700, lambda r: 1),
        ("bischoff-gross", 700, lambda r: 1 - r**2),
    ],
)
def test_load_pattern_forms_equal_the_integral_of_curvature(model, a_load, cracked_share):
    x = (np.arange(200_000) + 0.5) / 200
    share = np.minimum(x / a_load, 1) if a_load else 1 - (1 - x / 1000) ** 2
    zeta = np.where(share > R, cracked_share(R / share), 0)
    expected = np.sum(8e6 * share / E_C * (zeta / ICR + (1 - zeta) / IG) * x) / 200
    inputs = LOADED | {"model": model, "L": "2 m"} | ({"a_load": f"{a_load} mm"} if a_load else {})
    assert calculate(CHECK, inputs).numbers["delta_i"] == pytest.approx(expected, rel=1e-4)


def test_the_balanced_ratio_is_aci_s():
    code = calculate("aci-440.1r-15/flexure", BEAM | {"f_fu_star": "700 MPa", "C_E": 1})
    assert calculate(CHECK, BEAM | {"f_fu_star": "700 MPa"}).numbers["rho_fb"] == pytest.approx(code.numbers["rho_fb"])


def test_use_outside_the_fitted_range_is_flagged():
    assert not calculate(CHECK, LOADED).warnings
    assert "20 to 79.7 MPa" in " ".join(calculate(CHECK, LOADED | {"fc": "90 MPa"}).warnings)


def test_a_negative_exponent_is_flagged():
    result = calculate(CHECK, BEAM | {"rho_over_rho_b": 7.75, "M_a": "19.11 kN*m"})
    assert result.numbers["m"] == pytest.approx(-0.33, abs=0.01)
    assert any("exponent is not positive" in each for each in result.warnings)


def test_a_negative_inertia_is_no_value():
    result = calculate(CHECK, BEAM | {"A_f": "1500 mm^2", "rho_over_rho_b": 15, "M_a": "19 kN*m"})
    assert result.numbers["I_m"] < 0
    assert "I_e" not in result.numbers
    assert "no positive inertia" in result.faults[0].reason


def test_loads_past_midspan_are_refused():
    with pytest.raises(InputError, match="half the span"):
        calculate(CHECK, LOADED | {"L": "2 m", "a_load": "1.2 m"})
