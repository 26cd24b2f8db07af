"""Teaching-learning-based optimisation (Rao, Savsani and Vakharia, 2011), on the option numbers of the variables."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from reportgen.studies.design.costs import Costs
from reportgen.studies.design.judge import Judge
from reportgen.studies.design.space import Row

POPULATION = 300
_MOST_GENERATIONS = 200
_PATIENCE = 25  # generations without a gain


class School:
    """Classes that move in step, since a replay of many candidates takes hardly longer than one of a few."""

    def __init__(self, judge: Judge, costs: Costs, seed: int) -> None:
        self.judge, self.costs, self.random = judge, costs, np.random.default_rng(seed)
        self._screened: dict[Row, float] = {}

    def run(
        self, classes: Sequence[Sequence[Any]], population: int, progress: Callable[[int, int], None] | None
    ) -> list[list[float]]:
        """For each class the least cost that has passed, by generation; infinite until one has.

        A class is given as the option numbers that each variable may take in it.
        """
        rooms = [_Class(self, allowed, population) for allowed in classes]
        histories = {room: [room.best()] for room in rooms}
        for generation in range(1, _MOST_GENERATIONS + 1):
            for phase in (_Class.taught, _Class.compared):
                offers = [room.hopeful(phase(room)) for room in rooms]
                self.excess(np.concatenate([room.rows(each) for room, (_, each) in zip(rooms, offers, strict=True)]))
                for room, offer in zip(rooms, offers, strict=True):
                    room.keep_gains(*offer)
            for room in rooms:
                histories[room].append(room.best())
            if progress:
                progress(generation, _MOST_GENERATIONS)
            if generation >= _PATIENCE:
                rooms = [room for room in rooms if histories[room][-1] < histories[room][-1 - _PATIENCE]]
            if not rooms:
                break
        return [[np.inf if excess else cost for excess, cost in each] for each in histories.values()]

    def excess(self, rows: Any) -> Any:
        keys = list(map(tuple, rows.tolist()))
        if new := [key for key in dict.fromkeys(keys) if key not in self._screened]:
            self._screened |= dict(zip(new, self.judge.excess(np.array(new)).tolist(), strict=True))
        return np.array([self._screened[key] for key in keys])

    def passes(self, row: Any) -> bool:
        """The real check. What it teaches the screens puts every earlier pass of theirs in doubt."""
        known, checked = len(self.judge.screens), self.judge.check(row)
        if not checked.passed:
            if len(self.judge.screens) > known:
                self._screened = {row: excess for row, excess in self._screened.items() if excess}
            self._screened[checked.row] = checked.excess
        return checked.passed

    def confirm(self, wanted: int) -> None:
        """Give the real check to the cheapest that the screens let through, for the runners-up."""
        rows = np.array([row for row, excess in self._screened.items() if not excess])
        designs = set()
        for row in rows[np.argsort(self.costs.of(rows.T), kind="stable")][: 20 * wanted] if rows.size else ():
            if (checked := self.judge.check(row)).passed:
                designs.add(tuple(self.judge.space.choices(checked.row).values()))
            if len(designs) >= wanted:
                return


class _Class:
    """A learner that passes beats one that does not; then the cheaper wins, or the nearer to passing.

    Screens judge the class. The teacher, its best learner, always has the real check.
    """

    def __init__(self, school: School, allowed: Sequence[Any], population: int) -> None:
        self.school, self.allowed, self.random = school, allowed, school.random
        self.sizes = np.array([len(each) for each in allowed])
        self.places = self.random.random((population, len(allowed))) * self.sizes
        rows = self.rows(self.places)
        self.cost, self.excess = school.costs.of(rows.T), school.excess(rows)

    def rows(self, places: Any) -> Any:
        return np.stack([each[at] for each, at in zip(self.allowed, places.astype(int).T, strict=True)], axis=1)

    def taught(self) -> Any:
        factor = self.random.integers(1, 3, (len(self.places), 1))
        pull = self.places[self._teacher()] - factor * self.places.mean(axis=0)
        return self.places + self.random.random(self.places.shape) * pull

    def compared(self) -> Any:
        """Each moves toward a better classmate, or away from a worse one."""
        count = len(self.places)
        other = (np.arange(count) + self.random.integers(1, count, count)) % count
        better = _beats(self.excess[other], self.cost[other], self.excess, self.cost)
        step = (self.places[other] - self.places) * np.where(better, 1, -1)[:, None]
        moved = self.places + self.random.random(self.places.shape) * step
        # Options are few, so a class soon agrees. A learner that repeats another tries one variable afresh.
        repeats = np.setdiff1d(np.arange(count), np.unique(self.rows(self.places), axis=0, return_index=True)[1])
        which = self.random.integers(0, len(self.sizes), len(repeats))
        moved[repeats, which] = self.random.random(len(repeats)) * self.sizes[which]
        return moved

    def hopeful(self, places: Any) -> tuple[Any, Any]:
        """The learners that may gain by their move, and their new places."""
        places = np.clip(places, 0, self.sizes - 1e-9)
        [who] = np.nonzero((self.excess > 0) | (self.school.costs.of(self.rows(places).T) < self.cost))
        return who, places[who]

    def keep_gains(self, who: Any, places: Any) -> None:
        rows = self.rows(places)
        excess, cost = self.school.excess(rows), self.school.costs.of(rows.T)
        gain = _beats(excess, cost, self.excess[who], self.cost[who])
        self.places[who[gain]], self.cost[who[gain]], self.excess[who[gain]] = places[gain], cost[gain], excess[gain]

    def best(self) -> tuple[float, float]:
        best = self._teacher()
        return float(self.excess[best]), float(self.cost[best])

    def _teacher(self) -> int:
        rows = self.rows(self.places)
        while True:
            best = int(np.lexsort((self.cost, self.excess))[0])
            if self.excess[best] > 0 or self.school.passes(rows[best]):
                return best
            self.excess = self.school.excess(rows)


def _beats(excess: Any, cost: Any, other_excess: Any, other_cost: Any) -> Any:
    return (excess < other_excess) | ((excess == other_excess) & (cost < other_cost))
