"""A loaded span as the analysis sees it: its stations, and the response of each load case on each span."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from reportgen.mechanics.beam import Beam, Load, Stations
from reportgen.project.chain import Binding
from reportgen.project.worksheet import Scope

DIVISIONS = 40  # of each span; even, so that midspan is a station
_GRID = np.arange(DIVISIONS + 1) / DIVISIONS


class Placed(NamedTuple):
    """A point or partial load, placed from the left end of the member."""

    case: str
    name: str
    start: float
    end: float
    size: float


@dataclass(frozen=True)
class Layout:
    beam: Beam
    lengths: list[Binding]
    uniform: Scope  # by load case, the load per length over the whole member
    placed: tuple[Placed, ...]
    depth: Scope  # d and h, if shear may be taken at a distance from the supports

    @property
    def cantilever(self) -> bool:
        return self.beam.right == "free"

    @cached_property
    def determinate(self) -> bool:
        return len(self.beam.spans) == 1 and (self.cantilever or self.beam.left == self.beam.right == "pinned")

    @cached_property
    def plain(self) -> bool:
        """A simple span or a cantilever under uniform load, which is worked in closed form."""
        return self.determinate and not self.placed

    @cached_property
    def cases(self) -> list[str]:
        return list(dict.fromkeys([*self.uniform, *(each.case for each in self.placed)]))

    @cached_property
    def pieces(self) -> list[tuple[str, Load]]:
        """The placed loads with their cases, cut at the supports."""
        return [(each.case, piece) for each in self.placed for piece in self._cut(each)]

    def _cut(self, load: Placed) -> Iterator[Load]:
        supports = self.beam.supports
        for span, length in enumerate(self.beam.spans):
            left, right = supports[span], supports[span + 1]
            start, end = max(load.start, left), min(load.end, right)
            if end > start or (load.start == load.end and left < load.start <= right):
                start, end = (length if each == right else each - left for each in (start, end))
                yield Load(span, start, end, load.size)

    def stations(self, reach: float) -> tuple[Stations, Any]:
        """The stations, and their `unit_responses`. Members of one geometry share both."""
        return _stations(self.beam, tuple(load[:3] for _, load in self.pieces), reach)

    def placed_responses(self, case: str, at: Stations) -> Any:
        """The response to one case's point and partial loads on each span in turn."""
        found = np.zeros((len(self.beam.spans), 4, len(at.x)))
        for load in (load for named, load in self.pieces if named == case):
            found[load.span] += self.beam.response(load, at)
        return found

    def clear_ends(self, span: int, reach: float) -> tuple[bool, bool]:
        """Whether shear may be taken `reach` from the left and the right support of a span, as far as its loads go.

        A partial load that starts or stops near a support acts much as a point load there.
        """
        length = self.beam.spans[span]
        if not 0 < reach < (length if self.cantilever else length / 2):
            return False, False
        edges = [
            (edge, reach if each.start == each.end else 2 * reach)
            for _, each in self.pieces
            if each.span == span
            for edge in (each.start, each.end)
        ]
        left = not any(0 < edge <= zone for edge, zone in edges)
        return left, not self.cantilever and not any(length - zone <= edge < length for edge, zone in edges)


@lru_cache(maxsize=32)
def _stations(beam: Beam, loads: tuple[tuple[int, float, float], ...], reach: float) -> tuple[Stations, Any]:
    """A grid, each edge of a load, both sides of each point load, and the sections `reach` from the supports."""
    found = []
    for span, length in enumerate(beam.spans):
        extents = [(start, end) for within, start, end in loads if within == span]
        marks = [edge for each in extents for edge in each]
        marks += [reach, length - reach] if 0 < reach < length else []
        places = {(x, x < length) for x in (*(_GRID * length).tolist(), *marks)}
        places |= {(start, False) for start, end in extents if start == end}
        found += [(span, *each) for each in sorted(places)]
    at = Stations(*map(np.array, zip(*found, strict=True)))
    unit = unit_responses(beam, at)
    for shared in (*at, unit):
        shared.flags.writeable = False
    return at, unit


def unit_responses(beam: Beam, at: Stations) -> Any:
    """The response to a unit load per length on each span in turn."""
    return np.array([beam.response(Load(span, 0.0, length, 1.0), at) for span, length in enumerate(beam.spans)])
