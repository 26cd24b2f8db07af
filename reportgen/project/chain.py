"""Running a member's chain again with some entries changed, on arrays."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from reportgen.engine.batch import NOT_CHECKED, Batch, run_batch
from reportgen.engine.result import Lack
from reportgen.project.results import MemberResult, Ref

Binding: TypeAlias = Ref | tuple[Ref, ...]


def supplied_by(bindings: Mapping[str, Binding], value_of: Callable[[Ref], Any]) -> dict[str, Any]:
    """The value of each binding. A list lacks what any of its items lacks."""

    def listed(refs: tuple[Ref, ...]) -> Any:
        items = tuple(map(value_of, refs))
        return next((item for item in items if isinstance(item, Lack)), items)

    return {name: value_of(each) if isinstance(each, Ref) else listed(each) for name, each in bindings.items()}


def replay(member: MemberResult, changes: Mapping[str, Any]) -> list[Batch]:
    """A Batch for each run, with the entries named in `changes` replaced.

    The sections and combinations stay those that governed the member as it was, and so do entries from analysis.
    """
    batches: list[Batch] = []

    def value_of(ref: Ref) -> Any:
        if ref.run is None:
            return changes.get(ref.name, member.entries[ref.name].value)
        return batches[ref.run].values[ref.name]

    for each in member.runs:
        batches.append(run_batch(each.result.definition, supplied_by(each.bindings, value_of)))
    return batches


def passes(member: MemberResult, batches: list[Batch]) -> Any:
    """Where nothing in a replay fails, goes unchecked or is refused."""
    faults: list[Any] = []
    for each, batch in zip(member.runs, batches, strict=True):
        if not each.result.definition.advisory:
            faults += [batch.faulted, batch.refused]
            faults += [batch.limits[limit.name].state >= NOT_CHECKED for limit in each.limits]
    return ~reduce(np.logical_or, faults, np.False_)
