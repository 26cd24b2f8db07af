"""Writing a package in the format that its file name asks for."""

from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.cli.terminal import progress_bar
from reportgen.errors import InputError, Problem
from reportgen.output import write_atomically

if TYPE_CHECKING:
    from reportgen.project.results import ProjectResult
    from reportgen.report.plan import Detail

FORMATS = (".pdf", ".html", ".xlsx")


def require_writable(target: Path) -> None:
    """Before the work, so that a slip in the name costs no time."""
    if target.suffix.lower() not in FORMATS:
        raise InputError(Problem(f"the name must end in {', '.join(FORMATS)}.", "--output", str(target)))
    if target.is_dir() or not target.parent.is_dir():
        raise InputError(Problem("name a file in a folder that exists.", "--output", str(target)))


def deliver(
    project: "ProjectResult",
    target: Path,
    detail: "Detail" = "full",
    jobs: int | None = None,
    since: Path | None = None,
    attachments: bool = True,
) -> None:
    from reportgen.record.chain import fingerprint
    from reportgen.record.diff import read_side, revision_options

    suffix, earlier = target.suffix.lower(), read_side(since) if since else None
    if suffix == ".html":
        from reportgen.report.html import render_html

        options = revision_options(earlier, project)
        content = render_html(project, detail, fingerprint=fingerprint(project), **options).encode()
    elif suffix == ".xlsx":
        from reportgen.report.workbook import render_workbook

        content = render_workbook(project)
    else:
        from reportgen.record.package import build_package

        with progress_bar("Typesetting") as progress:
            content = build_package(
                project, detail, jobs=jobs, progress=progress, since=earlier, attachments=attachments
            )
    write_atomically(target, content)
