"""reportgen extract"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import show


def command(
    package: Annotated[Path, typer.Argument(help="A PDF that reportgen wrote.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The folder to write. By default, PACKAGE in this folder.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files that are there and differ.")] = False,
) -> None:
    """Restore the project that a package was built from."""
    from reportgen.record.extract import extract

    folder = output or Path(package.stem)
    manifest, paths = extract(package, folder, force)
    for path in paths:
        show(f"Wrote {folder / path}")
    if not any(each.path for each in manifest.files):
        show("This package is one `calc`, and has no project file. Its inputs are the entries in the results.")
        return
    options = "" if manifest.detail == "full" else f" --detail {manifest.detail}"
    options += " --since EARLIER.pdf" if manifest.since else ""
    show(f'To build it again: reportgen build "{folder / paths[0]}"{options}')
    if manifest.since:
        show(f"EARLIER.pdf is the package with the fingerprint {manifest.since}.")
    show(f"The same bytes need the same software: {', '.join(map(' '.join, manifest.software.items()))}.")
