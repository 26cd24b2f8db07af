"""How far predictions are from tests. Errors are fractions, and specimens run along the last axis."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

ERRORS: dict[str, Callable[[Any, Any], Any]] = {
    "mse": lambda predicted, measured: np.mean((predicted / measured - 1) ** 2, axis=-1),
    "aae": lambda predicted, measured: np.mean(abs(predicted / measured - 1), axis=-1),
    "total-error": lambda predicted, measured: np.sum(abs(predicted - measured), axis=-1) / np.sum(measured),
}


class Spread(NamedTuple):
    """None where it is undefined: one specimen has no SD, and a prediction of zero no ratio."""

    mean: float | None
    sd: float | None  # of the sample, with n - 1


class Scores(NamedTuple):
    test_over_predicted: Spread
    predicted_over_test: Spread
    overestimated: float  # the share of specimens whose prediction exceeds the test
    mse: float
    aae: float
    total_error: float


def score(predicted: Any, measured: Any) -> Scores:
    return Scores(
        _spread(measured / predicted) if (predicted > 0).all() else Spread(None, None),
        _spread(predicted / measured),
        float(np.mean(predicted > measured)),
        *(float(error(predicted, measured)) for error in ERRORS.values()),
    )


def _spread(ratios: Any) -> Spread:
    return Spread(float(ratios.mean()), float(ratios.std(ddof=1)) if ratios.size > 1 else None)
