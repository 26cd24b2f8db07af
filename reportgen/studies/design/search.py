"""The search for one member, and what it finds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from reportgen.studies.design import exhaustive
from reportgen.studies.design.costs import Costs
from reportgen.studies.design.judge import Checked, Judge
from reportgen.studies.design.prices import Prices
from reportgen.studies.design.space import Row, Space
from reportgen.studies.design.teaching import POPULATION, School

RUNNERS_UP = 5
_SAMPLE = 20_000
_NEAREST = 30


@dataclass(frozen=True)
class Settings:
    heuristic: bool = False
    population: int = POPULATION
    seed: int = 1


class Design(NamedTuple):
    checked: Checked
    cost: float


@dataclass(frozen=True, eq=False)
class Outcome:
    space: Space
    costs: Costs
    settings: Settings
    exhaustive: bool
    proved: bool
    remark: str  # why an exhaustive search was not made, or proves nothing
    designs: tuple[Design, ...]  # the winner, then the runners-up; none if nothing passes
    by_fibre: dict[str, Design | None]
    nearest: Checked | None  # if nothing passes
    checks: int
    curves: dict[str, tuple[tuple[float, float], ...]]


def search(
    space: Space, prices: Prices, settings: Settings, progress: Callable[[int, int], None] | None = None
) -> Outcome:
    judge, costs = Judge(space), Costs(space, prices)
    judge.start()
    costs.require_prices()
    swept, remark = None, ""
    if space.size > exhaustive.MOST_CANDIDATES:
        remark = f"An exhaustive search takes at most {exhaustive.MOST_CANDIDATES:,} candidates."
    elif not settings.heuristic:
        swept = exhaustive.sweep(judge, costs, 1 + RUNNERS_UP, progress)
        if not swept.complete:
            swept, remark = None, f"The exhaustive search was given up after {exhaustive.MOST_CHECKS:,} full checks."
        elif not swept.sound:
            remark = "A candidate that was screened out passed its full check, so others may too. Please report this."
    curves = {"": swept.curve} if swept else dict(_teach(judge, costs, settings, progress))
    if not any(each.passed for each in judge.checked.values()):
        _approach(judge)
    passed = sorted(
        (Design(each, float(costs.of(row))) for row, each in judge.checked.items() if each.passed),
        key=lambda each: (each.cost, each.checked.row),
    )
    distinct: dict[Any, Design] = {}
    by_fibre: dict[str, Design | None] = {}
    for each in passed:
        distinct.setdefault(tuple(space.choices(each.checked.row).values()), each)
        by_fibre.setdefault(space.fibres(each.checked.row), each)
    by_fibre |= {name: None for name, _ in _classes(space) if name and name not in by_fibre}
    return Outcome(
        space=space,
        costs=costs,
        settings=settings,
        exhaustive=swept is not None,
        proved=swept is not None and swept.sound and bool(passed) == swept.found,
        remark=remark,
        designs=tuple(distinct.values())[: 1 + RUNNERS_UP],
        by_fibre=by_fibre if space.fibre_choices else {},
        nearest=None if passed else min(judge.checked.values(), key=lambda each: each.excess),
        checks=len(judge.checked),
        curves=curves,
    )


def _classes(space: Space) -> Iterator[tuple[str, list[Any]]]:
    """The options of a class for each fibre, so that each is searched as hard as the best; then any mix of them."""
    everything, choices = [np.arange(size) for size in space.shape], space.fibre_choices
    for fibre in dict.fromkeys(name for names in choices.values() for name in names):
        if all(fibre in names for names in choices.values()):
            only = {at: np.flatnonzero(np.array(names) == fibre) for at, names in choices.items()}
            yield fibre, [only.get(at, each) for at, each in enumerate(everything)]
    if len(choices) != 1:
        yield "", everything


def _teach(
    judge: Judge, costs: Costs, settings: Settings, progress: Callable[[int, int], None] | None
) -> Iterator[tuple[str, tuple[tuple[float, float], ...]]]:
    school, classes = School(judge, costs, settings.seed), dict(_classes(judge.space))
    histories = school.run(list(classes.values()), settings.population, progress)
    school.confirm(1 + RUNNERS_UP)
    for fibre, history in zip(classes, histories, strict=True):
        yield fibre, tuple((float(at), cost) for at, cost in enumerate(history) if np.isfinite(cost))


def _approach(judge: Judge) -> None:
    """Check the candidates that come nearest to passing, to learn what is in their way."""
    space = judge.space
    rows = space.sample(_SAMPLE, np.random.default_rng(0))
    centres: set[Row] = set()
    while True:
        for row in rows[np.argsort(judge.excess(rows, in_full=True), kind="stable")[:_NEAREST]]:
            judge.check(row)
        nearest = min(judge.checked.values(), key=lambda each: each.excess)
        if nearest.passed or nearest.row in centres:
            return
        centres.add(centre := nearest.row)
        rows = np.array([(*centre[:at], k, *centre[at + 1 :]) for at, n in enumerate(space.shape) for k in range(n)])
