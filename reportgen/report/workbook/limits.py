"""A run's validity conditions and limits, as rows with live verdicts."""

from dataclasses import replace
from typing import Any

from reportgen.engine.result import LimitResult
from reportgen.formula import tree
from reportgen.report.results_json import NO_CAPACITY
from reportgen.report.workbook.formulas import LackingError, Truth, relation, truth_text
from reportgen.report.workbook.rows import VERDICT, Row, gated
from reportgen.report.workbook.run_rows import RunRows, written


def write_limits(part: RunRows) -> None:
    withheld = _validity(part)
    for limit in part.run.limits:
        _limit(part, limit, [truth for names, truth in withheld if not names or limit.name in names])


def _validity(part: RunRows) -> list[tuple[tuple[str, ...], Truth]]:
    """The conditions for a pass, each with the limits that it bears on."""
    withheld: list[tuple[tuple[str, ...], Truth]] = []
    for rule in part.result.definition.validity:
        try:
            truth = part.writer.condition(rule.require)
        except LackingError:
            truth = rule.outside != "not-checked"
        if isinstance(truth, str):
            lenient = "FALSE" if rule.outside == "not-checked" else "TRUE"
            holds = part.holds(rule.require)
            value = lenient == "TRUE" if holds is None else holds
            row = Row(
                "condition",
                "Within scope",
                None,
                None,
                f"IFERROR({truth},{lenient})",
                value,
                written(rule.require),
            )
            if rule.outside == "refuse":
                part.guard(replace(row, sort="guard", text="The input is possible"))
                continue
            truth = part.rows.cell(row).address
        if rule.outside == "not-checked" and truth is not True:
            withheld.append((rule.limits, truth))
    return withheld


def _limit(part: RunRows, outcome: LimitResult, conditions: list[Truth]) -> None:
    limit = outcome.limit
    applies: Any = next((truth for _, truth in part.open([limit.when])), None)
    if applies is None:
        applies = False if limit.when and part.holds(limit.when) is False else "NA()"
    demand, capacity = part.case(limit.demand, 0), part.case(limit.capacity, 0)
    assert isinstance(limit.require.tree, tree.Compare)
    holds = relation("<=" if "=" in limit.require.tree.op else "<", demand, capacity)
    passing = gated(f"AND({','.join(map(truth_text, conditions))})" if conditions else True, '"pass"', '"not-checked"')
    verdict = gated(applies, f'IF({holds},{passing},"fail")', '"not-applicable"')
    own = f"{VERDICT}{part.rows.next_number}"
    failed = f'{own}="fail"'
    rated = f'OR({own}="pass",{failed})' if limit.rated else failed
    ratio = f"IF({capacity}>0,MAX(({demand})/({capacity}),0),IF({failed},{NO_CAPACITY:.0f},0))"
    utilization = None if outcome.utilization is None else min(outcome.utilization, NO_CAPACITY)
    row = Row(
        "limit", limit.name, None, None, gated(rated, ratio), utilization, written(limit.require), limit.clause,
        (f'IFERROR({verdict},"not-checked")', outcome.verdict),
    )  # fmt: skip
    number = part.rows.add(row)
    if not part.result.definition.advisory:
        part.rows.limits.append(number)
