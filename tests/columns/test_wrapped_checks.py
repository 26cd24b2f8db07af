import numpy as np
import pytest

import reportgen
from tests.columns.columns import CARBON, bar_places, by_strips, depth_of, random_section, with_steel, work

INTERACTION, AXIAL, LIMIT = (f"aci-440.2r-17/{name}" for name in ("interaction", "axial", "column-limit"))
# The column of ACI 440.2R-17 design examples 16.8 and 16.9, as recalled and recomputed by a model.
EXAMPLE = {
    "b": "24 in", "h": "24 in", "r_c": "1 in", "A_st": "15.24 in^2", "transverse": "ties", "fc": "6.5 ksi",
    "f_y": "60 ksi", "t_f": "0.013 in", "E_f": "33000 ksi", "f_fu_star": "550 ksi", "eps_fu_star": "0.0167",
    "C_E": "0.95", "plies": "6",
}  # fmt: skip
SQUARE = {"b": 400.0, "h": 400.0, "r_c": 30.0, "A_st": 3900.0, "fc": 30.0, "f_y": 420.0, "plies": 4.0} | CARBON
CAGE = {"bars_per_face": 3.0, "d_edge": 62.0}


def guide_curve(fc, slope):
    modulus = 4700 * fc**0.5
    knee = 2 * fc / (modulus - slope)
    return lambda e: np.where(e < knee, modulus * e - (modulus - slope) ** 2 * e**2 / (4 * fc), fc + slope * e)


def steel(strain):
    return np.clip(200e3 * strain, -420, 420)


@pytest.mark.parametrize("edition", ["aci-440.2r-17", "aci-440.2r-08"])
def test_examples_16_8_and_16_9(edition):
    axial = reportgen.calculate(f"{edition}/axial", EXAMPLE, "US").values
    assert axial["kappa_a"].magnitude == pytest.approx(0.4246, rel=0.005)
    assert axial["f_cc"].to("ksi").magnitude == pytest.approx(8.262, rel=0.005)
    assert axial["phi_P_n"].to("kip").magnitude == pytest.approx(2523, rel=0.005)
    found = reportgen.calculate(f"{edition}/interaction", EXAMPLE | {"bars_per_face": 4, "d_edge": "2 in"}, "US").values
    expected = {"phi_P_n_A": 2523, "phi_P_n_B": 2210, "phi_M_n_B": 682, "phi_P_n_C": 1320, "phi_M_n_C": 992}
    # The example rounds its strains, which moves point C by about 1%.
    assert {name: found[name].magnitude for name in expected} == pytest.approx(expected, rel=0.015)


@pytest.mark.parametrize("plies", [0.0, 12.0])
@pytest.mark.parametrize("seed", range(16))
def test_points_b_and_c_agree_with_numerical_integration(seed, plies):
    section = random_section(seed)
    found = work(INTERACTION, **with_steel(section), **CARBON, plies=plies).numbers
    assert found["confined_B"] == (plies > 0)
    slope, top = found.get("E_2_B", 0.0), found.get("eps_ccu_B", 0.003)
    for point, c in (("B", found["d"]), ("C", found["d"] * top / (top + 0.0021))):
        axial, moment = by_strips(section, lambda z, c=c: top * (c - z) / c, guide_curve(section["fc"], slope), steel)
        assert found[f"phi_P_n_{point}"] == pytest.approx(0.65 * axial, rel=2e-4)
        assert found[f"phi_M_n_{point}"] == pytest.approx(0.65 * moment, rel=2e-4)


def by_aci_318(section, c):
    """The design P and M by strips, with the rectangular block and the concrete that bars displace deducted."""
    fc, d = section["fc"], depth_of(section) / 2 - min(y for _, y in bar_places(section))

    def block(strain):
        return np.where(strain > (1 - np.interp(fc, [28, 56], [0.85, 0.65])) * 0.003, 0.85 * fc, 0)

    axial, moment = by_strips(section, lambda z: 0.003 * (c * d - z) / (c * d), block, lambda e: steel(e) - block(e))
    bars = section["A_b"] * section["bars"]
    gross = np.pi * section["D"] ** 2 / 4 if "D" in section else section["b"] * section["h"]
    cap = 0.8 * 0.65 * (0.85 * fc * (gross - bars) + 420 * bars)
    phi = min(np.interp(0.003 * (1 - c) / c, [0.0021, 0.005], [0.65, 0.9]), cap / max(axial, 1))
    return {"P_u": phi * axial, "M_u": phi * max(moment, 0)}


@pytest.mark.parametrize("share", [0.03, 0.2, 0.37, 0.5])
@pytest.mark.parametrize("seed", range(6))
def test_below_the_balanced_line_the_strength_is_the_existing_one(seed, share):
    section = random_section(seed)
    found = work(INTERACTION, **with_steel(section), **CARBON, plies=12.0, **by_aci_318(section, share))
    assert found.utilization == pytest.approx(1, rel=0.01)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize(
    ("check", "wrap"),
    [(INTERACTION, {"plies": 0.0}), (INTERACTION, CARBON | {"plies": 1.0, "t_f": 0.05}), (LIMIT, {"plies": 9.0})],
    ids=["no wrap", "below the floor", "strengthening limit"],
)
def test_a_column_with_no_credited_wrap_has_its_aci_318_strength(check, wrap, seed):
    section = random_section(seed)
    for share in np.linspace(0.1, 1.3, 13):
        found = work(check, **with_steel(section), **wrap, **by_aci_318(section, share))
        assert found.utilization == pytest.approx(1, rel=0.01)


@pytest.mark.parametrize("seed", range(6))
def test_a_jacket_that_counts_at_a_alone_ends_at_the_aci_318_point_b(seed):
    section = random_section(seed) | {"fc": 30.0}
    size = section.get("D") or np.hypot(section["b"], section["h"])
    wrap = CARBON | {"plies": 1.0, "t_f": 0.075 * 30 * size / (2 * 230e3 * 0.004)}
    found = work(INTERACTION, **with_steel(section), **wrap).numbers
    assert (found["confined"], found["confined_B"]) == (True, False)
    expected = by_aci_318(section, 1.0)
    assert found["phi_P_n_B0"] / found["phi_M_n_B0"] == pytest.approx(expected["P_u"] / expected["M_u"], rel=0.01)
    assert work(INTERACTION, **with_steel(section), **wrap, **expected).utilization == pytest.approx(1, rel=0.01)


@pytest.mark.parametrize("seed", range(40))
def test_point_c_lies_above_the_balanced_line(seed):
    found = work(INTERACTION, **with_steel(random_section(seed)), **CARBON, plies=12.0, P_u=0.0, M_u=1e6).numbers
    assert found["phi_P_n_C"] / found["phi_M_n_C"] > found["phi_P_n_bal"] / found["phi_M_n_bal"]


def test_bending_needs_rounded_corners_too():
    assert work(INTERACTION, **SQUARE | {"r_c": 5.0}, **CAGE, P_u=1e6, M_u=1e7).verdict == "fail"


@pytest.mark.parametrize("check", [AXIAL, "csa-s806-12/confinement"])
def test_steel_beyond_the_concrete_code_is_not_passed(check):
    load = {"P_u" if check == AXIAL else "P_f": 1e6}
    assert work(check, **SQUARE | {"f_y": 690.0}, **load).verdict == "incomplete"
    assert work(check, **SQUARE | {"f_y": 500.0}, **load).verdict == "pass"


def test_a_demand_midway_along_each_line_is_fully_utilized():
    found = work(INTERACTION, **SQUARE, **CAGE, P_u=0.0, M_u=1e6).numbers
    points = [(found["phi_P_n_A"], 0.0), *((found[f"phi_P_n_{p}"], found[f"phi_M_n_{p}"]) for p in ("B", "C", "bal"))]
    for axial, moment in (np.array(points[1:]) + points[:-1]) / 2:
        assert work(INTERACTION, **SQUARE, **CAGE, P_u=axial, M_u=moment).utilization == pytest.approx(1)


def test_a_circle_takes_the_whole_pressure():
    found = work(AXIAL, D=500.0, A_st=3000.0, fc=30.0, f_y=420.0, plies=1.0, transverse="spiral", **CARBON).numbers
    pressure = 2 * 230e3 * 0.33 * (0.55 * 0.95 * 0.0167) / 500
    strength = 30 + 0.95 * 3.3 * pressure
    assert found["f_cc"] == pytest.approx(strength)
    assert found["phi_P_n"] == pytest.approx(0.85 * 0.75 * (0.85 * strength * (np.pi * 250**2 - 3000) + 420 * 3000))


def test_the_strain_cap_lowers_the_confined_strength():
    found = work(AXIAL, D=400.0, A_st=3000.0, fc=25.0, f_y=420.0, plies=5.0, **CARBON).numbers
    strain = 0.55 * 0.95 * 0.0167
    pressure = 2 * 230e3 * 5 * 0.33 * strain / 400
    ultimate = 0.002 * (1.5 + 12 * pressure / 25 * (strain / 0.002) ** 0.45)
    assert found["eps_ccu"] == 0.01 < ultimate
    assert found["f_cc"] == pytest.approx(25 + 0.95 * 3.3 * pressure * 0.01 / ultimate)


def test_confinement_does_not_depend_on_which_side_is_called_b():
    wide, deep = (work(AXIAL, **SQUARE | {"b": b, "h": h}).numbers for b, h in ((600.0, 400.0), (400.0, 600.0)))
    assert wide["f_cc"] == deep["f_cc"] > 30
    assert wide["kappa_a"] == pytest.approx(wide["A_e_over_A_c"] * (400 / 600) ** 2)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"plies": 1.0}, "Least confinement"),
        ({"b": 850.0, "plies": 9.0}, "Side ratio"),
        ({"b": 950.0, "h": 950.0, "plies": 12.0}, "Long side"),
        ({"fc": 75.0, "plies": 9.0}, "Axial strength"),
    ],
)
def test_outside_its_limits_a_jacket_gives_nothing(change, limit):
    plain = work(AXIAL, **SQUARE | change | {"plies": 0.0}).numbers["phi_P_n"]
    needed, spare = (work(AXIAL, **SQUARE | change, P_u=share * plain) for share in (1.01, 0.99))
    assert needed.numbers["phi_P_n"] == plain
    assert limit in [each.name for each in needed.limits if each.verdict == "fail"]
    assert spare.verdict == "pass"


def test_the_floor_is_checked_again_at_b_and_c():
    thin, plain = (work(INTERACTION, **SQUARE | {"plies": plies}, **CAGE).numbers for plies in (2.0, 0.0))
    assert thin["phi_P_n_A"] > plain["phi_P_n_A"]
    assert (thin["phi_P_n_B"], thin["phi_M_n_C"]) == (plain["phi_P_n_B"], plain["phi_M_n_C"])


def test_tension_is_carried_by_the_steel_alone():
    assert work(INTERACTION, **SQUARE, **CAGE, P_u=-0.9 * 420 * 3900, M_u=0.0).utilization == pytest.approx(1)
    assert work(AXIAL, **SQUARE, P_u=-1e9).verdict == "incomplete"


@pytest.mark.parametrize("neutral_axis", [-0.5, 0.1, 0.4, 0.9, 1.5])
@pytest.mark.parametrize("seed", range(4))
def test_service_stresses_recover_the_strains_that_gave_the_forces(seed, neutral_axis):
    section = random_section(seed)
    modulus, c, curvature = 4700 * section["fc"] ** 0.5, neutral_axis * depth_of(section), 1e-6
    axial, moment = by_strips(
        section, lambda z: curvature * (c - z), lambda e: modulus * e, lambda e: 200e3 * e - modulus * np.maximum(e, 0)
    )
    result = work("aci-440.2r-17/column-service", **with_steel(section), plies=1.0, P_a=axial, M_a=moment).numbers
    assert result["f_cs"] == pytest.approx(modulus * curvature * max(c, 0), rel=1e-3)
    assert result["f_ss"] == pytest.approx(200e3 * curvature * max(abs(c - d) for d in result["d_i"]), rel=1e-3)


def test_csa_confinement_of_a_circle():
    inputs = {"D": 500.0, "A_st": 3000.0, "fc": 30.0, "f_y": 400.0, "t_f": 0.33, "E_f": 230e3, "f_fu_star": 3800.0}
    found = work("csa-s806-12/confinement", **inputs, plies=3.0).numbers
    pressure = 2 * 3 * 0.33 * 0.006 * 230e3 / 500
    strength = 0.85 * 30 + 6.7 * pressure**0.83
    assert found["f_cc"] == pytest.approx(strength)
    assert found["P_r"] == pytest.approx(0.8 * (0.805 * 0.65 * strength * (np.pi * 250**2 - 3000) + 0.85 * 400 * 3000))
    thin = work("csa-s806-12/confinement", **inputs | {"t_f": 0.01}, plies=1.0).numbers
    assert thin["P_r"] == thin["P_r_0"]
