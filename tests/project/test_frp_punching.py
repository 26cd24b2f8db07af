import math

import numpy as np
import pytest

from reportgen import InputError
from reportgen.project.check import check_files

PROJECT = """
format: 1
project: {name: Slab}
units: SI
code: CSA S806-12
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - id: P1
    kind: frp-punching
    concrete: C35
    h: 380 mm
    cover: 30 mm
    bars: {material: G60, size: 20 mm, area: 300 mm2, spacing: 100 mm}
"""
SQUARE = {"position": "interior", "c_1": "400 mm", "c_2": "400 mm", "forces": "{dead: {V: 200 kN}, live: {V: 100 kN}}"}
BENT = "{dead: {V: 100 kN}, live: {V: 10 kN, M: 5 kN-m}}"
Q = 0.65 * (60000 * 300 / (100 * 330) * 35) ** (1 / 3) * (300 / 330) ** 0.25


def member(start=PROJECT, **keys):
    text = start + "".join(f"    {key}: {value}\n" for key, value in (SQUARE | keys).items() if value)
    return check_files({"slab.yaml": text.encode()}).members[0]


@pytest.mark.parametrize(
    ("keys", "b_o", "coefficient"),
    [
        ({}, 2920, 0.056),
        ({"c_2": "1600 mm"}, 5320, 0.028 * 1.5),
        ({"c_1": "3 m", "c_2": "3 m"}, 13320, 0.147 * (4 * 330 / 13320 + 0.19)),
        ({"c_1": "", "c_2": "", "D": "500 mm", "position": "edge"}, math.pi * 415 + 500, 0.056),
        ({"c_1": "", "c_2": "", "D": "500 mm", "position": "corner"}, math.pi * 415 / 2 + 500, 0.056),
    ],
)
def test_each_of_the_three_csa_equations_can_govern(keys, b_o, coefficient):
    assert member(**keys).utilization == pytest.approx(400e3 / (coefficient * Q * b_o * 330))


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"code": "ACI 440.1R-15", "forces": BENT}, "Unbalanced moment"),
        ({"code": "ACI 440.1R-06", "forces": BENT}, "Unbalanced moment"),
        ({"position": "corner", "forces": BENT}, "Unbalanced moment"),
        ({"position": "edge", "c_1": "", "c_2": "", "D": "500 mm", "forces": BENT}, "Unbalanced moment"),
        ({"position": "edge"}, "Unbalanced moment"),
        ({"position": "edge", "forces": "{factored: [{V: 200 kN, M: 0}, {V: 100 kN}]}"}, "Unbalanced moment"),
        ({"forces": "{factored: {V: 100 kN, M: 5 kN-m, envelope: yes}}"}, "Concurrent forces"),
        ({"forces": "{dead: {V: 10 kN}, wind: {V: -50 kN}}"}, "Reversed punching"),
        ({"forces": "{factored: {V: 100 kN, M_y: 5 kN-m}}"}, "Moment about the other axis"),
    ],
)
def test_what_is_not_concentric_is_shown_as_not_checked(keys, limit):
    result = member(**keys)
    assert result.verdict == "incomplete"
    assert [each.name for _, each in result.limits if each.verdict == "not-checked"] == [limit]
    assert member(**keys, omit=f"{{{limit}: Checked separately.}}").verdict == "pass"


def test_only_the_governing_combination_is_worked_and_the_plan_shows_the_perimeter():
    result = member()
    assert [run.case for run in result.runs if run.result.definition.id.endswith("/punching")] == ["1.25D + 1.5L"]
    perimeter = next(part for part in result.exhibits[0].parts if getattr(part, "material", "") == "guide").points
    assert sum(map(math.dist, perimeter, perimeter[1:])) == pytest.approx(2920)


@pytest.mark.parametrize(("keys", "said"), [({"D": "1 m"}, "both sides"), ({"forces": "{dead: {P: 1 kN}}"}, "give V")])
def test_unclear_input_is_refused(keys, said):
    with pytest.raises(InputError, match=said):
        member(**keys)


def peak_stress(corners, shear, moment, share):
    """The greatest stress on a critical section given as a path in plan, by 2000 pieces of each side."""
    ends = np.array(corners, dtype=float)
    along = (np.arange(2000)[:, None, None] + 0.5) / 2000
    x = (ends[:-1] + along * np.diff(ends, axis=0))[..., 0]
    area = np.broadcast_to(330 * np.hypot(*np.diff(ends, axis=0).T) / 2000, x.shape)
    centre = np.average(x, weights=area)
    polar = (area * (x - centre) ** 2).sum() + 330**3 / 12 * abs(np.diff(ends[:, 0])).sum()
    return abs(shear / area.sum() + share * moment * (ends[:, 0] - centre) / polar).max()


EDGE = [(0, 0), (765, 0), (765, 730), (0, 730)]
RING = [(415 * math.cos(angle), 415 * math.sin(angle)) for angle in np.linspace(0, 2 * math.pi, 181)]


@pytest.mark.parametrize("code", ["CSA S806-12", "ACI 440.11-22"])
@pytest.mark.parametrize("shear", [300, 5])
@pytest.mark.parametrize(
    ("keys", "path", "sides", "sense"),
    [
        ({}, [(0, 0), (930, 0), (930, 730), (0, 730), (0, 0)], 930 / 730, 1),
        ({"position": "edge"}, EDGE, 765 / 730, -1),
        ({"position": "edge", "hogging": "yes"}, EDGE, 765 / 730, 1),
        ({"c_1": "", "c_2": "", "D": "500 mm"}, RING, 1, 1),
    ],
)
def test_an_unbalanced_moment_adds_eccentric_shear(code, shear, keys, path, sides, sense):
    loads = f"{{factored: {{V: {shear} kN, M: -80 kN-m}}}}"
    result = member(**{"c_1": "600 mm", "code": code, "forces": loads} | keys)
    limits = {each.name: each for _, each in result.limits}
    expected = peak_stress(path, shear * 1e3, sense * 80e6, 1 - 1 / (1 + 2 / 3 * math.sqrt(sides)))
    assert limits["Punching with moment"].demand == pytest.approx(expected, rel=1e-3)
    section = 330 * sum(map(math.dist, path, path[1:]))
    assert limits["Punching with moment"].capacity == pytest.approx(
        limits["Punching strength"].capacity / section, 1e-3
    )
    assert result.verdict != "incomplete"


def test_a_lighter_shear_with_a_large_moment_fails():
    result = member(forces="{factored: [{V: 400 kN}, {V: 100 kN, M: 900 kN-m}]}")
    assert (result.verdict, result.governing[1].name) == ("fail", "Punching with moment")


def test_two_spacings_give_the_geometric_mean_of_their_ratios():
    result = member(PROJECT.replace("100 mm}", "100 mm, cross_spacing: 400 mm}"))
    assert result.runs[-1].result.numbers["rho_f"] == pytest.approx(300 / (200 * 330))
