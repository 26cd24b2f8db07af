"""The calibration that a study asks for, in words and as JSON."""

from typing import Any, NamedTuple

from reportgen.engine.definition import Symbol
from reportgen.studies.calibrate.factor import FoundFactor, find_factor
from reportgen.studies.calibrate.fit import Fitted, fit_constants
from reportgen.studies.calibrate.reliability import Simulated, reliability_index, simulate
from reportgen.studies.calibrate.sampling import describe
from reportgen.studies.compare.summary import SCORE_HEADER, accounting, rows_json, score_row, scores_json
from reportgen.studies.study_file import Study
from reportgen.units.display import format_number, format_value


class Outcome(NamedTuple):
    lines: list[str]
    table: list[tuple[str, ...]]  # the header first
    notes: list[str]
    warnings: list[str]
    data: dict[str, Any]


def calibrate(study: Study) -> Outcome:
    spec = study.spec
    if [spec.fit, spec.factor, spec.reliability].count(None) != 2:
        raise study.error("a study to calibrate has exactly one of: fit, factor, reliability.")
    if spec.fit:
        if spec.distributions:
            raise study.error("a fit does not use them. Remove them, or ask for a `factor`.", "distributions")
        outcome = _fit(study, fit_constants(study, spec.fit))
    elif spec.factor:
        outcome = _factor(study, find_factor(study, spec.factor))
    elif spec.reliability:
        outcome = _reliability(simulate(study, spec.reliability))
    stated = dict(spec.distributions)
    if spec.reliability and spec.reliability.model_error:
        stated["model_error"] = spec.reliability.model_error
    notes = [f"{describe(name, each)}." for name, each in stated.items()]
    notes.append(f"Seed {spec.seed:.0f}." + " The variables are independent." * (len(stated) > 1))
    warnings = [*map(str, study.warnings), *outcome.warnings]
    data = {"format": 1, "title": study.title, "seed": int(spec.seed), **outcome.data, "warnings": warnings}
    data |= {"distributions": {name: each.model_dump() for name, each in stated.items()}} if stated else {}
    return outcome._replace(notes=[*outcome.notes, *notes], warnings=warnings, data=data)


def _percent(share: float | None) -> str:
    return "undefined" if share is None else f"{100 * share:.2f}%"


def _against_tests(
    study: Study, found: Fitted | FoundFactor, values: list[tuple[Symbol, float]], lines: list[str], **data: Any
) -> Outcome:
    units, specimens = study.spec.units, found.subject.specimens
    constants = {
        symbol.name: {"value": symbol.kind.unit(units).from_base(value), "unit": symbol.kind.unit(units).spelling}
        for symbol, value in values
    }
    return Outcome(
        [*(f"{symbol.name} = {format_value(value, symbol.kind, units)}" for symbol, value in values), *lines],
        [SCORE_HEADER, score_row(found.after)],
        accounting(specimens, [found.after]),
        [*map(str, specimens.warnings), *found.warnings],
        {"constants": constants, **data, "scores": scores_json(found.after.scores)} | rows_json(specimens, found.after),
    )


def _fit(study: Study, fitted: Fitted) -> Outcome:
    line = (
        f"{fitted.objective}: {_percent(fitted.error)} fitted, {_percent(fitted.cross_validated)} cross-validated "
        f"in {fitted.folds} folds, {_percent(fitted.error_before)} before."
    )
    return _against_tests(
        study,
        fitted,
        [(each.symbol, value) for each, value in fitted.constants],
        [line],
        objective=fitted.objective,
        error=fitted.error,
        error_before=fitted.error_before,
        cross_validated_error=fitted.cross_validated,
        folds=fitted.folds,
    )


def _factor(study: Study, found: FoundFactor) -> Outcome:
    line = (
        f"The test falls below the prediction in {_percent(found.probability)} of samples "
        f"(target {_percent(found.target)}), with {found.samples} for each row."
    )
    values = [(found.factor.symbol, found.value)]
    return _against_tests(
        study, found, values, [line], probability=found.probability, target=found.target, samples=found.samples
    )


def _reliability(found: Simulated) -> Outcome:
    low, high = found.interval
    index, least, most = map(reliability_index, (found.probability, high, low))

    def shown(value: float | None) -> str:
        return "unbounded" if value is None else f"{value:.2f}"

    lines = [
        f"Member {found.member}. Limit state: {found.limit_state}",
        f"Failure probability {format_number(found.probability, 3)} ({found.failures} of {found.samples} samples; "
        f"95% interval {format_number(low, 3)} to {format_number(high, 3)}).",
        f"Reliability index {'not found' if index is None else shown(index)} "
        f"(95% interval {shown(least)} to {shown(most)}).",
    ]
    limits = {name: count / found.samples for name, count in found.by_limit.items()}
    table: list[tuple[str, ...]] = [(name, format_number(share, 3)) for name, share in limits.items()]
    data = {
        "member": found.member,
        "limit_state": found.limit_state,
        "samples": found.samples,
        "failures": found.failures,
        "probability": found.probability,
        "probability_interval": [low, high],
        "reliability_index": index,
        "reliability_index_interval": [least, most],
        "limits": limits,
    }
    notes = ["The sections and combinations are those that govern the member as designed."]
    return Outcome(lines, [("Limit", "Probability"), *table] if table else [], notes, list(found.warnings), data)
