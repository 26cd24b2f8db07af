"""A bracketed root, by Chandrupatla's method, for one float or a whole array at once.

scipy has the same method, but importing it would double the time of a `calc`.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

_ITERATIONS = 100
_WIDTH = 1e-14  # of the final bracket, relative to the root
_NUDGE = 1e-9  # an end where the formulas divide by zero moves inward by this share of the range
_RESIDUAL = 1e-8


def _where(condition: Any, chosen: Any, other: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, chosen, other)
    return chosen if condition else other


def _all(condition: Any) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def find_root(sides: Callable[[Any], tuple[Any, Any]], low: Any, high: Any) -> Any:
    """Where the two sides are equal; NaN where they do not cross in the range, or only jump past each other."""

    def gap(x: Any) -> Any:
        left, right = sides(x)
        return np.subtract(left, right)

    def end(x: Any, toward: Any) -> tuple[Any, Any]:
        found = gap(x)
        if _all(found == found):
            return x, found
        x = _where(found == found, x, x + _NUDGE * (toward - x))
        return x, gap(x)

    with np.errstate(all="ignore"):
        (a, fa), (b, fb) = end(np.add(low, 0.0), high), end(np.add(high, 0.0), low)
        span, scale = abs(b - a), np.minimum(abs(fa), abs(fb))
        done = ~(fa * fb < 0)
        root, t = _where(abs(fa) <= abs(fb), a, b), 0.5
        for iteration in range(_ITERATIONS):
            x = a + t * (b - a)
            fx = gap(x)
            if iteration == 0:
                scale = np.fmax(scale, abs(fx))
            same_side = (fx > 0) == (fa > 0)
            c, fc = _where(same_side, a, b), _where(same_side, fa, fb)
            b, fb = _where(same_side, b, a), _where(same_side, fb, fa)
            a, fa = x, fx
            root = _where(done, root, _where(abs(fb) < abs(fa), b, a))
            margin = _WIDTH * (abs(root) + 1e-6 * span) / abs(b - a)
            done = done | ~(margin < 0.5) | (fa == 0) | (fa != fa)
            if _all(done):
                break
            xi, ratio = (a - b) / (c - b), (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            t = _where((ratio**2 < xi) & ((1 - ratio) ** 2 < 1 - xi), quadratic, 0.5)
            t = _where(done, 0.5, _where(t < margin, margin, _where(t > 1 - margin, 1 - margin, t)))
        left, right = sides(root)
        balanced = abs(np.subtract(left, right)) <= _RESIDUAL * np.fmax(np.maximum(abs(left), abs(right)), scale)
        return _where(balanced & np.less_equal(low, high), root, np.nan)
