"""reportgen compare"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.deliver import require_writable
from reportgen.cli.terminal import show, show_json, show_table, warn
from reportgen.errors import InputError, Problem
from reportgen.output import write_atomically


def command(
    study: Annotated[Path, typer.Argument(help="The study file.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The PDF to write. By default, beside the study file.")
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the scores and every row as JSON; write a PDF only with -o.")
    ] = False,
) -> None:
    """Score checks against a table of tests, with parity plots."""
    from reportgen.studies.compare.comparison import compare
    from reportgen.studies.compare.summary import SCORE_HEADER, accounting, comparison_json, score_row
    from reportgen.studies.study_file import load_study

    loaded = load_study(study)
    target = output or (None if as_json else study.with_suffix(".pdf"))
    if target:
        if target.suffix.lower() != ".pdf":
            raise InputError(Problem("the name must end in .pdf.", "--output", str(target)))
        require_writable(target)
    comparison = compare(loaded)
    warn(comparison.warnings)
    if not as_json:
        show(loaded.title)
        show_table([SCORE_HEADER, *map(score_row, comparison.models)])
        show("\n".join(accounting(comparison.specimens, comparison.models)))
    if target:
        from reportgen.studies.compare.pages import comparison_pdf

        write_atomically(target, comparison_pdf(comparison))
    if as_json:
        show_json(comparison_json(comparison))
    else:
        show(f"Wrote {target}")
