"""The rows of a member's sheet, before they are styled."""

from dataclasses import dataclass, field
from typing import Any, Literal

from reportgen.engine.definition import Symbol
from reportgen.report.workbook.formulas import Cell, Truth, truth_text

SHOWN, VERDICT, WORKING = "C", "D", "G"  # the columns that other cells read
FIRST_ROW = 8
DASH = "–"


@dataclass(frozen=True)
class Row:
    # input: a cell to change. solved: one to find again by Goal Seek. guard: must stay TRUE for a verdict to hold.
    sort: Literal["heading", "input", "step", "solved", "condition", "guard", "limit"]
    text: str
    symbol: Symbol | None = None
    item: int | None = None  # of a list
    formula: str = ""  # for the working column; a limit's is its utilization
    value: Any = None  # the package's own, in base units; None where its branch was not taken
    written: str = ""  # the formula as the definition has it, or a remark
    clause: str = ""
    verdict: tuple[str, str] = ("", "")  # of a limit: the live formula and the package's word


@dataclass
class Rows:
    rows: list[Row] = field(default_factory=list)
    guards: list[str] = field(default_factory=list)  # addresses
    limits: list[int] = field(default_factory=list)  # numbers of the rows that count in the verdict
    _known: dict[tuple[str, str], int] = field(default_factory=dict)

    @property
    def next_number(self) -> int:
        return FIRST_ROW + len(self.rows)

    def add(self, row: Row) -> int:
        """Its row number. A formula that an earlier check has, on the same cells, is not written again."""
        number = self.next_number
        if row.sort in ("step", "condition", "guard"):
            key = (row.symbol.name if row.symbol else row.sort, row.formula)
            if (first := self._known.setdefault(key, number)) != number:
                return first
        self.rows.append(row)
        return number

    def cell(self, row: Row, conditional: bool = False) -> Cell:
        return Cell(f"{WORKING}{self.add(row)}", conditional)


def gated(active: Truth, formula: str, otherwise: str = f'"{DASH}"') -> str:
    return formula if active is True else f"IF({truth_text(active)},{formula},{otherwise})"


def first_that_holds(choices: list[tuple[Truth, str]], otherwise: str) -> str:
    for condition, formula in reversed(choices):
        otherwise = gated(condition, formula, otherwise)
    return otherwise
