"""ACI 440.1R-15 and -06. Values with no named source are model-computed from the formulas, in the test."""

import math

import pytest

from reportgen import InputError, calculate

SECTION = {"b": "300 mm", "d": "440 mm", "A_f": "1530 mm^2", "fc": "35 MPa", "E_f": "50 GPa"}
GLASS = {"f_fu_star": "700 MPa", "fiber": "glass", "exposure": "interior"}
STIRRUPS = {"A_fv": "142 mm^2", "s": "150 mm", "E_fv": "50 GPa", "f_fuv_star": "700 MPa", "d_bv": "9.5 mm"}
SERVICE = {"h": "500 mm", "M_a": "90 kN*m"}
E_C = 4700 * math.sqrt(35)
RHO_N = 1530 / (300 * 440) * 50000 / E_C
K = math.sqrt(2 * RHO_N + RHO_N**2) - RHO_N
V_C = 0.4 * math.sqrt(35) * 300 * K * 440
F_FS = 90e6 / (1530 * 440 * (1 - K / 3))


def guide(check, *inputs, units="SI", edition="15", **more):
    merged = {name: value for each in (*inputs, more) for name, value in each.items()}
    return calculate(f"aci-440.1r-{edition}/{check}", merged, units)


def verdict_of(result, name):
    return next(limit.verdict for limit in result.limits if limit.name == name)


@pytest.mark.parametrize(
    ("beam", "f_f", "M_n"),
    [
        pytest.param((381, 179, 80, 27.6, 41400, 830), 830, 11.2, id="yost-rupture"),
        pytest.param((300, 353, 1013.4, 34, 41000, 690), 489.5, 160.9, id="shin-crushing"),
    ],
)
def test_rwth_aachen_validation_table(beam, f_f, M_n):
    names = {"b": "mm", "d": "mm", "A_f": "mm^2", "fc": "MPa", "E_f": "MPa", "f_fu_star": "MPa"}
    result = guide("flexure", {name: f"{n} {unit}" for (name, unit), n in zip(names.items(), beam, strict=True)}, C_E=1)
    assert (result.numbers["f_f"], result.numbers["M_n"] / 1e6) == pytest.approx((f_f, M_n), rel=0.005)
    assert result.verdict == "incomplete"


def test_nanni_slab_example():
    slab = {"b": "12 in", "d": "7 in", "A_f": "0.393 in^2", "fc": "5000 psi", "E_f": "5700 ksi"}
    values = guide("flexure", slab, GLASS, f_fu_star="100 ksi", units="US", edition="06").values
    assert (values["M_n"].m_as("kip*ft"), values["phi"].magnitude) == pytest.approx((17, 0.55), rel=0.005)


def test_nanni_top_bar_development_example():
    bar = {"d_b": "1 in", "C": "3 in", "top_bar": "yes", "f_fr": "57 ksi", "fc": "5000 psi"}
    assert guide("development", bar, units="US").values["l_d"].m_as("inch") == pytest.approx(52.4, rel=0.005)


@pytest.mark.parametrize(("multiple", "phi"), [(0.5, 0.55), (1.0, 0.55), (1.2, 0.6), (1.4, 0.65), (3, 0.65)])
def test_phi_follows_the_balanced_ratio(multiple, phi):
    area = multiple * 0.85 * 0.8 * 35 / 560 * 150 / (150 + 560) * 300 * 440
    assert guide("flexure", SECTION, GLASS, A_f=f"{area:.12e} mm^2").numbers["phi"] == pytest.approx(phi)


def test_too_few_bars_fail_however_small_the_moment():
    result = guide("flexure", SECTION, GLASS, A_f="500 mm^2", M_u="1 kN*m")
    assert result.numbers["A_f_min"] == pytest.approx(0.41 * math.sqrt(35) * 300 * 440 / 560)
    assert (verdict_of(result, "Flexural strength"), result.verdict) == ("pass", "fail")
    flanged = guide("flexure", SECTION, GLASS, A_f="500 mm^2", b_tension="1 m", support="cantilever")
    assert flanged.numbers["A_f_min"] == pytest.approx(2 * result.numbers["A_f_min"])


@pytest.mark.parametrize("area", [600, 3000])
def test_one_layer_by_strain_compatibility_is_the_closed_form(area):
    plain = guide("flexure", SECTION, GLASS, A_f=f"{area} mm^2").numbers
    layered = guide("flexure", SECTION, GLASS, A_f=f"{area} mm^2", A_i=f"{area} mm^2", d_i="440 mm").numbers
    assert [layered[name] for name in ("M_n", "rho_fb", "f_f")] == pytest.approx(
        [plain[n] for n in ("M_n", "rho_fb", "f_f")]
    )


def test_the_outer_layer_ruptures_first_so_lumping_would_be_unsafe():
    lumped = guide("flexure", SECTION, GLASS, A_f="600 mm^2").numbers["M_n"]
    layers = {"A_f": "600 mm^2", "A_i": ["300 mm^2"] * 2, "d_i": ["480 mm", "400 mm"]}
    c_b = 480 * 0.003 / (0.003 + 0.0112)
    expected = sum(300 * 560 * (d - c_b) / (480 - c_b) * (d - 0.4 * c_b) for d in (480, 400))
    assert guide("flexure", SECTION, GLASS, layers).numbers["M_n"] == pytest.approx(expected)
    assert expected < 0.95 * lumped


def test_basalt_needs_the_engineers_own_factor():
    assert guide("flexure", SECTION, GLASS, fiber="basalt", M_u="10 kN*m").verdict == "incomplete"
    assert guide("flexure", SECTION, GLASS, fiber="basalt", M_u="10 kN*m", C_E=0.7).verdict == "pass"


@pytest.mark.parametrize("change", [{"h": "400 mm"}, {"A_i": "100 mm^2", "d_i": "440 mm"}, {"b_flange": "200 mm"}])
def test_an_impossible_section_is_refused(change):
    with pytest.raises(InputError):
        guide("flexure", SECTION, GLASS, change)


def test_the_two_sets_of_constants_differ_by_four_percent_in_shear():
    si, us = (guide("shear", SECTION, units=units).numbers["V_c"] for units in ("SI", "US"))
    assert si == pytest.approx(V_C)
    assert us / si == pytest.approx(1.035, abs=0.003)


def test_without_stirrups_a_beam_may_use_half_of_the_concrete_and_a_slab_all():
    shear = f"{0.6 * 0.75 * V_C:.0f} N"
    assert verdict_of(guide("shear", SECTION, V_u=shear), "Shear without stirrups") == "fail"
    assert guide("shear", SECTION, V_u=shear, slab="yes").verdict == "pass"


@pytest.mark.parametrize(("change", "f_fv"), [({}, 200), ({"E_fv": "100 GPa"}, 252), ({"f_fb_star": "200 MPa"}, 160)])
def test_stirrups_are_held_to_their_own_strain_and_bend(change, f_fv):
    numbers = guide("shear", SECTION, GLASS, STIRRUPS, change).numbers
    assert numbers["phi_V_n"] == pytest.approx(0.75 * (V_C + 142 * f_fv * 440 / 150))


def test_stirrups_count_only_until_the_web_crushes():
    numbers = guide("shear", SECTION, GLASS, STIRRUPS, A_fv="1000 mm^2", s="50 mm").numbers
    assert numbers["phi_V_n"] == pytest.approx(0.75 * (V_C + 0.66 * math.sqrt(35) * 300 * 440))
    assert numbers["s_max"] == 110


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"s": "221 mm"}, "Stirrup spacing"),
        ({"A_fv": "70 mm^2"}, "Minimum stirrups"),
        ({"r_b": "25 mm"}, "Stirrup bend radius"),
    ],
)
def test_stirrup_detailing(change, limit):
    result = guide("shear", SECTION, GLASS, STIRRUPS, change, V_u="50 kN")
    assert [each.name for each in result.limits if each.verdict == "fail"] == [limit]


def test_crack_control_by_spacing_and_by_width():
    cracks = {"c_c": "47.3 mm", "s": "90 mm", "w_max": "0.7 mm"}
    result = guide("crack-control", SECTION, SERVICE, cracks)
    assert result.numbers["s_max"] == pytest.approx(1.15 * 50000 * 0.7 / (F_FS * 1.4) - 2.5 * 47.3)
    beta = (500 - K * 440) / (440 - K * 440)
    width = guide("crack-control", SECTION, SERVICE, cracks, edition="06").numbers["w"]
    assert width == pytest.approx(2 * F_FS / 50000 * beta * 1.4 * math.hypot(60, 45))


def test_a_negative_largest_spacing_is_a_failure():
    result = guide("crack-control", SECTION, SERVICE, M_a="300 kN*m", c_c="47 mm", s="60 mm", exposure="exterior")
    assert result.numbers["s_max"] < 0
    assert result.limits[0].utilization == math.inf


@pytest.mark.parametrize(("fiber", "limit"), [("glass", 0.2 * 560), ("aramid", 0.3 * 630), ("carbon", 0.55 * 700)])
@pytest.mark.parametrize(("check", "moment"), [("creep-rupture", "M_sus"), ("fatigue", "M_fat")])
def test_creep_rupture_and_fatigue(check, moment, fiber, limit):
    assert guide(check, SECTION, GLASS, {moment: "90 kN*m"}, fiber=fiber).utilization == pytest.approx(F_FS / limit)


def test_deflection_is_split_with_one_effective_inertia():
    loads = {"L": "6 m", "M_sus": "60 kN*m", "M_DL": "50 kN*m"}
    I_g, I_cr = 300 * 500**3 / 12, 300 * (K * 440) ** 2 * 440 * (1 - K / 3) / 2
    r = 0.62 * math.sqrt(35) * I_g / 250 / 90e6
    total = 5 * 90e6 * 6000**2 / (48 * E_C * I_cr) * (1 - (1.72 - 0.72 * r) * r**2 * (1 - I_cr / I_g))
    numbers = guide("deflection", SECTION, SERVICE, loads).numbers
    found = [numbers[name] for name in ("delta_i", "delta_L", "delta_lt", "delta_after")]
    assert found == pytest.approx([total, total * 4 / 9, total * 0.8, total * (0.8 + 4 / 9)])
    beta_d = 1530 / (300 * 440) / (5 * 0.85 * 0.8 * 35 / 560 * 150 / 710)
    older = guide("deflection", SECTION, SERVICE, GLASS, loads, edition="06").numbers["I_e"]
    assert older == pytest.approx(r**3 * beta_d * I_g + (1 - r**3) * I_cr)


def test_deflection_of_another_span_needs_its_coefficient():
    result = guide("deflection", SECTION, SERVICE, L="2 m", M_sus="60 kN*m", M_DL="50 kN*m", support="fixed")
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(("position", "perimeter"), [("interior", 3000), ("edge", 2000), ("corner", 1150)])
def test_punching_perimeters_and_moment_transfer(position, perimeter):
    slab = {"c_1": "500 mm", "c_2": "300 mm", "d": "350 mm", "rho_f": 1530 / 132000, "fc": "35 MPa", "E_f": "50 GPa"}
    result = guide("punching", slab, position=position, V_u="100 kN")
    assert result.numbers["V_c"] == pytest.approx(0.8 * math.sqrt(35) * perimeter * K * 350)
    assert result.verdict == ("pass" if position == "interior" else "incomplete")
    assert guide("punching", slab, position=position, V_u="100 kN", M_sc="1 kN*m").verdict == "incomplete"
    assert guide("punching", slab, position=position, V_u="100 kN", M_sc="0 kN*m").verdict == "pass"


@pytest.mark.parametrize(("f_fu", "E_f", "ratio"), [(1000, 60, 0.002484), (500, 40, 0.0036), (2000, 150, 0.0014)])
def test_shrinkage_ratio_and_its_bounds(f_fu, E_f, ratio):
    assert guide("shrinkage", f_fu=f"{f_fu} MPa", E_f=f"{E_f} GPa").numbers["rho_ts"] == pytest.approx(ratio)


def test_development_has_a_floor_and_a_lap_is_longer():
    bar = {"d_b": "20 mm", "C": "100 mm", "top_bar": "no", "fc": "36 MPa"}
    assert guide("development", bar, f_fr="50 MPa").numbers["l_d"] == 400
    lap = guide("lap-splice", bar, GLASS).numbers["l_st"]
    assert lap == pytest.approx(1.3 * 20 * (560 / 0.498 - 340) / 17.1)
    assert guide("development", bar, GLASS, f_fr="400 MPa", l_e="500 mm").numbers["f_fe"] == pytest.approx(
        0.498 * 767.5
    )


@pytest.mark.parametrize(("f_fu", "length"), [(400, 550), (775, 250 * 20 / 6), (1200, 1100)])
def test_hook_lengths(f_fu, length):
    assert guide("hook", d_b="20 mm", fc="36 MPa", f_fu=f"{f_fu} MPa").numbers["l_bhf"] == pytest.approx(length)


def test_design_strengths_take_the_environmental_factor_once():
    numbers = guide("design-strength", GLASS, E_f="50 GPa", d_b="10 mm", exposure="exterior").numbers
    assert [numbers[name] for name in ("f_fu", "eps_fu", "f_fb")] == pytest.approx([490, 0.0098, 220.5])
