"""Members that are not worked in full: their inputs, and the utilization of every limit."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.result import LimitResult, severity
from reportgen.project.results import MemberResult
from reportgen.report.plan import Heading, Part, member_anchor
from reportgen.report.tables import input_rows, member_default_rows
from reportgen.units.display import GAP, format_utilization
from reportgen.units.registry import System

_MOST_COLUMNS = 19


class Mark(NamedTuple):
    text: str
    verdict: str


class MemberLine(NamedTuple):
    member: MemberResult
    anchor: str
    inputs: str  # those that not every member shares
    bands: list[list[Mark]]


@dataclass(frozen=True)
class TabulatedMembers:
    part: Part
    shared_inputs: str
    limits: list[str]
    bands: list[range]  # the limits' numbers, in as many lines as the page's width needs
    lines: list[MemberLine]

    @property
    def headings(self) -> list[Heading]:
        members = [Heading(2, line.member.id, line.anchor) for line in self.lines]
        return [Heading(1, self.part.table, self.part.anchor), *members]


def tabulated_members(members: Sequence[MemberResult], part: Part, units: System) -> TabulatedMembers:
    inputs = [_inputs(member, units) for member in members]
    shared = [text for text in inputs[0] if all(text in others for others in inputs)]
    worst = [_worst_limits(member) for member in members]
    names = list(dict.fromkeys(name for limits in worst for name in limits))
    count = -(-len(names) // _MOST_COLUMNS) or 1
    width = -(-len(names) // count) or 1
    bands = [range(1 + band * width, 1 + min((band + 1) * width, len(names))) for band in range(count)]
    lines = [
        MemberLine(
            member,
            member_anchor(place),
            "; ".join(text for text in texts if text not in shared),
            [[_mark(limits.get(names[number - 1])) for number in band] for band in bands],
        )
        for member, place, texts, limits in zip(members, part.places, inputs, worst, strict=True)
    ]
    return TabulatedMembers(part, "; ".join(shared), names, bands, lines)


def _inputs(member: MemberResult, units: System) -> list[str]:
    rows = input_rows(member, units) + member_default_rows(member)
    return [f"{row.key}{GAP}={GAP}{row.value}{'†' * row.override}" for row in rows]


def _worst_limits(member: MemberResult) -> dict[str, LimitResult]:
    worst: dict[str, LimitResult] = {}
    for _, limit in member.limits:
        worst[limit.name] = max(limit, worst.get(limit.name, limit), key=severity)
    return worst


def _mark(limit: LimitResult | None) -> Mark:
    if limit is None or limit.verdict == "not-applicable":
        return Mark("–", "")
    if limit.verdict == "not-checked":
        return Mark("NC", limit.verdict)
    rated = limit.utilization is not None
    return Mark(format_utilization(limit.utilization, limit.verdict) if rated else limit.verdict, limit.verdict)
