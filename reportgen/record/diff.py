"""What changed between two checked projects."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple

from reportgen.engine.result import LimitResult, severity
from reportgen.errors import InputError
from reportgen.project.check import check_project
from reportgen.project.results import Entry, MemberResult, ProjectResult, Table
from reportgen.record.chain import definitions_of, fingerprint
from reportgen.record.definition_changes import definition_changes
from reportgen.record.opened import open_record
from reportgen.record.recompute import recompute, same
from reportgen.report.summary import Changes
from reportgen.units.display import NO_VALUE, TYPED_DIGITS, format_utilization, format_value
from reportgen.units.registry import System

_MOST_LINES_PRINTED = 40


class Earlier(NamedTuple):
    project: ProjectResult
    fingerprint: str


class Change(NamedTuple):
    member: str
    what: str
    before: str
    after: str


@dataclass(frozen=True)
class Difference:
    general: list[str]  # title block, units, assumptions
    definitions: list[str]
    added: list[MemberResult]
    removed: list[MemberResult]
    verdicts: list[Change]
    inputs: list[Change]
    utilizations: list[Change]
    revised: frozenset[str]

    def __bool__(self) -> bool:
        return bool(self.general or self.definitions or self.removed or self.revised)

    @property
    def lines(self) -> list[str]:
        added = [f"Added: {each.id}, {each.description} ({each.verdict})." for each in self.added]
        removed = [f"Removed: {each.id}, {each.description} (was {each.verdict})." for each in self.removed]
        return [*added, *removed, *self.general, *self.definitions]

    @property
    def tables(self) -> list[Table]:
        groups = [
            ("Verdicts flipped", "Verdict of", self.verdicts),
            ("Inputs changed", "Input", self.inputs),
            ("Utilizations moved", "Limit", self.utilizations),
        ]
        return [Table(title, ("Member", noun, "Before", "After"), tuple(rows)) for title, noun, rows in groups if rows]


def read_side(path: Path) -> Earlier:
    """A package, as its own definitions work it; or a project file, as the installed ones do."""
    if not _is_pdf(path):
        project = check_project(path)
        return Earlier(project, fingerprint(project))
    with open_record(path) as record:
        record.require_whole()
        found = recompute(record)
        if found.faults:
            raise InputError("its record does not hold, so it cannot be compared. `reportgen verify` says why.")
    return Earlier(found.project, found.fingerprint)


def _is_pdf(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            return path.suffix.lower() == ".pdf" or stream.read(5) == b"%PDF-"
    except OSError:
        return path.suffix.lower() == ".pdf"


def revision_options(since: Earlier | None, project: ProjectResult) -> dict[str, Any]:
    """What the report needs for a page of changes and revision bars."""
    if since is None:
        return {}
    difference, block = compare(since.project, project), since.project.title_block
    name = f"revision {block.revision}" if block.revision else "the earlier package"
    lines = [f"Compared with {name}{f' of {block.date}' if block.date else ''}, fingerprint {since.fingerprint}."]
    lines += difference.lines
    if not difference.revised and not difference.removed:
        lines.append("No member has changed.")
    return {"changes": Changes(lines, difference.tables), "revised": difference.revised}


def compare(old: ProjectResult, new: ProjectResult) -> Difference:
    before, after = ({member.id: member for member in side.members} for side in (old, new))
    pairs = [(before[name], member) for name, member in after.items() if name in before]
    inputs: list[Change] = []
    verdicts, utilizations = [], []
    for one, other in pairs:
        if one.verdict != other.verdict:
            verdicts.append(Change(other.id, "The member", one.verdict, other.verdict))
        inputs += _input_changes(one, other, new.units)
        for name, was, now in _paired_limits(one, other):
            if (was and was.verdict) != (now and now.verdict) and not all(map(_is_idle, (was, now))):
                verdicts.append(Change(other.id, name, _verdict(was), _verdict(now)))
            if was and now and not same(was.utilization, now.utilization, 1.0):
                utilizations.append(Change(other.id, name, *_utilizations(was, now)))
    added = [member for name, member in after.items() if name not in before]
    revised = {each.member for each in (*verdicts, *inputs, *utilizations)} | {member.id for member in added}
    return Difference(
        general=list(_general_changes(old, new)),
        definitions=_definition_lines(old, new),
        added=added,
        removed=[member for name, member in before.items() if name not in after],
        verdicts=verdicts,
        inputs=inputs,
        utilizations=utilizations,
        revised=frozenset(revised),
    )


def _general_changes(old: ProjectResult, new: ProjectResult) -> Iterator[str]:
    before, after = (asdict(side.title_block) | {"units": side.units} for side in (old, new))
    for key, text in after.items():
        if text != before[key]:
            yield f"{key.replace('_', ' ').capitalize()}: was {before[key] or 'blank'}, now {text or 'blank'}."
    yield from (f"Assumption added: {text}" for text in new.assumptions if text not in old.assumptions)
    yield from (f"Assumption removed: {text}" for text in old.assumptions if text not in new.assumptions)


def _definition_lines(old: ProjectResult, new: ProjectResult) -> list[str]:
    changes = definition_changes(definitions_of(old), definitions_of(new))
    lines = [
        f"Definition {each.member}, {each.what}: was {each.before}, now {each.after}."
        for each in map(Change._make, changes)
    ]
    more = len(lines) - _MOST_LINES_PRINTED
    return lines[:_MOST_LINES_PRINTED] + [f"And {more} more changes to definitions."] * (more > 0)


def _input_changes(old: MemberResult, new: MemberResult, units: System) -> Iterator[Change]:
    for key in dict.fromkeys([*new.entries, *old.entries]):
        was, now = old.entries.get(key), new.entries.get(key)
        entry = now or was
        if entry and not (was and now and same(was.value, now.value)):
            yield Change(new.id, f"{entry.symbol.text} ({key})", *_values(was, now, units))
    before, after = _words(old), _words(new)
    for key in dict.fromkeys([*after, *before]):
        if before.get(key) != after.get(key):
            yield Change(new.id, key, before.get(key) or NO_VALUE, after.get(key) or NO_VALUE)
    yield from (Change(new.id, "Note", NO_VALUE, text) for text in new.notes if text not in old.notes)
    yield from (Change(new.id, "Note", text, NO_VALUE) for text in old.notes if text not in new.notes)


def _words(member: MemberResult) -> Mapping[str, str]:
    omissions = {f"Omitted: {each.name}": each.reason for each in member.omissions}
    return {"Kind": member.kind, "Code": member.edition, "Group": member.group} | omissions


def _values(was: Entry | None, now: Entry | None, units: System) -> tuple[str, str]:
    """With the digits that it takes to tell them apart."""
    for digits in (TYPED_DIGITS, 12):
        one, other = (format_value(x.value, x.symbol.kind, units, digits) if x else NO_VALUE for x in (was, now))
        if one != other:
            break
    return one, other


def _paired_limits(
    old: MemberResult, new: MemberResult
) -> Iterator[tuple[str, LimitResult | None, LimitResult | None]]:
    """Case by case where a limit is worked in the same cases on both sides, and otherwise the worst of each."""
    before, after = _limits(old), _limits(new)
    for name in dict.fromkeys([*after, *before]):
        was, now = before.get(name, {}), after.get(name, {})
        if was.keys() == now.keys() and len(now) > 1:
            yield from ((f"{name} ({case})", was[case], now[case]) for case in now)
        else:
            yield name, max(was.values(), key=severity, default=None), max(now.values(), key=severity, default=None)


def _limits(member: MemberResult) -> dict[str, dict[str, LimitResult]]:
    found: dict[str, dict[str, LimitResult]] = {}
    for run, limit in member.limits:
        cases = found.setdefault(limit.name, {})
        cases[run.case] = max(limit, cases.get(run.case, limit), key=severity)
    return found


def _is_idle(limit: LimitResult | None) -> bool:
    return limit is None or limit.verdict == "not-applicable"


def _verdict(limit: LimitResult | None) -> str:
    return limit.verdict.replace("-", " ") if limit else "absent"


def _utilizations(was: LimitResult, now: LimitResult) -> tuple[str, str]:
    one, other = (format_utilization(each.utilization, each.verdict) for each in (was, now))
    for places in range(3, 11):
        if one != other:
            break
        one, other = (f"{each.utilization or 0:.{places}f}" for each in (was, now))
    return one, other
