import math

import pytest

from reportgen import calculate

# Beam B-3 of Rakhshanimehr, Esfahani and Mousavi (2013).
PLAIN = {"fc": "41.2 MPa", "d_b": "16 mm", "C": "25 mm", "L_d": "400 mm", "top_bar": "no", "E_f": "60 GPa"}
B_3 = PLAIN | {"surface": "ribbed", "A_tr": "50.3 mm^2", "f_yt": "300 MPa", "s": "100 mm"}


def bond(inputs):
    return calculate("research/splice-bond", inputs)


def corroded(**inputs):
    return calculate("research/corroded-splice", {"c_over_db": 2, "mass_loss": "3.21 %"} | inputs)


@pytest.mark.parametrize(
    ("surface", "product"), [("ribbed", 0.21), ("sand-coated", 0.17), ("grooved", 0.08), ("helically-wrapped", 0.03)]
)
def test_printed_bond_formula_for_a_top_bar(surface, product):
    expected = 0.083 * 41.2**0.5 / 1.3 * (2.36 + 0.177 * 25 / 16 + 59 * 16 / 400 + product * 50.3 * 300 / 1600)
    assert bond(B_3 | {"surface": surface, "top_bar": "yes"}).numbers["u"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("inputs", [PLAIN, B_3])
@pytest.mark.parametrize("suffix", ["", "_aci", "_csa"])
def test_each_length_develops_the_stress(inputs, suffix):
    length = bond(inputs | {"f_fr": "600 MPa"}).numbers[f"L_req{suffix}"]
    strength = bond(inputs | {"L_d": f"{length:.6f} mm"}).numbers[f"u{suffix}"]
    assert strength * math.pi * 16 * length == pytest.approx(600 * math.pi * 16**2 / 4)


def test_the_csa_bond_strength_is_that_of_the_edition():
    inputs = {name: value for name, value in B_3.items() if name != "surface"} | {"bars": 1, "k_4": 0.8}
    assert bond(B_3).numbers["u_csa"] == pytest.approx(calculate("csa-s6-00/bond", inputs).numbers["u"])


def test_a_short_splice_fails_and_heavy_stirrups_are_flagged():
    assert bond(B_3 | {"f_fr": "600 MPa"}).verdict == "fail"
    assert not bond(B_3).warnings
    assert "pull out" in bond(B_3 | {"s": "20 mm"}).warnings[0]


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("moodi", 1 + 3 * (0.845 * 8 - 7.646 * 4 + 23.25 * 2 - 27.2) / 100 * (3.21 - 1.2)),
        ("shihata", 1 - 0.1 * 3.21),
        ("bhargava", math.exp(-0.117 * (3.21 - 1.5))),
        ("cabrera", 1 - 0.056 * 3.21),
        ("lee", math.exp(-0.0561 * 3.21)),
        ("chung", 0.116 * 0.0321**-0.55),
        ("shayanfar-ghalehnovi", 0.932 + 0.044 * 2 - 0.823 * 3.21 / 20),
    ],
)
def test_printed_corrosion_formulas(model, expected):
    assert corroded(model=model, C_II="20 %").numbers["R"] == pytest.approx(expected)
    assert corroded(model=model, C_II="20 %", mass_loss="0 %").numbers["R"] == 1


@pytest.mark.parametrize(("inputs", "expected"), [({"c_over_db": 6}, 1), ({"mass_loss": "20 %"}, 0)])
def test_the_ratio_stays_from_zero_to_one_and_is_flagged(inputs, expected):
    result = corroded(**inputs)
    assert result.numbers["R"] == expected
    assert result.warnings


def test_a_longer_lap_makes_up_for_lost_bond():
    assert corroded(f_y="400 MPa").verdict == "fail"
    assert corroded(f_y="400 MPa", lap_ratio=1.4).verdict == "pass"
