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
        Path | None, typer.Option("--output", "-o", help="A new .yaml file. By default the project is printed.")
    ] = None,
) -> None:
    """Start a commented project that runs as it is."""
    kinds = sorted(path.stem for path in _STARTERS.glob("*.yaml"))
    if kind not in kinds:
        raise InputError(f"there is no member kind '{kind}'. {suggest(kind, kinds)}")
    starter = (_STARTERS / f"{kind}.yaml").read_bytes()
    if output is None:
        typer.echo(starter, nl=False)
        return
    if output.exists():
        raise InputError(Problem("it exists already, and is left as it is. Give another name.", file=str(output)))
    write_atomically(output, starter)
    show(f"Wrote {output}. Next: reportgen build {output}")
