"""A checked project, as text."""

from collections import Counter

from reportgen.cli.terminal import LIMIT_HEADER, VERDICTS, limit_row, show, show_table, warn
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.units.display import format_utilization

_MOST_IN_FULL = 10


def show_project(project: ProjectResult, every_limit: bool = False) -> None:
    """A summary of the members. What fails or is not checked is always listed."""
    warn(project.warnings)
    for member in project.members:
        warn(dict.fromkeys(f"member {member.id}: {each}" for run in member.runs for each in run.result.warnings))
    in_full = every_limit and len(project.members) <= _MOST_IN_FULL
    for member in project.members:
        if in_full or member.verdict != "pass":
            _show_member(member, project, ("fail", "not-checked", "pass") if in_full else ("fail", "not-checked"))
    show_table([("Member", "Code", "Governing limit", "Ratio", "Verdict"), *map(_summary_row, project.members)], 0)
    counts = Counter(member.verdict for member in project.members)
    show(
        f"\n{project.verdict.upper()}: "
        + ", ".join(f"{counts[each]} {each}" for each in ("pass", "fail", "incomplete"))
    )


def _show_member(member: MemberResult, project: ProjectResult, verdicts: tuple[str, ...]) -> None:
    show(f"{member.id}: {member.description}")
    rows = [limit_row(limit, project.units, run.case) for run, limit in member.limits if limit.verdict in verdicts]
    if rows:
        show_table([LIMIT_HEADER, *rows])
    faults = (each for run in member.runs if run.counts for each in run.result.faults)
    for fault in dict.fromkeys(f"  No value for {each.symbol.name}: {each.reason}" for each in faults):
        show(fault)
    for omission in member.omissions:
        show(f"  Omitted, {omission.name}: {omission.reason}")
    if overridden := [
        key.removeprefix("overrides.") for key, each in member.entries.items() if each.source == "override"
    ]:
        show(f"  Engineer's values: {', '.join(overridden)}")
    show()


def _summary_row(member: MemberResult) -> tuple[str, ...]:
    limit = member.governing[1] if member.governing else None
    ratio = format_utilization(member.utilization, limit.verdict if limit else "")
    return member.id, member.edition, limit.name if limit else "", ratio, VERDICTS[member.verdict]
