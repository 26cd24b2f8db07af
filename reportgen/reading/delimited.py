"""CSV and TSV, with the separator that makes the header appear."""

import csv
import re
from collections.abc import Iterator

from reportgen import limits
from reportgen.errors import InputError, Problem
from reportgen.reading.table import IsHeader, Row, Table, find_header
from reportgen.reading.text import decode

_SEPARATORS = ("\t", ";", ",", "|")
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_BLOCK = 1 << 20  # characters split into lines at a time, and searched for a decimal mark


def read_delimited(content: bytes, file: str, is_header: IsHeader) -> Table | None:
    text, warnings = decode(content, file)
    declared = _DECLARED_SEPARATOR.match(text)
    best, refusal = None, None
    for separator in declared[1] if declared else _SEPARATORS:
        rows = _rows(text, separator, file)
        try:
            found = find_header(rows, is_header)
        except InputError as error:
            refusal = error
            continue
        if found and (best is None or len(found[1]) > len(best.header)):
            best = Table(file, "", *found, rows, separator, _decimal_mark(text[:_BLOCK], separator), warnings)
    if best is None and refusal:
        raise refusal
    return best


def _lines(text: str) -> Iterator[str]:
    """Line by line, without a second copy of a large file."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        for line in text[start:end].split("\n"):
            yield line + "\n"
        start = end + 1


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    number = 0
    try:
        for number, cells in enumerate(csv.reader(_lines(text), delimiter=separator, skipinitialspace=True), 1):
            if number > limits.TABLE_ROWS:
                raise InputError(Problem(f"The table passes {limits.TABLE_ROWS:,} rows. Split it.", file=file))
            if cells and (cells[0].strip() or "".join(cells).strip()):
                if _swallows_rows(cells, separator):
                    raise _unclosed_quote(file, number)
                yield number, cells
    except csv.Error:
        raise _unclosed_quote(file, number + 1) from None


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether the last cell opened a quotation that ran on over the rows below, which would vanish."""
    return "\n" in cells[-1] and any(line.count(separator) >= max(len(cells) - 1, 2) for line in cells[-1].split("\n"))


def _unclosed_quote(file: str, row: int) -> InputError:
    message = "A cell is far too long, or opens a quotation mark that is never closed. Close it or remove it."
    return InputError(Problem(message, file=file, cell=f"row {row}"))


def _decimal_mark(text: str, separator: str) -> str:
    """The mark of those numbers that can be read in one way only, such as 6,5 or 0.125, if they all agree."""
    marks = []
    for mark in ".,":
        edge = '"' if mark == separator else rf'["\n{re.escape(separator)}]'
        number = rf"(?:\d+[{mark}](?:\d\d?|\d{{4,}})|(?:0|\d{{4,}})[{mark}]\d+)"
        if re.search(rf"{edge} *-?{number}(?: ?[A-Za-z][\w/-]*)? *(?:{edge}|$)", text):
            marks.append(mark)
    return marks[0] if len(marks) == 1 else ""
