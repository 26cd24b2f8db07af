"""The searches as a PDF: for each member the winner, the runners-up, the fibres and the convergence."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any

from reportgen.engine.figures import Axis, Bars, Plot, Series
from reportgen.project.results import ProjectResult
from reportgen.report.figures.exhibit import exhibit
from reportgen.report.geometry import HALF_WIDTH
from reportgen.report.maths.pdf_image import EquationImages
from reportgen.report.merge import merge
from reportgen.report.pages import fill
from reportgen.report.pdf import title_frame
from reportgen.report.plan import Heading
from reportgen.report.typeset import Layout, require_pango
from reportgen.studies.design import summary
from reportgen.studies.design.search import Outcome
from reportgen.units.kinds import KINDS

_ROLES: tuple[Any, ...] = ("capacity", "demand", "before", "limit", "faint")


def design_pdf(project: ProjectResult, outcomes: Sequence[Outcome]) -> bytes:
    require_pango()
    frame, sheet = title_frame(project, "", "")
    members = [_member(each) for each in outcomes]
    images = EquationImages()
    body = fill("design.html", members=members, assumptions=project.assumptions, place=images.tag)
    headings = [Heading(1, each["title"], f"design-{at}") for at, each in enumerate(members, 1)]
    return merge([Layout(body, sheet, project.title_block, images).typeset(headings)], 0, frame)


def _member(outcome: Outcome) -> dict[str, Any]:
    figures: list[Bars | Plot | None] = [_fibre_bars(outcome), _convergence(outcome)]
    return {
        "title": f"{summary.member_id(outcome)}: least-cost design",
        "lines": [summary.headline(outcome), *summary.method(outcome)],
        "notes": summary.notes(outcome),
        # A design to a column, so that many variables still fit the page.
        "ranking": list(zip(*summary.ranking(outcome), strict=True)),
        "fibres": _blocks(summary.fibre_rows(outcome)),
        "bill": summary.bill_rows(outcome),
        "left_out": summary.LEFT_OUT,
        "ranges": [(each.label, _offered(each.options)) for each in outcome.space.variables],
        "prices": [(" ".join(filter(None, key)), each.text) for key, each in outcome.costs.prices.listed.items()],
        "figures": [exhibit(each, outcome.space.project.units, HALF_WIDTH) for each in figures if each],
    }


def _blocks(rows: summary.Rows, width: int = 6) -> list[Any]:
    return [list(zip(rows[0], *rows[at : at + width], strict=True)) for at in range(1, len(rows), width)]


def _offered(options: Sequence[str]) -> str:
    shown = options if len(options) <= 12 else [*options[:3], "…", options[-1]]
    return ", ".join(shown) + (f" ({len(options)} values)" if len(options) > 12 else "")


def _cost_axis(outcome: Outcome) -> Axis:
    return Axis(summary.cost_heading(outcome), KINDS["number"])


def _fibre_bars(outcome: Outcome) -> Bars | None:
    bars = tuple((name.capitalize(), each.cost) for name, each in outcome.by_fibre.items() if each)
    return Bars("Cost by fibre", _cost_axis(outcome), bars, "The cheapest that passes with each.") if bars else None


def _convergence(outcome: Outcome) -> Plot | None:
    curves = {name: tuple(zip(*points, strict=True)) for name, points in outcome.curves.items() if points}
    if not curves:
        return None
    if not outcome.exhaustive:
        lines = zip(curves.items(), cycle(_ROLES))
        series = tuple(Series(name.capitalize() or "Any material", x, y, role) for (name, (x, y)), role in lines)
        caption = "The cheapest design that has passed the full check."
        return Plot("Convergence", Axis("Generation", KINDS["count"]), _cost_axis(outcome), series, caption)
    counts, floor = curves[""]
    shares = tuple(each / outcome.space.size for each in counts)
    series = (Series("Least cost still open", shares, floor), Series("Winner", shares[-1:], floor[-1:], "point"))
    caption = "Candidates are taken from the cheapest up, so the first that passes is the optimum."
    return Plot("Convergence", Axis("Candidates ruled out", KINDS["percent"]), _cost_axis(outcome), series, caption)
