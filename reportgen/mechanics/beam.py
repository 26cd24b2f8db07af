"""Elastic analysis of a prismatic beam on rigid supports, by the three-moment equation.

Loads and deflections are positive downward, moments in sagging, and shear is the slope of the moment.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

End: TypeAlias = Literal["pinned", "fixed", "free"]
MOMENT, SHEAR, DEFLECTION, SLOPE = range(4)  # the rows of a response; the last two are times E I


class Load(NamedTuple):
    """A load within one span, placed from the span's left end: per length, or a point load if it has no length."""

    span: int
    start: float
    end: float
    size: float


class Stations(NamedTuple):
    span: Any
    x: Any  # from the span's left end
    past: Any  # whether a point load at this very place lies behind the station


@dataclass(frozen=True)
class Beam:
    """Only a cantilever has a free end: one span, fixed at the left."""

    spans: tuple[float, ...]
    left: End = "pinned"
    right: End = "pinned"

    @cached_property
    def supports(self) -> Any:
        """The place of each end of a span, from the left end of the beam."""
        return np.concatenate(([0.0], np.cumsum(self.spans)))

    def response(self, load: Load, at: Stations) -> Any:
        """Moment, shear, deflection and slope at each station, as four rows."""
        length = self.spans[load.span]
        own = _carried(load, at.x, at.past) * (at.span == load.span)
        moment_end, shear_end, bend_end, turn_end = _carried(load, np.array([length]), True)[:, 0]
        if self.right == "free":
            start_moment, start_shear, start_slope = shear_end * length - moment_end, -shear_end, 0.0
        else:
            lengths = np.array(self.spans)
            # The end slopes of the loaded span, were it simply supported.
            left_slope = -moment_end * length / 6 - bend_end / length
            right_slope = left_slope + moment_end * length / 2 + turn_end
            moments = self._support_moments(load.span, left_slope, right_slope)
            shears = np.diff(moments) / lengths
            slopes = (2 * moments[:-1] + moments[1:]) * lengths / 6
            shears[load.span] -= moment_end / length
            slopes[load.span] += left_slope
            start_moment, start_shear, start_slope = moments[at.span], shears[at.span], slopes[at.span]
        x = at.x
        own[MOMENT] += start_moment + start_shear * x
        own[SHEAR] += start_shear
        own[DEFLECTION] += x * (start_slope - x * (start_moment / 2 + x * start_shear / 6))
        own[SLOPE] += start_slope - x * (start_moment + x * start_shear / 2)
        return own

    def _support_moments(self, span: int, left_slope: float, right_slope: float) -> Any:
        count = len(self.spans) + 1
        moments, kinks = np.zeros(count), np.zeros(count)
        held = slice(int(self.left == "pinned"), count - int(self.right == "pinned"))
        if held.stop > held.start:
            kinks[span], kinks[span + 1] = -left_slope, right_slope
            moments[held] = np.linalg.solve(self._flexibility[held, held], kinks[held])
        return moments

    @cached_property
    def _flexibility(self) -> Any:
        lengths = np.array(self.spans)
        beside = np.diag(lengths / 6, 1)
        return np.diag((np.append(lengths, 0) + np.append(0, lengths)) / 3) + beside + beside.T


def _carried(load: Load, x: Any, past: Any) -> Any:
    """The response to the load alone, from a left end with no force, moment or slope (Macaulay's brackets)."""
    near = np.maximum(x - load.start, 0.0)
    if load.end == load.start:
        passed = (x > load.start) | ((x == load.start) & past)
        return load.size * np.array([-near, -1.0 * passed, near**3 / 6, near**2 / 2])
    far = np.maximum(x - load.end, 0.0)
    near2, far2 = near * near, far * far
    rows = [(far2 - near2) / 2, far - near, (near2 * near2 - far2 * far2) / 24, (near2 * near - far2 * far) / 6]
    return load.size * np.array(rows)


def turning_points(values: Any, slopes: Any, at: Stations) -> tuple[Any, Any, Any, Any]:
    """Where each row of `values` peaks between two stations: the row, the station before, the place and the value.

    Exact for a moment if every edge of a load is a station, since the shear is then linear between them.
    """
    step = np.diff(at.x)
    row, before = np.nonzero((slopes[:, :-1] * slopes[:, 1:] < 0) & (step > 0))
    first, second = slopes[row, before], slopes[row, before + 1]
    reach = step[before] * first / (first - second)
    # Hermite's cubic through both stations, written for the place where the slope's chord is zero.
    share, rise = reach / step[before], values[row, before + 1] - values[row, before]
    beyond_parabola = (rise - (first + second) * step[before] / 2) * share**2 * (3 - 2 * share)
    return row, before, at.x[before] + reach, values[row, before] + first * reach / 2 + beyond_parabola


def inflection_points(moments: Any, shears: Any, at: Stations) -> tuple[Any, Any, Any, Any]:
    """Where each row's moment changes sign between two stations: the row, the station before, the place, the shear."""
    step = np.diff(at.x)
    row, before = np.nonzero((moments[:, :-1] * moments[:, 1:] < 0) & (step > 0))
    moment, shear = moments[row, before], shears[row, before]
    load = (shear - shears[row, before + 1]) / step[before]
    there = -np.sign(moment) * np.sqrt(np.maximum(shear**2 + 2 * load * moment, 0.0))
    with np.errstate(divide="ignore", invalid="ignore"):
        reach = np.clip(-2 * moment / (shear + there), 0.0, step[before])
    return row, before, at.x[before] + reach, there
