"""A starter project recast as a schedule: its members in a workbook, and a project file that names it."""

import datetime
import io
import json
import re
from collections.abc import Iterator
from typing import Any

import xlsxwriter

from reportgen.reading.yaml_file import Document, read_yaml
from reportgen.units.spellings import is_unit

_SHEET = "Members"
_MEASURE = re.compile(r"(-?\d+(?:\.\d+)?)(?: (\S+))?")
_SCHEDULES = """\
# Each row of the workbook is a member. A heading is a member's key, with its unit: "b (mm)", "bars.count".
schedules:
  - file: {file}
    defaults:  # for every row that leaves them blank; any column can move here
      kind: {kind}
"""


def starter_workbook(kind: str, starter_yaml: bytes, workbook_name: str) -> tuple[bytes, bytes]:
    """The project file and the workbook, which together give the starter's results."""
    document = read_yaml(starter_yaml, kind)
    members = [dict(_flattened(member, "")) for member in document.data["members"]]
    keys = [key for key in dict.fromkeys(key for member in members for key in member) if key != "kind"]
    schedules = _SCHEDULES.format(file=json.dumps(workbook_name, ensure_ascii=False), kind=kind)
    return _without_members(document, starter_yaml.decode(), schedules).encode(), _workbook(keys, members)


def _flattened(data: Any, prefix: str) -> Iterator[tuple[str, str]]:
    if isinstance(data, str):
        yield prefix[:-1], data
    elif data is not None:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data, 1):
            yield from _flattened(value, f"{prefix}{key}.")


def _without_members(document: Document, text: str, replacement: str) -> str:
    lines = text.splitlines(keepends=True)
    start = document.line(("members",))
    end = min((line for key in document.data if (line := document.line((key,))) > start), default=len(lines) + 1)
    return "".join([*lines[: start - 1], replacement, *lines[end - 1 :]])


def _workbook(keys: list[str], members: list[dict[str, str]]) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # so that the same starter gives the same bytes
        sheet = book.add_worksheet(_SHEET)
        bold = book.add_format({"bold": True, "bottom": 1})
        as_text = book.add_format({"num_format": "@"})  # or a spreadsheet would turn an id of 010 or 1-2 into a number
        for column, key in enumerate(keys):
            cells = [member.get(key, "") for member in members]
            unit = None if key == "id" else _common_unit(cells)
            heading = f"{key} ({unit})" if unit else key
            sheet.write_string(0, column, heading, bold)
            width = min(max(len(heading), *map(len, cells)) + 2, 40)
            sheet.set_column(column, column, width, as_text if unit is None else None)
            for row, cell in enumerate(cells, 1):
                if cell and unit is None:
                    sheet.write_string(row, column, cell, as_text)
                elif cell:
                    sheet.write_number(row, column, float(cell.split()[0]))
        sheet.freeze_panes(1, 1)
    return stream.getvalue()


def _common_unit(cells: list[str]) -> str | None:
    """The unit that a column of numbers shares, which may be none. None for a column of text."""
    units = {(match[2] or "") if (match := _MEASURE.fullmatch(cell)) else None for cell in cells if cell}
    unit = units.pop() if len(units) == 1 else None
    return unit if not unit or is_unit(unit) else None
