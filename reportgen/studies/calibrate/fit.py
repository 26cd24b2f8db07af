"""Fitting constants by differential evolution, with a cross-validated error."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from reportgen.studies.calibrate.constants import Bounded, Subject, bounded, subject_of
from reportgen.studies.compare.comparison import Scored
from reportgen.studies.compare.predictors import Predictor
from reportgen.studies.compare.scores import ERRORS
from reportgen.studies.study_file import Fit, Study

_GENERATIONS = 1000
_PROBES = 32
_AT_BOUND = 1e-3  # of the range
_NO_VALUE = 1e6  # the error of constants that leave a row with no prediction


@dataclass(frozen=True, eq=False)
class Fitted:
    subject: Subject
    constants: tuple[tuple[Bounded, float], ...]
    objective: str
    error: float
    error_before: float | None  # with the check's own constants, on the same rows
    cross_validated: float | None  # None if a row that was held out had no prediction
    folds: int
    after: Scored
    warnings: tuple[str, ...]


def fit_constants(study: Study, fit: Fit) -> Fitted:
    subject, constants = subject_of(study), []
    for name, ends in fit.constants.items():
        with study.blame("fit", "constants", name):
            constants.append(bounded(subject, name, ends))
    if not constants:
        raise study.error("name a constant and its range, as in alpha: [0, 10].", "fit", "constants")
    random, names = np.random.default_rng(int(study.spec.seed)), [each.symbol.name for each in constants]
    usable = _usable_rows(study, subject, constants, random)
    predictor, measured = subject.predictor.only(usable), subject.specimens.measured[usable]
    if fit.folds < 2:
        raise study.error("give 2 or more.", "fit", "folds")
    folds, error_of = min(int(fit.folds), measured.size), ERRORS[fit.objective]

    best, converged = _search(predictor, measured, constants, fit.objective, random)
    fitted = dict(zip(names, best, strict=True))
    error = float(error_of(predictor.predict(fitted), measured))
    if not np.isfinite(error):
        raise study.error("no constants in these ranges give every row a value. Change the ranges.", "fit", "constants")
    held_out, fold_of = np.empty(measured.size), random.permutation(measured.size) % folds
    for fold in range(folds):
        held = fold_of == fold
        found, _ = _search(predictor.only(~held), measured[~held], constants, fit.objective, random)
        held_out[held] = predictor.only(held).predict(dict(zip(names, found, strict=True)))

    def error_if_known(predicted: Any) -> float | None:
        return float(error_of(predicted, measured)) if np.isfinite(predicted).all() else None

    warnings = [] if converged else [f"the search had not settled after {_GENERATIONS} generations."]
    for each, value in zip(constants, best, strict=True):
        if min(value - each.low, each.high - value) < _AT_BOUND * (each.high - each.low):
            warnings.append(f"{each.symbol.name} is at an end of its range, so a better value may lie beyond it.")
    return Fitted(
        subject=subject,
        constants=tuple(zip(constants, best, strict=True)),
        objective=fit.objective,
        error=error,
        error_before=error_if_known(predictor.predict()),
        cross_validated=error_if_known(held_out),
        folds=folds,
        after=subject.at(fitted),
        warnings=tuple(warnings),
    )


def _usable_rows(study: Study, subject: Subject, constants: Sequence[Bounded], random: np.random.Generator) -> Any:
    """The rows that some constants can predict. They stay fixed, so the search gains nothing by losing a hard one."""
    predictor = subject.predictor
    probes = {each.symbol.name: random.uniform(each.low, each.high, (_PROBES, 1)) for each in constants}
    predicted = predictor.predict(probes)
    usable = np.isfinite(predicted).any(axis=0) & (subject.specimens.measured > 0)
    if usable.sum() <= len(constants):
        skipped = subject.at({name: float(each[0, 0]) for name, each in probes.items()}).not_computed
        reason = f" In row {skipped[0].row}: {skipped[0].reason}" if skipped else " Add rows."
        raise study.error(f"a fit needs more rows than constants, and {usable.sum()} can be computed.{reason}", "fit")
    for name, values in probes.items():
        if np.array_equal(predictor.predict(probes | {name: values[::-1]}), predicted, equal_nan=True):
            message = f"it has no effect on {predictor.value.name} in any row. Remove it, or choose another model."
            raise study.error(message, "fit", "constants", name)
    return usable


def _search(
    predictor: Predictor, measured: Any, constants: Sequence[Bounded], objective: str, random: np.random.Generator
) -> tuple[list[float], bool]:
    from scipy.optimize import differential_evolution

    def errors(population: Any) -> Any:
        trial = {each.symbol.name: values[:, None] for each, values in zip(constants, population, strict=True)}
        return np.nan_to_num(ERRORS[objective](predictor.predict(trial), measured), nan=_NO_VALUE)

    # No polishing: absolute errors have no gradient at their minimum.
    found = differential_evolution(
        errors,
        [(each.low, each.high) for each in constants],
        maxiter=_GENERATIONS,
        popsize=max(15, 40 // len(constants)),
        recombination=0.9,
        tol=1e-5,
        atol=1e-8,
        seed=random,
        polish=False,
        vectorized=True,
        updating="deferred",
    )
    return found.x.tolist(), bool(found.success)
