"""A member's chain as plain data."""

from functools import lru_cache
from typing import Any

from reportgen.engine.definition import Definition
from reportgen.engine.result import LimitResult, Supplied
from reportgen.project.chain import Binding
from reportgen.project.results import MemberResult, ProjectResult, Ref, Run
from reportgen.record.format import digest, fingerprint_of, to_json
from reportgen.report.results_json import NO_CAPACITY


@lru_cache(maxsize=4096)
def definition_hash(definition: Definition) -> str:
    return digest(to_json(definition.source))


def definitions_of(project: ProjectResult) -> dict[str, Definition]:
    """By hash: derivations that are made for a member can share an id."""
    used = (run.result.definition for member in project.members for run in member.runs)
    return {definition_hash(each): each for each in dict.fromkeys(used)}


def fingerprint(project: ProjectResult, hashes: list[str] | None = None) -> str:
    members = () if project.files else project.members
    values = [project.units, *([key, each.value] for member in members for key, each in member.entries.items())]
    return fingerprint_of(project.files, values, definitions_of(project) if hashes is None else hashes)


def member_data(member: MemberResult) -> dict[str, Any]:
    """As `StoredMember` reads it."""
    entries = [
        {
            "key": each.key,
            "name": each.symbol.name,
            "text": each.symbol.text,
            "kind": each.symbol.kind.name,
            "value": each.value,
            "source": each.source,
            "remark": each.remark,
        }
        for each in member.entries.values()
    ]
    return {
        "id": member.id,
        "kind": member.kind,
        "description": member.description,
        "edition": member.edition,
        "group": member.group,
        "verdict": member.verdict,
        "entries": entries,
        "runs": [_run_data(run) for run in member.runs],
        "omissions": member.omissions,
        "notes": member.notes,
    }


def _run_data(run: Run) -> dict[str, Any]:
    result = run.result
    return {
        "definition": definition_hash(result.definition),
        "case": run.case,
        "bindings": {name: _written(binding) for name, binding in run.bindings.items()},
        "carried": [each.step.symbol.name for each in result.lines if type(each) is Supplied and not each.by_engineer],
        "values": worked_values(run),
        "limits": [limit_data(limit) for limit in run.limits],
    }


def worked_values(run: Run) -> dict[str, Any]:
    """Steps and defaults. A bound value is stored where it comes from."""
    return {name: value for name, value in run.result.numbers.items() if name not in run.bindings}


def limit_data(limit: LimitResult) -> dict[str, Any]:
    return {
        "name": limit.name,
        "verdict": limit.verdict,
        "demand": limit.demand,
        "capacity": limit.capacity,
        "utilization": None if limit.utilization is None else min(limit.utilization, NO_CAPACITY),
    }


def _written(binding: Binding) -> Any:
    if not isinstance(binding, Ref):
        return [_written(each) for each in binding]
    return f"{'' if binding.run is None else binding.run}:{binding.name}"


def read_binding(written: str | list[str]) -> Binding:
    def ref(text: str) -> Ref:
        run, _, name = text.partition(":")
        return Ref(int(run) if run else None, name)

    return ref(written) if isinstance(written, str) else tuple(map(ref, written))
