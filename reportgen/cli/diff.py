"""reportgen diff"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import show, show_table


def command(
    old: Annotated[Path, typer.Argument(help="The earlier package or project file.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
) -> None:
    """List what changed between two packages or project files.

    Exit status: 0 no change, 1 a change, 2 bad input.
    """
    from reportgen.record.diff import compare, read_side

    difference = compare(read_side(old).project, read_side(new).project)
    for line in difference.lines:
        show(line)
    for table in difference.tables:
        show(f"\n{table.title}")
        show_table([table.header, *([str(cell) for cell in row] for row in table.rows)])
    if not difference:
        show("No change.")
    raise typer.Exit(1 if difference else 0)
