"""Finds the tables in a file, by its content rather than its name."""

from dataclasses import replace

from reportgen import limits
from reportgen.errors import InputError, Problem
from reportgen.reading.delimited import read_delimited
from reportgen.reading.table import HEADER_SEARCH_ROWS, IsHeader, Table
from reportgen.reading.text import refuse_oversize

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


class NoHeaderError(InputError):
    """The file was read, and no row of it is the header that was sought."""


def read_tables(content: bytes, file: str, is_header: IsHeader, header_words: str, sheet: str | None) -> list[Table]:
    """At least one table. `header_words` completes "No header row with ..." for a file that has none."""
    refuse_oversize(len(content), limits.TABLE_BYTES, file)
    passed_over: list[str] = []
    if not content:
        raise InputError(Problem("The file is empty. Save or export it again.", file=file))
    if content.startswith(_COMPOUND_FILE):
        message = "This is an old xls workbook, or has a password. Save it as xlsx with no password, or as CSV."
        raise InputError(Problem(message, file=file))
    if content.startswith(_ZIP):
        from reportgen.reading.workbook import read_workbook

        tables, passed_over = read_workbook(content, file, is_header, sheet)
    elif sheet is not None:
        raise InputError(Problem("A text file has no sheets. Remove 'sheet'.", file=file))
    else:
        tables = [table] if (table := read_delimited(content, file, is_header)) else []
    if not tables:
        where = f"sheet {', '.join(passed_over)}" if passed_over else "the file"
        message = f"No header row with {header_words} is in the first {HEADER_SEARCH_ROWS} rows of {where}."
        raise NoHeaderError(Problem(message, file=file))
    for table in tables:
        if len(table.header) > limits.TABLE_COLUMNS:
            message = f"The table passes {limits.TABLE_COLUMNS} columns. Remove those that are not needed."
            raise InputError(table.problem(message, table.header_row))
    if passed_over:
        message = (
            f"Not read, being hidden or having no header with {header_words}: sheet {', '.join(passed_over)}. "
            "Name the 'sheet' to read, and this warning goes."
        )
        tables[0] = replace(tables[0], warnings=(Problem(message, file=file),))
    return tables
