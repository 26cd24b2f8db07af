"""The numeric columns of a force table: their units, and their cells as numbers in base units."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from reportgen.errors import InputError
from reportgen.reading.table import Table, cell_text, split_heading, unit_text, words_of
from reportgen.units.kinds import KINDS, Kind
from reportgen.units.numerals import leading_number, tidy
from reportgen.units.parse import parse_quantity
from reportgen.units.spellings import is_unit, parse_unit

CellReader = Callable[[Any], float]

_LARGEST = 1e15


def kind_of_column(role: str, per_width: bool) -> Kind:
    if role == "station":
        return KINDS["span"]
    moment, force = ("moment_per_width", "line_load") if per_width else ("moment", "force")
    return KINDS[moment if role[0] in "MT" else force]


def units_in(cells: Sequence[Any], numeric: Sequence[int]) -> tuple[str, ...] | None:
    """The row as a row of units, if it is one."""
    units = tuple(map(unit_text, words_of(cells)))
    under_numbers = [units[index] for index in numeric if index < len(units)]
    return units if any(map(is_unit, under_numbers)) else None


def column_units(
    table: Table, columns: Mapping[str, int], units_row: Sequence[str], stated: Mapping[str, str]
) -> dict[str, list[str]]:
    """Each role's units: in its heading, in the row below, and as the project states for a force, moment or station."""
    found = {}
    for role, index in columns.items():
        in_table = (split_heading(table.header[index])[1], *units_row[index : index + 1])
        in_project = stated.get(role if role == "station" else kind_of_column(role, False).name)
        found[role] = [each for each in (*in_table, in_project) if each]
    return found


def cell_readers(
    table: Table, columns: Mapping[str, int], units: Mapping[str, Sequence[str]], per_width: bool
) -> dict[str, CellReader]:
    readers, problems = {}, []
    for name, spellings in units.items():
        kind, index = kind_of_column(name, per_width), columns[name]
        try:
            factors = [parse_unit(spelling, kind).factor for spelling in spellings]
            if factors and max(factors) > min(factors) * (1 + 1e-9):
                raise InputError(f"The column is given different units: {' and '.join(spellings)}. Keep one.")
            readers[name] = _reader(table, kind, spellings[0], factors[0]) if factors else _reader(table, kind, "", 0)
        except InputError as error:
            problems.append(table.problem(str(error), table.header_row, index))
    if problems:
        raise InputError(*problems)
    return readers


def _reader(table: Table, kind: Kind, spelling: str, factor: float) -> CellReader:
    decimal_commas = table.decimal_mark == ","
    point_is_decimal = not decimal_commas and (table.decimal_mark == "." or table.separator != ";")

    def read_slowly(cell: Any) -> float:
        text = cell_text(cell)
        if not text:
            raise InputError("The cell is blank. Type 0 if the value is zero.")
        text = table.settle_separator(text) if table.separator else text
        readings, own_unit = leading_number(tidy(text).lstrip("+- "))
        if not readings:
            raise InputError(f"'{text[:60]}' is not a number. Export the table again, or mend the cell.")
        if not spelling and not own_unit and readings[0]:
            raise InputError("The column has no unit. Put it in the heading, in a row below it, or under 'units'.")
        return parse_quantity(text if own_unit else f"{text} {spelling}", kind)

    def read(cell: Any) -> float:
        if type(cell) is str and "_" not in cell and (point_is_decimal or "." not in cell):
            try:
                number = float(cell.replace(",", ".") if decimal_commas else cell)
            except ValueError:
                return read_slowly(cell)
        elif type(cell) is float:
            number = cell
        else:
            return read_slowly(cell)
        return number * factor if -_LARGEST < number < _LARGEST else read_slowly(cell)

    return read if spelling else read_slowly
