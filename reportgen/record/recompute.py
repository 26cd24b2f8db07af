"""Working a record's chains again with its own definitions. Nothing installed but the engine has a say."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from reportgen.engine.compiler import compile_definition
from reportgen.engine.definition import Definition, Symbol
from reportgen.engine.result import Result
from reportgen.engine.run import run
from reportgen.errors import InputError
from reportgen.limits import MEMBERS
from reportgen.project.chain import supplied_by
from reportgen.project.results import Entry, MemberResult, Omission, ProjectResult, Ref, Run, TitleBlock
from reportgen.record.chain import fingerprint, limit_data, read_binding, worked_values
from reportgen.record.format import DEFINITIONS, RESULTS, StoredEntry, StoredMember, StoredRun, digest, to_json
from reportgen.record.opened import Record, understanding
from reportgen.record.watchdog import SECONDS_PER_MEMBER, time_limit
from reportgen.units.display import format_value
from reportgen.units.kinds import KINDS, Kind
from reportgen.units.registry import System

# Another processor or maths library moves a solved value by about 1e-13; a page shows 1e-4.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Recomputed:
    project: ProjectResult
    fingerprint: str
    values: int  # how many were compared
    faults: list[str]


def same(first: Any, second: Any, scale: float = 0.0) -> bool:
    """`scale` is the size of the terms that a value may be the small difference of."""
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(same(a, b, scale) for a, b in zip(first, second, strict=True))
    if all(isinstance(each, int | float) and not isinstance(each, bool) for each in (first, second)):
        return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=1e-12 * scale)
    return bool(first == second)


def scales(result: Result) -> dict[Any, float]:
    """The largest value of each dimension."""
    largest: dict[Any, float] = {}
    for name, value in result.numbers.items():
        kind = result.definition.symbols[name].kind
        if kind.is_number:
            items: Any = value if isinstance(value, tuple) else (value,)
            largest[kind.dimension] = max([largest.get(kind.dimension, 0.0), *map(abs, items)])
    return largest


def recompute(record: Record) -> Recomputed:
    manifest, lines = record.manifest, record.lines(RESULTS, MEMBERS)
    members, faults, count = [], [], 0
    with understanding(DEFINITIONS), time_limit("Reading the definitions"):
        sources = json.loads(record.part(DEFINITIONS))
        definitions = {key: compile_definition(source, manifest.units) for key, source in sources.items()}
        hashes = [digest(to_json(source)) for source in sources.values()]
    for (key, definition), found in zip(definitions.items(), hashes, strict=True):
        if key != found:
            faults.append(f"The definition of {definition.id} is not the one that the results were worked with.")
    with understanding(RESULTS), time_limit("Recomputing the members", SECONDS_PER_MEMBER * len(lines)):
        for line in lines:
            stored = StoredMember.model_validate_json(line)
            with time_limit(f"Recomputing member {stored.id}"):
                members.append(_member(stored, definitions, manifest.units))
            faults += _disagreements(stored, members[-1])
            count += sum(len(each.values) for each in stored.runs)
    heading: dict[str, Any] = {each.name: manifest.title_block.get(each.name, "") for each in fields(TitleBlock)}
    project = ProjectResult(
        TitleBlock(**heading), manifest.units, tuple(members), assumptions=tuple(manifest.assumptions)
    )
    project = replace(project, files=record.files)
    found = fingerprint(project, hashes)
    if found != manifest.fingerprint:
        faults.append(f"The inputs and definitions give the fingerprint {found}, not {manifest.fingerprint}.")
    return Recomputed(project, found, count, faults)


def _member(stored: StoredMember, definitions: Mapping[str, Definition], units: System) -> MemberResult:
    entries = {each.key: _entry(each, stored, definitions) for each in stored.entries}
    runs: list[Run] = []

    def value_of(ref: Ref) -> Any:
        if ref.run is None:
            return entries[ref.name].value
        result = runs[ref.run].result
        return result.numbers[ref.name] if ref.name in result.numbers else result.lacks[ref.name]

    for each in stored.runs:
        bindings = {name: read_binding(written) for name, written in each.bindings.items()}
        try:
            result = run(definitions[each.definition], supplied_by(bindings, value_of), units, each.carried)
        except InputError as error:
            raise error.at(f"member {stored.id}") from None
        limits = {limit.name: limit for limit in result.limits}
        runs.append(Run(result, bindings, tuple(limits[limit.name] for limit in each.limits), each.case))
    return MemberResult(
        id=stored.id,
        kind=stored.kind,
        description=stored.description,
        edition=stored.edition,
        entries=entries,
        runs=tuple(runs),
        group=stored.group,
        omissions=tuple(Omission(*each) for each in stored.omissions),
        notes=tuple(stored.notes),
    )


def _entry(stored: StoredEntry, member: StoredMember, definitions: Mapping[str, Definition]) -> Entry:
    # A kind with no name of its own is that of the step which the entry stands in for.
    readers = (
        definitions[each.definition].symbols[name].kind
        for each in member.runs
        for name, written in each.bindings.items()
        if written == f":{stored.key}"
    )
    kind = KINDS.get(stored.kind) or next(readers, KINDS["number"])
    symbol = Symbol(stored.name, stored.text, kind, is_list=isinstance(stored.value, tuple))
    return Entry(stored.key, symbol, stored.value, stored.source, stored.remark)


def _disagreements(stored: StoredMember, member: MemberResult) -> Iterator[str]:
    for kept, again in zip(stored.runs, member.runs, strict=True):
        place = ", ".join(filter(None, (f"Member {member.id}", again.result.definition.title, again.case)))
        for what, recorded, found in _differing(kept, again):
            yield f"{place}: {what} is recorded as {recorded}, and recomputes as {found}."
    if stored.verdict != member.verdict:
        yield f"Member {member.id}: the verdict is recorded as {stored.verdict}, and recomputes as {member.verdict}."


def _differing(kept: StoredRun, again: Run) -> Iterator[tuple[str, str, str]]:
    result, values, scale = again.result, worked_values(again), scales(again.result)

    def compare(what: str, recorded: Any, found: Any, kind: Kind) -> Iterator[tuple[str, str, str]]:
        if not same(recorded, found, scale.get(kind.dimension, 0.0)):
            one, other = (
                "nothing" if x is None else format_value(x, kind, result.units, 10) for x in (recorded, found)
            )
            yield what, one, other

    for name in dict.fromkeys([*values, *kept.values]):
        yield from compare(name, kept.values.get(name), values.get(name), result.definition.symbols[name].kind)
    for recorded, limit in zip(kept.limits, again.limits, strict=True):
        found = limit_data(limit)
        for key in ("demand", "capacity", "utilization", "verdict"):
            kind = KINDS["number"] if key == "utilization" else limit.limit.kind
            yield from compare(f"the {key} of '{limit.name}'", getattr(recorded, key), found[key], kind)
