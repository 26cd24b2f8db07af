"""A project as a workbook whose every step is a live formula, beside the package's own value."""

import datetime
import io
import re
from collections.abc import Iterable
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname

from reportgen.formula.evaluate import GAUSS_ORDER, gauss_points
from reportgen.project.results import ProjectResult
from reportgen.report.workbook.formulas import GAUSS_POSITIONS, GAUSS_WEIGHTS
from reportgen.report.workbook.sheet import (
    LIVE_UTILIZATION,
    LIVE_VERDICT,
    REWORK,
    sound_alarms,
    styles,
    utilization_of,
    write_member,
)

_SUMMARY, _GAUSS = "Summary", "Gauss points"
_HEADER_ROW = 4
_COLUMNS = {
    "Member": 16, "Description": 50, "Code": 22, "Governing limit": 32,
    "Utilization": 12, "Verdict": 12, "Live utilization": 15, "Live verdict": 13,
}  # fmt: skip
_GUIDE = (
    "Change a yellow cell on a member's sheet, and every step and limit follows. Column G holds the formulas.",
    "An orange cell was solved. After a change, use Goal Seek to bring the residual below it to 0.",
    f'The live verdict reads "{REWORK}" while a residual is not 0, or an input is impossible or out of range.',
    "The sections and combinations stay those that governed, and results of analysis or from tables stay as they are.",
    "So the workbook shows the effect of a change. To prove a changed design, run reportgen on it.",
)


def render_workbook(project: ProjectResult) -> bytes:
    stream = io.BytesIO()
    book = xlsxwriter.Workbook(stream, {"in_memory": True})
    # A fixed date, so that the same project gives the same bytes.
    book.set_properties({"title": project.title_block.name[:255], "created": datetime.datetime(2000, 1, 1)})
    style, names = styles(book), _sheet_names(member.id for member in project.members)
    _write_summary(book.add_worksheet(_SUMMARY), project, names, style)
    for member, name in zip(project.members, names, strict=True):
        write_member(book.add_worksheet(name), member, project.units, style)
    _write_gauss_points(book)
    book.close()
    return stream.getvalue()


def _sheet_names(ids: Iterable[str]) -> list[str]:
    """Excel allows 31 characters, bars some signs and the name History, and ignores case."""
    names, taken = [], {_SUMMARY.lower(), _GAUSS.lower(), "history"}
    for each in ids:
        name = stem = re.sub(r"[^\w .#+-]", "_", each)[:24].strip() or "_"
        copy = 1
        while name.lower() in taken:
            copy += 1
            name = f"{stem} {copy}"
        taken.add(name.lower())
        names.append(name)
    return names


def _write_summary(sheet: Any, project: ProjectResult, names: list[str], style: dict[str, Any]) -> None:
    block = project.title_block
    details = {"Project no.": block.number, "Revision": block.revision, "Date": block.date, "Units": project.units}
    sheet.write_string(0, 0, block.name, style["title"])
    sheet.write_string(1, 0, ", ".join(f"{label} {text}" for label, text in details.items() if text))
    for column, (title, width) in enumerate(_COLUMNS.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(_HEADER_ROW - 1, column, title, style["header"])
    for row, (member, name) in enumerate(zip(project.members, names, strict=True), _HEADER_ROW):
        place = quote_sheetname(name)
        governing = member.governing[1].name if member.governing else ""
        sheet.write_url(row, 0, f"internal:{place}!A1")
        for column, text in enumerate((member.id, member.description, member.edition, governing)):
            sheet.write_string(row, column, text)
        sheet.write_number(row, 4, utilization_of(member), style["ratio"])
        sheet.write_string(row, 5, member.verdict, style["ratio"])
        sheet.write_formula(row, 6, f"={place}!{LIVE_UTILIZATION}", style["ratio"], utilization_of(member))
        sheet.write_formula(row, 7, f"={place}!{LIVE_VERDICT}", style["ratio"], member.verdict)
    last = _HEADER_ROW + len(names)
    sound_alarms(sheet, f"F{_HEADER_ROW + 1}:H{last}", style["alarm"])
    for row, line in enumerate((*_GUIDE, *(f"Warning: {each}" for each in project.warnings)), last + 1):
        sheet.write_string(row, 0, line)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _write_gauss_points(book: Any) -> None:
    sheet = book.add_worksheet(_GAUSS)
    sheet.write_string(0, 0, "Positions from 0 to 1 and weights of the Gauss-Legendre rule that integrals use")
    for row, point in enumerate(gauss_points(), 1):
        sheet.write_row(row, 0, point)
    for name, column in ((GAUSS_POSITIONS, "A"), (GAUSS_WEIGHTS, "B")):
        book.define_name(name, f"='{_GAUSS}'!${column}$2:${column}${GAUSS_ORDER + 1}")
