"""What a worksheet's XML shows and its values hide.

calamine gives an error cell, or a formula that was never calculated, as an empty cell or a zero. It gives 1.5% as
0.015, and sets aside memory for the whole rectangle that the cells span.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from reportgen import limits
from reportgen.errors import InputError
from reportgen.reading.table import BadCell

Corrections = dict[int, dict[int, BadCell | str]]  # by row from 1, then by column from 0

_BLOCK = 1 << 22
_CELL = re.compile(rb"<(?:\w+:)?c( [^>]*)?(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ERROR = re.compile(rb"""t=["']e["']""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>]*)?>([^<]*)<")
_ADDRESS = re.compile(rb""" r=["']([A-Z]{1,3})(\d{1,9})["']""")
_FAR_COLUMN = re.compile(rb""" r=["']([A-Z]{2,})\d+["'][^>/]*>""")
_ROW_NUMBER = re.compile(rb""" r=["'][A-Z]+(\d{6,})["'][^>/]*>""")
_STYLE = re.compile(rb""" s=["'](\d+)["']""")
_BUILT_IN_PERCENT_FORMATS = ("9", "10")
_RECALCULATE = "Open the workbook in a spreadsheet program, recalculate it and save it, or type the value."


def corrections(archive: zipfile.ZipFile, sheet: str) -> Corrections:
    """The cells whose value must not be taken as calamine gives it. Refuses a sheet that spans too many cells."""
    workbook = _xml(archive, "xl/workbook.xml")
    # Libraries that cannot calculate store a zero for each formula, and ask the spreadsheet to recalculate.
    never_calculated = workbook.find("{*}calcPr[@fullCalcOnLoad]") is not None
    percent_styles = _percent_styles(archive)
    percent = re.compile(b"""s=["'](?:%b)["']""" % b"|".join(percent_styles)) if percent_styles else None
    found: Corrections = {}
    width, height = 26, 100_000  # smaller sheets need no measuring
    for block in _blocks(archive, _sheet_path(archive, workbook, sheet)):
        width = max([width, *(_column(name) + 1 for name in set(_FAR_COLUMN.findall(block)))])
        height = max([height, *map(int, _ROW_NUMBER.findall(block))])
        if width > limits.TABLE_COLUMNS or width * height > limits.SHEET_CELLS:
            raise InputError(
                f"Sheet {sheet} passes the limit of {limits.TABLE_COLUMNS} columns or {limits.SHEET_CELLS:,} cells. "
                "Delete stray cells far from the table, or split it."
            )
        if _FORMULA.search(block) or _ERROR.search(block) or (percent and percent.search(block)):
            for attributes, body in _CELL.findall(block):
                if correction := _correction(attributes, body, never_calculated, percent_styles):
                    if not (address := _ADDRESS.search(attributes)):
                        raise InputError(f"Sheet {sheet} has cells with no address. {_RECALCULATE}")
                    found.setdefault(int(address[2]), {})[_column(address[1])] = correction
    return found


def _correction(attributes: bytes, body: bytes, never_calculated: bool, percent: set[bytes]) -> BadCell | str | None:
    stored = _VALUE.search(body)
    value = stored[1].decode(errors="replace").strip() if stored else ""
    if _ERROR.search(attributes):
        return BadCell(f"The cell holds the error {value[:20]}. Mend its formula, or type the value.")
    is_text = re.search(rb"""t=["'](?:s|str|inlineStr|b)["']""", attributes)
    if _FORMULA.search(body):
        gave_empty_text = is_text and not never_calculated
        if (not value and not gave_empty_text) or (value == "0" and never_calculated):
            return BadCell(f"The cell holds a formula with no saved value. {_RECALCULATE}")
    if value and not is_text and (style := _STYLE.search(attributes)) and style[1] in percent:
        return f"{float(value) * 100:.13g} %"
    return None


def _xml(archive: zipfile.ZipFile, path: str) -> ElementTree.Element:
    if archive.getinfo(path).file_size > limits.YAML_BYTES * 5:
        raise InputError(f"The workbook's {path} is far too large. Copy the table to a new workbook.")
    return ElementTree.fromstring(archive.read(path))


def _sheet_path(archive: zipfile.ZipFile, workbook: ElementTree.Element, sheet: str) -> str:
    entries = {each.get("name"): each for each in workbook.iterfind(".//{*}sheet")}
    link = {name.rpartition("}")[2]: value for name, value in entries[sheet].attrib.items()}["id"]
    targets = {each.get("Id"): each.attrib["Target"] for each in _xml(archive, "xl/_rels/workbook.xml.rels")}
    return posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")


def _percent_styles(archive: zipfile.ZipFile) -> set[bytes]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = _xml(archive, "xl/styles.xml")
    formats = set(_BUILT_IN_PERCENT_FORMATS) | {
        each.get("numFmtId", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", each.get("formatCode", ""))
    }
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index for index, style in cell_styles if style.get("numFmtId") in formats}


def _blocks(archive: zipfile.ZipFile, path: str) -> Iterator[bytes]:
    """The sheet's XML, cut between rows."""
    with archive.open(path) as stream:
        rest = b""
        while block := stream.read(_BLOCK):
            whole, row_end, rest = (rest + block).rpartition(b"row>")
            if len(rest) > 8 * _BLOCK:
                raise InputError("A row of the workbook is far too long. Copy the table to a new workbook.")
            yield whole + row_end
        yield rest


def _column(name: bytes) -> int:
    number = 0
    for letter in name[:4]:
        number = number * 26 + letter - ord("A") + 1
    return number - 1
