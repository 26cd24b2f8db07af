"""reportgen check"""

import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import STATUS, complain, show_json, warn
from reportgen.cli.verdicts import member_text, show_members
from reportgen.engine.result import overall
from reportgen.errors import InputError
from reportgen.project.check import digest_members
from reportgen.project.files import Files
from reportgen.project.load import load_project
from reportgen.report.results_json import member_json, project_json

_POLL_SECONDS = 0.25
_MOST_IN_FULL = 10  # members; beyond that, only what does not pass is listed


def command(
    project: Annotated[Path, typer.Argument(help="The project file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print every value, as JSON.")] = False,
    watch: Annotated[bool, typer.Option("--watch", help="Check again whenever a file is saved, until Ctrl-C.")] = False,
) -> None:
    """Check a project and print the verdicts."""
    if not watch:
        raise typer.Exit(_check(Files.on_disk(project), as_json))
    while True:
        files, started = Files.on_disk(project), time.time_ns()
        try:
            _check(files, as_json)
        except InputError as error:
            complain(error)
        sys.stdout.flush()
        typer.echo("Watching for changes. Ctrl-C stops.", err=True)
        _wait_for_change([project, *(project.parent / name for name in files.used)], started)


def _check(files: Files, as_json: bool) -> int:
    project = load_project(files)
    if as_json:
        members, warnings = digest_members(project, member_json)
        data = project_json(members, project.units, warnings)
        warn(warnings)
        show_json(data)
        return STATUS[data["verdict"]]
    texts, warnings = digest_members(
        project, partial(member_text, project.units, len(project.members) <= _MOST_IN_FULL)
    )
    show_members(texts, warnings)
    return STATUS[overall(each.verdict for each in texts)]


def _stamps(paths: Iterable[Path]) -> dict[Path, int]:
    stamps = {}
    for path in paths:
        with suppress(OSError):  # editors remove a file for a moment as they save it
            stamps[path] = path.stat().st_mtime_ns
    return stamps


def _wait_for_change(paths: list[Path], read_at: int) -> None:
    """Returns at once if a file was saved while the last check ran."""
    before = _stamps(paths)
    if any(read_at < stamp <= time.time_ns() for stamp in before.values()):
        return
    while _stamps(paths) == before:
        time.sleep(_POLL_SECONDS)
    time.sleep(_POLL_SECONDS)  # let the editor finish
