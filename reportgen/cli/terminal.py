"""Plain text for the terminal."""

import json
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from reportgen.engine.result import LimitResult
from reportgen.errors import InputError
from reportgen.units.display import format_pair, format_utilization
from reportgen.units.registry import System

STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
VERDICTS = {
    "pass": "pass",
    "fail": "FAIL",
    "incomplete": "INCOMPLETE",
    "not-checked": "NOT CHECKED",
    "not-applicable": "n/a",
}
LIMIT_HEADER = ("Limit", "Demand", "Capacity", "Ratio", "Verdict", "")
_MOST_PROBLEMS = 100
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def plain(text: str) -> str:
    """Text from a file must not steer the terminal; and its spaces should be ones that grep finds."""
    return _CONTROLS.sub("?", text).replace("\N{NO-BREAK SPACE}", " ")


def show(text: str = "") -> None:
    print(plain(text))


def show_json(data: Any) -> None:
    print(json.dumps(data, allow_nan=False))


def table_lines(rows: Sequence[Sequence[str]], indent: int = 2) -> list[str]:
    widths = [max(len(cell) for cell in column) for column in zip(*rows, strict=True)]
    lines = ("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows)
    return [" " * indent + line.rstrip() for line in lines]


def show_table(rows: Sequence[Sequence[str]], indent: int = 2) -> None:
    show("\n".join(table_lines(rows, indent)))


def warn(warnings: Iterable[object]) -> None:
    for each in warnings:
        print(plain(f"warning: {each}"), file=sys.stderr)


def complain(error: InputError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS]:
        print(plain(f"error: {problem}"), file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS:
        print(f"... and {len(error.problems) - _MOST_PROBLEMS} more.", file=sys.stderr)


def limit_row(limit: LimitResult, units: System, case: str = "") -> tuple[str, ...]:
    sides = format_pair(limit.demand, limit.capacity, limit.limit.kind, units)
    ratio = format_utilization(limit.utilization, limit.verdict)
    return (limit.name, *sides, ratio, VERDICTS[limit.verdict], limit.reason or case)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None] | None]:
    """A callback for (done, total); None where nobody is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    # No refresh thread: worker processes may be forked while the bar is up.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
