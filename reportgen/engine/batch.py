"""Running a definition on numpy arrays: one pass for many sections, candidates or samples.

Element by element it agrees with `run`. A number that `run` would lack is NaN here, and a word is "".
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple, TypeVar

import numpy as np

from reportgen.engine.definition import Arm, Branch, Case, Definition, Input, Item, Limit, Solve, Symbol
from reportgen.engine.result import Lack
from reportgen.engine.roots import find_root
from reportgen.engine.supplied import RANGES
from reportgen.formula.evaluate import ListError
from reportgen.formula.formula import Formula

NOT_APPLICABLE, PASS, NOT_CHECKED, FAIL = range(4)  # in order of severity
Alternative = TypeVar("Alternative", Case, Arm)


class LimitArrays(NamedTuple):
    state: Any
    demand: Any
    capacity: Any
    utilization: Any  # NaN unless it passes or fails; given for unrated limits too


@dataclass(frozen=True, eq=False)
class Batch:
    """Each value is an array or, if it is the same throughout, a scalar. A list is a tuple of those."""

    values: Mapping[str, Any]
    limits: Mapping[str, LimitArrays]
    faulted: Any  # where a step had its inputs and gave no value
    refused: Any  # where `run` would raise InputError


def run_batch(definition: Definition, supplied: Mapping[str, Any]) -> Batch:
    """The arrays must broadcast together. All elements share the lengths of their lists."""
    with np.errstate(all="ignore"):
        state = _Batch(definition, supplied)
        for each in definition.inputs.values():
            state.take_input(each)
        state.work(definition.body, True)
        faulted, refused = state.faulted, np.False_
        withheld: dict[str, Any] = dict.fromkeys((limit.name for limit in definition.limits), np.False_)
        for rule in definition.validity:
            if rule.outside == "refuse":
                refused = refused | (state.value(rule.require) == 0)
            elif rule.outside == "not-checked":
                outside = state.value(rule.require) != 1
                withheld |= {name: withheld[name] | outside for name in rule.limits or withheld}
        limits = {limit.name: state.limit(limit, withheld[limit.name]) for limit in definition.limits}
    return Batch({name: state.values[name] for name in definition.symbols}, limits, faulted, refused)


def _nothing(symbol: Symbol) -> Any:
    return "" if symbol.kind.name == "text" else (np.nan,) if symbol.is_list else np.nan


def _lacking(value: Any) -> Any:
    if isinstance(value, tuple):
        return reduce(np.logical_or, map(_lacking, value))
    value = np.asarray(value)
    return value == "" if value.dtype.kind == "U" else ~np.isfinite(value)


def _any(mask: Any) -> bool:
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def _merged(active: Any, new: Any, old: Any) -> Any:
    if not isinstance(active, np.ndarray) or active.all():
        return new if _any(active) else old
    if not isinstance(new, tuple):
        return np.where(active, new, old)
    olds = old if len(old) == len(new) else (np.nan,) * len(new)
    return tuple(np.where(active, item, before) for item, before in zip(new, olds, strict=True))


class _Batch:
    def __init__(self, definition: Definition, supplied: Mapping[str, Any]) -> None:
        self.supplied = supplied
        self.values: dict[str, Any] = {name: _nothing(symbol) for name, symbol in definition.symbols.items()}
        self.faulted: Any = np.False_

    def value(self, formula: Formula, active: Any = False) -> Any:
        try:
            value = formula.on_arrays(self.values)
        except ListError:
            value = (np.nan,) if formula.type.is_list else np.nan
        if _any(active) and _any(broken := _lacking(value) & active):
            for name in formula.operands:
                broken = broken & ~_lacking(self.values[name])
            self.faulted = self.faulted | broken
        return value

    def take_input(self, each: Input) -> None:
        symbol, name = each.symbol, each.symbol.name
        value = self.supplied.get(name)
        if isinstance(value, Lack):
            self.values[f"given:{name}"] = np.nan
        elif value is None:
            self.values[f"given:{name}"] = 0.0
            if each.default is not None:
                self.values[name] = self.value(each.default, True)
        else:
            if symbol.choices:
                valid = np.isin(value, symbol.choices)
            else:
                test = RANGES[symbol.range if symbol.kind.is_number else "any"][0]
                valid = reduce(np.logical_and, map(test, value)) if isinstance(value, tuple) else test(value)
            self.values[name] = _merged(valid, value, _nothing(symbol))
            self.values[f"given:{name}"] = _merged(valid, 1.0, np.nan)
            if _any(invalid := np.logical_not(valid)):
                self.faulted = self.faulted | (invalid & ~_lacking(value))

    def take_supplied(self, symbol: Symbol, active: Any) -> bool:
        value = self.supplied.get(symbol.name)
        if value is not None and not isinstance(value, Lack):
            self.assign(symbol, value, active)
        return value is not None

    def assign(self, symbol: Symbol, value: Any, active: Any) -> None:
        self.values[symbol.name] = _merged(active, value, self.values[symbol.name])

    def choose(self, alternatives: tuple[Alternative, ...], active: Any) -> Iterator[tuple[Alternative | str, Any]]:
        """Each alternative with the elements that take it; "undecided" and "none" for those that take none."""
        for each in alternatives:
            if each.when is None:
                yield each, active
                return
            truth = self.value(each.when, active)
            if _any(taken := active & (truth == 1)):
                yield each, taken
            if _any(undecided := active & (truth != truth)):
                yield "undecided", undecided
            active = active & (truth == 0)
            if not _any(active):
                return
        yield "none", active

    def work(self, body: tuple[Item, ...], active: Any) -> None:
        for item in body:
            if isinstance(item, Branch):
                for arm, taken in self.choose(item.arms, active):
                    if isinstance(arm, Arm):
                        self.work(arm.body, taken)
                    elif arm == "undecided":
                        for step in item.steps:
                            self.take_supplied(step.symbol, taken)
            elif isinstance(item, Solve):
                if not self.take_supplied(item.symbol, active):
                    self.solve(item, active)
                self.work(item.body, active)
            elif not self.take_supplied(item.symbol, active):
                for case, taken in self.choose(item.cases, active):
                    if isinstance(case, Case):
                        self.assign(item.symbol, self.value(case.formula, taken), taken)
                    elif case == "none":
                        self.faulted = self.faulted | taken

    def solve(self, step: Solve, active: Any) -> None:
        values, faulted, workable = self.values, self.faulted, np.False_

        def sides(x: Any) -> tuple[Any, Any]:
            nonlocal workable
            self.values = values | {step.symbol.name: x}
            self.work(step.body, active)
            left, right = self.value(step.left), self.value(step.right)
            workable = workable | np.isfinite(left - right)
            return left, right

        low, high = (_merged(active, self.value(end, active), np.nan) for end in (step.low, step.high))
        root = find_root(sides, low, high)
        self.values, self.faulted = values, faulted | (active & workable & np.isnan(root))
        self.assign(step.symbol, root, active)

    def limit(self, limit: Limit, withheld: Any) -> LimitArrays:
        demand, capacity, holds = (self.value(each) for each in (limit.demand, limit.capacity, limit.require))
        state = np.where(holds == 0, FAIL, np.where((holds == 1) & ~withheld, PASS, NOT_CHECKED))
        if limit.when is not None:
            applies = self.value(limit.when)
            state = np.where(applies == 1, state, np.where(applies == 0, NOT_APPLICABLE, NOT_CHECKED))
        ratio = np.divide(demand, capacity)
        passing = np.where(capacity > 0, np.minimum(np.maximum(ratio, 0.0), 1.0), 0.0)
        failing = np.where(state == FAIL, np.where(capacity > 0, ratio, np.inf), np.nan)
        return LimitArrays(state, demand, capacity, np.where(state == PASS, passing, failing))
