import math
from pathlib import Path

import numpy as np
import pytest

from reportgen import InputError
from reportgen.project.chain import passes, replay
from reportgen.project.check import check_project
from tests.columns.columns import FRP, ROUND, WRAPPED, checked, forces, member, verdicts, work

ROOT = Path(__file__).parents[2]
HEAVY = forces(dead={"P": 1300, "M": 20}, live={"P": 950, "M": 15})
LIGHT = forces(dead={"P": 400, "M": 20}, live={"P": 200, "M": 15})
CODES = [(FRP, code) for code in ("ACI 440.11-22", "CSA S806-12", "CSA S806-02")]
CODES += [(WRAPPED, code) for code in ("ACI 440.2R-17", "ACI 440.2R-08", "CSA S806-12")]
every_code = pytest.mark.parametrize(("base", "code"), CODES, ids=[f"{base['kind']} {code}" for base, code in CODES])


def exhibit(result, title):
    return next(each for each in result.exhibits if each.title == title)


def value(result, name):
    return [run.result.numbers[name] for run in result.runs if name in run.result.numbers][-1]


@pytest.mark.parametrize(
    "path",
    [f"examples/{kind}-columns/project.yaml" for kind in ("frp", "wrapped")]
    + [f"templates/starters/{kind}-column.yaml" for kind in ("frp", "wrapped")],
)
def test_examples_and_starters_pass(path):
    project = check_project(ROOT / path)
    assert project.verdict == "pass"
    assert all(exhibit(each, "Interaction diagram") for each in project.members)


@every_code
@pytest.mark.parametrize("shape", [{}, ROUND], ids=["rectangle", "circle"])
def test_every_combination_is_plotted_and_one_outside_fails(base, code, shape):
    base = base | shape | {"code": code}
    assert member(base, forces=LIGHT).verdict == "pass"
    result = member(base, forces=LIGHT | forces(wind={"P": -900, "M": -400}))
    assert result.verdict == "fail"
    plotted = {each.role: len(each.x) for each in exhibit(result, "Interaction diagram").series}
    assert plotted["failed"] > 0
    rows = exhibit(result, "Load combinations").rows
    assert plotted["point"] + plotted["failed"] == sum(row[0] == "Strength" for row in rows)


@every_code
@pytest.mark.parametrize(("axial", "verdict"), [(-100, "pass"), (-3000, "fail")])
def test_pure_tension_is_checked(base, code, axial, verdict):
    result = member(base, code=code, forces=forces(dead={"P": axial}))
    assert (result.verdict, verdicts(result)["Axial tension"]) == (verdict, verdict)


@every_code
def test_a_rectangle_bent_about_both_axes_is_incomplete(base, code):
    assert member(base, code=code, forces=forces(dead={"P": 400, "M": 10, "M_y": 5})).verdict == "incomplete"


@every_code
def test_a_circle_takes_the_resultant_moment(base, code):
    both, one = (
        member(base | ROUND, code=code, forces=forces(dead={"P": 300} | moments))
        for moments in ({"M": -30, "M_y": 40}, {"M": 50})
    )
    assert both.verdict == "pass"
    assert both.utilization == pytest.approx(one.utilization)


@every_code
def test_a_slender_column_never_passes(base, code):
    assert verdicts(member(base, code=code, forces=LIGHT, length="6 m", end_moment_ratio=1))["Slenderness"] == "fail"
    assert member(base, code=code, forces=LIGHT, length="2 m", braced="no").verdict == "incomplete"


@every_code
def test_an_excessive_shear_never_passes(base, code):
    assert member(base, code=code, forces=forces(dead={"P": 400, "M": 10, "V": -2000})).verdict != "pass"


def test_without_a_length_new_columns_are_incomplete_and_wrapped_ones_state_it():
    assert verdicts(member(FRP, forces=LIGHT, length=None))["Slenderness"] == "not-checked"
    assert any("assumed to be short" in note for note in member(WRAPPED, forces=LIGHT).notes)
    assert any("slenderness is not checked" in str(each) for each in checked(WRAPPED, forces=LIGHT).warnings)


def test_frp_column_axial_strength_and_detailing():
    result = member(FRP, forces=LIGHT, ties=FRP["ties"] | {"spacing": "250 mm"}, bars=FRP["bars"] | {"count": 4})
    assert value(result, "phi_P_n_max") == pytest.approx(0.65 * 0.8 * 0.85 * 30 * 400**2)
    assert {name for name, verdict in verdicts(result).items() if verdict == "fail"} == {
        "Least bar ratio",
        "Tie spacing",
    }


@pytest.mark.parametrize("code", ["ACI 440.11-22", "CSA S806-12", "CSA S806-02"])
def test_frp_column_shear(code):
    for shape in ({}, ROUND):
        assert (
            verdicts(member(FRP | shape, code=code, forces=forces(dead={"P": 400, "V": 40})))["Shear strength"]
            == "pass"
        )
    assert member(FRP, code=code, forces=forces(dead={"P": -50, "V": 5})).verdict == "incomplete"


def test_the_weaker_turn_of_a_round_cage_governs():
    result = member(FRP | ROUND, bars=FRP["bars"] | {"count": 6}, forces=forces(factored={"P": 0, "M": 50}))
    section = {"D": 500.0, "bars": 6.0, "A_b": 100 * math.pi, "d_edge": 82.0, "fc": 30.0, "f_fu_star": 1e3, "E_f": 60e3}
    turns = [
        work("aci-440.11-22/column", **section, turned=turned, P_u=0.0, M_u=5e7).numbers["phi_M_n"]
        for turned in (False, True)
    ]
    assert value(result, "phi_M_n") == pytest.approx(min(turns), rel=1e-3)
    assert min(turns) < 0.995 * max(turns)


def test_the_wrap_makes_the_difference():
    assert member(WRAPPED, forces=HEAVY).verdict == "pass"
    for wrap in (None, WRAPPED["wrap"] | {"plies": 0}):
        assert member(WRAPPED, forces=HEAVY, wrap=wrap).verdict == "fail"
        assert member(WRAPPED, forces=forces(dead={"P": 400, "M": 20, "V": 20}), wrap=wrap).verdict == "pass"


def test_the_strengthening_limit_counts_in_the_verdict():
    column = WRAPPED | ROUND | {"omit": {"column-service": "Not under test."}}
    loads = forces(dead={"P": 2400}, live={"P": 900})
    assert member(column, forces=loads).verdict == "pass"
    stored = member(column, forces=loads, storage="yes")
    assert [name for name, verdict in verdicts(stored).items() if verdict == "fail"] == ["Strengthening limit, axial"]
    assert stored.governing[1].demand == pytest.approx(1.1 * 2400e3 + 900e3)


def test_factored_forces_alone_leave_a_wrapped_column_incomplete():
    found = verdicts(member(WRAPPED, forces=forces(factored={"P": 1000, "M": 20})))
    assert found["Strengthening limit"] == found["Service stresses"] == "not-checked"


@pytest.mark.parametrize("code", ["ACI 440.2R-17", "ACI 440.2R-08"])
def test_the_wrap_carries_shear_up_to_the_total_limit(code):
    result = member(WRAPPED, code=code, forces=forces(dead={"P": 500, "V": 40}, live={"V": 80}))
    limits = {limit.name: limit for _, limit in result.limits}
    section, compression = math.sqrt(30) * 400 * 337.5, 1 + 600e3 / 400**2 / 14
    assert result.verdict == "pass"
    assert limits["Shear strength"].capacity == pytest.approx(0.75 * (0.17 * compression + 0.95 * 0.66) * section)
    assert limits["Strengthening limit in shear"].demand == pytest.approx(1.1 * 40e3 + 0.75 * 80e3)


def test_site_conditions_are_checked_where_given_and_otherwise_printed():
    assert verdicts(member(WRAPPED, forces=LIGHT, corner_radius="5 mm"))["Corner radius"] == "fail"
    assert member(WRAPPED, forces=LIGHT, service_temperature="40 degC").verdict == "incomplete"  # the sheet has no T_g
    result = member(WRAPPED, forces=LIGHT, corner_radius=None)
    assert result.verdict == "pass"
    assert any("Confirm on site that every corner" in note for run in result.runs for note in run.result.notes)


def test_the_schedule_covers_the_column():
    result = member(WRAPPED | ROUND, forces=LIGHT, length="2 m", wrap=WRAPPED["wrap"] | {"width": "600 mm"})
    rows = [[cell.value for cell in row[1:]] for row in exhibit(result, "Schedule of the wrap").rows]
    cut = math.pi * (500 + 8 * 0.33) + 150
    assert np.array(rows) == pytest.approx(np.array([[4, 600, cut, 12, 7200 * cut], [4, 200, cut, 4, 800 * cut]]))


def test_a_replay_on_arrays_agrees_with_checking_each_design():
    sides, plies = (grid.ravel() for grid in np.meshgrid([350.0, 400.0, 450.0], [0.0, 1.0, 4.0]))
    base = member(WRAPPED, forces=HEAVY)
    found = passes(base, replay(base, {"b": sides, "wrap.plies": plies}))
    each = [
        member(WRAPPED, forces=HEAVY, b=f"{b} mm", wrap={"material": "Sheet", "plies": int(n)}).verdict == "pass"
        for b, n in zip(sides, plies, strict=True)
    ]
    assert found.tolist() == each
    assert 0 < sum(each) < len(each)


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"D": "500 mm"}, "D", "one shape"),
        ({"h": None}, "h", "missing"),
        ({"ties": None}, "ties", "either"),
        ({"ties": None, "spiral": WRAPPED["ties"]}, "spiral", "circular"),
        ({"bars": WRAPPED["bars"] | {"count": 7}}, "bars.count", "even"),
        ({"bars": WRAPPED["bars"] | {"count": 10}}, "bars.count", "per_face"),
        ({"bars": WRAPPED["bars"] | {"per_face": 5}}, "bars.per_face", "from 2 to 4"),
        ({"cover": "190 mm"}, "cover", "do not fit"),
        ({"corner_radius": "250 mm"}, "corner_radius", "half the short side"),
        ({"length": "2 m", "end_moment_ratio": 2}, "end_moment_ratio", "from -1 to 1"),
        ({"length": "9 m", "k": 0.1}, "k", "below 0.5"),
        (ROUND | {"corner_radius": "20 mm"}, "corner_radius", "no corners"),
    ],
)
def test_bad_input_names_its_field(change, field, words):
    with pytest.raises(InputError) as raised:
        member(WRAPPED | change, forces=LIGHT)
    (problem,) = raised.value.problems
    assert problem.field.endswith(field)
    assert words in str(problem)


def test_envelope_forces_cannot_pass():
    enveloped = {"factored": {"P": "400 kN", "M": "20 kN*m", "envelope": "yes"}}
    assert verdicts(member(FRP, forces=enveloped))["Concurrent forces"] == "not-checked"


def test_a_wrapped_column_that_sways_is_not_assumed_to_be_short():
    assert verdicts(member(WRAPPED, forces=LIGHT, braced="no", k=2))["Slenderness"] == "not-checked"


def test_a_dead_load_beside_factored_forces_gives_no_strengthening_limit():
    loads = forces(dead={"P": 10}, factored={"P": 2900})
    found = verdicts(member(WRAPPED, forces=loads))
    assert found["Strengthening limit"] == found["Service stresses"] == "not-checked"
    assert member(WRAPPED, forces=loads | forces(live={"P": 0})).verdict == "pass"


def test_a_column_without_a_wrap_may_have_sharp_corners():
    assert member(WRAPPED, forces=LIGHT, wrap=None, corner_radius="0 mm").verdict == "pass"


@pytest.mark.parametrize("part", ["bars", "ties"])
def test_csa_passes_no_basalt(part):
    result = member(FRP, code="CSA S806-12", forces=LIGHT, **{part: FRP[part] | {"material": "Basalt"}})
    assert result.verdict == "incomplete"
