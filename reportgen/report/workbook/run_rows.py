"""What the steps and the limits of one run share as they become rows."""

from collections.abc import Iterator
from contextlib import suppress

from reportgen.formula.formula import Formula
from reportgen.project.results import Run
from reportgen.report.workbook.formulas import LackingError, Place, Truth, Writer
from reportgen.report.workbook.rows import Row, Rows
from reportgen.units.registry import System


def written(formula: Formula | None) -> str:
    return " ".join(formula.text.split()) if formula else ""


class RunRows:
    def __init__(self, rows: Rows, run: Run, units: System) -> None:
        self.rows, self.run, self.result = rows, run, run.result
        self.places: dict[str, Place] = {}
        given = {key: value for key, value in self.result.environment.items() if key.startswith("given:")}
        unknown = {f"given:{name}" for name in run.bindings if name in self.result.lacks}
        self.writer = Writer(self.places, {key: value for key, value in given.items() if key not in unknown}, units)

    def guard(self, row: Row) -> None:
        address = self.rows.cell(row).address
        if not self.result.definition.advisory and address not in self.rows.guards:
            self.rows.guards.append(address)

    def holds(self, condition: Formula) -> bool | None:
        with suppress(KeyError, ArithmeticError, ValueError):
            return bool(condition.on_floats(self.result.environment))
        return None

    def open(self, conditions: list[Formula | None]) -> Iterator[tuple[int, Truth]]:
        """The alternatives that can be reached, each with its own condition."""
        for at, condition in enumerate(conditions):
            try:
                truth = True if condition is None else self.writer.condition(condition)
            except LackingError:
                return
            if truth is not False:
                yield at, truth
            if truth is True:
                return

    def case(self, formula: Formula, item: int) -> str:
        try:
            return self.writer.value(formula, item)
        except (LackingError, IndexError):
            return "NA()"
