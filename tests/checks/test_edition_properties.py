"""What must hold in every FRP-bar edition, on seeded random beams."""

from itertools import pairwise
from math import isfinite, pi

import numpy as np
import pytest
from pytest import approx

from reportgen.engine.batch import run_batch
from reportgen.engine.library import packaged
from tests.checks.frp_sections import EDITIONS, SHAPES, random_section, work

NAMES = (
    *("flexure", "shear", "crack-control", "service-stress", "creep-rupture", "fatigue", "deformability"),
    *("deflection", "development", "lap-splice", "hook", "shrinkage", "cover"),
)
CHECKS = [f"{edition}/{name}" for edition in EDITIONS for name in NAMES if name in packaged().edition(edition).checks]
# Each set grows together. Service moments are parts of one another, so they also grow as one.
DEMANDS = (("M_u", "M_f"), ("V_u", "V_f"), ("M_a", "M_DL", "M_sus", "M_fat"), ("f_f",))
CAPACITIES = {
    "flexure": ("phi_M_n", "M_r"),
    "shear": ("phi_V_n", "V_r"),
    "deflection": ("I_e",),
    "deformability": ("J",),
}


def random_beam(rng, shape, stirrups):
    beam = random_section(rng, shape)
    b, h, d, area = (beam[name] for name in ("b", "h", "d", "A_f"))
    moment, shear = rng.uniform(0.1, 4) * b * d**2, rng.uniform(0.05, 2) * b * d
    outer, bar = max(beam.get("d_i", [d])), rng.uniform(12, 28)
    beam |= {"M_u": moment, "M_f": moment, "M_a": 0.7 * moment, "M_DL": 0.4 * moment, "M_sus": 0.45 * moment}
    beam |= {"V_u": shear, "V_f": shear, "M_fat": 0.6 * moment, "L": h * rng.uniform(8, 16)}
    beam |= {"d_b": bar, "A_b": pi * bar**2 / 4, "bars": 4.0, "s": rng.uniform(60, 300), "s_bar": rng.uniform(60, 200)}
    beam |= {"c_c": h - outer - bar / 2, "cover": 30.0, "d_c": h - outer, "C": 30.0, "surface": "ribbed"}
    beam |= {"f_f": rng.uniform(100, 650), "top_bar": bool(rng.integers(2)), "slab": bool(rng.integers(2))}
    beam |= {"l_e": 2000.0, "l_lap": 1500.0, "l_hook": 500.0, "l_bhf": 400.0, "A_ts": area / 3, "s_ts": 250.0}
    beam |= {"simple_end": True, "phi_M_n": 1.2 * moment, "M_r": 1.2 * moment}
    if stirrups:
        beam |= {"A_fv": rng.uniform(60, 500), "E_fv": 5e4, "f_fuv_star": 750.0, "f_fb_star": 450.0, "d_bv": 10.0}
    return beam


def beams(count):
    rng = np.random.default_rng(2012)
    return [random_beam(rng, SHAPES[at % 4], stirrups=at // 4 % 2) for at in range(count)]


def scaled(beam, names, factor):
    def scale(value):
        return tuple(factor * each for each in value) if isinstance(value, tuple) else factor * value

    return beam | {name: scale(beam[name]) for name in names if name in beam}


def with_more_live_load(beam, names, factor):
    """CSA takes live deflection as an increment, which rightly falls once dead load has cracked the span."""
    dead = beam["M_DL"]
    return beam | {name: dead + factor * (beam[name] - dead) for name in names}


def test_all_six_editions_are_covered():
    assert len(EDITIONS) >= 6


@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("units", ["SI", "US"])
def test_valid_input_gives_finite_values_and_no_fault(check, units):
    for beam in beams(16):
        for each in (beam, *(scaled(beam, names, 0) for names in DEMANDS[:3])):
            result = work(check, each, units)
            assert not result.faults
            assert not [limit.reason for limit in result.limits if limit.verdict == "not-checked"]
            assert all(isfinite(value) for value in result.numbers.values() if isinstance(value, float))
            assert not any(np.isnan(limit.utilization or 0) for limit in result.limits)


def assert_never_falls(check, grow, names, but=None):
    for beam in beams(16):
        results = [work(check, grow(beam, names, factor)) for factor in (0, *np.geomspace(0.05, 4, 16).tolist())]
        for less, more in pairwise(results):
            for before, after in zip(less.limits, more.limits, strict=True):
                if before.name != but:
                    assert (after.utilization or 0) >= (before.utilization or 0) * (1 - 1e-9), (names, before.name)


@pytest.mark.parametrize("check", CHECKS)
def test_a_larger_demand_never_lowers_the_utilization_of_a_limit(check):
    inputs = packaged().definition(check, "SI").inputs
    for names in (each for each in DEMANDS if inputs.keys() & each):
        if check.startswith("csa") and check.endswith("deflection"):
            assert_never_falls(check, with_more_live_load, names)
            assert_never_falls(check, scaled, names, but="Live load deflection")
        else:
            assert_never_falls(check, scaled, names)


@pytest.mark.parametrize("check", CHECKS)
def test_arrays_give_what_single_values_give(check):
    definition = packaged().definition(check, "SI")
    for beam in beams(8):
        known = {name: beam[name] for name in beam.keys() & definition.inputs}
        single = work(check, known)
        batch = run_batch(definition, known | {"fc": np.full(2, beam["fc"])} if "fc" in known else known)
        assert not np.any(batch.faulted)
        for name, value in single.numbers.items():
            if isinstance(value, float):
                assert batch.values[name] == approx(value), name


def test_s806_arch_action_is_the_exception():
    """At a fixed moment, k_m k_a grows as V_f to the power 1.5, so between M_f = 2.5 V_f d and M_f = V_f d a larger
    shear lowers the utilization. Without k_a, V_c grows only as the root of V_f. k_a is off unless asked for.
    """
    slab = {"b": 1000.0, "d": 200.0, "A_f": 1000.0, "fc": 35.0, "E_f": 5e4, "M_f": 40e6, "slab": True}

    def ratio(arch_action):
        less, more = (work("csa-s806-12/shear", slab | {"V_f": v, "arch_action": arch_action}) for v in (1e5, 1.21e5))
        return more.utilization / less.utilization

    assert (ratio(True), ratio(False)) == approx((1 / 1.1, 1.1))


def jumps(value_at, low, high):
    """Pairs of results across each step that survives bisection."""
    for ends in pairwise((x, *value_at(x)) for x in np.geomspace(low, high, 12).tolist()):
        left, right = ends
        for _ in range(30):
            if abs(np.log(right[1] / left[1])) < 1e-3:
                break
            x = (left[0] * right[0]) ** 0.5
            middle = (x, *value_at(x))
            steeper_left = abs(np.log(middle[1] / left[1])) > abs(np.log(right[1] / middle[1]))
            left, right = (left, middle) if steeper_left else (middle, right)
        else:
            yield left[2], right[2]


def straddles(results, lesser, greater):
    sides = [(each.numbers.get(lesser), each.numbers.get(greater, greater)) for each in results]
    return all(isinstance(x, float) for pair in sides for x in pair) and len({x < y for x, y in sides}) == 2


def belongs_to_the_clause(check, results):
    # Minimum stirrups switch off the size effect, and S806-02 changes its formula for V_c at a depth of 300 mm.
    # ACI 440.1R-06 drops from I_g to beta_d I_g on cracking.
    return (
        straddles(results, "A_fv", "A_v_min")
        or (check == "aci-440.11-22/shear" and straddles(results, "A_fv", "A_fv_min"))
        or (check == "csa-s806-02/shear" and straddles(results, "d", 300.0))
        or (check == "aci-440.1r-06/deflection" and straddles(results, "M_cr", "M_a"))
    )


@pytest.mark.parametrize("check", [each for each in CHECKS if each.split("/")[1] in CAPACITIES])
@pytest.mark.parametrize(
    ("names", "low", "high"),
    [
        (("A_f", "A_i"), 0.1, 8),
        (("fc",), 0.7, 1.6),
        (("d", "d_i", "h", "h_flange"), 0.4, 2),
        (("f_fu_star",), 0.4, 2),
        (("A_fv",), 0.2, 5),
        (("M_f", "M_a", "M_DL", "M_sus"), 0.05, 3),
    ],
    ids=lambda each: each[0] if isinstance(each, tuple) else "",
)
def test_capacity_has_no_jump_that_the_clause_lacks(check, names, low, high):
    definition = packaged().definition(check, "SI")
    capacity = next(name for name in CAPACITIES[check.split("/")[1]] if name in definition.symbols)
    for beam in beams(8):

        def value_at(factor, beam=beam):
            result = work(check, scaled(beam, names, factor))
            return result.numbers[capacity], result

        for results in jumps(value_at, low, high):
            assert belongs_to_the_clause(check, results), [each.numbers[capacity] for each in results]


def test_the_search_finds_a_known_jump():
    found = list(jumps(lambda x: (x * (1.2 if x > 2 else 1), x), 1, 5))
    assert found == [approx((2, 2))]
