from math import pi, sqrt

import pytest
from pytest import approx

from reportgen import calculate
from tests.checks.csa_support import verdicts

BAR = {"d_b": "16 mm", "A_b": "200 mm^2", "fc": "36 MPa", "f_fu_star": "1000 MPa", "top_bar": "no", "fiber": "glass"}
PLACED = BAR | {"d_c": "50 mm", "s_bar": "150 mm"}
S806 = PLACED | {"f_f": "600 MPa", "surface": "sand-coated"}
BASE = 1.15 * 0.8 * 600 * 200 / (40 * 5)
BASE_S6 = 0.45 * 0.8 * 1000 / 2.4 * 200 / 40


def run(check, inputs):
    return calculate(check, {name: value for name, value in inputs.items() if value is not None})


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"top_bar": "yes"}, 1.3),
        ({"lambda_c": 0.85}, 1.2),
        ({"lambda_c": 0.75}, 1.3),
        ({"A_b": "400 mm^2"}, 2 / 0.8),
        ({"A_b": None}, pi * 64 / 200),
        ({"fiber": "aramid"}, 1.25),
        ({"surface": "ribbed"}, 1.05),
        ({"surface": "indented"}, 1.8),
        ({"surface": None}, 1.8),
        ({"d_c": "32 mm"}, 40 / 32),
        ({"s_bar": "45 mm"}, 40 / 30),
        ({"s_bar": None, "C": "25 mm"}, 40 / 25),
        ({"d_cs": "60 mm"}, 1),
        ({"fc": "16 MPa"}, 5 / 4),
        ({"f_f": None}, 1000 / 600),
        ({"f_fu_star": None}, 1),
        ({"f_f": "100 MPa"}, 300 / BASE),
    ],
)
def test_s806_development_length(changes, factor):
    assert run("csa-s806-12/development", S806 | changes).numbers["l_d"] == approx(factor * BASE)


@pytest.mark.parametrize(("fc", "root"), [("36 MPa", 6), ("81 MPa", 8)])
def test_s806_02_counts_stronger_concrete(fc, root):
    assert run("csa-s806-02/development", S806 | {"fc": fc}).numbers["l_d"] == approx(BASE * 5 / root)


@pytest.mark.parametrize(("past", "verdict"), [("160 mm", "pass"), ("150 mm", "fail")])
def test_development_at_a_simple_support(past, verdict):
    end = {"simple_end": "yes", "M_r": "80 kN*m", "V_f": "200 kN", "l_a": past, "l_e": "3 m"}
    assert run("csa-s806-12/development", S806 | end).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"top_bar": "yes"}, 1.3),
        ({"k_4": 1}, 1.25),
        ({"d_c": "25 mm"}, 40 / 25),
        ({"d_c": "25 mm", "A_tr": "200 mm^2", "f_yt": "420 MPa", "s": "100 mm", "bars": 4, "E_f": "60 GPa"}, 40 / 31),
        ({"A_tr": "200 mm^2", "f_yt": "420 MPa", "s": "100 mm", "bars": 4, "E_f": "60 GPa"}, 1),
    ],
)
def test_s6_develops_the_full_strength(changes, factor):
    assert run("csa-s6-19/development", PLACED | changes).numbers["l_d"] == approx(factor * BASE_S6)


def test_s6_00_bond_stress_balances_the_bar_force():
    numbers = run("csa-s6-00/bond", PLACED).numbers
    assert numbers["l_d"] == approx(BASE_S6)
    assert numbers["u"] * pi * 16 * BASE_S6 == approx(200 * 1000)


def test_s6_00_bond_stress_needs_no_bar_strength():
    numbers = run("csa-s6-00/bond", {"fc": "36 MPa", "d_b": "16 mm", "C": "25 mm", "top_bar": "no"}).numbers
    assert numbers["u"] == approx(2.4 * 25 / (0.45 * pi * 16 * 0.8))


@pytest.mark.parametrize(
    ("edition", "inputs", "length"),
    [("csa-s806-12", S806, BASE), ("csa-s806-02", S806, BASE * 5 / 6), ("csa-s6-19", PLACED, BASE_S6)],
)
def test_lap_splice(edition, inputs, length):
    assert run(f"{edition}/lap-splice", inputs | {"l_lap": "1 m"}).utilization == approx(1.3 * length / 1000)


@pytest.mark.parametrize(
    ("stress", "fc", "length"),
    [(500, 36, 165 * 16 / 6), (775, 36, 250 * 16 / 6), (1200, 36, 330 * 16 / 6), (500, 144, 230)],
)
def test_s806_hook(stress, fc, length):
    inputs = {"d_b": "16 mm", "fc": f"{fc} MPa", "f_f": f"{stress} MPa"}
    assert run("csa-s806-12/hook", inputs).numbers["l_bhf"] == approx(length)
    light = run("csa-s806-12/hook", inputs | {"lambda_c": 0.75, "fc": "25 MPa"})
    assert light.numbers["l_bhf"] == approx(1.3 * light.numbers["K_hook"] * 16 / sqrt(25))


def test_s6_hook_passes_only_on_the_engineers_length():
    assert run("csa-s6-19/hook", {"l_hook": "2 m"}).verdict == "incomplete"
    assert run("csa-s6-19/hook", {"l_hook": "2 m", "l_bhf": "400 mm"}).verdict == "pass"


@pytest.mark.parametrize(
    ("edition", "main", "stirrup", "verdict"), [("csa-s806-12", 40, 30, "pass"), ("csa-s806-02", 70, 40, "fail")]
)
def test_cover(edition, main, stirrup, verdict):
    result = run(f"{edition}/cover", {"cover": "35 mm", "c_c": "45 mm", "d_b": "20 mm", "d_bv": "10 mm"})
    assert (result.numbers["c_c_min"], result.numbers["c_v_min"]) == (main, stirrup)
    assert set(verdicts(result).values()) == {verdict}
