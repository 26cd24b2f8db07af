"""A member's working: every step, condition and limit of its runs, as rows of typeset equations."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reportgen.engine.definition import Arm, Case, Solve, Symbol
from reportgen.engine.result import Balance, Computed, Failed, LimitResult, Line, Result, Solved, Supplied, Taken
from reportgen.formula import tree
from reportgen.formula.formula import Formula
from reportgen.project.results import MemberResult, Ref, Run
from reportgen.report.maths import statements
from reportgen.report.maths.equation import Equation, typeset
from reportgen.report.maths.notation import EQUALS, Notation, reading
from reportgen.report.maths.substitution import Scope
from reportgen.report.maths.writer import RELATIONS
from reportgen.units.display import format_utilization
from reportgen.units.registry import System

Sort = Literal["step", "condition", "override", "balance", "limit", "fault"]


@dataclass(frozen=True)
class Row:
    sort: Sort
    text: str
    clause: str
    equations: tuple[Equation, ...]
    name: str = ""  # of the step or the limit
    remark: str = ""  # why a step has no value, or why a limit is not checked or does not apply
    verdict: str = ""  # of a limit
    utilization: str = ""
    case: str = ""  # where its heading does not name it


@dataclass(frozen=True)
class Section:
    run: Run
    title: str
    case: str
    rows: tuple[Row, ...]


def member_working(member: MemberResult, units: System, width_pt: float) -> tuple[Section, ...]:
    """A section for each run. What an earlier section has worked with the same numbers is not worked again."""
    printed: dict[Hashable, Hashable] = {}
    flagged: list[set[str]] = []
    sections = []
    for run in member.runs:
        flagged.append({*run.result.overrides, *_inherited_overrides(run, member, flagged)})
        rows = _Working(run.result, units, width_pt, flagged[-1], printed, _typed(run, member)).rows(run.limits)
        sections.append(Section(run, run.result.definition.title, run.case, rows))
    return tuple(sections)


def result_working(result: Result, width_pt: float) -> tuple[Row, ...]:
    return _Working(result, result.units, width_pt, result.overrides, {}, result.definition.inputs).rows(result.limits)


def _typed(run: Run, member: MemberResult) -> Iterator[str]:
    """The inputs that are echoed in full. One that an earlier run worked out keeps the digits it was printed with."""

    def is_worked(source: Ref) -> bool:
        if source.run is None:
            return member.entries[source.name].source == "analysis"
        return source.name not in member.runs[source.run].result.definition.inputs

    for name in run.result.definition.inputs:
        binding = run.bindings.get(name, ())
        if not any(map(is_worked, (binding,) if isinstance(binding, Ref) else binding)):
            yield name


def _inherited_overrides(run: Run, member: MemberResult, earlier: list[set[str]]) -> Iterator[str]:
    for name, binding in run.bindings.items():
        for source in (binding,) if isinstance(binding, Ref) else binding:
            if (
                member.entries[source.name].source == "override"
                if source.run is None
                else source.name in earlier[source.run]
            ):
                yield name


def _worth_stating(conditions: tuple[Formula, ...], chosen: Case | Arm) -> tuple[Formula, ...]:
    """An unnamed case for "M_a > 0" only guards a division, and the numbers that follow show it."""
    match chosen.when.tree if chosen.when and not chosen.text else None:
        case tree.Compare(">", tree.Name(), tree.Number(0)):
            return ()
    return conditions


class _Working:
    def __init__(
        self,
        result: Result,
        units: System,
        width: float,
        flagged: Collection[str],
        printed: dict[Hashable, Hashable],
        typed: Iterable[str],
    ) -> None:
        definition = result.definition
        self.result, self.width = result, width
        self.scope = Scope(definition.symbols, result.environment, units, {*typed, *flagged}, flagged)
        self.writer = self.scope.writer()
        # For each name, how it was last worked. A reader looks back to the nearest line that gives a value.
        self.printed = printed

    def rows(self, limits: Iterable[LimitResult]) -> tuple[Row, ...]:
        lines = (self.line(line) for line in self.result.lines)
        return (*(row for row in lines if row), *map(self.limit, limits))

    def equations(self, *lines: Notation) -> tuple[Equation, ...]:
        return tuple(equation for line in lines if line for equation in typeset(line, self.width))

    def is_new(self, key: Hashable, *formulas: Formula, value: Hashable = None) -> bool:
        values = self.scope.values
        working = value, *((each.tree, each.empirical, *map(values.get, each.operands)) for each in formulas)
        known, self.printed[key] = self.printed.get(key), working
        return known != working

    def line(self, line: Line) -> Row | None:
        scope = self.scope
        match line:
            case Computed(step, case, conditions):
                symbol = step.symbol
                if not self.is_new(symbol.name, case.formula, *conditions, value=scope.values[symbol.name]):
                    return None
                first, *rest = statements.worked(symbol, case.formula, scope)
                first += statements.remark("for", statements.because(_worth_stating(conditions, case), scope))
                text = f"{symbol.text}: {case.text}" if case.text else symbol.text
                return Row("step", text, case.clause or step.clause, self.equations(first, *rest), symbol.name)
            case Supplied(step, True) if self.is_new(step.symbol.name, value=scope.values[step.symbol.name]):
                stated = statements.stated(step.symbol, scope) + statements.aside("the engineer’s value")
                return Row("override", step.symbol.text, step.clause, self.equations(stated), step.symbol.name)
            case Solved(step) if self.is_new(
                step.symbol.name, step.left, step.right, value=scope.values[step.symbol.name]
            ):
                self.printed.pop((Balance, step.symbol.name), None)
                aim = (*self.writer.write(step.left.tree), EQUALS, *self.writer.write(step.right.tree))
                stated = statements.stated(step.symbol, scope) + statements.remark("solved so that", aim)
                return Row("step", step.symbol.text, step.clause, self.equations(stated), step.symbol.name)
            case Balance(step) if self.is_new((Balance, step.symbol.name), step.left, step.right):
                prove = statements.unbalanced if self.overridden(step) else statements.balanced
                proof = self.equations(prove(step.left, step.right, scope))
                return Row("balance", "Check of the solution", step.clause, proof, step.symbol.name)
            case Taken(arm, conditions):
                reasons = statements.because(_worth_stating(conditions, arm), scope)
                if arm.when and isinstance(arm.when.tree, tree.Name) and arm.when.tree.id in self.printed:
                    reasons = ()  # a yes or no that an earlier line has worked out
                if (arm.text or reasons) and self.is_new((Taken, arm.text, reading(reasons))):
                    return Row(
                        "condition", arm.text or "Condition for what follows", arm.clause, self.equations(reasons)
                    )
            case Failed(symbol, reason):
                return self.fault(symbol, reason)
        return None

    def overridden(self, step: Solve) -> bool:
        return step.symbol.name in self.scope.by_engineer

    def fault(self, symbol: Symbol, reason: str) -> Row:
        self.printed.pop(symbol.name, None)
        unknown = self.writer.name(symbol.name).notation + statements.aside("no value")
        return Row("fault", symbol.text, "", self.equations(unknown), symbol.name, reason)

    def limit(self, found: LimitResult) -> Row:
        limit = found.limit
        require, node = limit.require, limit.require.tree
        line = self.scope.writer(inline=True).write(node)
        if isinstance(node, tree.Compare) and found.demand is not None and found.capacity is not None:
            holds = require.on_floats(self.scope.values)
            op = node.op if holds else tree.OPPOSITE[node.op]
            line = statements.compared(require.part(node.left), op, require.part(node.right), self.scope, limit.kind)
            if not holds:
                line += statements.aside(f"must be {RELATIONS[node.op]}")
        rated = "" if found.utilization is None else format_utilization(found.utilization, found.verdict)
        return Row(
            "limit", limit.name, limit.clause, self.equations(line), limit.name, found.reason, found.verdict, rated
        )
