"""Every candidate in order of cost, until enough have passed."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from reportgen.studies.design.costs import Costs
from reportgen.studies.design.judge import Judge
from reportgen.studies.design.space import Space

MOST_CANDIDATES = 10_000_000
MOST_CHECKS = 10_000
_CHUNKS = (2048, 65_536)
_AUDITED = 24
_CURVE_POINTS = 80


@dataclass(frozen=True)
class Sweep:
    complete: bool  # False if it ran out of real checks
    found: bool
    sound: bool  # False if a candidate that a screen rejected turned out to pass
    curve: tuple[tuple[float, float], ...]  # candidates ruled out, and the least cost still open


def sweep(judge: Judge, costs: Costs, wanted: int, progress: Callable[[int, int], None] | None = None) -> Sweep:
    """Leaves in `judge.checked` the `wanted` cheapest designs that pass, and the cheapest of each fibre."""
    space = judge.space
    prices = costs.of(np.ix_(*map(np.arange, space.shape))).ravel()
    order = np.argsort(prices, kind="stable")
    wants = _Wants(space, wanted)
    start, size, first = 0, _CHUNKS[0], None
    while start < len(order) and not wants.met:
        rows = space.rows(order[start : start + size])
        [waiting] = np.nonzero(wants.open(rows))
        waiting = waiting[judge.excess(rows[waiting]) == 0]
        while waiting.size:
            if len(judge.checked) >= MOST_CHECKS:
                return Sweep(False, False, True, ())
            place, waiting, known = int(waiting[0]), waiting[1:], len(judge.screens)
            if (checked := judge.check(rows[place])).passed:
                first = start + place if first is None else first
                wants.add(checked.row)
                waiting = waiting[wants.open(rows[waiting])]
            for screen in sorted(judge.screens[known:], key=lambda each: each.effort):
                waiting = waiting[screen.excess(rows[waiting]) == 0]
        start, size = start + size, min(2 * size, _CHUNKS[1])
        if progress:
            progress(min(start, len(order)), len(order))
    rejected = len(order) if first is None else first
    places = np.unique(np.linspace(0, min(rejected, len(order) - 1), _CURVE_POINTS).astype(int))
    curve = tuple(zip(places.astype(float).tolist(), prices[order[places]].tolist(), strict=True))
    return Sweep(True, first is not None, _audit(judge, order[:rejected]), curve)


def _audit(judge: Judge, rejected: Any) -> bool:
    """The real check of some that were ruled out: the dearest, which come nearest to passing, and some at random."""
    drawn = np.random.default_rng(0).choice(rejected, min(len(rejected), _AUDITED // 2), replace=False)
    rows = judge.space.rows(np.concatenate([rejected[-_AUDITED // 2 :], drawn]))
    return not any(judge.check(row, learning=False).passed for row in rows)


class _Wants:
    """Which candidates could still enter the results."""

    def __init__(self, space: Space, wanted: int) -> None:
        self.space, self.wanted = space, wanted
        self.designs: set[tuple[str, ...]] = set()
        # For each variable that offers fibres, the first option of the same fibre as each option.
        self.firsts = {at: np.array([*map(names.index, names)]) for at, names in space.fibre_choices.items()}
        mixes = product(*(np.unique(each).tolist() for each in self.firsts.values()))
        self.lacking = {mix: self._fibres(mix) for mix in mixes}

    def _fibres(self, mix: tuple[int, ...]) -> str:
        chosen = dict(zip(self.firsts, mix, strict=True))
        return self.space.fibres([chosen.get(at, 0) for at in range(len(self.space.shape))])

    def add(self, row: tuple[int, ...]) -> None:
        self.designs.add(tuple(self.space.choices(row).values()))
        self.lacking = {mix: name for mix, name in self.lacking.items() if name != self.space.fibres(row)}

    @property
    def met(self) -> bool:
        return len(self.designs) >= self.wanted and not self.lacking

    def open(self, rows: Any) -> Any:
        found = np.full(len(rows), len(self.designs) < self.wanted)
        for mix in self.lacking:
            same = (firsts[rows[:, at]] == first for (at, firsts), first in zip(self.firsts.items(), mix, strict=True))
            found |= np.all([*same], axis=0)
        return found
