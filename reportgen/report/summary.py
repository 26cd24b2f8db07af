"""The summary of all members, and the list of everything that fails or was not checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.project.results import MemberResult, ProjectResult, Table
from reportgen.report.plan import member_anchor
from reportgen.report.tables import LimitRow, code_limit_rows


class Changes(NamedTuple):
    """A page of changes since an earlier package."""

    lines: Sequence[str] = ()
    tables: Sequence[Table] = ()


class SummaryRow(NamedTuple):
    member: MemberResult
    anchor: str
    remarks: str  # what a bare verdict would hide
    attention: list[LimitRow]


@dataclass(frozen=True)
class Summary:
    headline: str
    caveat: str
    rows: list[SummaryRow]


def summary(project: ProjectResult) -> Summary:
    rows = [
        SummaryRow(member, member_anchor(place), _remarks(member), _attention(member, project))
        for place, member in enumerate(project.members)
    ]
    remarked = sum(bool(row.remarks) for row in rows)
    caveat = f"{_count(remarked, 'member has', 'members have')} omissions, overrides or warnings: see the design basis."
    return Summary(_headline(project.members), caveat if remarked else "", rows)


def _attention(member: MemberResult, project: ProjectResult) -> list[LimitRow]:
    rows = code_limit_rows(member, project.units) if member.verdict != "pass" else []
    return [row for row in rows if row.verdict in ("fail", "not-checked")]


def _headline(members: Sequence[MemberResult]) -> str:
    failed, incomplete = (sum(member.verdict == each for member in members) for each in ("fail", "incomplete"))
    if not members:
        return "No member was checked."
    if len(members) == 1:
        return "The member " + ("FAILS." if failed else "is NOT FULLY CHECKED." if incomplete else "passes.")
    if not failed and not incomplete:
        return "Both members pass." if len(members) == 2 else f"All {len(members)} members pass."
    counts = [(failed, "FAILS", "FAIL"), (incomplete, "is NOT FULLY CHECKED", "are NOT FULLY CHECKED")]
    return f"Of {len(members)} members, " + " and ".join(_count(*each) for each in counts if each[0]) + "."


def _remarks(member: MemberResult) -> str:
    results = [run.result for run in member.runs if not run.result.definition.advisory]
    counts = [
        (len(member.omissions), "omission", "omissions"),
        (len({name for result in results for name in result.overrides}), "override", "overrides"),
        (len({text for result in results for text in result.warnings}), "warning", "warnings"),
    ]
    return ", ".join(_count(*each) for each in counts if each[0])


def _count(number: int, one: str, many: str) -> str:
    return f"{number} {one if number == 1 else many}"
