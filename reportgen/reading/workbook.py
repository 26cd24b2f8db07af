"""The tables of an xlsx workbook."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from reportgen import limits
from reportgen.errors import InputError, Problem, suggest
from reportgen.reading.sheet_markup import Corrections, corrections
from reportgen.reading.table import IsHeader, Row, Table, find_header

_DAMAGE = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError),
    *(LookupError, ValueError, EOFError, OSError, RuntimeError),
)


def read_workbook(content: bytes, file: str, is_header: IsHeader, sheet: str | None) -> tuple[list[Table], list[str]]:
    """The table on the named sheet, or on each visible sheet; and the names of filled sheets that were passed over."""
    try:
        return _read(content, file, is_header, sheet)
    except InputError as error:
        raise error.at(file=file) from None
    except _DAMAGE:
        message = (
            "The file is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it as xlsx or CSV."
        )
        raise InputError(Problem(message, file=file)) from None


def _read(content: bytes, file: str, is_header: IsHeader, wanted: str | None) -> tuple[list[Table], list[str]]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        limit = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
        raise InputError(f"Unpacked, the workbook passes the limit of {limit:,} MB. Split it, or save it as CSV.")
    archive.getinfo("xl/workbook.xml")  # calamine also opens other formats, whose error cells we could not see
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    if wanted is not None:
        names = [each.name for each in sheets]
        sheets = [each for each in sheets if each.name.strip().lower() == wanted.strip().lower()]
        if not sheets:
            raise InputError(f"There is no sheet '{wanted}'. {suggest(wanted, names)}")
    tables, passed_over = [], []
    for each in sheets:
        if wanted is None and each.visible != SheetVisibleEnum.Visible:
            passed_over.append(f"{each.name} (hidden)")
            continue
        mended = corrections(archive, each.name)
        sheet = workbook.get_sheet_by_name(each.name)
        if sheet.start is None:
            continue
        rows = _rows(sheet, mended)
        if found := find_header(rows, is_header):
            tables.append(Table(file, each.name, *found, rows))
        else:
            passed_over.append(each.name)
    return tables, passed_over


def _rows(sheet: CalamineSheet, mended: Corrections) -> Iterator[Row]:
    """Rows from column A. Every cell of a merged range holds the range's value, as a reader of the sheet takes it."""
    margin = [""] * (sheet.start or (0, 0))[1]
    merges: dict[int, list[tuple[int, int, int]]] = {}
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        merges.setdefault(top + 1, []).append((bottom + 1, left, right))
    spreading: list[tuple[int, int, int, Any]] = []
    number = 0
    for number, cells in enumerate(sheet.iter_rows(), 1):
        row: list[Any] = margin + cells
        if number in mended:
            row = _mend(row, mended[number])
        if spreading or number in merges:
            spreading += [(*span, row[span[1]]) for span in merges.get(number, ()) if span[1] < len(row)]
            for _, left, right, value in spreading:
                row[left : right + 1] = [value] * len(row[left : right + 1])
            spreading = [span for span in spreading if span[0] > number]
        if any(cell.strip() if isinstance(cell, str) else True for cell in row):
            yield number, row
    # Rows that hold nothing but uncalculated formulas lie beyond what calamine sees.
    yield from ((late, _mend([], mended[late])) for late in sorted(mended) if late > number)


def _mend(row: list[Any], cells: dict[int, Any]) -> list[Any]:
    return [
        cells.get(column, row[column] if column < len(row) else "") for column in range(max(len(row), max(cells) + 1))
    ]
