"""reportgen calibrate"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import show, show_json, show_table, warn


def command(
    study: Annotated[Path, typer.Argument(help="The study file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Fit a check's constants to tests, find a factor for a target probability, or find a member's reliability."""
    from reportgen.studies.calibrate.summary import calibrate
    from reportgen.studies.study_file import load_study

    loaded = load_study(study)
    outcome = calibrate(loaded)
    warn(outcome.warnings)
    if as_json:
        show_json(outcome.data)
        return
    show("\n".join([loaded.title, *outcome.lines]))
    if outcome.table:
        show_table(outcome.table)
    show("\n".join(outcome.notes))
