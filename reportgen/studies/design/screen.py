"""One run of a checked candidate, replayed on arrays to reject other candidates that must fail it too."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from reportgen.engine.batch import FAIL, NOT_CHECKED, Batch
from reportgen.engine.definition import Solve, steps_of
from reportgen.project.adhoc import DERIVATION
from reportgen.project.chain import replay
from reportgen.project.results import MemberResult, Run
from reportgen.studies.design.dependence import entries_sizing_lists, refs_of
from reportgen.studies.design.space import Row, Space

NO_MEASURE = 10.0  # the excess of a candidate that is refused or not checked, and the most that a limit can give
_TIE = 1e-9  # so near its limit, a candidate is left to the real check


def groups(codes: Any) -> Iterator[tuple[int, Any]]:
    """Each distinct code, with the places where it stands."""
    order = np.argsort(codes, kind="stable")
    for places in np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(codes) else ():
        yield int(codes[places[0]]), places


def likeness(space: Space, held: frozenset[int], rows: Any) -> Any:
    """Rows are equal here if they share the held variables, and the class of each other variable."""
    telling = [(at, each.classes) for at, each in enumerate(space.variables) if at in held or each.classes.any()]
    columns = [rows[:, at] if at in held else classes[rows[:, at]] for at, classes in telling]
    return np.array(columns, dtype=int).reshape(len(columns), len(rows)).T


class Screen:
    def __init__(self, space: Space, origin: Row, chain: MemberResult, held: frozenset[int]) -> None:
        self.space, self.origin, self.chain, self.held = space, origin, chain, held
        self._like = likeness(space, held, np.array([origin]))
        sets = {at: each.sets(origin[at]) for at, each in enumerate(space.variables) if at not in held}
        self._sets = {at: {key: each[key] for key in each if key in chain.entries} for at, each in sets.items()}
        sizing = entries_sizing_lists(chain)
        self._apart = [at for at, each in self._sets.items() if sizing & each.keys()]
        # A round cage is checked at the weaker of two turns, so a rejection must hold for both.
        turns = [key for key in chain.entries if key.startswith("turned.")]
        self._turns = [dict(zip(turns, each, strict=True)) for each in product((False, True), repeat=len(turns))]
        steps = [step for run in chain.runs for step in steps_of(run.result.definition.body)]
        self.iterates = any(isinstance(step, Solve) for step in steps)
        self.effort = (self.iterates, len(steps))
        replaced = {*turns, *(key for each in self._sets.values() for key in each)}
        # Screens with one signature reject the same candidates.
        self.signature = (
            held,
            self._like.tobytes(),
            tuple((run.result.definition, *run.bindings.items()) for run in chain.runs),
            tuple(each.name for each in chain.runs[-1].limits),
            tuple(entry.value for key, entry in chain.entries.items() if key not in replaced),
        )

    def excess(self, rows: Any) -> Any:
        """How far each candidate fails; 0 where it does not, or where this screen cannot tell."""
        found = np.zeros(len(rows))
        [covered] = np.nonzero((likeness(self.space, self.held, rows) == self._like).all(axis=1))
        codes = np.zeros(len(covered), dtype=int)
        for at in self._apart:
            codes = codes * self.space.shape[at] + rows[covered, at]
        for _, places in groups(codes):
            places, least = covered[places], np.full(len(places), np.inf)
            for turn in self._turns:
                least = np.minimum(least, self._replayed(rows[places], turn))
                found[places] = least
                places, least = places[least > 0], least[least > 0]
                if not places.size:
                    break
        return found

    def _replayed(self, rows: Any, turn: dict[str, bool]) -> Any:
        changes: dict[str, Any] = dict(turn)
        for at, entries in self._sets.items():
            options = rows[0, at] if at in self._apart else rows[:, at]
            changes |= {key: values[options] for key, values in entries.items()}
        *before, last = replay(self.chain, changes)
        run = self.chain.runs[-1]
        excess = np.where(last.faulted | last.refused, NO_MEASURE, 0.0)
        for state, _, _, utilization in (last.limits[each.name] for each in run.limits):
            over = np.fmin(abs(utilization - 1), NO_MEASURE)
            excess = excess + np.where(state == FAIL, over * (over > _TIE), NO_MEASURE * (state == NOT_CHECKED))
        for at, batch in enumerate(before):
            excess = excess * self._bound_alike(at, batch)
        return excess

    def _bound_alike(self, at: int, batch: Batch) -> Any:
        """Where an earlier run gives the values that it gave the origin, and forces of the same sign."""
        earlier, run = self.chain.runs[at], self.chain.runs[-1]
        numbers, symbols = earlier.result.numbers, earlier.result.definition.symbols
        bound = {ref.name for each in self.chain.runs for ref in refs_of(each) if ref.run == at}
        alike: Any = True
        for name in bound | (symbols.keys() & run.result.definition.inputs.keys() - run.bindings.keys()):
            if symbols[name].kind.is_number and not symbols[name].is_list:
                alike = alike & (np.isfinite(batch.values[name]) == (name in numbers))
                if name in numbers and _is_demand(earlier, name):
                    alike = alike & (np.sign(batch.values[name]) == np.sign(numbers[name]))
        return alike


def _is_demand(run: Run, name: str) -> bool:
    """Self-weight can reverse one, and the member then works the other face."""
    definition = run.result.definition
    return definition.edition == DERIVATION and definition.symbols[name].kind.name in ("force", "moment")
