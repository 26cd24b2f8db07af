"""The closed forms against a section cut into fibres and a span cut into slices."""

import numpy as np
import pytest

from reportgen import calculate

B, H, D, FC, E_C, SPAN = 150, 250, 215, 41.6, 29500, 2300
BARS = {"glass": (42e3, 670), "carbon": (123e3, 1320), "aramid": (52e3, 1800), "steel": (200e3, 500)}


def moment_curvature(area, modulus, strength, yields):
    top = np.linspace(1e-6, 0.0035, 700)
    heights = (np.arange(200) + 0.5) / 200  # above the neutral axis, over its depth
    eta = np.minimum(top[:, None] * heights / (2 * FC / E_C), 1)
    stress = FC * (2 * eta - eta**2)
    low, high = np.zeros_like(top), np.full_like(top, D)
    for _ in range(50):
        c = (low + high) / 2
        bar = np.minimum(modulus * top * (D - c) / c, strength if yields else np.inf)
        deeper = stress.mean(axis=1) * B * c < area * bar
        low, high = np.where(deeper, c, low), np.where(deeper, high, c)
    moment = B * c * (stress * (D - c[:, None] * (1 - heights))).mean(axis=1)
    return moment, top / c, moment[-1] if yields else np.interp(strength, bar, moment)


def beam(bars, area, **more):
    modulus, strength = BARS[bars]
    inputs = {"b": f"{B} mm", "h": f"{H} mm", "d": f"{D} mm", "fc": f"{FC} MPa", "E_c": f"{E_C} MPa"}
    inputs |= {"L": f"{SPAN} mm", "A_f": f"{area} mm^2", "E_f": f"{modulus} MPa"}
    inputs |= {"reinforcement": "steel", "f_y": "500 MPa"} if bars == "steel" else {"f_fu_star": f"{strength} MPa"}
    return calculate("research/load-deflection", inputs | more)


@pytest.mark.parametrize("a_load", [None, 767])
@pytest.mark.parametrize("area", [142, 1134])
@pytest.mark.parametrize("bars", BARS)
def test_bending_deflection_up_to_failure(bars, area, a_load):
    moments, curvatures, failure = moment_curvature(area, *BARS[bars], bars == "steel")
    x = np.arange(SPAN // 2) + 0.5
    shape = np.minimum(x / a_load, 1) if a_load else 1 - (1 - 2 * x / SPAN) ** 2
    for level in (0.05, 0.5, 0.9, 0.99):
        moment = level * failure * shape
        zeta = np.maximum(1 - (0.8 * 0.62 * FC**0.5 * B * H**2 / 6 / moment) ** 2, 0)
        curvature = zeta * np.interp(moment, moments, curvatures) + (1 - zeta) * moment / (E_C * B * H**3 / 12)
        loads = {"M_a": f"{level * failure:.1f} N*mm"} | ({"a_load": f"{a_load} mm"} if a_load else {})
        found = beam(bars, area, **loads).numbers
        assert found["M_max"] == pytest.approx(failure, rel=1e-3)
        assert found["delta_g"] + found["delta_c"] == pytest.approx(np.sum(curvature * x), rel=0.035)


def test_uncracked_shear_deflection_is_timoshenko_s():
    found = beam("glass", 142, M_a="2 kN*m", a_load="1150 mm").numbers
    assert found["delta_v"] == pytest.approx(found["P"] * SPAN / (4 * 5 / 6 * E_C / 2.4 * B * H))


def test_a_failed_beam_has_no_deflection():
    result = beam("glass", 142, M_a="25 kN*m")
    assert result.verdict == "fail"
    assert "delta_i" not in result.numbers


def test_other_supports_give_no_value():
    result = beam("glass", 142, M_a="10 kN*m", support="cantilever")
    assert "delta_i" not in result.numbers
    assert result.verdict == "incomplete"
