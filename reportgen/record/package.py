"""Building a package: the pages, the record that they rest on, and a place to sign."""

import platform
import re
from collections.abc import Callable, Mapping
from dataclasses import asdict
from importlib.metadata import version
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf

from reportgen import __version__
from reportgen.errors import InputError
from reportgen.limits import MEGABYTE
from reportgen.project.results import ProjectResult
from reportgen.project.spread import spread
from reportgen.record import format as stored
from reportgen.record.chain import definitions_of, fingerprint, member_data
from reportgen.record.diff import Earlier, revision_options
from reportgen.record.format import DEFINITIONS, FORMAT, MANIFEST, PARTS, RESULTS, SHEETS, digest, to_json
from reportgen.record.sheets import SheetReader
from reportgen.report.merge import saved
from reportgen.report.pdf import Package, render_package
from reportgen.report.plan import Detail, plan_parts
from reportgen.report.typeset import Spot

_SHEETS_WORTH_A_PROCESS = 20
_LIBRARIES = ("weasyprint", "pikepdf", "numpy", "pint")
_DESCRIPTIONS = {
    MANIFEST: "Format, hashes and software versions of the record",
    DEFINITIONS: "Every formula that was used",
    RESULTS: "Inputs and unrounded results, one member a line, in N, mm and MPa",
    SHEETS: "The text of each sheet, and a hash of what it draws",
}
_MEDIA_TYPES = {
    ".json": "application/json",
    ".jsonl": "text/plain",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def build_package(
    project: ProjectResult,
    detail: Detail = "full",
    *,
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
    since: Earlier | None = None,
    attachments: bool = True,
) -> bytes:
    """PDF/A-3u with its record or, without attachments, PDF/A-2b."""
    code = fingerprint(project)
    options = revision_options(since, project)
    package = render_package(project, detail, jobs=jobs, progress=progress, fingerprint=code, **options)
    with Pdf.open(BytesIO(package.content)) as pdf:
        if attachments:
            heading = _heading(project, detail, package) | {"since": since.fingerprint if since else ""}
            _embed(pdf, project, heading, sheets_part(pdf, jobs))
        else:
            _declare_2b(pdf)
        _add_signature_field(pdf, package.seal)
        return saved(pdf)


def _heading(project: ProjectResult, detail: Detail, package: Package) -> dict[str, Any]:
    software = {"reportgen": __version__, "python": platform.python_version()}
    parts = [
        {
            "members": part.places,
            "first_sheet": package.sheets[project.members[part.places[0]].id].start,
            "worked": not part.table,
        }
        for part in plan_parts(project.members, detail)
    ]
    return {
        "format": FORMAT,
        "software": software | {name: version(name) for name in _LIBRARIES},
        "fingerprint": fingerprint(project),
        "units": project.units,
        "detail": detail,
        "title_block": asdict(project.title_block),
        "assumptions": project.assumptions,
        "parts": parts,
    }


def sheets_part(pdf: Pdf, jobs: int | None = 1) -> bytes:
    reader = SheetReader()

    def line(page: pikepdf.Page) -> bytes:
        return to_json({"drawing": reader.drawing(page), "text": reader.text(page)}) + b"\n"

    return b"".join(spread(line, list(pdf.pages), jobs, _SHEETS_WORTH_A_PROCESS))


def _embed(pdf: Pdf, project: ProjectResult, heading: Mapping[str, Any], sheets: bytes) -> None:
    names = _attachment_names(project.files)
    contents = {names[path]: content for path, content in project.files.items()} | {
        DEFINITIONS: to_json({key: each.source for key, each in definitions_of(project).items()}),
        RESULTS: b"".join(to_json(member_data(member)) + b"\n" for member in project.members),
        SHEETS: sheets,
    }
    size = sum(map(len, contents.values()))
    if size > stored.RECORD_BYTES or len(contents) > stored.MOST_FILES or len(pdf.pages) > stored.MOST_SHEETS:
        raise InputError(
            f"The record would pass its limit of {stored.RECORD_BYTES // MEGABYTE} MB, {stored.MOST_FILES:,} files or "
            f"{stored.MOST_SHEETS:,} sheets. Split the project, or build with --no-attachments."
        )
    paths = {name: path for path, name in names.items()}
    files = [
        {"attachment": name, "path": paths.get(name, ""), "sha256": digest(each)} for name, each in contents.items()
    ]
    contents[MANIFEST] = to_json({**heading, "files": files}, indent=1)
    for name, content in contents.items():
        media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
        description = _DESCRIPTIONS.get(name) or f"The project's file {paths[name]}"
        spec = pikepdf.AttachedFileSpec(pdf, content, description=description, filename=name, mime_type=media_type)
        spec.obj.AFRelationship = Name.Source if name in paths else Name.Data
        pdf.attachments[name] = spec
    pdf.Root.AF = Array([pdf.attachments[name].obj for name in contents])


def _attachment_names(paths: Mapping[str, bytes]) -> dict[str, str]:
    """Viewers save an attachment under its name, which cannot hold a folder."""
    names, taken = {}, {MANIFEST, *PARTS}
    for path in paths:
        name = PurePosixPath(path).name
        if name in taken:
            name = next(each for count in range(2, len(taken) + 3) if (each := f"{count}-{name}") not in taken)
        names[path] = name
        taken.add(name)
    return names


def _declare_2b(pdf: Pdf) -> None:
    """Without attachments a PDF/A-3 file meets part 2 as it is."""
    metadata = re.sub(rb'(pdfaid:part(?:="|>))3', rb"\g<1>2", pdf.Root.Metadata.read_bytes())
    pdf.Root.Metadata.write(re.sub(rb'(pdfaid:conformance(?:="|>))U', rb"\1B", metadata))
    if Name.AF in pdf.Root:
        del pdf.Root.AF


def _add_signature_field(pdf: Pdf, seal: Spot | None) -> None:
    """A single check has no seal zone, so its field is invisible."""
    left, bottom, right, top = (round(edge, 2) for edge in seal.rectangle) if seal else (0, 0, 0, 0)
    page = pdf.pages[seal.page if seal else 0].obj
    blank = pdf.make_stream(b"", Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, right - left, top - bottom])
    field = Dictionary(
        Type=Name.Annot,
        Subtype=Name.Widget,
        FT=Name.Sig,
        T="Seal",
        TU="Engineer's seal and signature",
        Rect=[left, bottom, right, top],
        F=4,  # "print", which PDF/A demands, as it does an appearance
        AP=Dictionary(N=blank),
        P=page,
    )
    field = pdf.make_indirect(field)
    page.Annots = Array([*page.get("/Annots", ()), field])
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=[field]))
