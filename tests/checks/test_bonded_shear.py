"""Shear, development, end peeling and fire with bonded FRP."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import reportgen

KIP, INCH = 4448.2216152605, 25.4
FABRIC = {"plies": 1, "t_f": "0.0065 in", "E_f": "33000 ksi", "f_fu_star": "550 ksi", "eps_fu_star": 0.017}
STRIPS = FABRIC | {"fc": "3000 psi", "d": "22 in", "d_fv": "16 in", "w_f": "10 in", "s_f": "12 in", "scheme": "u-wrap"}
EXAMPLE = STRIPS | {"C_E": 0.95, "V_c": "44.2 kip", "V_s": "19.6 kip", "V_u": "57 kip"}
BARE = {"fc": "4000 psi", "b": "12 in", "d": "20 in", "scheme": "none"}


def run(inputs, check="aci-440.2r-17/shear", units="US", without=(), **changes):
    kept = {name: each for name, each in (inputs | changes).items() if name not in without}
    return reportgen.calculate(check, kept, units=units)


def verdicts(result):
    return {limit.name: limit.verdict for limit in result.limits}


@pytest.mark.parametrize("edition", ["17", "08"])
def test_design_example_16_6_as_recalled(edition):
    v = run(EXAMPLE, f"aci-440.2r-{edition}/shear").numbers
    found = (v["L_e"] / INCH, v["kappa_v"], v["V_f"] / KIP, v["phi_V_n"] / KIP)
    assert found == approx((2.022, 0.1929, 17.82, 59.21), rel=0.005)


def test_the_two_sets_of_constants_nearly_agree():
    assert run(EXAMPLE, units="SI").numbers["V_f"] == approx(run(EXAMPLE).numbers["V_f"], rel=0.03)


def test_two_sides_give_less_than_a_u_wrap_and_that_less_than_a_full_wrap():
    sides, u_wrap, full = (run(EXAMPLE, scheme=each).numbers for each in ("two-sides", "u-wrap", "full-wrap"))
    assert sides["V_f"] / u_wrap["V_f"] == approx((16 - 2 * 2.022) / (16 - 2.022), rel=1e-3)
    assert u_wrap["V_f"] < full["V_f"] == approx(0.13 * 33000 * 0.004 * 16 / 12 * KIP)
    assert (sides["psi_f"], u_wrap["psi_f"], full["psi_f"]) == (0.85, 0.85, 0.95)


def test_phi_covers_the_concrete_and_the_stirrups():
    v = run(EXAMPLE).numbers
    assert v["phi_V_n"] == approx(0.75 * (63.8 * KIP + 0.85 * v["V_f"]))


def test_sheets_too_shallow_to_bond_carry_nothing():
    assert run(EXAMPLE, scheme="two-sides", d_fv="4 in").numbers["V_f"] == 0


def test_inclined_strips_and_sheets():
    upright = run(EXAMPLE, w_f="6 in").numbers["V_f"]
    assert run(EXAMPLE, w_f="6 in", alpha="45 deg").numbers["V_f"] == approx(upright * math.sqrt(2))
    for angle in ("45 deg", "90 deg"):  # a sheet at 45° gives what one at 90° does
        assert run(EXAMPLE, without=("w_f", "s_f"), alpha=angle).numbers["V_f"] == approx(2 * upright)


@pytest.mark.parametrize(
    "changes", [{"alpha": "45 deg"}, {"alpha": "100 deg", "w_f": "6 in"}, {"without": ("s_f",)}, {"without": ("d_fv",)}]
)
def test_doubtful_strips_do_not_pass(changes):
    assert verdicts(run(EXAMPLE, V_u="10 kip", **changes))["Shear strength"] == "not-checked"


def test_both_spacing_rules_are_applied():
    found = verdicts(run(EXAMPLE))  # 12 in is over d / 2 and under w_f + d / 4
    assert (found["Strip spacing"], found["Gap between strips"]) == ("fail", "pass")
    found = verdicts(run(EXAMPLE, w_f="3 in", s_f="10 in", b="12 in"))
    assert (found["Strip spacing"], found["Gap between strips"]) == ("pass", "fail")


def test_stirrups_and_frp_together_are_limited():
    result = run(EXAMPLE, b="12 in", scheme="full-wrap", plies=5)
    assert result.numbers["V_s_max"] == approx(8 * math.sqrt(3000) * 12 * 22 * KIP / 1000)
    assert verdicts(result)["Total shear reinforcement"] == "fail"


def test_the_strengthening_limit_applies_to_shear():
    assert verdicts(run(EXAMPLE, V_DL="20 kip", V_LL="34 kip"))["Strengthening limit in shear"] == "pass"
    assert verdicts(run(EXAMPLE, V_DL="20 kip", V_LL="35 kip"))["Strengthening limit in shear"] == "fail"


def test_a_wrapped_circular_column():
    column = FABRIC | {"C_E": 0.95, "fc": "4000 psi", "D": "20 in", "scheme": "full-wrap", "N_u": "314.16 kip"}
    v = run(column).numbers
    assert v["V_f"] / KIP == approx(math.pi / 2 * 0.0065 * 33000 * 0.004 * 16)
    assert v["V_c"] / KIP == approx(2 * 1.5 * math.sqrt(4000) * 20 * 16 / 1000, rel=1e-4)
    assert run(column, N_u="-200 kip").numbers["V_c"] == 0


def test_a_beam_without_frp_carries_its_shear_as_it_is():
    stirrups = {"A_v": "0.22 in^2", "s": "10 in", "f_y": "60 ksi"}
    strength = 0.75 * (2 * math.sqrt(4000) * 0.24 + 26.4)
    assert run(BARE | stirrups, V_u=f"{strength - 0.1} kip").verdict == "pass"
    assert run(BARE | stirrups, V_u=f"{strength + 0.1} kip").verdict == "fail"
    assert run(BARE | stirrups, s="11 in").numbers["V_s"] == 0
    assert run(BARE, V_u="15 kip").verdict == "fail"
    assert run(BARE, V_u="15 kip", slab="yes").verdict == "pass"


def test_a_beam_without_frp_has_no_conditions_on_its_substrate():
    result = run(BARE, fc="2000 psi", V_u="5 kip")
    assert (result.verdict, result.notes) == ("pass", ())
    assert verdicts(run(EXAMPLE, fc="2000 psi"))["Substrate strength"] == "fail"


def test_strip_spacing_is_not_passed_without_the_width_that_may_halve_it():
    assert verdicts(run(EXAMPLE, w_f="6 in", s_f="10 in"))["Strip spacing"] == "not-checked"
    assert verdicts(run(EXAMPLE, w_f="6 in", s_f="10 in", b_w="6 in"))["Strip spacing"] == "fail"


def test_the_whole_depth_of_a_wrapped_column_is_worked_but_not_passed():
    result = run(EXAMPLE, without=("w_f", "s_f"), scheme="full-wrap", h="24 in", d_fv="24 in")
    assert result.numbers["V_f"] / KIP == approx(2 * 0.0065 * 33000 * 0.004 * 24)
    assert verdicts(result)["Shear strength"] == "not-checked"


def test_a_circle_takes_a_lesser_depth_that_is_given():
    column = FABRIC | {"C_E": 0.95, "D": "20 in", "scheme": "full-wrap"}
    assert run(column, d_fv="8 in").numbers["V_f"] == approx(run(column).numbers["V_f"] / 2)


@given(st.integers(17, 70), st.integers(1, 6), st.integers(60, 550), st.integers(30, 90), st.sampled_from(["SI", "US"]))
def test_the_schemes_keep_their_order(fc, plies, depth, angle, units):
    changes = {"fc": f"{fc} MPa", "plies": plies, "d_fv": f"{depth} mm", "alpha": f"{angle} deg", "w_f": "4 in"}
    found = [run(EXAMPLE, units=units, scheme=each, **changes) for each in ("two-sides", "u-wrap", "full-wrap")]
    assert 0 <= found[0].numbers["V_f"] <= found[1].numbers["V_f"] <= found[2].numbers["V_f"]


def test_csa_u_wrap_by_independent_arithmetic():
    inputs = {
        "b": "300 mm", "h": "600 mm", "d": "540 mm", "fc": "30 MPa", "f_y": "400 MPa", "A_v": "200 mm^2", "s": "300 mm",
        "scheme": "u-wrap", "plies": 1, "t_f": "0.165 mm", "E_f": "230 GPa", "f_fu_star": "3500 MPa", "w_f": "150 mm",
        "s_f": "250 mm", "d_fv": "440 mm", "V_f": "250 kN",
    }  # fmt: skip
    cot, bond = 1 / math.tan(math.radians(35)), 23300 / (0.165 * 230e3) ** 0.58
    strain = min((30 / 27) ** (2 / 3) * (440 - bond) / 440 * bond / 11900, 0.004)
    parts = (0.65 * 0.18 * math.sqrt(30) * 300 * 486, 0.85 * 200 * 400 * 486 * cot / 300)
    frp = 0.65 * 2 * 0.165 * 150 * 230e3 * strain * 440 * cot / 250
    result = run(inputs, "csa-s806-12/bonded-shear", "SI")
    assert (result.numbers["V_r"], result.verdict) == (approx(sum(parts) + frp), "pass")


LAMINATE = {"plies": 2, "t_f": "0.04 in", "E_f": "5360 ksi", "fc": "5000 psi", "b": "12 in", "h": "24 in"}


def test_development_length_in_both_unit_systems():
    us, si = (run(LAMINATE, "aci-440.2r-17/development", units).numbers["l_df"] for units in ("US", "SI"))
    assert us / INCH == approx(0.057 * math.sqrt(2 * 5.36e6 * 0.04 / math.sqrt(5000)))
    assert si == approx(us, rel=0.01)


def test_a_lightly_reinforced_beam_needs_frp_below_its_cracking_moment():
    found = run(LAMINATE, "aci-440.2r-17/development", phi_M_n_existing="30 kip*ft").numbers
    assert found["M_end"] == found["phi_M_n_existing"] < found["M_cr"]


def test_near_surface_bars_develop_by_their_perimeter():
    bar = {"C_E": 1, "eps_fu_star": 0.01, "E_f": "20000 ksi"}
    round_bar = run(bar, "aci-440.2r-17/development-nsm", d_b="0.4 in").numbers["l_df"]
    assert round_bar / INCH == approx(0.4 * 140 / 4)
    assert run(bar, "aci-440.2r-17/development-nsm", a_b="0.4 in", b_b="0.4 in").numbers["l_df"] == approx(round_bar)
    assert run(bar, "aci-440.2r-08/development-nsm", d_b="0.4 in").numbers["l_df"] == approx(2 * round_bar)


def test_end_peeling_calls_for_u_wraps():
    inputs = FABRIC | {"C_E": 0.95, "fc": "3000 psi", "b": "12 in", "d": "22 in", "d_fv": "16 in", "A_fl": "0.5 in^2"}
    inputs |= {"f_fe_l": "50 ksi", "V_u": "20 kip"}  # 0.67 V_c is 19.4 kip
    check = "aci-440.2r-17/end-anchorage"
    assert run(inputs, check, V_u="19 kip").verdict == "pass"
    assert run(inputs, check).verdict == "incomplete"
    assert run(inputs, check).numbers["A_f_anchor"] / INCH**2 == approx(25 / (33000 * 0.1929 * 0.01615), rel=1e-3)
    assert [run(inputs, check, w_f=each).verdict for each in ("18 in", "19 in")] == ["fail", "pass"]
    assert run(inputs, check, wrappable="no").verdict == "fail"


def test_fire_sets_the_heated_existing_strength_against_the_new_loads():
    inputs = {"M_n_existing": "300 kN*m", "k_steel": 0.7, "k_concrete": 0.9, "M_DL": "180 kN*m", "M_LL": "20 kN*m"}
    old, new = (run(inputs, f"aci-440.2r-{edition}/fire") for edition in ("08", "17"))
    assert (old.numbers["M_n_fire"], old.numbers["M_fire"], new.numbers["M_fire"]) == approx((210e6, 200e6, 226e6))
    assert [verdicts(each)["Flexure in fire"] for each in (old, new)] == ["pass", "fail"]
