"""reportgen build"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from reportgen.cli.deliver import deliver, require_writable
from reportgen.cli.terminal import STATUS, show
from reportgen.cli.verdicts import show_project
from reportgen.errors import InputError, Problem
from reportgen.project.spread import core_count
from reportgen.report.processes import head_start


def command(
    project: Annotated[Path, typer.Argument(help="The project file.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A .pdf, .html or .xlsx file. By default, PROJECT.pdf in this folder."),
    ] = None,
    detail: Annotated[
        Literal["full", "governing", "summary"],
        typer.Option(help="Work every member, the worst of each group, or none."),
    ] = "full",
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Processes to typeset with. By default, one for each core.")
    ] = None,
    since: Annotated[
        Path | None,
        typer.Option(metavar="OLD.pdf", help="Add a page of changes since this package, and revision bars."),
    ] = None,
    no_attachments: Annotated[
        bool,
        typer.Option("--no-attachments", help="Write PDF/A-2b with no record, for portals that reject attachments."),
    ] = False,
) -> None:
    """Check a project and write its calculation package."""
    target = output or Path(f"{project.stem}.pdf")
    require_writable(target)
    _require_suited(target, since, no_attachments)
    with head_start(target.suffix.lower() == ".pdf" and (jobs or core_count()) > 1):
        from reportgen.project.check import check_project  # slow to load, so after the worker has started

        result = check_project(project)
        if target.exists() and any(target.samefile(project.parent / name) for name in result.files):
            raise InputError(
                Problem("the project reads this file. Give the package another name.", "--output", str(target))
            )
        deliver(result, target, detail, jobs, since, attachments=not no_attachments)
    show_project(result)
    show(f"Wrote {target}")
    raise typer.Exit(STATUS[result.verdict])


def _require_suited(target: Path, since: Path | None, no_attachments: bool) -> None:
    suffix = target.suffix.lower()
    if no_attachments and suffix != ".pdf":
        raise InputError(Problem("it applies to a PDF only. Leave it out.", "--no-attachments"))
    if since and suffix == ".xlsx":
        raise InputError(Problem("a workbook has no page of changes. Use `reportgen diff`.", "--since"))
    if since and since.exists() and target.exists() and target.samefile(since):
        message = "this would overwrite the earlier package, which is its only record. Name the new one with -o."
        raise InputError(Problem(message, "--since", str(since)))
