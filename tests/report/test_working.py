import pytest

from reportgen.engine.library import Library
from reportgen.engine.run import run
from reportgen.project.results import MemberResult, Ref, Run
from reportgen.report.working import member_working, result_working
from tests.report.maths import reader

TIE = b"""
title: Tie
inputs:
  P: {text: Force, kind: force}
  A: {text: Area, kind: area}
steps:
  - phi: {text: Factor, formula: "0.70"}
  - f: {text: Stress, formula: P / A}
  - k:
      text: Size factor
      cases:
        - {when: A > 500 mm^2, formula: "0.9", text: large, clause: "2.1"}
        - {formula: "1"}
  - R: {text: Strength, formula: phi * k * A * 500 MPa}
limits:
  - {name: Tension, require: P <= R, clause: "2.2"}
  - {name: Stress, require: f <= 400 MPa}
"""
BLOCK = b"""
title: Block
inputs:
  P: {text: Force, kind: force}
steps:
  - x:
      text: Side
      solve: C == P
      between: [0, 1000 mm]
      steps:
        - C: {text: Resistance, formula: 30 MPa * x**2}
  - branch:
      - when: x > 10 mm
        text: A large block
        steps:
          - y:
              text: Depth
              solve: y**3 - 2 * x**3 == 0
              between: [0, 1000 mm]
"""
LIBRARY = Library({"own/tie.yaml": TIE, "own/block.yaml": BLOCK}, "own")


def result(check, carried=(), **values):
    (check_id,) = (each for each in LIBRARY.own_check_ids() if each.endswith(check))
    return run(LIBRARY.definition(check_id, "SI"), values, "SI", carried)


def texts(rows):
    return [equation.text for row in rows for equation in row.equations]


def sections(*runs):
    return member_working(MemberResult("T1", "calc", "", "", {}, runs), "SI", 400)


def test_steps_cases_and_limits():
    rows = result_working(result("tie", P=200e3, A=1000.0), 400)
    assert texts(rows) == [
        "φ = 0.70",
        "f = P/A = (200 kN)/(1000 mm²) = 200 MPa",
        "k = 0.9  for A = 1000 mm² > 500 mm²",
        "R = φ k A × 500 MPa = 0.7 × 0.9 × 1000 mm² × 500 MPa = 315 kN",
        "P = 200 kN ≤ R = 315 kN",
        "f = 200 MPa ≤ 400 MPa",
    ]
    assert (rows[2].text, rows[2].clause) == ("Size factor: large", "2.1")
    assert (rows[4].sort, rows[4].verdict, rows[4].utilization) == ("limit", "pass", "0.63")


def test_the_last_case_says_why_the_others_did_not_hold():
    assert "k = 1  for A = 400 mm² ≤ 500 mm²" in texts(result_working(result("tie", P=1e3, A=400.0), 400))


def test_a_narrow_failure_reads_as_a_failure():
    row = result_working(result("tie", P=315.004e3, A=1000.0), 400)[4]
    assert (row.equations[0].text, row.utilization) == ("P = 315.004 kN > R = 315 kN  (must be ≤)", "1.00001")


def test_a_limit_without_its_input_has_no_numbers():
    row = result_working(result("tie", A=1000.0), 400)[-2]
    assert (row.verdict, row.remark, row.equations[0].text) == ("not-checked", "needs P", "P ≤ R")


def test_a_step_without_a_value_says_why():
    (fault,) = (row for row in result_working(result("block", P=1e12), 400) if row.sort == "fault")
    assert fault.name == "x" and "equilibrium" in fault.remark


def test_a_solved_value_is_followed_by_its_proof():
    rows = result_working(result("block", P=75e3), 400)
    assert [row.sort for row in rows] == ["step", "step", "balance", "condition", "step", "balance"]
    assert texts(rows)[:4] == [
        "x = 50 mm  solved so that C = P",
        "C = 30 MPa × x^2 = 30 MPa × (50 mm)^2 = 75 kN",
        "C = 75 kN  balances P = 75 kN",
        "x = 50 mm > 10 mm",
    ]
    (sums_to_zero,) = rows[-1].equations
    assert sums_to_zero.text.endswith("≈ 0") and reader.assert_recomputes(sums_to_zero) == 1


def test_a_given_value_is_not_said_to_balance():
    assert texts(result_working(result("block", P=75e3, x=60.0), 400))[:3] == [
        "x = 60 mm†  (the engineer’s value)",
        "C = 30 MPa × x^2 = 30 MPa × (60 mm†)^2 = 108 kN",
        "C = 108 kN > P = 75 kN  (not in balance)",
    ]


def test_a_shared_step_prints_once_and_a_run_prints_only_its_own_limits():
    first, second = result("tie", P=200e3, A=1000.0), result("tie", P=250e3, A=1000.0)
    one, two = sections(Run(first, {}, ()), Run(second, {}, second.limits[:1], "1.4D"))
    assert [row.name for row in one.rows] == ["phi", "f", "k", "R"]
    assert ([row.name for row in two.rows], two.title, two.case) == (["f", "Tension"], "Tie", "1.4D")


def test_a_step_is_printed_again_once_its_name_has_had_another_value():
    runs = (Run(result("tie", P=force, A=1000.0), {}, ()) for force in (1e3, 2e3, 1e3))
    assert [row.name for row in sections(*runs)[2].rows] == ["f"]


@pytest.mark.parametrize(("own", "printed"), [({"R": 123_450.0}, "123.45 kN†"), ({}, "315 kN")])
def test_the_engineers_mark_travels_with_a_value_to_later_runs(own, printed):
    first = result("tie", A=1000.0, **own)
    later = result("tie", ["R"], P=100e3, A=2000.0, R=first.numbers["R"])
    last = result("block", P=first.numbers["R"])
    _, second, third = sections(
        Run(first, {}, ()), Run(later, {"R": Ref(0, "R")}, later.limits), Run(last, {"P": Ref(1, "R")}, ())
    )
    assert "R" not in [row.name for row in second.rows]
    assert f"P = 100 kN ≤ R = {printed}" in texts(second.rows)
    assert texts(third.rows)[2].endswith(f"P = {printed}")
