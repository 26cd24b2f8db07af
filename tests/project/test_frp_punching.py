import math

import pytest

from reportgen import InputError
from reportgen.project.check import check_files

PROJECT = """
format: 1
project: {name: Slab}
units: SI
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - id: P1
    kind: frp-punching
    code: CSA S806-12
    concrete: C35
    h: 380 mm
    cover: 30 mm
    bars: {material: G60, size: 20 mm, area: 300 mm2, spacing: 100 mm}
"""
SQUARE = {"position": "interior", "c_1": "400 mm", "c_2": "400 mm", "forces": "{dead: {V: 200 kN}, live: {V: 100 kN}}"}
Q = 0.65 * (60000 * 300 / (100 * 330) * 35) ** (1 / 3) * (300 / 330) ** 0.25


def member(**keys):
    text = PROJECT + "".join(f"    {key}: {value}\n" for key, value in (SQUARE | keys).items() if value)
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
        ({"forces": "{dead: {V: 100 kN}, live: {V: 10 kN, M: 5 kN-m}}"}, "Unbalanced moment"),
        ({"position": "edge"}, "Unbalanced moment"),
        ({"position": "edge", "forces": "{factored: [{V: 200 kN, M: 0}, {V: 100 kN}]}"}, "Unbalanced moment"),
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
