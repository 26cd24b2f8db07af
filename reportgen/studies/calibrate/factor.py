"""The factor at which a stated share of tests falls below the prediction, by Monte Carlo simulation."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.errors import InputError
from reportgen.studies.calibrate.constants import Bounded, Subject, bounded, subject_of
from reportgen.studies.calibrate.sampling import factors, sample_count
from reportgen.studies.compare.comparison import Scored
from reportgen.studies.compare.predictors import Predictor, symbol_in
from reportgen.studies.study_file import Factor, Study

_USUAL_SAMPLES = 1000  # for each specimen
_MOST_IN_ALL = 2_000_000  # all are held at once, so that every trial factor meets the same ones
_HALVINGS = 24


@dataclass(frozen=True, eq=False)
class FoundFactor:
    subject: Subject
    factor: Bounded
    value: float
    target: float
    probability: float  # at the value; never above the target
    samples: int  # for each specimen
    after: Scored
    warnings: tuple[str, ...]


def find_factor(study: Study, asked: Factor) -> FoundFactor:
    subject = subject_of(study)
    with study.blame("factor"):
        factor = bounded(subject, asked.name, asked.between)
    nominal = subject.at({asked.name: (factor.low + factor.high) / 2})
    if not nominal.computed.any():
        raise study.error(f"no row can be computed. In the first: {nominal.not_computed[0].reason}", "models", 0)
    predictor, measured = subject.predictor.only(nominal.computed), subject.specimens.measured[nominal.computed]
    samples = sample_count(study, _USUAL_SAMPLES, max(_MOST_IN_ALL // measured.size, 1))
    sampled = _sampled(study, nominal.predictor.only(nominal.computed), asked.name, samples)

    def predicted_at(value: float) -> Any:
        return predictor.predict(sampled | {asked.name: value})

    def probability(value: float) -> float:
        return float(np.mean(~(measured >= predicted_at(value))))  # a sample with no value counts against the model

    (least, safe), (most, unsafe) = sorted((probability(end), end) for end in (factor.low, factor.high))
    if not least <= asked.probability < most:
        message = f"over this range the probability runs from {least:.2%} to {most:.2%} only. Widen it."
        raise study.error(message, "factor", "between")
    for _ in range(_HALVINGS):
        middle = (safe + unsafe) / 2
        safe, unsafe = (middle, unsafe) if probability(middle) <= asked.probability else (safe, middle)
    warnings = []
    if lost := int(np.isnan(predicted_at(safe)).sum()):
        warnings.append(f"{lost} samples have no prediction, and count as overestimates.")
    if asked.probability * measured.size < 1:
        warnings.append(f"{measured.size} tests are too few to show this probability: it rests on the distributions.")
    after = subject.at({asked.name: safe})
    return FoundFactor(subject, factor, safe, asked.probability, probability(safe), samples, after, tuple(warnings))


def _sampled(study: Study, predictor: Predictor, factor: str, samples: int) -> dict[str, Any]:
    if not study.spec.distributions:
        raise study.error("it is missing. Say how at least one input varies.", "distributions")
    random, sampled = np.random.default_rng(int(study.spec.seed)), {}
    nominal = run_batch(predictor.definition, predictor.supplied).values
    for name, stated in study.spec.distributions.items():
        with study.blame("distributions", name):
            symbol = symbol_in(predictor.definition, name)
            if not symbol.kind.is_number or symbol.is_list or name == factor:
                raise InputError("only a single number, other than the factor, can have a distribution.")
            if np.isnan(nominal[name]).all():
                raise InputError("it has no nominal value. Give it as a column or under `inputs`.")
            # A step is fixed at its sampled value, which would cut it off from the factor and the other samples.
            if name not in predictor.definition.inputs and name not in predictor.supplied:
                raise InputError("it is a step of the check. Give the distribution to an input.")
        sampled[name] = nominal[name] * factors(stated, random, (samples, predictor.count))
    return sampled
