"""A checked project, as text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.cli.terminal import LIMIT_HEADER, VERDICTS, limit_row, show, show_table, table_lines, warn
from reportgen.engine.result import overall
from reportgen.errors import Problem
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.units.display import format_utilization
from reportgen.units.registry import System


class MemberText(NamedTuple):
    verdict: str
    summary: tuple[str, ...]
    details: tuple[str, ...]
    warnings: tuple[str, ...]


def member_text(units: System, in_full: bool, member: MemberResult) -> MemberText:
    """What fails or is not checked is always listed; `in_full` adds what passes."""
    limit = member.governing[1] if member.governing else None
    ratio = format_utilization(member.utilization, limit.verdict if limit else "")
    return MemberText(
        member.verdict,
        (member.id, member.edition, limit.name if limit else "", ratio, VERDICTS[member.verdict]),
        tuple(_details(member, units, in_full)) if in_full or member.verdict != "pass" else (),
        tuple(dict.fromkeys(f"member {member.id}: {each}" for run in member.runs for each in run.result.warnings)),
    )


def show_members(members: Sequence[MemberText], warnings: Iterable[Problem]) -> None:
    warn([*warnings, *(each for member in members for each in member.warnings)])
    for member in members:
        if member.details:
            show("\n".join((*member.details, "")))
    show_table([("Member", "Code", "Governing limit", "Ratio", "Verdict"), *(each.summary for each in members)], 0)
    counts = Counter(member.verdict for member in members)
    tally = ", ".join(f"{counts[each]} {each}" for each in ("pass", "fail", "incomplete"))
    show(f"\n{overall(counts).upper()}: {tally}")


def show_project(project: ProjectResult) -> None:
    show_members([member_text(project.units, False, member) for member in project.members], project.warnings)


def _details(member: MemberResult, units: System, in_full: bool) -> Iterator[str]:
    yield f"{member.id}: {member.description}"
    shown = ("fail", "not-checked", "pass") if in_full else ("fail", "not-checked")
    if rows := [limit_row(limit, units, run.case) for run, limit in member.limits if limit.verdict in shown]:
        yield from table_lines([LIMIT_HEADER, *rows])
    faults = (each for run in member.runs if run.counts for each in run.result.faults)
    yield from dict.fromkeys(f"  No value for {each.symbol.name}: {each.reason}" for each in faults)
    yield from (f"  Omitted, {each.name}: {each.reason}" for each in member.omissions)
    if overridden := [key for key, each in member.entries.items() if each.source == "override"]:
        yield f"  Engineer's values: {', '.join(key.removeprefix('overrides.') for key in overridden)}"
