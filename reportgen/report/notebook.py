"""One result as a fragment of HTML, for a notebook's output cell."""

from markupsafe import Markup

from reportgen.engine.result import Result
from reportgen.report.basis import evidence_row
from reportgen.report.geometry import EQUATION_WIDTH
from reportgen.report.html import embedded_fonts
from reportgen.report.pages import fill, inline_svg, stylesheet
from reportgen.report.tables import default_rows, fault_rows, limit_row, result_input_rows
from reportgen.report.working import result_working


def result_html(result: Result) -> str:
    body = fill(
        "result.html",
        result=result,
        inputs=result_input_rows(result),
        defaults=default_rows(result),
        limits=[limit_row(limit, result.units) for limit in result.limits] + fault_rows(result),
        rows=result_working(result, EQUATION_WIDTH),
        evidence=evidence_row(result.definition),
        place=inline_svg,
    )
    # Nested under one class, the rules leave the rest of the notebook alone.
    css = f"{embedded_fonts(body)}\n.reportgen {{ {stylesheet('package.css', 'notebook.css')} }}"
    return str(Markup('<style>{}</style><div class="reportgen">{}</div>').format(Markup(css), body))
