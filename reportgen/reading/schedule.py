"""A schedule's rows as the nested text that a project file would hold."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from reportgen import limits
from reportgen.errors import InputError, Problem
from reportgen.reading.table import Faults, Row, Table, cell_text, split_heading, unit_text, words_of
from reportgen.reading.table_file import read_tables
from reportgen.units.numerals import leading_number, tidy
from reportgen.units.spellings import is_unit

Path = tuple[str | int, ...]

WHOLE = ""  # the key of a cell headed `bars` in a row that also fills `bars.embedment`

_ID_HEADINGS = ("id", "mark", "member", "member id")
_REMARK_HEADINGS = ("note", "notes", "remark", "remarks", "comment", "comments")
_UNITS_ROW_LABELS = ("", "unit", "units")
_NUMBER_THEN_WORD = re.compile(r"[+\-−]?[\d.,]+ ?(\D.*)")


@dataclass(frozen=True)
class Column:
    index: int
    path: Path  # positions in a list count from 0 here, and from 1 in the header
    unit: str


@dataclass(frozen=True)
class ScheduleRow:
    values: dict[str, Any]  # a list is a dict by position until `with_defaults` completes it
    table: Table
    number: int
    columns: tuple[Column, ...]

    def gives(self, path: Path) -> bool:
        """Whether the value at the path comes from this row, wholly or in part."""
        node: Any = self.values
        for part in path:
            if not isinstance(node, dict):
                break
            node = {str(key).lower(): value for key, value in node.items()}.get(str(part).lower())
        return node is not None

    def cell(self, path: Path) -> str:
        """The place of the cell that gave the value at the path; of the row, if no one cell did."""
        keys = [str(part).lower() for part in path]
        found = [
            column.index
            for column in self.columns
            if all(str(part).lower() == key for part, key in zip(column.path, keys, strict=False))
        ]
        return self.table.place(self.number, found[0] if len(found) == 1 else None)


@dataclass(frozen=True)
class Schedule:
    rows: tuple[ScheduleRow, ...]
    warnings: tuple[Problem, ...]


def read_schedule(content: bytes, file: str, sheet: str | None = None) -> Schedule:
    tables = read_tables(content, file, _is_header, "an 'id' column", sheet)
    faults = Faults()
    rows: dict[str, ScheduleRow] = {}
    for row in chain.from_iterable(_rows(table, faults) for table in tables):
        if (first := rows.setdefault(row.values["id"], row)) is not row:
            message = f"The id '{row.values['id']}' is repeated: it is also in {first.cell(('id',))}. Rename one."
            faults.add(Problem(message, "id", file, cell=row.cell(("id",))))
        if len(rows) > limits.MEMBERS:
            raise InputError(Problem(f"The schedule passes {limits.MEMBERS:,} members. Split the project.", file=file))
    faults.raise_any()
    if not rows:
        raise InputError(tables[0].problem("No member is listed below the header. Add rows.", tables[0].header_row))
    return Schedule(tuple(rows.values()), tuple(warning for table in tables for warning in table.warnings))


def with_defaults(values: Any, defaults: Any) -> Any:
    """A row's values over the defaults, at every depth. A value of None drops its default."""
    if not isinstance(values, dict):
        return values
    if values and isinstance(next(iter(values)), int):
        return _list_with_defaults(values, defaults)
    if isinstance(defaults, list):
        raise InputError(f"The defaults give a list here. Number the columns, as in 'bars.1.{next(iter(values))}'.")
    merged = dict(defaults) if isinstance(defaults, Mapping) else {}
    for key, value in values.items():
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = with_defaults(value, merged.get(key))
    return merged


def _list_with_defaults(items: dict[int, Any], defaults: Any) -> list[Any]:
    """Default items pair off by position; a default that is not a list serves every item."""
    listed = defaults if isinstance(defaults, list) else []
    merged = []
    for position in range(max(max(items) + 1, len(listed))):
        default = listed[position] if position < len(listed) else None if listed else defaults
        if position not in items and position >= len(listed):
            raise InputError(f"Item {position + 1} of a list is blank, but a later one is filled. Close the gap.")
        merged.append(with_defaults(items[position], default) if position in items else default)
    return merged


def _is_header(cells: Sequence[str]) -> bool:
    names = {split_heading(cell)[0].lower() for cell in cells} - {""}
    return len(names) > 1 and not names.isdisjoint(_ID_HEADINGS)


def _rows(table: Table, faults: Faults) -> Iterator[ScheduleRow]:
    id_column = _id_column(table.header)
    first = next(table.rows, None)
    units = _units_row(first, table, id_column) if first else None
    columns = _columns(table, id_column, units or ())
    unheaded = [index for index, heading in enumerate(table.header) if not heading]
    width = None
    for number, cells in table.rows if units or not first else chain([first], table.rows):
        if cells[id_column : id_column + 1] == [table.header[id_column]] and _is_header(words := words_of(cells)):
            if words != table.header:
                raise InputError(
                    table.problem("A different header begins here. Give it its own file or sheet.", number)
                )
            continue
        width = width or len(cells)
        if table.separator and not _lines_up(cells, table.header, width):
            faults.add(table.misaligned(number, cells))
            continue
        for index in chain(unheaded, range(len(table.header), len(cells))):
            if index < len(cells) and str(cells[index]).strip():
                faults.add(
                    table.problem("The cell's column has no heading. Name it, or head it 'notes'.", number, index)
                )
        values = _values(number, cells, columns, table, faults)
        if "id" in values:
            yield ScheduleRow(values, table, number, columns)
        elif values:
            faults.add(table.problem("The row has values and no id. Give it one, or delete it.", number, id_column))


def _id_column(header: Sequence[str]) -> int:
    names = [split_heading(heading)[0].lower() for heading in header]
    return next(names.index(name) for name in _ID_HEADINGS if name in names)


def _lines_up(cells: list[str], header: Sequence[str], usual_width: int) -> bool:
    """A stray or missing separator moves values into their neighbours' columns."""
    if len(cells) == len(header):
        return True
    return len(cells) == usual_width and not any(header[len(cells) :]) and not "".join(cells[len(header) :]).strip()


def _units_row(row: Row, table: Table, id_column: int) -> tuple[str, ...] | None:
    # A heading merged down over the units row repeats itself there.
    words = ("" if word == heading else word for word, heading in zip(words_of(row[1]), table.header, strict=False))
    units = tuple(map(unit_text, words))
    label = units[id_column].lower() if id_column < len(units) else ""
    measures_something = any(unit[:1].isdigit() and not is_unit(unit) for unit in units)
    return units if label in _UNITS_ROW_LABELS and any(map(is_unit, units)) and not measures_something else None


def _columns(table: Table, id_column: int, units: Sequence[str]) -> tuple[Column, ...]:
    columns: dict[Path, Column] = {}
    problems = []
    for index, heading in enumerate(table.header):
        name, unit = split_heading(heading)
        below = units[index] if index < len(units) else ""
        if not heading or name.lower() in _REMARK_HEADINGS:
            continue
        parts = [part.strip().replace(" ", "_") for part in name.split(".")]
        path: Path = tuple(int(part) - 1 if re.fullmatch("[0-9]{1,3}", part) else part for part in parts)
        if index == id_column:
            path, unit, below = ("id",), "", ""
        fault = ""
        if "" in path or -1 in path or isinstance(path[0], int) or len(path) > limits.YAML_DEPTH:
            fault = "The heading is not a key. Write keys as 'b', 'bars.count' or 'bars.1.count', counting from 1."
        elif path in columns:
            fault = f"The heading is repeated: it is also in {table.place(table.header_row, columns[path].index)}."
        elif unit and below and tidy(unit).lower() != tidy(below).lower():
            fault = f"The heading says {unit} and the units row says {below}. Keep one."
        if fault:
            problems.append(table.problem(fault, table.header_row, index))
        columns.setdefault(path, Column(index, path, unit or below))
    if problems:
        raise InputError(*problems)
    return tuple(columns.values())


def _values(number: int, cells: list[Any], columns: Sequence[Column], table: Table, faults: Faults) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for column in columns:
        try:
            if column.index < len(cells) and (text := cell_text(cells[column.index])):
                _put(values, column.path, text if column.path == ("id",) else _with_unit(text, column.unit, table))
        except InputError as error:
            faults.add(table.problem(str(error), number, column.index))
    return values


def _with_unit(text: str, unit: str, table: Table) -> str:
    """A bare number takes its column's unit. A cell that has a unit of its own keeps it."""
    if text.isdigit():
        return f"{text} {unit}" if unit else text
    if table.separator and (unit or ((parts := _NUMBER_THEN_WORD.fullmatch(text)) and is_unit(parts[1]))):
        text = table.settle_separator(text)
    if unit:
        readings, rest = leading_number(tidy(text).lstrip("+- "))
        if readings and not rest:
            return f"{text} {unit}"
    return text


def _put(values: dict[Any, Any], path: Path, text: str) -> None:
    node = values
    for key in path[:-1]:
        _refuse_mixed(node, key, path)
        if isinstance(node.setdefault(key, {}), str):
            node[key] = {WHOLE: node[key]}
        node = node[key]
    if path[-1] in node:
        _put(values, (*path, WHOLE), text)
    else:
        _refuse_mixed(node, path[-1], path)
        node[path[-1]] = text


def _refuse_mixed(node: dict[Any, Any], key: str | int, path: Path) -> None:
    if node and type(next(iter(node))) is not type(key):
        raise InputError(f"This row gives '{path[0]}' both with item numbers and without. Fill only one form.")
