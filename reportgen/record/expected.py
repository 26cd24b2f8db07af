"""The claims that a member's sheets must make, from its recomputed chain."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from reportgen.engine.definition import Symbol
from reportgen.engine.result import Balance, Computed, LimitResult, Result, Solved, Supplied, Taken, severity
from reportgen.formula import tree
from reportgen.formula.formula import Formula
from reportgen.project.results import MemberResult
from reportgen.record.claims import Amount, Claim, amount, ratio
from reportgen.record.recompute import scales
from reportgen.record.rows import squashed
from reportgen.report.maths.substitution import working_unit
from reportgen.units.kinds import KINDS, Kind, kind_of
from reportgen.units.registry import DIMENSIONLESS, System

_PLAIN = KINDS["number"].si


def _items(value: Any) -> tuple[float, ...]:
    return value if isinstance(value, tuple) else (value,)


def _stated(symbol: Symbol, value: Any, units: System, scale: float = 0.0) -> Claim:
    """A value under its description."""
    said = (symbol.name, symbol.typeset)
    if not symbol.kind.is_number:
        word = value if isinstance(value, str) else "yes" if value else "no"
        return Claim(symbol.text, words=[word], may_say=said)
    shows = [amount(item, symbol.kind.unit(units), scale) for item in _items(value)]
    if isinstance(value, tuple):  # a list may give its unit once
        shows = [each._replace(unit="") for each in shows]
    return Claim(symbol.text, shows, may_say=said, items=len(shows))


def input_claims(member: MemberResult, units: System) -> Iterator[Claim]:
    owners = {key: squashed(f"({key.partition('.')[0]})") for key in member.entries}
    for key, entry in member.entries.items():
        claim = replace(_stated(entry.symbol, entry.value, units), not_of={*owners.values()} - {owners[key]})
        yield replace(claim, may_say=[*claim.may_say, entry.remark], required=entry.source != "fixed", narrow=True)
    for result in (run.result for run in member.runs):
        for name in result.defaulted & result.numbers.keys():
            claim = _stated(result.definition.symbols[name], result.numbers[name], units)
            yield replace(claim, required=name in result.assumed and not result.definition.advisory, narrow=True)


def limit_claim(limit: LimitResult, case: str, units: System) -> Claim:
    """A line of a table of limits."""
    sides = [amount(side, limit.limit.kind.unit(units), _size(limit)) for side in _sides(limit)]
    said = [limit.limit.clause, limit.reason, case]
    shows = [*sides, *ratio(limit.utilization, limit.verdict)]
    return Claim(limit.name, shows, may_say=said, verdict=limit.verdict, required=limit.verdict != "not-applicable")


def _sides(limit: LimitResult) -> list[float]:
    return [side for side in (limit.demand, limit.capacity) if side is not None]


def _size(limit: LimitResult) -> float:
    return max(map(abs, _sides(limit)), default=0.0)


def summary_claim(member: MemberResult) -> Claim:
    limit = member.governing[1] if member.governing else None
    return Claim(
        member.id,
        ratio(limit.utilization, limit.verdict) if limit else (),
        may_say=[member.id, member.description, member.edition, member.group, limit.name if limit else ""],
        verdict=member.verdict,
    )


def worst_limits(member: MemberResult) -> dict[str, LimitResult]:
    by_name: dict[str, list[LimitResult]] = {}
    for _, limit in member.limits:
        by_name.setdefault(limit.name, []).append(limit)
    return {name: max(limits, key=severity) for name, limits in by_name.items()}


def working_claims(member: MemberResult, advisory: bool) -> Iterator[Claim]:
    """Of the code's checks, or of the research models, which are printed apart."""
    worked: set[Hashable] = set()
    for run in member.runs:
        working, wanted = _Working(run.result), run.result.definition.advisory == advisory
        for line in run.result.lines:
            if (claim := working.line(line)) is None:
                continue
            if claim.required:
                name = line.step.symbol.name  # type: ignore[union-attr]
                key = (name, run.result.numbers[name])
                claim = replace(claim, required=key not in worked)
                worked.add(key)
            if wanted:
                yield claim
        if wanted:
            yield from map(working.limit, run.limits)
            yield from (
                Claim(each.symbol.text, may_say=[each.reason, run.case, each.symbol.name], verdict=said, required=False)
                for each in run.result.faults
                for said in ("", "not-checked")
            )


class _Working:
    def __init__(self, result: Result) -> None:
        self.result, self.symbols, self.scales = result, result.definition.symbols, scales(result)

    def amounts(self, value: Any, kind: Kind, empirical: System | None = None) -> list[Amount]:
        unit, scale = working_unit(kind, self.result.units, empirical), self.scales.get(kind.dimension, 0.0)
        return [amount(item, unit, scale) for item in _items(value)]

    def operands(self, formula: Formula) -> list[Amount]:
        numeric = (n for n in formula.operands if n in self.result.numbers and self.symbols[n].kind.is_number)
        return [
            each
            for name in numeric
            for each in self.amounts(self.result.numbers[name], self.symbols[name].kind, formula.empirical)
        ]

    def sides(self, formula: Formula) -> Iterator[Amount]:
        """The value of each side of each comparison, in any unit that it may be printed in."""
        for node in tree.walk(formula.tree):
            for side in map(formula.part, (node.left, node.right)) if isinstance(node, tree.Compare) else ():
                try:
                    value = side.on_floats(self.result.environment)
                except (LookupError, ArithmeticError, ValueError):
                    continue  # a side that the condition never reached
                if side.type.sort == "number":
                    dimension = side.type.dimension or DIMENSIONLESS
                    for kind in (kind_of(dimension), *(k for k in KINDS.values() if k.dimension == dimension)):
                        yield from self.amounts(value, kind)

    def with_formulas(self, claim: Claim, formulas: Iterable[Formula], *said: str) -> Claim:
        """The row may also show whatever these formulas hold."""
        shown, names, items = list(claim.may_show), [*claim.may_say, *said], claim.items
        for formula in formulas:
            nodes = (each.number if isinstance(each, tree.Measure) else each for each in tree.walk(formula.tree))
            shown += [amount(node.value, _PLAIN) for node in nodes if isinstance(node, tree.Number)]
            shown += [*self.operands(formula), *self.sides(formula)]
            names.append(formula.text)
            for name in formula.operands:
                value = self.result.numbers.get(name)
                names += [name, self.symbols[name].typeset, value if isinstance(value, str) else ""]
                items = max(items, len(_items(value)))
        return replace(claim, may_show=shown, may_say=names, items=items)

    def stated(self, symbol: Symbol) -> Claim:
        scale = self.scales.get(symbol.kind.dimension, 0.0)
        value = self.result.numbers[symbol.name]
        claim = _stated(symbol, value, self.result.units, scale)
        return replace(claim, shows=[each._replace(equated=not isinstance(value, tuple)) for each in claim.shows])

    def line(self, line: Any) -> Claim | None:
        match line:
            case Computed(step, case, conditions):
                symbol, formula, claim = step.symbol, case.formula, self.stated(step.symbol)
                claim = replace(claim, label=f"{symbol.text}: {case.text}" if case.text else symbol.text)
                if symbol.kind.is_number:
                    own = self.amounts(self.result.numbers[symbol.name], symbol.kind, formula.empirical)
                    claim = replace(claim, may_show=own, uses=self.substituted(formula))
                if isinstance(formula.tree, tree.Index):  # "1, …, n"
                    claim = replace(claim, shows=claim.shows[-1:])
                return self.with_formulas(claim, [formula, *conditions], case.clause, step.clause)
            case Supplied(step, True):
                return self.with_formulas(self.stated(step.symbol), [], step.clause)
            case Solved(step):
                return self.with_formulas(self.stated(step.symbol), [step.left, step.right], step.clause)
            case Balance(step, left, right):
                kinds = [kind for kind in KINDS.values() if kind.dimension == step.left.type.dimension]
                kinds.append(kind_of(step.left.type.dimension or DIMENSIONLESS))
                sides = [each for kind in kinds for each in self.amounts((left, right), kind)]
                if not abs(left - right) < 1e-4 * abs(left):  # it shows what the rounded terms leave
                    sides.append(Amount(0.0, 1e-3 * max([1.0, *(abs(x.value) for x in self.operands(step.left))]), ""))
                claim = Claim("Check of the solution", may_show=sides, required=False)
                return self.with_formulas(claim, [step.left, step.right], step.clause)
            case Taken(arm, conditions) if arm.text:
                return self.with_formulas(Claim(arm.text, required=False), conditions, arm.clause)
        return None

    def substituted(self, formula: Formula) -> list[list[Amount]]:
        """Each operand that its line puts a number in for. A term that is zero may be left out, with its factors."""
        operands = self.operands(formula)
        plain = isinstance(formula.tree, tree.Name | tree.Items | tree.Index)
        return [] if plain or not all(each.value for each in operands) else [[each] for each in operands]

    def limit(self, found: LimitResult) -> Claim:
        limit = found.limit
        sides = [self.amounts(side, limit.kind) for side in _sides(found)]
        claim = Claim(found.name, ratio(found.utilization, found.verdict), sides, verdict=found.verdict)
        claim = replace(claim, required=found.verdict != "not-applicable")
        return self.with_formulas(claim, [limit.require], limit.clause, found.reason)
