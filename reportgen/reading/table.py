"""A table below its header, whichever kind of file it came from."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from reportgen import limits
from reportgen.errors import InputError, Problem


@dataclass(frozen=True)
class BadCell:
    """A workbook cell with no usable value. It is a fault only if its column is read."""

    message: str


Row: TypeAlias = tuple[int, list[Any]]  # its number as the spreadsheet shows it; its text, numbers and bad cells
IsHeader: TypeAlias = Callable[[Sequence[str]], bool]

HEADER_SEARCH_ROWS = 100
_HEADING = re.compile(r"(.*?)(?: ?[(（](.*)[)）]| ?\[(.*)\]|, (\S+))")
_NO_UNIT = frozenset(("", "-", "–", "—", "text", "unitless", "no.", "no", "ea", "yes/no"))
_THOUSANDS_OR_DECIMAL = re.compile(r"([+\-−]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,eE])")


@dataclass(frozen=True)
class Table:
    file: str
    sheet: str  # empty in a text file
    header_row: int
    header: tuple[str, ...]
    rows: Iterator[Row]  # those below the header that are not blank; can be read once
    separator: str = ""  # empty in a workbook
    decimal_mark: str = ""  # if the numbers of a text file show one, and only one
    warnings: tuple[Problem, ...] = ()

    def place(self, row: int, column: int | None = None) -> str:
        parts = (self.sheet and f"sheet {self.sheet}", f"row {row}", column is not None and f"column {letters(column)}")
        return ", ".join(part for part in parts if part)

    def problem(self, message: str, row: int, column: int | None = None) -> Problem:
        heading = self.header[column] if column is not None and column < len(self.header) else ""
        return Problem(message, field=split_heading(heading)[0], file=self.file, cell=self.place(row, column))

    def misaligned(self, row: int, cells: Sequence[Any]) -> Problem:
        message = (
            f"The row has {len(cells)} cells and the header has {len(self.header)}, so values may be in the wrong "
            f"columns. Give one cell for each column, and put quotes round a cell that holds {self.separator!r}."
        )
        return self.problem(message, row)

    def settle_separator(self, text: str) -> str:
        """Rewrites a leading 1,250 or 1.250 where the rest of the file shows its meaning; refuses 1.250 in doubt."""
        if not (match := _THOUSANDS_OR_DECIMAL.match(text)):
            return text
        whole, mark, three = match.groups()
        rest = text[match.end() :]
        if mark == ",":
            if self.decimal_mark == ",":
                return f"{whole}.{three}{rest}"
            return f"{whole}{three}{rest}" if (self.decimal_mark, self.separator) == (".", ",") else text
        if self.decimal_mark == "," or (self.separator == ";" and not self.decimal_mark):
            raise InputError(
                f"In a file that seems to use decimal commas, '{match[0]}' may be {whole}{three} or {whole},{three}. "
                "Save the numbers without thousands separators and with one decimal mark throughout."
            )
        return text


class Faults:
    """Collects a table's faults, and stops reading once there are more than anyone would work through."""

    def __init__(self) -> None:
        self._problems: list[Problem] = []

    def add(self, problem: Problem) -> None:
        if len(self._problems) == limits.PROBLEMS_LISTED:
            more = Problem("More faults follow. Mend these first.", file=problem.file)
            raise InputError(*self._problems, more)
        self._problems.append(problem)

    def raise_any(self) -> None:
        if self._problems:
            raise InputError(*self._problems)


def letters(column: int) -> str:
    """A column's name in a spreadsheet: 0 is A, 26 is AA."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_text(cell: Any) -> str:
    if isinstance(cell, str):
        return " ".join(cell.replace("\u200b", "").replace("\ufeff", "").split())
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int | float):
        return f"{cell:.15g}"  # the digits that a spreadsheet shows
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError(
            f"The cell holds a date or a time ({cell}), as a spreadsheet makes of an entry like 1/2 or 4-8. "
            "Format the cell as text and type it again."
        )
    raise InputError(cell.message)


def words_of(cells: Sequence[Any]) -> tuple[str, ...]:
    """A row that may be a header or a row of units, in which a cell that cannot be read is no fault."""
    return tuple(cell_text(cell) if isinstance(cell, str | int | float) else "?" for cell in cells)


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit of 'b (mm)', 'b [mm]' or 'b, mm'."""
    match = _HEADING.fullmatch(heading) if len(heading) < limits.VALUE_CHARACTERS else None
    return (match[1], unit_text(match[2] or match[3] or match[4] or "")) if match else (heading, "")


def unit_text(cell: str) -> str:
    """A cell of a units row without its brackets, or nothing if it says that there is no unit."""
    bare = cell.strip("()[] ") if cell[:1] in "([" else cell.strip()
    return "" if bare.lower() in _NO_UNIT else bare


def find_header(rows: Iterator[Row], is_header: IsHeader) -> tuple[int, tuple[str, ...]] | None:
    """Reads past any titles, to just below the header."""
    for _, (number, cells) in zip(range(HEADER_SEARCH_ROWS), rows, strict=False):
        if is_header(words := words_of(cells)):
            return number, words
    return None
