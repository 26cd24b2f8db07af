"""reportgen new"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import show
from reportgen.errors import InputError, Problem, suggest
from reportgen.output import write_atomically
from reportgen.resources import TEMPLATES

_STARTERS = TEMPLATES / "starters"


def command(
    kind: Annotated[str, typer.Argument(help="A member kind, such as frp-beam.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A new .yaml file, or .xlsx for a schedule with its project file."),
    ] = None,
) -> None:
    """Start a commented project that runs as it is. Without --output it is printed."""
    kinds = sorted(path.stem for path in _STARTERS.glob("*.yaml"))
    if kind not in kinds:
        raise InputError(f"there is no member kind '{kind}'. {suggest(kind, kinds)}")
    starter = (_STARTERS / f"{kind}.yaml").read_bytes()
    if output is None:
        typer.echo(starter, nl=False)
        return
    files = {output: starter}
    if output.suffix.lower() == ".xlsx":
        from reportgen.project.starter_workbook import starter_workbook

        files = dict(
            zip((output.with_suffix(".yaml"), output), starter_workbook(kind, starter, output.name), strict=True)
        )
    if taken := [path for path in files if path.exists()]:
        raise InputError(Problem("it exists already, and is left as it is. Give another name.", file=str(taken[0])))
    for path, content in files.items():
        write_atomically(path, content)
    show(f"Wrote {' and '.join(map(str, files))}. Next: reportgen build {next(iter(files))}")
