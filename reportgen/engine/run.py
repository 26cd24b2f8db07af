"""Running a definition on single values, keeping every line of the working."""

import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from types import MappingProxyType
from typing import Any, TypeVar

from reportgen.engine.definition import Arm, Branch, Case, Definition, Input, Item, Limit, Solve, Step, Symbol
from reportgen.engine.result import (
    Balance,
    Computed,
    Failed,
    Lack,
    LimitResult,
    Line,
    Result,
    Solved,
    Supplied,
    Taken,
    Value,
)  # fmt: skip
from reportgen.engine.roots import find_root
from reportgen.engine.supplied import RANGES
from reportgen.errors import InputError, Problem
from reportgen.formula.evaluate import ListError
from reportgen.formula.formula import Formula
from reportgen.units.registry import System

Alternative = TypeVar("Alternative", Case, Arm)


def run(
    definition: Definition,
    supplied: Mapping[str, Value | Lack],
    units: System,
    carried: Collection[str] = (),
    warnings: Sequence[str] = (),
) -> Result:
    """Values are in base units. One supplied for a step is the engineer's, unless its name is in `carried`.

    A Lack stands for a value that an earlier run could not give; no default takes its place.
    """
    state = _Run(supplied, carried)
    for each in definition.inputs.values():
        state.take_input(each)
    state.work(definition.body)
    withheld, flags = state.validity(definition)
    limits = tuple(state.limit(limit, withheld.get(limit.name)) for limit in definition.limits)
    notes = []
    for note in definition.notes:
        with suppress(_NoValueError):
            if note.when is None or state.value(note.when):
                notes.append(note.text)
    unused = [name for name in supplied if name not in state.values and name not in state.lacks and name not in carried]
    return Result(
        definition=definition,
        units=units,
        numbers=MappingProxyType({name: value for name, value in state.values.items() if name in definition.symbols}),
        defaulted=frozenset(state.defaulted),
        lacks=MappingProxyType(state.lacks),
        lines=tuple(state.lines),
        limits=limits,
        notes=tuple(notes),
        warnings=(*warnings, *flags, *(f"{name}: the value given is not used in this case." for name in unused)),
    )


def utilization_of(demand: float, capacity: float, holds: bool) -> float:
    if capacity <= 0:
        return 0.0 if holds else math.inf
    return min(max(demand, 0.0) / capacity, 1.0) if holds else demand / capacity


class _NoValueError(Exception):
    """A formula lacks an operand (`lack`), or has them all and breaks down (`fault`)."""

    def __init__(self, lack: Lack | None = None, fault: str = "") -> None:
        self.lack, self.fault = lack, fault

    def __str__(self) -> str:
        return str(self.lack or self.fault)


class _Run:
    def __init__(self, supplied: Mapping[str, Value | Lack], carried: Collection[str]) -> None:
        self.supplied, self.carried = supplied, carried
        self.values: dict[str, Any] = {}
        self.lacks: dict[str, Lack] = {}
        self.defaulted: list[str] = []
        self.lines: list[Line] = []

    def value(self, formula: Formula) -> Any:
        try:
            value = formula.on_floats(self.values)
        except KeyError as error:
            raise _NoValueError(self.lack_of(formula, error.args[0].removeprefix("given:"))) from None
        except ZeroDivisionError:
            raise _NoValueError(fault="division by zero") from None
        except ListError as error:
            raise _NoValueError(fault=str(error)) from None
        except (ValueError, OverflowError):
            raise _NoValueError(fault="the formula has no real, finite value for these numbers") from None
        if formula.type.sort == "number" and not math.isfinite(sum(value) if type(value) is tuple else value):
            raise _NoValueError(fault="the formula has no finite value for these numbers")
        return value

    def lack_of(self, formula: Formula, first: str) -> Lack:
        missing = [name for name in dict.fromkeys((first, *formula.operands)) if name not in self.values]
        lacks = [self.lacks.get(name) or Lack(faults=(f"{name} is not defined for this case",)) for name in missing]
        return Lack(
            tuple(dict.fromkeys(name for lack in lacks for name in lack.inputs)),
            tuple(dict.fromkeys(fault for lack in lacks for fault in lack.faults)),
        )

    def give_up(self, symbol: Symbol, error: _NoValueError) -> None:
        self.values.pop(symbol.name, None)
        self.lacks[symbol.name] = error.lack or Lack(faults=(f"{symbol.name}: {error.fault}",))
        if error.fault:
            self.lines.append(Failed(symbol, error.fault))

    def take_input(self, each: Input) -> None:
        symbol, name = each.symbol, each.symbol.name
        value = self.supplied.get(name)
        try:
            if isinstance(value, Lack):
                raise _NoValueError(value)
            if value is not None:
                _require_in_range(symbol, value)
                self.values[name], self.values[f"given:{name}"] = value, True
                return
            self.values[f"given:{name}"] = False
            if each.default is None:
                self.lacks[name] = Lack((name,))
            else:
                self.values[name] = self.value(each.default)
                self.defaulted.append(name)
        except _NoValueError as error:
            self.give_up(symbol, error)

    def take_supplied(self, step: Step | Solve) -> bool:
        name = step.symbol.name
        value = self.supplied.get(name)
        if isinstance(value, Lack):
            raise _NoValueError(value)
        if value is not None:
            self.values[name] = value
            self.lines.append(Supplied(step, name not in self.carried))
        return value is not None

    def work(self, body: tuple[Item, ...]) -> None:
        for item in body:
            if isinstance(item, Branch):
                self.branch(item)
                continue
            try:
                if isinstance(item, Solve):
                    self.solve(item)
                elif not self.take_supplied(item):
                    case, conditions = self.choose(item.cases)
                    if case is None:
                        raise _NoValueError(fault=self.no_case(item))
                    self.values[item.symbol.name] = self.value(case.formula)
                    self.lines.append(Computed(item, case, conditions))
            except _NoValueError as error:
                self.give_up(item.symbol, error)
                if isinstance(item, Solve):
                    self.work(item.body)  # each of its steps learns what it lacks

    def choose(self, alternatives: tuple[Alternative, ...]) -> tuple[Alternative | None, tuple[Formula, ...]]:
        rejected: tuple[Formula, ...] = ()
        for each in alternatives:
            if each.when is None:
                return each, rejected
            if self.value(each.when):
                return each, (each.when,)
            rejected += (each.when,)
        return None, rejected

    def no_case(self, step: Step) -> str:
        words = ", ".join(str(self.values.get(name)) for name in step.table)
        found = f"the table has no entry for {words}" if step.table else "none of its cases applies"
        return step.otherwise or f"{found}; give {step.symbol.name} as your own value"

    def branch(self, branch: Branch) -> None:
        try:
            arm, conditions = self.choose(branch.arms)
        except _NoValueError as error:
            for step in {step.symbol.name: step for step in branch.steps}.values():
                try:
                    if not self.take_supplied(step):
                        self.give_up(step.symbol, error)
                except _NoValueError as carried:
                    self.give_up(step.symbol, carried)
            return
        if arm is not None:
            self.lines.append(Taken(arm, conditions))
            self.work(arm.body)

    def solve(self, step: Solve) -> None:
        name = step.symbol.name
        if not self.take_supplied(step):
            self.values[name] = self.root(step)
            self.lines.append(Solved(step))
        self.work(step.body)
        with suppress(_NoValueError):  # only an engineer's value can get here without a balance
            self.lines.append(Balance(step, self.value(step.left), self.value(step.right)))

    def root(self, step: Solve) -> float:
        trial = _Run(self.supplied, self.carried)

        def sides(x: float) -> tuple[float, float]:
            trial.values, trial.lacks, trial.lines = self.values | {step.symbol.name: float(x)}, dict(self.lacks), []
            trial.work(step.body)
            try:
                return trial.value(step.left), trial.value(step.right)
            except _NoValueError as error:
                if error.lack and (error.lack.inputs or not any(type(line) is Failed for line in trial.lines)):
                    raise
                return math.nan, math.nan

        root = float(find_root(sides, self.value(step.low), self.value(step.high)))
        if math.isnan(root):
            raise _NoValueError(fault="no value in its range gives equilibrium")
        return root

    def validity(self, definition: Definition) -> tuple[dict[str, str], list[str]]:
        """The reason that each limit may not pass, and the flags to print."""
        withheld: dict[str, str] = {}
        flags, refusals = [], []
        for rule in definition.validity:
            try:
                if self.value(rule.require):
                    continue
                reason = rule.text
                flags.append(reason)
                if rule.outside == "refuse":
                    refusals.append(Problem(rule.text, rule.field))
            except _NoValueError as error:
                reason = str(error)
            if rule.outside == "not-checked":
                withheld = dict.fromkeys(rule.limits or (limit.name for limit in definition.limits), reason) | withheld
        if refusals:
            raise InputError(*refusals)
        return withheld, flags

    def limit(self, limit: Limit, withheld: str | None) -> LimitResult:
        try:
            if limit.when is not None and not self.value(limit.when):
                return LimitResult(limit, "not-applicable", reason=limit.otherwise)
            holds = self.value(limit.require)
            demand, capacity = self.value(limit.demand), self.value(limit.capacity)
        except _NoValueError as error:
            return LimitResult(limit, "not-checked", reason=str(error))
        if holds and withheld:
            return LimitResult(limit, "not-checked", reason=withheld)
        utilization = utilization_of(demand, capacity, holds) if limit.rated or not holds else None
        return LimitResult(limit, "pass" if holds else "fail", demand, capacity, utilization)


def _require_in_range(symbol: Symbol, value: Any) -> None:
    """Typed values were checked as they were read; this guards those that a member derives."""
    if symbol.choices:
        if value not in symbol.choices:
            raise _NoValueError(fault=f"'{value}' is not covered")
    elif symbol.kind.is_number:
        test, wanted = RANGES[symbol.range]
        if not (all(map(test, value)) if type(value) is tuple else test(value)):
            raise _NoValueError(fault=f"it must be {wanted}")
