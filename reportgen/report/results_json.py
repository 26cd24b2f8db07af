"""Results as JSON data, unrounded. Keys may be added in later releases; none is ever removed."""

from collections.abc import Iterable
from typing import Any

from reportgen.engine.result import LimitResult, Result, overall, severity
from reportgen.errors import Problem
from reportgen.project.results import MemberResult, Run
from reportgen.units.kinds import Kind
from reportgen.units.registry import System

FORMAT = 1
# JSON has no infinity, and a null could be read as zero.
NO_CAPACITY = 1e9


def project_json(members: list[dict[str, Any]], units: System, warnings: Iterable[Problem]) -> dict[str, Any]:
    """`members` are from `member_json`."""
    return {
        "format": FORMAT,
        "verdict": overall(member["verdict"] for member in members),
        "units": units,
        "warnings": [str(each) for each in warnings],
        "members": members,
    }


def member_json(member: MemberResult) -> dict[str, Any]:
    by_check: dict[str, list[Run]] = {}
    for run in member.runs:
        by_check.setdefault(run.result.definition.id, []).append(run)
    checks = [runs for runs in by_check.values() if any(run.counts for run in runs)]
    advisories = [runs for runs in by_check.values() if runs[0].result.definition.advisory]
    return {
        "id": member.id,
        "kind": member.kind,
        "code": member.edition,
        "verdict": member.verdict,
        "utilization": _utilization(member.utilization),
        "governing": member.governing[1].name if member.governing else None,
        "checks": [_check(runs) for runs in checks],
        "advisories": [_check(runs) for runs in advisories],
        "derivations": [
            {"id": check, "case": run.case, **_values(run.result)}
            for check, runs in by_check.items()
            if runs not in checks and runs not in advisories
            for run in runs
        ],
        "omitted": [{"name": each.name, "reason": each.reason} for each in member.omissions],
    }


def result_json(result: Result) -> dict[str, Any]:
    return {"format": FORMAT, "units": result.units, **_check([Run(result, {}, result.limits)])}


def _check(runs: list[Run]) -> dict[str, Any]:
    """One entry for a check however many places it governs in; its `values` are those of the worst."""
    answering = [run for run in runs if run.limits or run.result.faults] or runs
    worst = max(answering, key=_rank)
    limits = [(run, limit) for run in answering for limit in run.limits]
    return {
        "id": worst.result.definition.id,
        "title": worst.result.definition.title,
        "verdict": overall(run.verdict for run in answering),
        "utilization": _utilization(_highest(limit for _, limit in limits)),
        "case": worst.case,
        **_values(worst.result),
        "limits": [_limit(limit, run) for run, limit in limits],
        "faults": [f"{each.symbol.name}: {each.reason}" for run in runs for each in run.result.faults],
        "warnings": list(dict.fromkeys(each for run in runs for each in run.result.warnings)),
        "other_cases": [{"case": run.case, **_values(run.result)} for run in runs if run is not worst],
    }


def _rank(run: Run) -> tuple[Any, ...]:
    """The check's first limit, its strength, decides; a detailing rule's run may have any demand."""
    first = run.result.definition.limits[:1]
    leading = [severity(limit) for limit in run.limits if limit.limit in first]
    return leading, max(map(severity, run.limits), default=(0, 0.0))


def _highest(limits: Iterable[LimitResult]) -> float | None:
    return max((limit.utilization for limit in limits if limit.utilization is not None), default=None)


def _utilization(ratio: float | None) -> float | None:
    return None if ratio is None else min(ratio, NO_CAPACITY)


def _quantity(value: Any, kind: Kind, units: System) -> dict[str, Any] | None:
    if value is None:
        return None
    unit = kind.unit(units)
    number = [unit.from_base(item) for item in value] if isinstance(value, tuple) else unit.from_base(value)
    return {"value": number, "unit": unit.spelling}


def _values(result: Result) -> dict[str, Any]:
    symbols, values, choices = result.definition.symbols, {}, {}
    for name, value in result.numbers.items():
        if symbols[name].kind.is_number:
            values[name] = _quantity(value, symbols[name].kind, result.units)
        else:
            choices[name] = value
    return {"values": values, "choices": choices, "overrides": list(result.overrides)}


def _limit(limit: LimitResult, run: Run) -> dict[str, Any]:
    return {
        "name": limit.name,
        "verdict": limit.verdict,
        "utilization": _utilization(limit.utilization),
        "demand": _quantity(limit.demand, limit.limit.kind, run.result.units),
        "capacity": _quantity(limit.capacity, limit.limit.kind, run.result.units),
        "clause": limit.limit.clause,
        "case": run.case,
        "reason": limit.reason,
    }
