"""The real check of single candidates, and the screens that those checks leave behind for the rest."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.result import LimitResult
from reportgen.errors import InputError, Problem
from reportgen.project.check import check_part
from reportgen.project.results import MemberResult
from reportgen.studies.design.dependence import excerpt
from reportgen.studies.design.reach import Reach
from reportgen.studies.design.screen import NO_MEASURE, Screen, groups, likeness
from reportgen.studies.design.space import Row, Space

_PROBES = 300


class Checked(NamedTuple):
    """What is kept of a real check. A whole MemberResult is too large to keep for thousands."""

    row: Row
    passed: bool
    excess: float
    description: str = ""
    governing: LimitResult | None = None
    obstacles: tuple[tuple[LimitResult, str], ...] = ()  # each limit that fails or is not checked, with its case
    faults: tuple[str, ...] = ()
    refusal: tuple[Problem, ...] = ()


class Judge:
    def __init__(self, space: Space) -> None:
        self.space = space
        self.checked: dict[Row, Checked] = {}
        self.screens: list[Screen] = []
        self._filed: dict[frozenset[int], dict[int, list[Screen]]] = defaultdict(lambda: defaultdict(list))
        self._sorts: set[Any] = set()
        self._signatures: set[Any] = set()
        self._reserve: list[Screen] = []
        # A shared code only brings a screen and a candidate together; the screen compares them itself.
        self._hash = np.random.default_rng(0).integers(1, 2**40, len(space.shape))

    def start(self) -> Row:
        """A candidate that can be worked. If none is found, the fault is taken to lie in the file."""
        last = np.array(self.space.shape) - 1
        for row in (last // 2, last, 0 * last, *self.space.sample(_PROBES, np.random.default_rng(0))):
            if not (checked := self.check(row)).refusal:
                return checked.row
        raise InputError(*self.check(last // 2).refusal)

    def check(self, options: Iterable[int], learning: bool = True) -> Checked:
        row = tuple(map(int, options))
        if row not in self.checked:
            try:
                member, _ = check_part(self.space.project, self.space.candidate(row))
            except InputError as error:
                self.checked[row] = Checked(row, False, 100 * NO_MEASURE, refusal=error.problems)
                while self._reserve:  # a refusal leaves no chain to learn from, and one of these may explain it
                    self._file(self._reserve.pop())
            else:
                self.checked[row] = _kept(row, member)
                if learning:
                    self._learn(row, member)
        return self.checked[row]

    def _learn(self, row: Row, member: MemberResult) -> None:
        """A run becomes a screen if the candidate fails it, or if it is the first of its sort and quick to replay."""
        reach = Reach(self.space, row, member)
        classes = likeness(self.space, frozenset(), np.array([row])).tobytes()
        for at, run in enumerate(member.runs):
            definition = run.result.definition
            sort = (classes, definition.id, tuple(each.name for each in run.limits))
            failed = _stops(run.limits, bool(run.result.faults))
            if definition.advisory or not (failed or (sort not in self._sorts and (run.limits or definition.validity))):
                continue
            self._sorts.add(sort)
            chain = excerpt(member, at)
            if (held := reach.held(chain)) != reach.everything:
                screen = Screen(self.space, row, chain, held)
                (self._reserve.append if screen.iterates and not failed else self._file)(screen)

    def _file(self, screen: Screen) -> None:
        if screen.signature not in self._signatures:
            self._signatures.add(screen.signature)
            self.screens.append(screen)
            self._filed[screen.held][int(self._codes(screen.held, np.array([screen.origin]))[0])].append(screen)

    def _codes(self, held: frozenset[int], rows: Any) -> Any:
        like = likeness(self.space, held, rows)
        return like @ self._hash[: like.shape[1]]

    def _applying(self, rows: Any) -> Iterator[tuple[Screen, Any]]:
        for held in sorted(self._filed, key=len):
            filed = self._filed[held]
            for code, places in groups(self._codes(held, rows)):
                yield from ((each, places) for each in sorted(filed.get(code, ()), key=lambda each: each.effort))

    def excess(self, rows: Any, in_full: bool = False) -> Any:
        """Above 0 where a candidate must fail: by the first screen that rejects it or, `in_full`, by all."""
        found = np.zeros(len(rows))
        for screen, places in self._applying(rows):
            if (places := places if in_full else places[found[places] == 0]).size:
                found[places] += screen.excess(rows[places])
        return found


def _stops(limits: Iterable[LimitResult], faulted: bool) -> bool:
    return faulted or any(each.verdict in ("fail", "not-checked") for each in limits)


def _kept(row: Row, member: MemberResult) -> Checked:
    obstacles = tuple((limit, run.case) for run, limit in member.limits if _stops([limit], False))
    faults = tuple(
        f"{run.result.definition.title}, {each.symbol.name}: {each.reason}"
        for run in member.runs
        if run.counts
        for each in run.result.faults
    )
    overs = [min(abs((limit.utilization or np.inf) - 1), NO_MEASURE) for limit, _ in obstacles]
    passed = member.verdict == "pass"
    excess = 0.0 if passed else max(sum(overs) + NO_MEASURE * len(faults), 1e-9)
    governing = member.governing[1] if member.governing else None
    return Checked(row, passed, excess, member.description, governing, obstacles, faults)
