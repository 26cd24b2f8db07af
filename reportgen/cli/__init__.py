"""The command line. Each command is the function `command` in the module of its name."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from reportgen import __version__
from reportgen.cli.terminal import complain
from reportgen.errors import InputError

COMMANDS = (
    "build", "check", "calc", "list", "explain", "new", "schema",
    "verify", "extract", "diff", "design", "compare", "calibrate",
)  # fmt: skip
BAD_INPUT = 2
INTERNAL_FAULT = 70  # never 1, which would read as a failing design
INTERRUPTED = 130
_HELP = """Calculation packages for concrete reinforced or strengthened with FRP.

Exit status: 0 all pass, 1 a limit fails, 2 bad input, 3 nothing fails but something is not checked."""


def _version(asked: bool) -> None:
    if asked:
        print(f"reportgen {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Options that come before a command act through their callbacks."""


def application(commands: tuple[str, ...] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        help=_HELP, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback(help=_HELP)(_options)
    for name in commands:
        app.command(name)(import_module(f"{__name__}.{name}").command)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Always ends in SystemExit."""
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console has no φ
    gc.set_threshold(100_000, 20, 20)  # results are many small objects that live on; searching them often is wasted
    atexit.register(gc.freeze)  # and so is searching them on the way out
    try:
        # Loading only the command that was asked for keeps start-up short.
        application(tuple(name for name in COMMANDS if name in arguments[:1]) or COMMANDS)(arguments, "reportgen")
    except InputError as error:
        complain(error)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:  # while a command loads; once it runs, typer does the same
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("REPORTGEN_DEBUG"):
            raise
        print(
            f"reportgen failed through a fault of its own ({type(error).__name__}: {error}). No verdict was reached. "
            "Set REPORTGEN_DEBUG=1 for the details, and report them.",
            file=sys.stderr,
        )
        sys.exit(INTERNAL_FAULT)
