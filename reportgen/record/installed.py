"""A record beside what the installed release makes of the same project."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from reportgen.engine.definition import Definition
from reportgen.engine.library import packaged
from reportgen.engine.run import run
from reportgen.errors import InputError
from reportgen.limits import MEGABYTE
from reportgen.project.check import check_files
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.project.single import single_project
from reportgen.record.chain import definition_hash, definitions_of
from reportgen.record.definition_changes import definition_changes
from reportgen.record.diff import Difference, compare
from reportgen.record.format import RefusedError
from reportgen.record.recompute import same
from reportgen.record.watchdog import SECONDS_PER_MEMBER, time_limit
from reportgen.units.display import TYPED_DIGITS, format_value

_SECONDS_PER_MEGABYTE = 2.0
_GIVEN = ("typed", "override")


@dataclass(frozen=True)
class Installed:
    definitions: list[tuple[str, str, str, str]]  # id, place, as recorded, as installed
    own_checks: list[str] = field(default_factory=list)  # the project brought them, so none is installed
    rebuilt: ProjectResult | None = None
    difference: Difference | None = None
    refusal: str = ""  # why the project could not be rebuilt
    faults: list[str] = field(default_factory=list)  # the record's inputs are not its project's

    @property
    def agrees(self) -> bool:
        found = self.difference
        return found is not None and not (self.definitions or found.verdicts or found.utilizations or found.inputs)


def beside_installed(recorded: ProjectResult) -> Installed:
    used = definitions_of(recorded)
    size = sum(map(len, recorded.files.values())) / MEGABYTE
    allowance = SECONDS_PER_MEMBER * len(recorded.members) + _SECONDS_PER_MEGABYTE * size
    installed = dict(_namesakes(recorded))
    try:
        with time_limit("Checking the embedded project", allowance):
            rebuilt = check_files(recorded.files) if recorded.files else _single(recorded)
    except RefusedError:
        raise
    except InputError as error:
        return Installed(definition_changes(used, installed), refusal="; ".join(map(str, error.problems[:3])))
    known = {each.id for each in installed.values()}
    return Installed(
        definitions=definition_changes(used, installed | definitions_of(rebuilt)),
        own_checks=sorted({x.id for x in used.values() if x.id not in known and not x.id.startswith("members/")}),
        rebuilt=rebuilt,
        difference=compare(recorded, rebuilt),
        faults=list(_foreign_inputs(recorded, rebuilt)) if recorded.files else [],
    )


def _namesakes(recorded: ProjectResult) -> Iterator[tuple[str, Definition]]:
    for name in dict.fromkeys(each.id for each in definitions_of(recorded).values()):
        with suppress(InputError):
            definition = packaged().definition(name, recorded.units)
            yield definition_hash(definition), definition


def _single(recorded: ProjectResult) -> ProjectResult:
    if [(member.kind, len(member.runs)) for member in recorded.members] != [("calc", 1)]:
        raise InputError("the record holds no project file.")
    (member,) = recorded.members
    definition = packaged().definition(member.runs[0].result.definition.id, recorded.units)
    if unknown := member.entries.keys() - definition.symbols.keys():
        raise InputError(f"{definition.id} has no {', '.join(sorted(unknown))}.")
    values = {key: entry.value for key, entry in member.entries.items()}
    return single_project(run(definition, values, recorded.units))


def _foreign_inputs(recorded: ProjectResult, rebuilt: ProjectResult) -> Iterator[str]:
    """No correction to a formula changes which members there are, or what the engineer typed."""
    kept, again = ({member.id: member for member in side.members} for side in (recorded, rebuilt))
    yield from (
        f"Member {name} is in the embedded project, and not in the results." for name in again if name not in kept
    )
    yield from (
        f"Member {name} is in the results, and not in the embedded project." for name in kept if name not in again
    )
    if len(kept) < len(recorded.members):
        yield "The results hold two members with one id."
    if recorded.units != rebuilt.units:
        yield f"The results are in {recorded.units} units, and the embedded project in {rebuilt.units}."
    for name in (name for name in kept if name in again):
        yield from _foreign_entries(kept[name], again[name], rebuilt)


def _foreign_entries(kept: MemberResult, again: MemberResult, project: ProjectResult) -> Iterator[str]:
    for key, entry in again.entries.items():
        recorded = kept.entries.get(key)
        if recorded and entry.source in _GIVEN and not same(recorded.value, entry.value):
            one, other = (format_value(x.value, x.symbol.kind, project.units, TYPED_DIGITS) for x in (recorded, entry))
            yield f"Member {kept.id}: it was worked with {key} = {one}, and the embedded project gives {other}."
