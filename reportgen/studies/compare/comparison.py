"""Every model of a study, scored."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from reportgen.errors import Problem
from reportgen.studies.compare.predictors import Predictor, bind
from reportgen.studies.compare.scores import Scores, score
from reportgen.studies.compare.specimens import Skipped, Specimens
from reportgen.studies.study_file import Study


@dataclass(frozen=True, eq=False)
class Scored:
    predictor: Predictor
    predicted: Any
    computed: Any  # a mask of the specimens that are scored
    not_computed: tuple[Skipped, ...]
    outside: Mapping[str, int]  # how many of those scored are outside each of the check's stated ranges
    scores: Scores | None  # None if no specimen is scored


@dataclass(frozen=True, eq=False)
class Comparison:
    study: Study
    specimens: Specimens
    models: tuple[Scored, ...]

    @property
    def warnings(self) -> tuple[Problem, ...]:
        return (*self.study.warnings, *self.specimens.warnings)


def compare(study: Study, table: Path | None = None) -> Comparison:
    """`table` stands in for the file that the study names."""
    specimens, predictors = bind(study, table)
    models = tuple(scored(each, specimens) for each in predictors)
    if not any(each.scores for each in models):
        raise study.error(f"no row can be computed. In the first: {models[0].not_computed[0].reason}", "models", 0)
    return Comparison(study, specimens, models)


def scored(predictor: Predictor, specimens: Specimens) -> Scored:
    predicted, measured = predictor.predict(), specimens.measured
    computed = np.isfinite(predicted) & (measured > 0)
    not_computed = tuple(
        Skipped(
            specimens.rows[at],
            specimens.labels[at],
            predictor.why_not(at) if measured[at] > 0 else "the measured value is blank or not above zero",
        )
        for at in np.flatnonzero(~computed).tolist()
    )
    outside = {text: count for text, mask in predictor.outside().items() if (count := int((mask & computed).sum()))}
    scores = score(predicted[computed], measured[computed]) if computed.any() else None
    return Scored(predictor, predicted, computed, not_computed, outside, scores)
