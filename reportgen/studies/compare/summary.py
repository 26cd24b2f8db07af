"""A comparison in words and as JSON."""

from collections.abc import Iterable
from typing import Any

from reportgen.studies.compare.comparison import Comparison, Scored
from reportgen.studies.compare.scores import Scores, Spread
from reportgen.studies.compare.specimens import Skipped, Specimens
from reportgen.units.display import NO_VALUE

SCORE_HEADER = (
    "Model", "Rows", "Test/pred.", "SD", "Pred./test", "SD", "Over (%)", "MSE (%)", "AAE (%)", "Total error (%)",
)  # fmt: skip
DEFINITIONS = (
    "With t predicted and e measured: Test/pred. is the mean of e/t and Pred./test that of t/e, each with its sample "
    "standard deviation. Over is the share of rows with t above e. MSE is the mean of ((t − e)/e)², AAE the mean of "
    "|t − e|/e, and total error the sum of |t − e| over the sum of e. A prediction of zero leaves e/t undefined."
)


def score_row(model: Scored) -> tuple[str, ...]:
    start = (model.predictor.name, str(int(model.computed.sum())))
    if (scores := model.scores) is None:
        return start + (NO_VALUE,) * (len(SCORE_HEADER) - len(start))
    ratios = (*scores.test_over_predicted, *scores.predicted_over_test)
    errors = (f"{100 * each:.2f}" for each in (scores.mse, scores.aae, scores.total_error))
    shown = (NO_VALUE if each is None else f"{each:.3f}" for each in ratios)
    return (*start, *shown, f"{100 * scores.overestimated:.0f}", *errors)


def rows_text(count: int) -> str:
    return f"{count} row{'s' * (count != 1)}"


def by_reason(skipped: Iterable[Skipped]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for each in skipped:
        rows.setdefault(each.reason.rstrip("."), []).append(each.row)
    return rows


def _listed(rows: list[int]) -> str:
    """2-5, 9"""
    runs: list[list[int]] = []
    for row in rows:
        if runs and runs[-1][-1] == row - 1:
            runs[-1][1:] = [row]
        else:
            runs.append([row])
    return ", ".join("-".join(map(str, each)) for each in runs)


def accounting(specimens: Specimens, models: Iterable[Scored]) -> list[str]:
    """A line for every row that is not scored, and for use outside a stated range."""
    kept, dropped = len(specimens.rows), len(specimens.left_out)
    lines = [f"{specimens.file} has {rows_text(kept + dropped)}; the study keeps {kept}."]
    for reason, rows in by_reason(specimens.left_out).items():
        lines.append(f"Left out, {rows_text(len(rows))} ({reason}): {_listed(rows)}.")
    remarks: dict[str, list[str]] = {}
    for model in models:
        failed = by_reason(model.not_computed).items()
        found = [f"{rows_text(len(rows))} not computed ({reason}): {_listed(rows)}." for reason, rows in failed]
        found += [f"{rows_text(count)} scored, but flagged: {text}" for text, count in model.outside.items()]
        for remark in found:
            remarks.setdefault(remark, []).append(model.predictor.name)
    return lines + [f"{', '.join(names)}: {remark}" for remark, names in remarks.items()]


def scores_json(scores: Scores | None) -> dict[str, Any] | None:
    if scores is None:
        return None
    return {name: each._asdict() if isinstance(each, Spread) else each for name, each in scores._asdict().items()}


def rows_json(specimens: Specimens, model: Scored) -> dict[str, Any]:
    return {
        "computed": int(model.computed.sum()),
        "left_out": [each._asdict() for each in specimens.left_out],
        "not_computed": [each._asdict() for each in model.not_computed],
        "outside": [{"text": text, "rows": count} for text, count in model.outside.items()],
    }


def comparison_json(comparison: Comparison) -> dict[str, Any]:
    specimens, models = comparison.specimens, []
    for model in comparison.models:
        unit = model.predictor.value.kind.unit(comparison.study.spec.units)
        rows = zip(specimens.rows, specimens.labels, specimens.measured, model.predicted, model.computed, strict=True)
        models.append(
            {
                "name": model.predictor.name,
                "check": model.predictor.definition.id,
                "value": model.predictor.value.name,
                "unit": unit.spelling,
                "scores": scores_json(model.scores),
                **rows_json(specimens, model),
                "rows": [
                    {"row": row, "label": label, "measured": unit.from_base(test), "predicted": unit.from_base(found)}
                    for row, label, test, found, computed in rows
                    if computed
                ],
            }
        )
    return {"format": 1, "title": comparison.study.title, "models": models}
