import math

import pytest

from reportgen import InputError
from reportgen.engine.result import Balance, Lack
from tests.engine.definitions import work

RATIO = """
    steps:
      - r: {formula: x / y}
    limits:
      - {name: Ratio, require: r <= 1}
"""
ROOT = """
    steps:
      - c:
          solve: cube == x
          between: [0, 10]
          steps:
            - cube: {formula: c**4 / c}
    limits:
      - {name: Root, require: c <= 5}
"""


def verdicts(result):
    return [limit.verdict for limit in result.limits]


@pytest.mark.parametrize(
    ("supplied", "limit", "verdict"),
    [
        ({"x": 1.0, "y": 2.0}, "pass", "pass"),
        ({"x": 100.004, "y": 100.0}, "fail", "fail"),
        ({"x": 1.0}, "not-checked", "incomplete"),
        ({"x": 1.0, "y": 0.0}, "not-checked", "incomplete"),
        ({"x": math.nan, "y": 1.0}, "not-checked", "incomplete"),
        ({"x": -1e308, "y": 1e-308}, "not-checked", "incomplete"),
    ],
)
def test_nothing_passes_by_default(supplied, limit, verdict):
    result = work(RATIO, **supplied)
    assert (verdicts(result), result.verdict) == ([limit], verdict)


def test_a_limit_says_why_it_was_not_checked():
    assert work(RATIO).limits[0].reason == "needs x, y"
    assert work(RATIO, x=1.0, y=0.0).limits[0].reason == "r: division by zero"


def test_a_fault_that_no_limit_reads_still_leaves_the_check_incomplete():
    result = work("steps:\n  - r: {formula: sqrt(x)}\nlimits:\n  - {name: Other, require: y <= 1}\n", x=-1.0, y=0.5)
    assert (verdicts(result), result.verdict) == (["pass"], "incomplete")


def test_a_check_with_no_limits_has_shown_nothing():
    assert work("steps:\n  - r: {formula: x}\n", x=1.0).verdict == "incomplete"


def test_a_condition_that_cannot_be_told_is_not_taken_for_not_applicable():
    text = "limits:\n  - {name: L, when: y > 0, otherwise: No y., require: x <= 1}\n"
    assert verdicts(work(text, x=2.0)) == ["not-checked"]
    assert [(each.verdict, each.reason) for each in work(text, y=0.0).limits] == [("not-applicable", "No y.")]


def test_a_demand_against_no_capacity_fails_without_bound():
    limit = work("limits:\n  - {name: L, require: x <= y}\n", x=90.0, y=-5.0).limits[0]
    assert (limit.verdict, limit.utilization) == ("fail", math.inf)


def test_a_yes_no_rule_has_a_utilization_only_when_it_fails():
    text = "limits:\n  - {name: L, require: x >= 3, rated: no}\n"
    assert [work(text, x=x).utilization for x in (3.0, 2.0)] == [None, 1.5]


def test_an_override_replaces_a_step_and_is_flagged():
    result = work(RATIO, r=2.0)
    assert (result.verdict, result.overrides) == ("fail", ("r",))


def test_an_override_that_the_case_does_not_use_is_not_silent():
    result = work("steps:\n  - when: x > 0\n    steps:\n      - r: {formula: x}\n", x=-1.0, r=5.0)
    assert result.warnings == ("r: the value given is not used in this case.",)


def test_a_default_does_not_stand_in_for_a_value_that_an_earlier_run_lacks():
    text = "inputs:\n  x: {kind: number, default: '0.5'}\nlimits:\n  - {name: L, require: x <= 1}\n"
    assert (work(text).verdict, work(text).assumed) == ("pass", ("x",))
    assert work(text, x=Lack(("M_u",))).limits[0].reason == "needs M_u"


def test_a_derived_value_outside_its_range_cannot_pass():
    result = work("limits:\n  - {name: L, require: M_u <= 100 kN * 1 m}\n", M_u=-1e12)
    assert (result.verdict, result.limits[0].reason[:24]) == ("incomplete", "M_u: it must be zero or ")


def test_a_solve_is_followed_by_its_equilibrium():
    result = work(ROOT, x=27.0)
    assert result.numbers["c"] == pytest.approx(3, rel=1e-12)
    assert isinstance(result.lines[-1], Balance)
    assert result.lines[-1].left == pytest.approx(27)


def test_a_solve_without_a_root_never_passes():
    assert work(ROOT, x=-1.0).limits[0].reason == "c: no value in its range gives equilibrium"
    assert work(ROOT).limits[0].reason == "needs x"


def test_a_jump_is_not_a_root():
    assert work(ROOT.replace("c**4 / c", "floor(c)"), x=2.5).verdict == "incomplete"


def test_a_missing_table_entry_says_what_to_do():
    text = "steps:\n  - r: {by: fiber, table: {glass: 0.2}}\nlimits:\n  - {name: L, require: r <= 1}\n"
    assert work(text, fiber="glass").numbers["r"] == 0.2
    assert "no entry for basalt; give r" in work(text, fiber="basalt").limits[0].reason


def test_outside_its_validity_a_pass_is_withheld_and_a_failure_stands():
    text = "limits:\n  - {name: L, require: x <= 1}\nvalidity:\n  - {require: y < 2, text: Too slender.}\n"
    assert [work(text, x=x, y=3.0).limits[0].verdict for x in (0.5, 2.0)] == ["not-checked", "fail"]
    assert work(text, x=0.5).limits[0].reason == "needs y"
    assert work(text.replace("slender.", "slender., outside: flag"), x=0.5, y=3.0).verdict == "pass"
    with pytest.raises(InputError, match="y: Too slender"):
        work(text.replace("slender.", "slender., outside: refuse"), x=0.5, y=3.0)


def test_lists_of_different_lengths_give_no_value():
    result = work("limits:\n  - {name: L, require: sum(A_i * d_i) >= 0}\n", A_i=(1.0, 2.0), d_i=(1.0,))
    assert "differ in length" in result.limits[0].reason


def test_a_result_cannot_be_changed():
    result = work(RATIO, x=1.0, y=2.0)
    with pytest.raises(TypeError):
        result.values["r"] = 0
    with pytest.raises(AttributeError):
        result.limits = ()
