"""Every packaged check, on random inputs: its lines recompute, and stay inside a narrow column."""

import random
from contextlib import suppress

import pytest

from reportgen.engine.library import packaged
from reportgen.engine.run import run
from reportgen.errors import InputError
from reportgen.report.working import result_working
from tests.report.maths import reader
from tests.report.maths.bench import UNBROKEN, assert_inside

# The designs need not be good ones, only sound enough to be worked. Sizes are in base units.
BY_NAME = {
    "h": 600, "d": 480, "b": 350, "b_flange": 1200, "h_flange": 120, "d_f": 590, "d_fv": 380, "d_p": 450, "d_top": 60,
    "d_b": 20, "d_bv": 10, "r_b": 45, "t_f": 1, "cover": 40, "E_s": 200e3, "E_p": 196e3, "f_y": 420, "A_fv": 140,
    "rho_f": 0.01,
}  # fmt: skip
BY_KIND = {
    "length": 150, "span": 6000, "area": 1200, "area_per_width": 1, "inertia": 3e9, "section_modulus": 1e7,
    "stress": 700, "concrete_stress": 35, "modulus": 50e3, "force": 150e3, "moment": 90e6, "moment_per_width": 50e3,
    "line_load": 20, "pressure": 0.005, "strain": 0.008, "percent": 0.02, "angle": 1, "count": 3, "number": 0.8,
    "temperature": 50, "unit_weight": 24e-6, "density": 2.4e-9, "curvature": 1e-5, "duration": 7200,
}  # fmt: skip


def random_value(symbol, chance):
    if symbol.kind.name == "flag":
        return chance.random() < 0.5
    if symbol.kind.name == "text":
        return chance.choice(symbol.choices or ("word",))
    size = BY_NAME.get(symbol.name.removesuffix("_i"), BY_KIND.get(symbol.kind.name, 1))
    sizes = [size * chance.uniform(0.85, 1.15) for _ in range(2)]
    if symbol.kind.name == "count":
        sizes = [float(round(each)) for each in sizes]
    return tuple(sizes) if symbol.is_list else sizes[0]


def results(check, units):
    """Of many random inputs, the three that get furthest. Some give few inputs, since many exclude each other."""
    definition, chance, found = packaged().definition(check, units), random.Random(check + units), []
    for tried, share in enumerate((1, 0.9, 0.8, 0.6) * 250):
        if found and tried >= 60:
            break
        inputs = {
            name: random_value(each.symbol, chance)
            for name, each in definition.inputs.items()
            if chance.random() < (0.25 if each.default else share)
        }
        with suppress(InputError):
            found.append(run(definition, inputs, units))
    return sorted(found, key=lambda result: len(result.lines) - 5 * len(result.faults))[-3:]


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("check", packaged().check_ids())
def test_printed_lines_recompute_and_fit(check, units):
    worked = results(check, units)
    assert worked, "it refuses every random input"
    whole = [equation for result in worked for row in result_working(result, UNBROKEN) for equation in row.equations]
    assert sum(map(reader.assert_recomputes, whole)) > 0 or not any(result.lines for result in worked)
    for result in worked:
        for row in result_working(result, 240):
            for equation in row.equations:
                assert_inside(equation, 240)
