"""The design basis: what the members have in common, and every departure from the code's own values."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from reportgen.engine.definition import EVIDENCE, Definition, Symbol
from reportgen.project.results import MemberResult, Omission, ProjectResult, Run
from reportgen.report.tables import InputRow, entry_row
from reportgen.report.text import with_subscripts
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
        not_covered=_in_lines(_gathered(members, lambda member: member.not_covered)),
        overrides=_gathered(members, lambda member: overrides(member, units)),
        omissions=_gathered(members, lambda member: member.omissions),
        evidence=_evidence(definitions.values()),
    )


def cites_a_source(definition: Definition) -> bool:
    """False for a member's own derivations, and for any other from statics or geometry."""
    return not definition.id.startswith("members/") and not _is_derived(definition)


def _is_derived(definition: Definition) -> bool:
    return (definition.evidence.formulas, definition.evidence.clauses) == ("derived", "none")


def _evidence(definitions: Iterable[Definition]) -> list[EvidenceRow]:
    """The code's checks, one row for all the plain derivations, and the research models."""
    rows: list[EvidenceRow] = []
    derivations: list[EvidenceRow] = []
    for each in sorted(definitions, key=lambda each: each.advisory):
        (derivations if _is_derived(each) and not each.evidence.note else rows).append(evidence_row(each))
    if derivations:
        titles = "; ".join(dict.fromkeys(row.title for row in derivations))
        place = sum(not row.advisory for row in rows)
        rows.insert(place, derivations[0]._replace(id="", title="Derivations", note=f"{titles}."))
    return rows


def _in_lines(items: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Short phrases that concern the same members share a line."""
    lines: dict[str, list[str]] = {}
    for text, ids in items:
        lines.setdefault(ids, []).append(text.rstrip("."))
    return [("; ".join(texts) + ".", ids) for ids, texts in lines.items()]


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
    for run in _code_runs(member):
        definition = run.result.definition
        if cites_a_source(definition):
            yield f"{definition.edition}, with its {_CONSTANTS[definition.constants]}"


def _notes(member: MemberResult) -> Iterator[str]:
    yield from member.notes
    yield from (with_subscripts(text) for run in _code_runs(member) for text in run.result.notes)


def _warnings(member: MemberResult) -> Iterator[str]:
    return (text for run in _code_runs(member) for text in run.result.warnings)
