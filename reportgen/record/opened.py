"""Opening a package that anyone may have made or changed."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any

import pikepdf
from pikepdf import Pdf

from reportgen.errors import InputError
from reportgen.limits import MEGABYTE
from reportgen.record import format as stored
from reportgen.record.format import FORMAT, MANIFEST, PARTS, Manifest, RefusedError, digest
from reportgen.record.streams import unpacked

_ASK = "Ask its author for the file as reportgen wrote it."
_END = 4096  # how far from either end a PDF's markers may lie
_OBJECT_STREAM_BYTES = 100 * MEGABYTE


class UnreadableError(InputError):
    """A part of the record that is missing, or makes no sense."""


@contextmanager
def understanding(name: str) -> Iterator[None]:
    """Data that reportgen did not write can break a reader in any way."""
    try:
        yield
    except (RefusedError, UnreadableError):
        raise
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        reason = " ".join(str(error).split())[:200]
        raise UnreadableError(f"{name} is damaged, and cannot be understood ({reason}). {_ASK}") from None


@dataclass(frozen=True)
class Record:
    pdf: Pdf
    manifest: Manifest
    contents: Mapping[str, bytes]  # by attachment
    other_attachments: list[str]
    faults: list[str]  # attachments that are missing or do not match their hashes

    @property
    def files(self) -> dict[str, bytes]:
        """The project's own, by path."""
        return {each.path: self.contents.get(each.attachment, b"") for each in self.manifest.files if each.path}

    def part(self, name: str) -> bytes:
        return _within_size(self._content(name), name)

    def lines(self, name: str, most: int) -> list[bytes]:
        if self._content(name).count(b"\n") > most:
            raise RefusedError(f"{name} has more than {most:,} lines. The package is refused.")
        return [_within_size(line, f"A line of {name}") for line in self._content(name).split(b"\n") if line]

    def _content(self, name: str) -> bytes:
        if name not in self.contents:
            raise UnreadableError(f"{name} is missing from the record. {_ASK}")
        return self.contents[name]

    def require_whole(self) -> None:
        if self.faults:
            raise InputError(*self.faults, f"The record has been altered. {_ASK}")


def _within_size(content: bytes, what: str) -> bytes:
    if len(content) > stored.JSON_BYTES:
        raise RefusedError(f"{what} is larger than {stored.JSON_BYTES // MEGABYTE} MB. The package is refused.")
    return content


@contextmanager
def open_record(path: Path) -> Iterator[Record]:
    """Any InputError inside names the file."""
    try:
        with _open_pdf(_read(path)) as pdf:
            with understanding("The list of attachments"):
                record = _record(pdf)
            yield record
    except pikepdf.PdfError:
        raise InputError(f"this PDF is damaged. {_ASK}").at(file=str(path)) from None
    except InputError as error:
        raise error.at(file=str(path)) from None


def _read(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError("there is no such file. Check its name and folder.")
        if path.stat().st_size > stored.PDF_BYTES:
            raise RefusedError(f"it is larger than {stored.PDF_BYTES // MEGABYTE} MB. The package is refused.")
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"it cannot be read ({error.strerror}). Close it elsewhere, or allow access.") from None
    if b"%PDF-" not in content[:_END]:
        raise InputError("this is not a PDF file. Give a package that `reportgen build` wrote.")
    if b"%%EOF" not in content[-_END:]:
        raise InputError("this PDF is truncated: its end is missing. Download or copy it again.")
    return content


def _open_pdf(content: bytes) -> Pdf:
    encrypted = InputError("this PDF is encrypted, and a package never is. Ask for a copy with no password or lock.")
    # qpdf unpacks the file's own tables before we see them.
    pikepdf.settings.set_qpdf_limits(flate_max_memory=_OBJECT_STREAM_BYTES)
    try:
        pdf = Pdf.open(BytesIO(content))
    except pikepdf.PasswordError:
        raise encrypted from None
    if pdf.is_encrypted:
        raise encrypted
    if len(pdf.pages) > stored.MOST_SHEETS:
        raise RefusedError(f"it has more than {stored.MOST_SHEETS:,} pages. The package is refused.")
    return pdf


def _record(pdf: Pdf) -> Record:
    attached = _attachments(pdf)
    if MANIFEST not in attached:
        raise InputError(
            "this PDF carries no reportgen record. Another program made it, it was built with --no-attachments, or "
            f"printing or a portal dropped its attachments. {_ASK}"
        )
    manifest = _manifest(unpacked(attached[MANIFEST].EF.F, stored.JSON_BYTES, MANIFEST))
    contents, faults, room = {}, [], stored.RECORD_BYTES
    for each in manifest.files:
        name = each.attachment
        if name not in attached:
            faults.append(f"The attachment {name} is missing.")
            continue
        contents[name] = unpacked(attached[name].EF.F, room, f"With {name}, the record")
        room -= len(contents[name])
        if digest(contents[name]) != each.sha256:
            faults.append(f"The attachment {name} does not match its hash: it was changed after the package was built.")
    faults += [f"The manifest does not list {name}." for name in PARTS if name not in attached | contents]
    return Record(pdf, manifest, contents, [name for name in attached if name not in (MANIFEST, *contents)], faults)


def _attachments(pdf: Pdf) -> dict[str, Any]:
    tree = pdf.Root.get("/Names", pikepdf.Dictionary()).get("/EmbeddedFiles")
    if tree is None:
        return {}
    names = pikepdf.NameTree(pdf.make_indirect(tree))
    if len(names) > 2 * stored.MOST_FILES:
        raise RefusedError(f"it has more than {2 * stored.MOST_FILES:,} attachments. The package is refused.")
    # An editor may file an attachment under a key of its own, and keeps the file's name.
    return {str(spec.get("/UF", key)): spec for key, spec in names.items()}


def _manifest(content: bytes) -> Manifest:
    with understanding(MANIFEST):
        written = json.loads(content)["format"]
        if written > FORMAT:
            raise UnreadableError(
                f"its record has format {written}, and this release reads up to format {FORMAT}. Upgrade reportgen."
            )
        return Manifest.model_validate_json(content)
