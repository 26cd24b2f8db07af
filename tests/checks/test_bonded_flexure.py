"""Flexure with bonded FRP: published examples, an independent fibre model, and the seam between the stress blocks."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

import reportgen
from reportgen.engine.batch import run_batch

FLEXURE = "aci-440.2r-17/flexure"
BEAM = {
    "b": "12 in", "h": "24 in", "d": "21.5 in", "A_s": "3 in^2", "fc": "5000 psi", "f_y": "60 ksi", "fiber": "carbon",
    "exposure": "interior", "M_DL": "72 kip*ft", "M_LL": "129.6 kip*ft",
}  # fmt: skip
SHEET = {"plies": 2, "t_f": "0.04 in", "w_f": "12 in", "f_fu_star": "90 ksi", "eps_fu_star": 0.015, "E_f": "5360 ksi"}
EXAMPLE = BEAM | SHEET | {"M_u": "294.4 kip*ft"}
PRESTRESSED = SHEET | {
    "b": "24 in", "b_flange": "87 in", "h_flange": "4 in", "h": "25 in", "d_p": "22.5 in", "A_ps": "0.765 in^2",
    "f_pe": "165 ksi", "f_pu": "270 ksi", "fc": "4000 psi", "M_DL": "147 kip*ft", "plies": 1, "w_f": "24 in",
    "fiber": "carbon", "exposure": "interior",
}  # fmt: skip


def run(inputs, check=FLEXURE, units="US", **changes):
    return reportgen.calculate(check, inputs | changes, units=units)


def verdicts(result):
    return {limit.name: limit.verdict for limit in result.limits}


def assert_values(result, tolerance, **expected):
    for name, text in expected.items():
        number, _, unit = text.partition(" ")
        assert result.values[name].to(unit or "dimensionless").magnitude == approx(float(number), rel=tolerance), name


def test_design_example_16_3():
    result = run(EXAMPLE)
    assert_values(
        result, 0.01, phi_M_n_existing="266 kip*ft", eps_bi="0.00061", eps_fd="0.009", c="5.17 in", M_ns="292 kip*ft",
        M_nf="85 kip*ft", f_ss="40.4 ksi",
    )  # fmt: skip
    assert (result.values["mode"], result.verdict) == ("debonding", "pass")


def test_design_example_16_4_as_recalled():
    bars = {"d_f": "23.7 in", "A_f": "0.3 in^2", "f_fu_star": "250 ksi", "eps_fu_star": 0.013, "E_f": "19230 ksi"}
    result = run(BEAM | bars, "aci-440.2r-17/flexure-nsm")
    assert_values(result, 0.005, eps_fd="0.008645", c="5.255 in", phi_M_n="331.2 kip*ft")


def test_design_example_16_5_as_recalled():
    result = run(PRESTRESSED, "aci-440.2r-17/flexure-prestressed")
    assert_values(result, 0.005, c="1.859 in", f_ps="265.6 ksi", phi_M_n="423.5 kip*ft")
    assert result.values["eps_bi"] < 0


def test_rasheed_beam_that_crushes_with_top_bars():
    inputs = {
        "b": "10 in", "h": "18 in", "d": "16.25 in", "A_s": "1.76 in^2", "fc": "5 ksi", "f_y": "83.5 ksi", "eps_bi": 0,
        "t_f": "0.0065 in", "E_f": "33000 ksi", "f_fu_star": "440 ksi", "eps_fu_star": 0.014, "C_E": 0.95, "plies": 2,
        "w_f": "22 in", "d_f": "16.36 in", "A_s_top": "0.22 in^2", "d_top": "1.563 in",
    }  # fmt: skip
    result = run(inputs, "aci-440.2r-08/flexure")
    assert_values(result, 0.005, eps_fd="0.00896", c="5.54 in", eps_fe="0.00586", M_n="228.03 kip*ft")
    assert result.values["mode"] == "crushing"


def test_each_unit_system_uses_its_own_debonding_constant():
    assert run(EXAMPLE).numbers["eps_fd"] / run(EXAMPLE, units="SI").numbers["eps_fd"] == approx(0.418 / 0.41, rel=2e-3)


def test_debonding_depends_on_thickness_and_not_on_width():
    base = run(EXAMPLE).numbers
    assert run(EXAMPLE, w_f="6 in").numbers["eps_fd"] == base["eps_fd"]
    assert run(EXAMPLE, plies=8).numbers["eps_fd"] == approx(base["eps_fd"] / 2)


def test_exposure_lowers_the_strain_limit_and_not_the_modulus():
    found = run(EXAMPLE, fiber="glass", exposure="aggressive").numbers
    assert (found["mode"], found["eps_fd"]) == ("rupture", approx(0.9 * 0.5 * 0.015))
    assert found["f_fe"] == approx(found["E_f"] * found["eps_fd"])


def test_psi_f_acts_on_the_moment_and_not_on_equilibrium():
    base, whole = run(EXAMPLE).numbers, run(EXAMPLE, psi_f=1).numbers
    assert whole["c"] == base["c"]
    assert whole["M_n"] - base["M_n"] == approx(0.15 * base["M_nf"])


def test_phi_falls_with_heavy_steel():
    phis = [run(EXAMPLE, A_s=f"{area} in^2").numbers["phi"] for area in (3, 5.5, 6.5, 10)]
    assert phis[0] == 0.9 > phis[1] > phis[2] > phis[3] == 0.65


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("fc", range(10, 22))
def test_weak_concrete_has_a_positive_strength_and_does_not_pass(fc, units):
    result = run(EXAMPLE, units=units, fc=f"{fc} MPa")
    assert 0 < result.numbers["phi_M_n"] < result.numbers["M_u"]
    assert result.verdict == "fail"


def test_an_existing_strength_below_the_demand_is_no_failure_but_one_below_the_limit_is():
    result = run(EXAMPLE)
    assert result.numbers["phi_M_n_existing"] < result.numbers["M_u"]
    assert verdicts(result)["Strengthening limit"] == "pass"
    # 1.1 × 72 + 0.75 × 200 = 229 and 1.1 × 72 + 200 = 279, against 266 kip·ft
    assert verdicts(run(EXAMPLE, M_LL="200 kip*ft"))["Strengthening limit"] == "pass"
    stored = run(EXAMPLE, M_LL="200 kip*ft", storage="yes")
    assert (verdicts(stored)["Strengthening limit"], stored.verdict) == ("fail", "fail")


def test_the_2008_edition_holds_the_concrete_to_a_lower_service_stress():
    old, new = run(EXAMPLE, "aci-440.2r-08/flexure"), run(EXAMPLE)
    assert old.numbers["phi_M_n"] == new.numbers["phi_M_n"]
    assert [verdicts(each)["Concrete service stress"] for each in (old, new)] == ["fail", "pass"]


def test_a_sheet_wider_than_the_soffit_needs_its_centroid():
    assert verdicts(run(EXAMPLE, w_f="20 in"))["Flexural strength"] == "not-checked"


def test_few_inputs_give_what_they_allow():
    result = run({name: SHEET[name] for name in SHEET if name != "w_f"} | {"fc": "5000 psi", "C_E": 0.95})
    assert_values(result, 0.01, eps_fd="0.009")
    assert (result.verdict, result.faults) == ("incomplete", ())


def test_a_prestressed_section_that_is_cracked_at_installation_asks_for_its_strain():
    result = run(PRESTRESSED, "aci-440.2r-17/flexure-prestressed", M_install="330 kip*ft", M_u="300 kip*ft")
    assert verdicts(result)["Flexural strength"] == "not-checked"
    assert "eps_bi" in result.faults[0].reason


def fibres(v, c):
    """Midpoints and areas of thin strips of the compressed concrete."""
    flange = min(v["h_flange"], c)
    edges = np.unique(np.concatenate([np.linspace(0, flange, 2001), np.linspace(flange, min(c, v["h"]), 2001)]))
    y = (edges[1:] + edges[:-1]) / 2
    return y, np.diff(edges) * np.where(y < flange, v["b_flange"], v["b"])


def strand_stress(strain):
    return 196_500 * strain if strain <= 0.0086 else 1860 - 0.276 / (strain - 0.007)


def fibre_model(v, crushing, parabolic, factors=(1, 1, 1), psi=0.85):
    """The neutral axis and the moment about the top face, from the inputs alone and the given limit state."""
    concrete, steel, frp = factors

    def state(c):
        curvature = v["eps_cu"] / c if crushing else (v["eps_fd"] + v["eps_bi"]) / (v["d_f"] - c)
        y, area = fibres(v, c if parabolic else v["beta_1u"] * c)
        x = curvature * (c - y) / (1.7 * v["fc"] / v["E_c"])
        forces = -concrete * area * v["fc"] * (x * (2 - x) if parabolic else v["alpha_1u"])
        layers = [(frp * v["A_f"] * v["E_f"] * max(curvature * (v["d_f"] - c) - v["eps_bi"], 0), v["d_f"])]
        for area, depth in (("A_s", "d"), ("A_s_top", "d_top")):
            if v[area]:
                stress = np.clip(v["E_s"] * curvature * (v[depth] - c), -v["f_y"], v["f_y"])
                layers.append((steel * v[area] * stress, v[depth]))
        if "A_ps" in v:
            layers.append((v["A_ps"] * strand_stress(v["eps_pi"] + curvature * (v["d_p"] - c)), v["d_p"]))
        moment = forces @ y + sum(force * depth for force, depth in layers)
        loss = (1 - psi) * layers[0][0] * (v["d_f"] - forces @ y / forces.sum())
        return forces.sum() + sum(force for force, _ in layers), moment - loss

    balanced = v["d_f"] * v["eps_cu"] / (v["eps_cu"] + v["eps_fd"] + v["eps_bi"])
    c = brentq(lambda c: state(c)[0], *((balanced, v["h"]) if crushing else (1e-3, balanced)))
    return c, state(c)[1]


@st.composite
def sections(draw, least_fc=17):
    b, h = draw(st.integers(200, 600)), draw(st.integers(300, 900))
    inputs = {
        "b": f"{b} mm", "h": f"{h} mm", "d": f"{h - 60} mm", "fc": f"{draw(st.integers(least_fc, 70))} MPa",
        "A_s": f"{draw(st.integers(2, 35)) * b * h / 1000} mm^2", "f_y": f"{draw(st.integers(280, 550))} MPa",
        "plies": draw(st.integers(1, 5)), "t_f": f"{draw(st.sampled_from([0.165, 0.33, 1.2]))} mm", "w_f": f"{b} mm",
        "E_f": f"{draw(st.integers(20, 230))} GPa", "f_fu_star": "2000 MPa", "eps_fu_star": 0.016, "fiber": "carbon",
        "exposure": "interior", "M_DL": f"{draw(st.integers(0, 40)) * b * h * h / 1e8} kN*m", "M_LL": "30 kN*m",
    }  # fmt: skip
    if draw(st.booleans()):
        inputs |= {
            "b_flange": f"{b * draw(st.integers(11, 30)) / 10} mm",
            "h_flange": f"{draw(st.integers(30, 120))} mm",
        }
    if draw(st.booleans()):
        inputs |= {"A_s_top": f"{draw(st.integers(1, 8)) * b * h / 1000} mm^2", "d_top": "50 mm"}
    return inputs


def assert_agrees(v, moment, **options):
    c, expected = fibre_model(v, v["mode"] == "crushing", v["block"] == "parabolic", **options)
    assert (v["c"], v[moment]) == approx((c, expected), rel=1e-5)
    assert v["eps_c"] <= v["eps_cu"] * (1 + 1e-9) and 0 <= v["eps_fe"] <= v["eps_fd"]


@given(sections(least_fc=10))
def test_strength_agrees_with_fibre_integration(inputs):
    result = run(inputs, units="SI")
    assert not result.faults and result.numbers["phi_M_n"] > 0
    assert_agrees(result.numbers, "M_n")


@given(sections(), st.integers(1, 6), st.booleans())
def test_prestressed_strength_agrees_with_fibre_integration(inputs, strand, with_bars):
    b, h = (float(inputs[name].split()[0]) for name in "bh")
    inputs |= {"A_ps": f"{strand * b * h / 1000} mm^2", "d_p": f"{h - 90} mm", "f_pe": "1100 MPa", "f_pu": "1860 MPa"}
    inputs |= {"A_s": "400 mm^2"}
    inputs = {name: each for name, each in inputs.items() if with_bars or name not in ("A_s", "d")}
    result = run(inputs, "aci-440.2r-17/flexure-prestressed", "SI")
    assert not result.faults
    assert_agrees(result.numbers, "M_n")


@given(sections(least_fc=20))
def test_csa_resistance_agrees_with_fibre_integration(inputs):
    inputs = {name: each for name, each in inputs.items() if name not in ("fiber", "exposure", "M_LL")}
    found = run(inputs, "csa-s806-12/bonded-flexure", "SI").numbers
    assert found["eps_fd"] <= 0.007
    assert_agrees(found, "M_r", factors=(0.65, 0.85, 0.65), psi=1)


def elastic_state(v, layers):
    """Curvature and axis of the cracked elastic section, for layers of (stiffness, depth, strain at zero strain)."""

    def forces(c, curvature):
        y, area = fibres(v, c)
        each = np.array([stiffness * (curvature * (depth - c) + locked) for stiffness, depth, locked in layers])
        concrete = v["E_c"] * area * curvature * (y - c)
        return concrete.sum() + each.sum(), concrete @ y + each @ [depth for _, depth, _ in layers]

    def axis(curvature):
        return brentq(lambda c: forces(c, curvature)[0], 1e-3, 50 * v["h"])

    curvature = brentq(lambda k: forces(axis(k), k)[1] - v["M_a"], 2e-7, 1e-3, xtol=1e-16)
    return curvature, axis(curvature)


@pytest.mark.parametrize(
    "flange", [{}, {"b_flange": "30 in", "h_flange": "2 in"}, {"b_flange": "60 in", "h_flange": "6 in"}]
)
def test_service_stresses_agree_with_an_elastic_fibre_model(flange):
    v = run(EXAMPLE | flange).numbers
    bars = (v["A_s"] * v["E_s"], v["d"], 0)
    curvature, c = elastic_state(v | {"M_a": v["M_DL"]}, [bars])
    assert v["eps_bi"] == approx(curvature * (v["d_f"] - c), rel=1e-5)
    curvature, c = elastic_state(v, [bars, (v["A_f"] * v["E_f"], v["d_f"], -v["eps_bi"])])
    # The guide's axis ignores the initial strain, which overstates the concrete's stress by under 2%.
    assert (v["f_ss"], v["f_cs"]) == approx((v["E_s"] * curvature * (v["d"] - c), v["E_c"] * curvature * c), rel=0.02)


def test_a_prestressed_section_that_cracks_in_service_agrees_with_an_elastic_fibre_model():
    v = run(PRESTRESSED, "aci-440.2r-17/flexure-prestressed", M_LL="170 kip*ft").numbers
    assert v["M_a"] > v["M_cr"]
    layers = [(v["A_ps"] * v["E_p"], v["d_p"], v["eps_pi"]), (v["A_f"] * v["E_f"], v["d_f"], -v["eps_bi"])]
    curvature, c = elastic_state(v, layers)
    assert (v["kd"], v["f_pss"]) == approx((c, v["E_p"] * (v["eps_pi"] + curvature * (v["d_p"] - c))), rel=1e-5)


def swept(fc, areas):
    result = run(EXAMPLE, units="SI", fc=f"{fc} MPa")
    inputs = {name: result.numbers[name] for name in EXAMPLE}
    return run_batch(result.definition, inputs | {"A_s": areas, "M_DL": 0.0})


@pytest.mark.parametrize("fc", [17, 19, 21, 25, 35, 50, 70])
def test_strength_has_one_root_and_steps_only_where_the_block_changes(fc):
    batch = swept(fc, np.linspace(100, 5000, 4901))
    v = batch.values
    assert not np.any(batch.faulted) and np.isfinite(v["phi_M_n"]).all()
    assert v["C_c"] == approx(v["T_s"] + v["T_f"], rel=1e-8)
    steps = np.diff(v["M_n"]) / v["M_n"][1:]
    changes = v["block"][1:] != v["block"][:-1]
    assert changes.sum() == 1
    assert abs(steps[~changes]).max() < 0.003 and abs(steps[changes]).max() < 0.035


def test_where_both_blocks_balance_the_weaker_root_is_taken():
    v = run(EXAMPLE, A_s="3.3 in^2").numbers
    _, by_parabola = fibre_model(v, crushing=False, parabolic=True)
    assert v["mode"] == "crushing" and v["M_n"] < by_parabola


def test_where_neither_block_balances_the_frp_limit_takes_the_rectangular_block():
    batch = swept(17.5, np.linspace(300, 2000, 1701)).values
    seam = (batch["mode"] == "debonding") & (batch["block"] == "rectangular")
    assert seam.any()
    assert (batch["C_pb"][seam] < batch["T_b"][seam]).all() and (batch["eps_c"][seam] <= 0.003).all()


@given(sections(), st.floats(1, 3))
def test_a_larger_live_load_never_lowers_a_utilization(inputs, factor):
    low, high = (run(inputs, units="SI", M_LL=f"{30 * by} kN*m", M_u=f"{80 * by} kN*m") for by in (1, factor))
    for one, other in zip(low.limits, high.limits, strict=True):
        assert (other.utilization or 0) >= (one.utilization or 0) * (1 - 1e-12)
