"""A comparison as a PDF: the scores, what they rest on, and a parity plot for each model."""

from reportgen.engine.figures import Axis, Plot, Series
from reportgen.project.results import ProjectResult, TitleBlock
from reportgen.report.figures.exhibit import exhibit
from reportgen.report.geometry import HALF_WIDTH
from reportgen.report.maths.pdf_image import EquationImages
from reportgen.report.merge import merge
from reportgen.report.pages import fill
from reportgen.report.pdf import title_frame
from reportgen.report.plan import Heading
from reportgen.report.typeset import Layout, require_pango
from reportgen.studies.compare.comparison import Comparison, Scored
from reportgen.studies.compare.summary import DEFINITIONS, SCORE_HEADER, accounting, rows_text, score_row


def comparison_pdf(comparison: Comparison) -> bytes:
    require_pango()
    study, units = comparison.study, comparison.study.spec.units
    block = TitleBlock(name=study.title, paper="Letter" if units == "US" else "A4")
    frame, sheet = title_frame(ProjectResult(block, units, ()), "", "")
    plots = [exhibit(parity_plot(comparison, each), units, HALF_WIDTH) for each in comparison.models if each.scores]
    images = EquationImages()
    body = fill(
        "study.html",
        title=study.title,
        source=study.spec.tests.source if study.spec.tests else "",
        warnings=[str(each) for each in comparison.warnings],
        header=SCORE_HEADER,
        rows=[score_row(each) for each in comparison.models],
        definitions=DEFINITIONS,
        basis=_basis(comparison),
        accounting=accounting(comparison.specimens, comparison.models),
        plots=plots,
        place=images.tag,
    )
    headings = [Heading(1, title, title.split()[0].lower()) for title in ("Scores", "Parity plots", "Basis")]
    return merge([Layout(body, sheet, block, images).typeset(headings)], 0, frame)


def parity_plot(comparison: Comparison, model: Scored) -> Plot:
    measured, predicted = comparison.specimens.measured[model.computed], model.predicted[model.computed]
    # Every plot shares its range, so that they can be compared by eye.
    top = max(float(max(each.predicted[each.computed].max(initial=0), measured.max())) for each in comparison.models)
    value = model.predictor.value
    series = (
        Series("Prediction equals test", (0.0, top), (0.0, top), "demand"),
        Series("20% either way", (0.0, top), (0.0, 0.8 * top), "faint"),
        Series("", (0.0, top / 1.2), (0.0, top), "faint"),
        Series("", tuple(measured.tolist()), tuple(predicted.tolist()), "point"),
    )
    axes = Axis("Test", value.kind), Axis("Prediction", value.kind)
    return Plot(model.predictor.name, *axes, series, f"{value.text}, {rows_text(measured.size)}.")


def _basis(comparison: Comparison) -> list[str]:
    """The study's own settings, so that the pages can be read without its file."""
    spec, lines = comparison.study.spec, []

    def listed(values: dict[str, object]) -> str:
        return "; ".join(f"{name} = {value}" for name, value in values.items())

    if spec.tests:
        columns = {name: f"{c.column} ({c.unit})" if c.unit else c.column for name, c in spec.tests.columns.items()}
        lines += [f"From the table: {listed({**columns, **spec.tests.derived})}. Measured: {spec.tests.measured}."]
    lines += [f"For every model: {listed(spec.inputs)}."] if spec.inputs else []
    for entry in spec.models:
        definition = comparison.study.library.definition(entry.check, spec.units)
        given = f", with {listed(entry.inputs)}" if entry.inputs else ""
        line = f"{entry.value} of {entry.check} ({definition.title}, {definition.constants} constants){given}."
        lines.append(f"{entry.name}: {line}" if entry.name else line)
    return lines
