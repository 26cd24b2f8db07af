"""Restoring the project's folder from a package."""

import re
import unicodedata
from collections.abc import Collection
from pathlib import Path

from reportgen.errors import InputError, Problem
from reportgen.output import write_atomically
from reportgen.record.format import DEFINITIONS, RESULTS, Manifest
from reportgen.record.opened import open_record

_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"\\|?*]|[. ]$|~\d')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 255
_DEEPEST = 20


def extract(package: Path, folder: Path, overwrite: bool = False) -> tuple[Manifest, list[str]]:
    """The manifest and the paths written, the project file first. Every path is vetted before any is written."""
    with open_record(package) as record:
        record.require_whole()
        # A single check has no project, so its record is all there is to give.
        files = record.files or {name: record.contents[name] for name in (DEFINITIONS, RESULTS)}
        _require_safe(files)
    try:
        if problems := [problem for path in files for problem in _obstacles(folder, path, files[path], overwrite)]:
            raise InputError(*dict.fromkeys(problems))
        for path, content in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            write_atomically(folder / path, content)
    except OSError as error:
        remedy = "Name a folder that you may write to."
        raise InputError(Problem(f"cannot be written ({error.strerror}). {remedy}", file=str(folder))) from None
    return record.manifest, list(files)


def _require_safe(paths: Collection[str]) -> None:
    """Safe on every system, whichever this is. Hidden names are refused too: other programs run what .git holds."""
    for path in paths:
        names = path.split("/")
        if len(names) > _DEEPEST or not all(map(_is_plain, names)):
            raise InputError(
                f"the record names a file {path[:100]!r}, which is not a plain path inside a folder on every system. "
                "Nothing was extracted. A PDF viewer can save the attachments one by one."
            )
    folded = [unicodedata.normalize("NFC", path).casefold() for path in paths]
    folders = {path[: slash.start()] for path in folded for slash in re.finditer("/", path)}
    if len(set(folded)) < len(folded) or folders.intersection(folded):
        raise InputError("the record names two files that would take the same place. Nothing was extracted.")


def _is_plain(name: str) -> bool:
    return (
        0 < len(name.encode(errors="replace")) <= _LONGEST_NAME
        and not name.startswith(".")
        and not _FORBIDDEN.search(name)
        and not _DEVICE.fullmatch(name)
    )


def _obstacles(folder: Path, path: str, content: bytes, overwrite: bool) -> list[Problem]:
    target = folder / path
    on_the_way = [folder / parent for parent in Path(path).parents]
    if target.is_symlink() or target.resolve() != folder.resolve() / path:
        return [Problem("a link is in the way, and none is followed. Extract into a new folder.", file=str(target))]
    if target.is_dir() or any(each.exists() and not each.is_dir() for each in on_the_way):
        return [Problem("a file or folder of this name is in the way. Extract into a new folder.", file=str(target))]
    if target.exists() and not overwrite and not (target.is_file() and target.read_bytes() == content):
        return [Problem("it exists, and differs. Extract into a new folder, or add --force.", file=str(target))]
    return []
