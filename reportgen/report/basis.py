"""The design basis: what the members have in common, and every departure from the code's own values."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from reportgen.engine.definition import EVIDENCE, Definition, Symbol
from reportgen.project.results import MemberResult, Omission, ProjectResult, Run
from reportgen.report.tables import InputRow, entry_row
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.registry import System

_CONSTANTS = {"SI": "SI constants", "US": "inch-pound constants"}
_Item = TypeVar("_Item", bound=Hashable)


class Override(NamedTuple):
    symbol: Symbol
    value: str


class EvidenceRow(NamedTuple):
    id: str
    title: str
    formulas: str
    clauses: str
    note: str
    advisory: bool


@dataclass(frozen=True)
class Basis:
    """Each pair is an item and the members that it concerns; no members named means all."""

    editions: list[tuple[str, str]]
    materials: list[tuple[str, str, list[InputRow]]]
    combinations: list[tuple[str, str]]
    assumptions: list[tuple[str, str]]
    warnings: list[tuple[str, str]]
    not_covered: list[tuple[str, str]]
    overrides: list[tuple[Override, str]]
    omissions: list[tuple[Omission, str]]
    evidence: list[EvidenceRow]


def design_basis(project: ProjectResult) -> Basis:
    members, units = project.members, project.units
    definitions = {run.result.definition.id: run.result.definition for member in members for run in member.runs}
    return Basis(
        editions=_gathered(members, _editions),
        materials=[
            (each.name, each.kind, [entry_row(entry, units) for entry in each.properties]) for each in project.materials
        ],
        combinations=_gathered(members, lambda member: member.combinations),
        assumptions=[(text, "") for text in project.assumptions] + _gathered(members, _notes),
        warnings=[(str(problem), "") for problem in project.warnings] + _gathered(members, _warnings),
        not_covered=_gathered(members, lambda member: member.not_covered),
        overrides=_gathered(members, lambda member: overrides(member, units)),
        omissions=_gathered(members, lambda member: member.omissions),
        evidence=[evidence_row(each) for each in sorted(definitions.values(), key=lambda each: each.advisory)],
    )


def evidence_row(definition: Definition) -> EvidenceRow:
    evidence = definition.evidence
    formulas, clauses = EVIDENCE[evidence.formulas], EVIDENCE[evidence.clauses]
    return EvidenceRow(definition.id, definition.title, formulas, clauses, evidence.note, definition.advisory)


def overrides(member: MemberResult, units: System) -> Iterator[Override]:
    for run in member.runs:
        for name in run.result.overrides:
            symbol = run.result.definition.symbols[name]
            yield Override(symbol, format_value(run.result.numbers[name], symbol.kind, units, TYPED_DIGITS))


def _gathered(
    members: Sequence[MemberResult], items_of: Callable[[MemberResult], Iterable[_Item]]
) -> list[tuple[_Item, str]]:
    ids: dict[_Item, list[str]] = {}
    for member in members:
        for item in dict.fromkeys(items_of(member)):
            ids.setdefault(item, []).append(member.id)
    return [(item, "" if len(some) == len(members) else ", ".join(some)) for item, some in ids.items()]


def _code_runs(member: MemberResult) -> Iterator[Run]:
    return (run for run in member.runs if not run.result.definition.advisory)


def _editions(member: MemberResult) -> Iterator[str]:
    """A derivation from statics has no limits, and no constants that depend on the units."""
    for run in _code_runs(member):
        definition = run.result.definition
        if definition.edition and (definition.limits or member.kind == "calc"):
            yield f"{definition.edition}, with its {_CONSTANTS[definition.constants]}"


def _notes(member: MemberResult) -> Iterator[str]:
    yield from member.notes
    yield from (text for run in _code_runs(member) for text in run.result.notes)


def _warnings(member: MemberResult) -> Iterator[str]:
    return (text for run in _code_runs(member) for text in run.result.warnings)
