"""reportgen list"""

from typing import Annotated

import typer

from reportgen.cli.terminal import show, show_json, show_table
from reportgen.engine.library import packaged
from reportgen.report.coverage import coverage, coverage_page


def command(
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    markdown: Annotated[bool, typer.Option("--markdown", help="Print the coverage page of the manual.")] = False,
) -> None:
    """List the checks, with the evidence for their formulas and clause numbers."""
    editions = coverage(packaged())
    if markdown:
        print(coverage_page(editions), end="")
    elif as_json:
        checks = [
            {"id": each.id, "title": each.title, "edition": each.edition, "evidence": vars(each.evidence)}
            for definitions in editions.values()
            for each in definitions
        ]
        show_json({"format": 1, "checks": checks})
    else:
        for edition, definitions in editions.items():
            show(edition.title)
            rows = [(each.id, each.title, each.evidence.formulas, each.evidence.clauses) for each in definitions]
            show_table([("Check", "", "Formulas", "Clause numbers"), *rows])
            show(f"  Not covered: {'; '.join(edition.not_covered)}\n" if edition.not_covered else "")
        show("No check was compared with the standard itself. `reportgen explain CHECK` gives the details.")
