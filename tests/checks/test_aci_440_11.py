"""ACI CODE-440.11-22. Expected values are model-computed from the formulas, in the test."""

import math

import pytest

from reportgen import InputError, calculate
from tests.checks.test_aci_440_1r import E_C, F_FS, SECTION, SERVICE, K, verdict_of

BAR = {"f_fu_star": "700 MPa"}
STIRRUPS = {"A_fv": "142 mm^2", "s": "150 mm", "E_fv": "50 GPa", "f_fb_star": "420 MPa"}
ROOT = math.sqrt(35)


def code(check, *inputs, units="SI", **more):
    merged = {name: value for each in (*inputs, more) for name, value in each.items()}
    return calculate(f"aci-440.11-22/{check}", merged, units)


@pytest.mark.parametrize("change", [{"fiber": "carbon"}, {"fc": "20 MPa"}, {"lambda_c": 0.75}])
@pytest.mark.parametrize("check", ["flexure", "shear", "deflection", "development", "punching", "shrinkage"])
def test_what_the_code_excludes_is_refused(check, change):
    with pytest.raises(InputError, match=r"440\.11"):
        code(check, change)


def test_bars_softer_than_astm_d7957_cannot_pass():
    assert code("flexure", SECTION, BAR, E_f="41 GPa", M_u="10 kN*m").verdict == "incomplete"


@pytest.mark.parametrize(("share", "phi"), [(0.7, 0.65), (0.9, 0.6), (0.99, 0.555)])
def test_phi_follows_the_bar_strain(share, phi):
    stress = share * 595
    c = 440 * 0.003 / (0.003 + stress / 50000)
    area = 0.85 * 35 * 300 * 0.8 * c / stress
    assert code("flexure", SECTION, BAR, A_f=f"{area:.12e} mm^2").numbers["phi"] == pytest.approx(phi)


def test_a_slab_has_its_own_minimum():
    result = code("flexure", SECTION, BAR, A_f="500 mm^2", h="500 mm", slab="yes", M_u="10 kN*m")
    assert result.numbers["A_f_min_slab"] == pytest.approx(2.1 / 595 * 300 * 500)
    assert verdict_of(result, "Minimum slab bars") == "fail"


def test_the_size_effect_lifts_only_with_minimum_stirrups():
    full = 0.42 * K * ROOT * 300 * 440
    assert code("shear", SECTION, STIRRUPS).numbers["phi_V_n"] == pytest.approx(0.75 * (full + 142 * 250 * 440 / 150))
    for stirrups in ({}, STIRRUPS | {"A_fv": "30 mm^2"}):
        assert code("shear", SECTION, stirrups).numbers["V_c"] == pytest.approx(full * math.sqrt(2 / 2.76))


def test_lightly_reinforced_sections_have_a_floor():
    assert code("shear", SECTION, A_f="200 mm^2", d="200 mm").numbers["V_c"] == pytest.approx(0.066 * ROOT * 60000)
    slab = {"D": "400 mm", "position": "interior", "d": "350 mm", "rho_f": 0.002, "fc": "35 MPa", "E_f": "50 GPa"}
    expected = 0.13 * math.sqrt(2 / 2.4) * ROOT * math.pi * 750 * 350
    assert code("punching", slab).numbers["V_c"] == pytest.approx(expected)


def test_heavy_stirrups_cannot_save_a_small_section():
    result = code("shear", SECTION, STIRRUPS, A_fv="1000 mm^2", s="50 mm", V_u="700 kN")
    assert [each.name for each in result.limits if each.verdict == "fail"] == ["Section size for shear"]


def test_an_untested_bend_gets_the_least_that_the_bar_standard_allows():
    stirrups = {"A_fv": "142 mm^2", "s": "150 mm", "E_fv": "60 GPa", "f_fuv_star": "1200 MPa"}
    assert code("shear", SECTION, stirrups).numbers["f_fv"] == pytest.approx(0.85 * 0.6 * 580)


def test_service_limits():
    spacing = code("crack-control", SECTION, SERVICE, c_c="47 mm", s="90 mm").numbers["s_max"]
    assert spacing == pytest.approx(0.81 * 50000 / (F_FS * 1.2) - 117.5)
    assert code("creep-rupture", SECTION, BAR, M_sus="90 kN*m").utilization == pytest.approx(F_FS / (0.3 * 595))
    assert code("shrinkage", E_f="50 GPa").numbers["rho_ts"] == pytest.approx(0.0028)


def test_deflection_cracks_at_eight_tenths_of_the_cracking_moment():
    I_g, I_cr = 300 * 500**3 / 12, 300 * (K * 440) ** 2 * 440 * (1 - K / 3) / 2
    r = 0.8 * 0.62 * ROOT * I_g / 250 / 42e6
    I_e = I_cr / (1 - (1.72 - 0.72 * r) * r**2 * (1 - I_cr / I_g))
    found = code("deflection", SECTION, SERVICE, M_a="42 kN*m", L="6 m").numbers["delta_i"]
    assert found == pytest.approx(5 * 42e6 * 6000**2 / (48 * E_C * I_e))


def test_development_caps_the_root_and_laps_by_class():
    bar = {"d_b": "1 in", "C": "2 in", "top_bar": "yes", "fc": "12000 psi", "f_fr": "80 ksi"}
    l_d = 1.5 * (800 - 340) / 15.6
    for class_a, factor in (("yes", 1.0), ("no", 1.3)):
        assert code("lap-splice", bar, class_a=class_a, units="US").values["l_st"].m_as("inch") == pytest.approx(
            factor * l_d
        )


def test_a_chosen_crack_width_adds_the_guides_spacing():
    result = code("crack-control", SECTION, SERVICE, w_max="0.3 mm", s="90 mm", c_c="40 mm")
    assert result.numbers["s_w"] == pytest.approx(1.15 * 50e3 * 0.3 / (F_FS * 1.2) - 100)
    assert verdict_of(result, "Bar spacing for a chosen crack width") == "fail"


@pytest.mark.parametrize("check", ["shear", "punching"])
def test_shear_in_very_strong_concrete_is_flagged(check):
    assert any("69 MPa" in warning for warning in code(check, fc="80 MPa").warnings)
