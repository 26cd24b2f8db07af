"""Ways to alter a package that the tests built."""

import json
import re
from contextlib import contextmanager
from hashlib import sha256
from io import BytesIO

import pikepdf

from reportgen.record.format import MANIFEST, RESULTS, SHEETS
from reportgen.record.package import sheets_part
from reportgen.record.sheets import SheetReader

PROJECT = """\
format: 1
project: {name: Loading bay, revision: A, date: 2026-12-21}
units: SI
code: CSA S806-12
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - &slab
    id: P1
    kind: frp-punching
    concrete: C35
    position: interior
    c_1: 500 mm
    c_2: 450 mm
    h: 280 mm
    cover: 40 mm
    bars: {material: G60, size: "#6", spacing: 125 mm}
    forces: {factored: {V: 490 kN}}
  - {<<: *slab, id: P2, forces: {factored: {V: 870 kN}}}
"""


@contextmanager
def editing(content, target):
    with pikepdf.open(BytesIO(content)) as pdf:
        yield pdf
        pdf.save(target)


def attached(pdf, name):
    return pdf.attachments[name].get_file().read_bytes()


def attach(pdf, name, content, rehash=True):
    pdf.attachments[name] = content
    if rehash:
        with changing(pdf, MANIFEST) as manifest:
            for each in manifest["files"]:
                if each["attachment"] == name:
                    each["sha256"] = sha256(content).hexdigest()


@contextmanager
def changing(pdf, name):
    """A part of the record as data. Its hash is brought up to date."""
    content = attached(pdf, name)
    data = list(map(json.loads, content.splitlines())) if name == RESULTS else json.loads(content)
    yield data
    written = "".join(json.dumps(each) + "\n" for each in (data if name == RESULTS else [data]))
    attach(pdf, name, written.encode(), rehash=name != MANIFEST)


def cover_tracks(pdf):
    """Store the hash and the text of each page as it now is."""
    attach(pdf, SHEETS, sheets_part(pdf))


def sheet_with(pdf, *wanted):
    texts = map(SheetReader().text, pdf.pages)
    return next(number for number, text in enumerate(texts, 1) if all(each in text for each in wanted))


def retype(pdf, sheet, old, new, after=""):
    """Change the first `old` that follows `after`, in the page's own font, as a PDF editor would."""
    page, seen = pdf.pages[sheet - 1], ""
    instructions = pikepdf.parse_content_stream(page)
    for at, (operands, operator) in enumerate(instructions):
        if str(operator) == "Tf":
            table = page.Resources.Font[operands[0]].ToUnicode.read_bytes().decode().partition("beginbfchar")[2]
            letters = {code: bytes.fromhex(x).decode("utf-16-be") for code, x in re.findall(r"<(\w+)> <(\w*)>", table)}
        elif str(operator) in ("Tj", "TJ"):
            strings = [
                each for each in (operands[0] if str(operator) == "TJ" else operands) if hasattr(each, "unparse")
            ]
            text = "".join(letters[code] for code in re.findall("....", b"".join(map(bytes, strings)).hex()))
            text = text.replace("\xa0", " ")
            if after in seen and old in text:
                codes = {letter.replace("\xa0", " "): code for code, letter in letters.items()}
                shown = pikepdf.String(bytes.fromhex("".join(codes[each] for each in text.replace(old, new, 1))))
                instructions[at] = pikepdf.ContentStreamInstruction([shown], pikepdf.Operator("Tj"))
                page.Contents = pdf.make_stream(pikepdf.unparse_content_stream(instructions))
                return
            seen += text
    raise AssertionError(f"sheet {sheet} has no {old!r} after {after!r}")
