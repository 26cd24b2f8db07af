"""The immutable outcome of running one definition."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any, Literal, NamedTuple, TypeAlias

from reportgen.engine.definition import Arm, Case, Definition, Limit, Solve, Step, Symbol
from reportgen.formula.formula import Formula
from reportgen.units.public import to_quantity
from reportgen.units.registry import System

Value: TypeAlias = float | str | bool | tuple[float, ...]
Verdict: TypeAlias = Literal["pass", "fail", "incomplete"]
LimitVerdict: TypeAlias = Literal["pass", "fail", "not-applicable", "not-checked"]


class Lack(NamedTuple):
    """Why there is no value: inputs that were not given, or faults on the way to it."""

    inputs: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()

    def __str__(self) -> str:
        needs = [f"needs {', '.join(self.inputs)}"] if self.inputs else []
        return "; ".join([*self.faults, *needs])


class Computed(NamedTuple):
    step: Step
    case: Case
    # The conditions that chose the case: its own, or for "otherwise" those that were false. See formula.reasons.
    conditions: tuple[Formula, ...]


class Supplied(NamedTuple):
    """A step whose value was given: by the engineer (an override), or carried from an earlier step."""

    step: Step | Solve
    by_engineer: bool


class Solved(NamedTuple):
    """A solved value. The lines of its body follow, and then its Balance."""

    step: Solve


class Balance(NamedTuple):
    """The equilibrium that proves a solved value."""

    step: Solve
    left: float
    right: float


class Taken(NamedTuple):
    """The arm of a branch that was followed; its lines come next."""

    arm: Arm
    conditions: tuple[Formula, ...]


class Failed(NamedTuple):
    """A step that had its inputs and still gave no value."""

    symbol: Symbol
    reason: str


Line: TypeAlias = Computed | Supplied | Solved | Balance | Taken | Failed


class LimitResult(NamedTuple):
    limit: Limit
    verdict: LimitVerdict
    demand: float | None = None
    capacity: float | None = None
    utilization: float | None = None  # infinite where a demand meets no capacity
    reason: str = ""  # why it is not applicable or not checked

    @property
    def name(self) -> str:
        return self.limit.name


def overall(verdicts: Iterable[str]) -> Verdict:
    """The worst of the verdicts of limits, checks or members. With none at all, nothing has been shown to pass."""
    found = set(verdicts)
    if "fail" in found:
        return "fail"
    return "incomplete" if not found or found & {"not-checked", "incomplete"} else "pass"


def severity(limit: LimitResult) -> tuple[int, float]:
    """Sorts limits so that the greatest governs."""
    return ("not-applicable", "pass", "not-checked", "fail").index(limit.verdict), limit.utilization or 0.0


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """`values`, `verdict`, `utilization`, `limits` and `warnings` are public; the rest serves the reports."""

    definition: Definition
    units: System
    numbers: Mapping[str, Value]  # every input and step that has a value, in base units
    defaulted: frozenset[str]  # the inputs that took their default
    lacks: Mapping[str, Lack]  # every input and step that has no value
    lines: tuple[Line, ...]
    limits: tuple[LimitResult, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]  # use outside a stated range; implausible input

    @cached_property
    def values(self) -> Mapping[str, Any]:
        """Each number as a pint quantity in its display unit; words and yes/no values as they are."""
        symbols = self.definition.symbols
        return MappingProxyType(
            {name: to_quantity(value, symbols[name].kind, self.units) for name, value in self.numbers.items()}
        )

    @property
    def verdict(self) -> Verdict:
        return overall([*(limit.verdict for limit in self.limits), *("incomplete" for _ in self.faults)])

    @property
    def utilization(self) -> float | None:
        return max((limit.utilization for limit in self.limits if limit.utilization is not None), default=None)

    @property
    def faults(self) -> tuple[Failed, ...]:
        return tuple(line for line in self.lines if type(line) is Failed)

    @property
    def overrides(self) -> tuple[str, ...]:
        return tuple(line.step.symbol.name for line in self.lines if type(line) is Supplied and line.by_engineer)

    @cached_property
    def assumed(self) -> tuple[str, ...]:
        """The defaults that the working or a limit relies on."""
        formulas: list[Formula | None] = []
        for line in self.lines:
            if isinstance(line, Computed | Taken):
                formulas += [*line.conditions, line.case.formula if isinstance(line, Computed) else None]
            elif isinstance(line, Balance):
                formulas += [line.step.left, line.step.right]
        for each in self.limits:
            formulas += [each.limit.when, None if each.demand is None else each.limit.require]
        read = {name for formula in formulas if formula for name in formula.operands}
        return tuple(name for name in self.definition.inputs if name in self.defaulted and name in read)

    @cached_property
    def environment(self) -> dict[str, Any]:
        """What the definition's formulas read: `numbers`, and the answer to each `given(name)`."""
        inputs = self.definition.inputs
        return dict(self.numbers) | {f"given:{n}": n in self.numbers and n not in self.defaulted for n in inputs}

    def __repr__(self) -> str:
        return f"<Result of {self.definition.id}: {self.verdict}>"

    def _repr_html_(self) -> str:
        # A notebook calls this by name; the import waits until one does.
        from reportgen.report.notebook import result_html

        return result_html(self)
