"""A member's calculation as it is built: entries, then runs that read them and one another.

A member does no arithmetic that a check relies on. Every number is an entry or a step of some run, so the chain can
be printed, run again on arrays, written as spreadsheet formulas and verified from a record.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from pydantic import BaseModel

from reportgen.engine.batch import FAIL, LimitArrays, run_batch
from reportgen.engine.definition import Definition, Symbol
from reportgen.engine.figures import Figure
from reportgen.engine.library import Edition, Library
from reportgen.engine.result import Lack, Value
from reportgen.engine.run import run
from reportgen.engine.supplied import doubts_about, read_value
from reportgen.errors import InputError, Problem
from reportgen.project import adhoc
from reportgen.project.chain import Binding, supplied_by
from reportgen.project.departures import Omissions, Overrides
from reportgen.project.fields import InBaseUnits, typed_fields
from reportgen.project.materials import Material
from reportgen.project.member import Member
from reportgen.project.results import Entry, Ref, Run, Source, Table
from reportgen.units.registry import System

Scope: TypeAlias = dict[str, Binding]  # a value's name in checks, and where it comes from
_SAME = 1e-9


class Worksheet:
    def __init__(self, member: Member, library: Library, units: System) -> None:
        self.library, self.units = library, units
        self.edition: Edition = member.code
        self.entries: dict[str, Entry] = {}
        self.runs: list[Run] = []
        self.notes: list[str] = []
        self.not_covered: list[str] = list(member.code.not_covered)
        self.combinations: list[str] = []
        self.exhibits: list[Callable[[], Figure | Table | None]] = []
        self.warnings: list[Problem] = []
        self.overrides = Overrides(member.overrides)
        self.omissions = Omissions(member.omit)

    def enter(self, key: str, symbol: Symbol, value: Value, source: Source = "typed", remark: str = "") -> Scope:
        """Add an entry. The result binds it under its symbol's name."""
        known = self.entries.get(key)
        if known is None:
            self.entries[key] = Entry(key, symbol, value, source, remark)
            # A material was doubted where it is defined, and an analysis export is full of harmless specks of force.
            exempt = key.partition(".")[0] == "concrete" or ".material." in key or type(value) is InBaseUnits
            if source in ("typed", "override") and not exempt:
                self.warnings += [Problem(sentence, key) for sentence in doubts_about(symbol, value)]
        elif known.value != value:
            raise RuntimeError(f"two values were entered as {key}")
        return {symbol.name: Ref(None, key)}

    def enter_fields(self, model: BaseModel, key: str = "", remark: str = "", /, **names: str) -> Scope:
        """Enter each `Typed` field that has a value. `names` gives some another name in checks."""
        scope: Scope = {}
        for field, symbol in typed_fields(type(model)):
            if (value := getattr(model, field)) is not None:
                name = names.get(field) or names.get(symbol.name)
                renamed = _renamed(symbol, name) if name else symbol
                scope |= self.enter(f"{key}.{field}" if key else field, renamed, value, "typed", remark)
        return scope

    def enter_material(self, material: Material, key: str, /, **names: str) -> Scope:
        return self.enter_fields(material, key, material.name, **names)

    def value(self, binding: Binding) -> Any:
        """The value, or a Lack."""
        if not isinstance(binding, Ref):
            return supplied_by({"": binding}, self.value)[""]
        if binding.run is None:
            return self.entries[binding.name].value
        result = self.runs[binding.run].result
        return result.numbers[binding.name] if binding.name in result.numbers else result.lacks[binding.name]

    def numbers(self, scope: Scope) -> dict[str, Any]:
        """The values in a scope that exist, for drawing and for choosing what to check."""
        return {name: value for name, each in scope.items() if not isinstance(value := self.value(each), Lack)}

    def symbol(self, binding: Binding) -> Symbol:
        if not isinstance(binding, Ref):
            return replace(self.symbol(binding[0]), is_list=True)
        if binding.run is None:
            return self.entries[binding.name].symbol
        return self.runs[binding.run].result.definition.symbols[binding.name]

    def definition(self, check: str) -> Definition:
        """A check of the member's edition by its short name, or any check by its id."""
        return self.library.definition(check if "/" in check else f"{self.edition.id}/{check}", self.units)

    def includes(self, check: str) -> bool:
        """Whether the edition has the check, and the engineer has not omitted it."""
        if "/" not in check and check not in self.edition.checks:
            return False
        return not self.omissions.drops_check(self.definition(check))

    def check(
        self,
        check: str,
        scope: Scope,
        case: str = "",
        limits: Collection[str] | None = None,
        carry: Scope | None = None,
    ) -> Scope:
        """Run a check on the inputs that it finds in `scope`, and return its steps; nothing, if it is not included.

        `limits` names those that this run answers for; by default, all. `carry` gives steps a value from earlier.
        """
        return self._run(self.definition(check), scope, case, limits, carry) if self.includes(check) else {}

    def derive(self, check: str, scope: Scope, case: str = "", carry: Scope | None = None) -> Scope:
        """As `check`, for steps that others need: omitting it drops its limits only."""
        definition = self.definition(check)
        return self._run(definition, scope, case, () if self.omissions.drops_check(definition) else None, carry)

    def formulate(self, title: str, scope: Scope, *steps: adhoc.Formulated, case: str = "") -> Scope:
        """Work steps whose formulas are put together for this member."""
        inputs = tuple((name, self.symbol(scope[name])) for name in adhoc.names_read(steps))
        return self._run(adhoc.derivation(title, steps, inputs, self.units), scope, case, None, None)

    def not_checked(self, name: str, reason: str) -> None:
        """A limit that applies and cannot be checked. The member is incomplete unless the engineer omits it."""
        self._run(adhoc.unchecked(name, reason, self.units), {}, "", None, None)

    def try_out(self, check: str, scope: Scope, trials: Mapping[str, Any], carry: Scope | None = None) -> Any:
        """The Batch of a check with some values replaced by arrays. Nothing is recorded."""
        definition = self.definition(check)
        varied = {name: values for name, values in trials.items() if name in definition.inputs or name in (carry or ())}
        bindings = self._bind(definition, scope, carry, varied)
        return run_batch(definition, supplied_by(bindings, self.value) | varied)

    def governing(
        self, check: str, scope: Scope, trials: Mapping[str, Any], carry: Scope | None = None
    ) -> dict[int, list[str]]:
        """Which trials to work in full, each with the limits that it governs: pass those to `check`.

        `trials` holds arrays of one length: the demands of every combination at every section.
        """
        if not self.includes(check):
            return {}
        count, limits = max(map(np.size, trials.values())), self.definition(check).limits
        if count == 1:
            return {0: [limit.name for limit in limits]}
        batch, zeros = self.try_out(check, scope, trials, carry), np.zeros(count)
        worst = {each.name: _worst_trials(batch.limits[each.name], each.rated, zeros) for each in limits}
        # A limit that many trials govern alike goes with one that is being worked anyway.
        places: dict[str, int] = {}
        for name in sorted(worst, key=lambda name: int(worst[name].sum())):
            places[name] = next((trial for trial in places.values() if worst[name][trial]), int(worst[name].argmax()))
        chosen: dict[int, list[str]] = {}
        for name in worst:
            chosen.setdefault(places[name], []).append(name)
        broken = (batch.faulted | batch.refused) + zeros
        if broken.any() and not any(broken[trial] for trial in chosen):
            chosen[int(broken.argmax())] = []
        return chosen

    def _bind(self, definition: Definition, scope: Scope, carry: Scope | None, varied: Collection[str] = ()) -> Scope:
        bindings = {name: scope[name] for name in definition.inputs if name in scope}
        bindings |= {name: each for name, each in (carry or {}).items() if name in definition.symbols}
        for name, binding in bindings.items():
            wanted, found = definition.symbols[name], self.symbol(binding)
            if wanted.is_list != found.is_list or not (wanted.kind is found.kind or wanted.kind.matches(found.kind)):
                raise InputError(
                    f"{definition.id} reads {name} as {wanted.kind.name}, and the member's {name} is "
                    f"'{found.text}'. Give the input under `inputs`, or rename it in the check."
                )
        for key, symbol, written in self.overrides.applying(definition, {*bindings, *varied}):
            try:
                bindings |= self.enter(f"overrides.{key}", symbol, read_value(symbol, written), "override")
            except InputError as error:
                raise error.at(f"overrides.{key}") from None
        return bindings

    def _run(
        self, definition: Definition, scope: Scope, case: str, limits: Collection[str] | None, carry: Scope | None
    ) -> Scope:
        bindings = self._bind(definition, scope, carry)
        carried = [name for name, binding in (carry or {}).items() if bindings.get(name) is binding]
        try:
            result = run(definition, supplied_by(bindings, self.value), self.units, carried)
        except InputError as error:
            raise InputError(*(self._blame(problem, bindings) for problem in error.problems)) from None
        kept = [each for each in result.limits if not self.omissions.drops_limit(definition, each.name)]
        owned = tuple(each for each in kept if limits is None or each.name in limits)
        index = len(self.runs)
        self.runs.append(Run(result, bindings, owned, case))
        return {name: Ref(index, name) for name in (*result.numbers, *result.lacks) if name not in definition.inputs}

    @staticmethod
    def _blame(problem: Problem, bindings: Scope) -> Problem:
        source = bindings.get(problem.field)
        return replace(problem, field=source.name) if isinstance(source, Ref) and source.run is None else problem


@lru_cache(maxsize=512)
def _renamed(symbol: Symbol, name: str) -> Symbol:
    return replace(symbol, name=name, typeset="")


def _worst_trials(limit: LimitArrays, rated: bool, zeros: Any) -> Any:
    state = limit.state + zeros
    if not rated and state.max() != FAIL:
        return state == state.max()
    score = np.where(state == state.max(), np.fmax(limit.utilization, 0.0), -1.0)
    return score >= score.max() * (1 - _SAME)
