"""Teaching-learning-based optimisation (Rao, Savsani and Vakharia, 2011), on the option numbers of the variables."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from reportgen.studies.design.costs import Costs
from reportgen.studies.design.judge import Judge

POPULATION = 300
MOST_GENERATIONS = 200
PATIENCE = 25  # generations without a gain


class Classroom:
    """A learner that passes beats one that does not; then the cheaper wins, or the nearer to passing.

    Screens judge the class. The teacher, its best learner, always has the real check.
    """

    def __init__(
        self, judge: Judge, costs: Costs, allowed: Sequence[Any], population: int, random: np.random.Generator
    ) -> None:
        """`allowed` holds the option numbers that each variable may take."""
        self.judge, self.costs, self.allowed, self.random = judge, costs, allowed, random
        self.sizes = np.array([len(each) for each in allowed])
        self.screened: dict[tuple[int, ...], float] = {}
        self.places = random.random((population, len(allowed))) * self.sizes
        rows = self._rows(self.places)
        self.cost, self.excess = costs.of(rows.T), self._judged(rows)

    def run(self) -> list[float]:
        """The least cost that has passed, by generation; infinite until one has."""
        history = [self._best()]
        while len(history) <= MOST_GENERATIONS and (len(history) <= PATIENCE or history[-1] < history[-1 - PATIENCE]):
            self._teach()
            self._learn()
            history.append(self._best())
        return [np.inf if excess else cost for excess, cost in history]

    def confirm(self, wanted: int) -> None:
        """Give the real check to the cheapest that the screens let through, for the runners-up."""
        rows = np.array([row for row, excess in self.screened.items() if not excess]).reshape(-1, len(self.sizes))
        designs = set()
        for row in rows[np.argsort(self.costs.of(rows.T), kind="stable")][: 20 * wanted] if rows.size else ():
            if (checked := self.judge.check(row)).passed:
                designs.add(tuple(self.judge.space.choices(checked.row).values()))
            if len(designs) >= wanted:
                return

    def _teach(self) -> None:
        factor = self.random.integers(1, 3, (len(self.places), 1))
        pull = self.places[self._teacher()] - factor * self.places.mean(axis=0)
        self._offer(self.places + self.random.random(self.places.shape) * pull)

    def _learn(self) -> None:
        count = len(self.places)
        other = (np.arange(count) + self.random.integers(1, count, count)) % count
        better = self._beats(self.excess[other], self.cost[other])
        step = (self.places[other] - self.places) * np.where(better, 1, -1)[:, None]
        moved = self.places + self.random.random(self.places.shape) * step
        # As in Rao's own method, a learner that repeats another tries one variable afresh.
        repeats = np.setdiff1d(np.arange(count), np.unique(self._rows(self.places), axis=0, return_index=True)[1])
        which = self.random.integers(0, len(self.sizes), len(repeats))
        moved[repeats, which] = self.random.random(len(repeats)) * self.sizes[which]
        self._offer(moved)

    def _offer(self, places: Any) -> None:
        places = np.clip(places, 0, self.sizes - 1e-9)
        rows = self._rows(places)
        cost, excess = self.costs.of(rows.T), np.full(len(rows), np.inf)
        hopeful = (self.excess > 0) | (cost < self.cost)
        excess[hopeful] = self._judged(rows[hopeful])
        taken = self._beats(excess, cost)
        self.places[taken], self.cost[taken], self.excess[taken] = places[taken], cost[taken], excess[taken]

    def _beats(self, excess: Any, cost: Any) -> Any:
        return (excess < self.excess) | ((excess == self.excess) & (cost < self.cost))

    def _rows(self, places: Any) -> Any:
        return np.stack([each[at] for each, at in zip(self.allowed, places.astype(int).T, strict=True)], axis=1)

    def _judged(self, rows: Any) -> Any:
        keys = list(map(tuple, rows.tolist()))
        if new := [key for key in dict.fromkeys(keys) if key not in self.screened]:
            self.screened |= dict(zip(new, self.judge.excess(np.array(new)).tolist(), strict=True))
        return np.array([self.screened[key] for key in keys])

    def _teacher(self) -> int:
        while True:
            best = int(np.lexsort((self.cost, self.excess))[0])
            rows, known = self._rows(self.places), len(self.judge.screens)
            checked = self.judge.check(rows[best])
            if checked.passed or self.excess[best] > 0:
                return best
            if len(self.judge.screens) > known:
                self.screened = {row: excess for row, excess in self.screened.items() if excess}
            self.screened[checked.row] = self.excess[(rows == rows[best]).all(axis=1)] = checked.excess
            for screen in self.judge.screens[known:]:
                self.excess[self.excess == 0] = screen.excess(rows[self.excess == 0])

    def _best(self) -> tuple[float, float]:
        best = self._teacher()
        return float(self.excess[best]), float(self.cost[best])
