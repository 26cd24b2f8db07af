"""The numbers that a line is printed with: as few digits as will give its printed result on a calculator."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from reportgen.engine.definition import Symbol
from reportgen.formula.formula import Formula
from reportgen.report.maths.writer import Printed, Writer
from reportgen.units.display import ALL_DIGITS, DIGITS, NOISE, TYPED_DIGITS, shown
from reportgen.units.kinds import Kind
from reportgen.units.registry import System, Unit, coherent_unit

Numbers = dict[str, Printed | tuple[Printed, ...]]
_MEANT_DIGITS = 12  # two values that agree this far are the same value


def working_unit(kind: Kind, system: System, empirical: System | None) -> Unit:
    """An empirical formula takes its own system's coherent units. Degrees and percent are pure numbers anyway."""
    if empirical is None or not kind.dimension:
        return kind.unit(system)
    return kind.si if kind.name == "temperature" else coherent_unit(kind.dimension, empirical)


def last_place(number: Decimal, digits: int) -> float:
    """The size of one unit in the last significant place."""
    return 10.0 ** (number.adjusted() - digits + 1) if number else 0.0


@dataclass(frozen=True)
class Scope:
    """The values that the lines of one result read."""

    symbols: Mapping[str, Symbol]
    values: dict[str, Any]  # in base units, with the answers to given()
    system: System
    typed: Collection[str] = ()  # echoed in full, if they are short
    by_engineer: Collection[str] = ()

    @cached_property
    def _single(self) -> frozenset[str]:
        return frozenset(name for name, value in self.values.items() if isinstance(value, tuple) and len(value) == 1)

    def writer(self, numbers: Numbers | None = None, item: int | None = None, inline: bool = False) -> Writer:
        return Writer(self.symbols, numbers, item, inline, self._single)

    def least_digits(self, name: str, unit: Unit) -> int:
        value = self.values[name]
        items = value if isinstance(value, tuple) else (value,)
        exact = name in self.typed or self.symbols[name].kind.name == "count"
        if exact and all(shown(item, unit, TYPED_DIGITS) == shown(item, unit, _MEANT_DIGITS) for item in items):
            return TYPED_DIGITS
        return DIGITS

    def printed(self, name: str, unit: Unit, digits: int) -> Printed | tuple[Printed, ...]:
        value, flagged = self.values[name], name in self.by_engineer
        if isinstance(value, tuple):
            return tuple(Printed(shown(item, unit, digits), unit, flagged) for item in value)
        return Printed(shown(value, unit, digits), unit, flagged)


class Substitution:
    """One formula, or one item of a list's formula, with its operands rounded."""

    def __init__(self, formula: Formula, scope: Scope, item: int | None = None) -> None:
        self.formula, self.scope, self.item = formula, scope, item
        self.units = {
            name: working_unit(scope.symbols[name].kind, scope.system, formula.empirical) for name in formula.operands
        }
        self.least = {name: scope.least_digits(name, unit) for name, unit in self.units.items()}

    def at(self, digits: int) -> Numbers:
        scope = self.scope
        return {name: scope.printed(name, unit, max(digits, self.least[name])) for name, unit in self.units.items()}

    def recomputed(self, numbers: Numbers) -> float:
        """What the printed numbers give; NaN if rounding has left a root of a negative or a division by zero."""
        values = {
            name: each.value if isinstance(each, Printed) else tuple(item.value for item in each)
            for name, each in numbers.items()
        }
        try:
            found = self.formula.on_floats(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return found if self.item is None else found[self.item]

    def meant(self, value: float) -> float:
        """The value, or zero where it is only what float arithmetic left of equal terms."""
        small = value and not math.isclose(self.recomputed(self.at(DIGITS)), value, rel_tol=0.1)
        return 0.0 if small and self.recomputed(self.at(_MEANT_DIGITS)) == 0 else value

    def giving(self, result: Printed, tolerance: float) -> Numbers:
        """The shortest numbers that give the result, to within a tolerance in its own unit."""

        def gives(numbers: Numbers) -> bool:
            error = abs(result.unit.from_base(self.recomputed(numbers)) - float(result.number))
            return error <= tolerance * (1 + 1e-9) if result.number else error < NOISE

        digits = DIGITS
        while not gives(numbers := self.at(digits)) and digits < ALL_DIGITS:
            digits += 1
        # Only the operands that need the further digits keep them.
        for name, unit in self.units.items():
            trials = (numbers | {name: self.scope.printed(name, unit, n)} for n in range(self.least[name], digits))
            numbers = next(filter(gives, trials), numbers)
        return numbers
