"""The files that a project reads. All go through here, so that a package can carry them."""

import posixpath
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from reportgen.errors import InputError, Problem
from reportgen.limits import MEGABYTE, TABLE_BYTES


class Files:
    """Reads from the project's folder or, with no folder, from the contents given."""

    def __init__(self, main: str, folder: Path | None = None, contents: Mapping[str, bytes] | None = None) -> None:
        self.main, self._folder, self._contents = main, folder, contents or {}
        self.used: dict[str, bytes] = {}

    @classmethod
    def on_disk(cls, project: Path) -> "Files":
        return cls(project.name, project.parent)

    @classmethod
    def in_memory(cls, contents: Mapping[str, bytes]) -> "Files":
        """The project file comes first."""
        return cls(next(iter(contents)), contents=contents)

    @staticmethod
    def key(written: str) -> str:
        """A path as the record keeps it. One that leaves the folder could not be restored, or would name the author."""
        path = posixpath.normpath(written.replace("\\", "/"))
        if PureWindowsPath(path).anchor or path.split("/")[0] == ".." or "\0" in path:
            raise InputError(
                f"'{written}' is outside the project's folder. Copy it there, and give the path from there."
            )
        return path

    def read(self, written: str) -> bytes:
        key = written if written == self.main else self.key(written)
        if key not in self.used:
            self.used[key] = self._load(key)
        return self.used[key]

    def read_folder(self, written: str, suffix: str) -> dict[str, bytes]:
        key = self.key(written)
        if self._folder is None:
            found = [path for path in self._contents if path.startswith(f"{key}/") and path.endswith(suffix)]
        else:
            found = [path.relative_to(self._folder).as_posix() for path in (self._folder / key).rglob(f"*{suffix}")]
        if key == "." or not found:
            raise InputError(f"'{written}' is not a folder with {suffix} files. Name one inside the project's folder.")
        return {path: self.read(path) for path in sorted(found)}

    def _load(self, key: str) -> bytes:
        if self._folder is None:
            if key not in self._contents:
                raise InputError(f"'{key}' is not among the project's files.")
            return self._contents[key]
        path = self._folder / key
        shown = str(path) if key == self.main else key
        try:
            if not path.is_file():
                raise InputError(f"there is no file '{shown}'. Check its name and folder.")
            if path.stat().st_size > TABLE_BYTES:
                raise InputError(Problem(f"it is larger than {TABLE_BYTES // MEGABYTE} MB. Split it.", file=shown))
            return path.read_bytes()
        except OSError as error:
            raise InputError(
                f"'{shown}' cannot be read ({error.strerror}). Close it elsewhere, or allow access."
            ) from None
