"""reportgen design"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen.cli.terminal import STATUS, progress_bar, show, show_json, show_table, warn
from reportgen.errors import InputError, Problem
from reportgen.output import write_atomically

if TYPE_CHECKING:
    from reportgen.studies.design.search import Outcome


def command(
    file: Annotated[Path, typer.Argument(help="A project file with prices, and inputs marked as ranges or lists.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The project file to write. By default, FILE-designed.yaml.")
    ] = None,
    report: Annotated[
        Path | None, typer.Option(help="The PDF of the search. By default, FILE-search.pdf; none with --json.")
    ] = None,
    heuristic: Annotated[
        bool, typer.Option("--heuristic", help="Search by teaching-learning, even where all could be tried.")
    ] = False,
    population: Annotated[int, typer.Option(min=4, max=100_000, help="Learners in that search.")] = 300,
    seed: Annotated[int, typer.Option(min=0, help="Seed of that search.")] = 1,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Find the cheapest design that passes, and write it as a project file."""
    from reportgen.studies.design.design_file import load_design
    from reportgen.studies.design.search import Settings, search
    from reportgen.studies.design.summary import outcome_json
    from reportgen.studies.design.winner import designed_project

    design = load_design(file)
    target = output or file.with_name(f"{file.stem}-designed.yaml")
    pages = report or (None if as_json else file.with_name(f"{file.stem}-search.pdf"))
    read = [file.parent / each for each in design.project.files.used]
    _require_new(target, "--output", (".yaml", ".yml"), read)
    if pages:
        _require_new(pages, "--report", (".pdf",), read)
    if len(read) > 1 and not target.parent.samefile(file.parent):
        message = "the project reads other files from its folder. Name a file in that folder."
        raise InputError(Problem(message, "--output", str(target)))
    outcomes = []
    for space in design.spaces:
        with progress_bar(f"Searching {space.part.label}") as progress:
            outcomes.append(search(space, design.prices, Settings(heuristic, population, seed), progress))
        if not as_json:
            _show(outcomes[-1])
    status, written = STATUS["fail"], {}
    if all(each.designs for each in outcomes):
        content, kept_comments, result = designed_project(design, outcomes)
        warn(result.warnings)
        warn([] if kept_comments else [f"{target} has lost the comments and the layout of {file}."])
        others = [each for each in result.members if each.verdict != "pass"]
        warn(f"member {each.id} has no marked input, and its verdict is: {each.verdict}." for each in others)
        write_atomically(target, content)
        status, written = STATUS[result.verdict], {"project": str(target)}
        if pages:
            from reportgen.studies.design.pages import design_pdf

            write_atomically(pages, design_pdf(result, outcomes))
            written["report"] = str(pages)
    if as_json:
        currency = design.prices.currency or None
        show_json({"written": written, "currency": currency, "members": [outcome_json(each) for each in outcomes]})
    else:
        show(f"Wrote {' and '.join(written.values())}" if written else "Nothing was written.")
    raise typer.Exit(status)


def _require_new(target: Path, option: str, suffixes: tuple[str, ...], read: list[Path]) -> None:
    """Before the search, so that a slip in the name costs no time."""
    if target.suffix.lower() not in suffixes:
        message = f"the name must end in {suffixes[0]}."
    elif target.is_dir() or not target.parent.is_dir():
        message = "name a file in a folder that exists."
    elif target.exists() and any(map(target.samefile, read)):
        message = "the design reads this file, and would lose it. Give another name."
    else:
        return
    raise InputError(Problem(message, option, str(target)))


def _show(outcome: "Outcome") -> None:
    from reportgen.studies.design import summary

    show("\n".join([f"{summary.member_id(outcome)}: {summary.headline(outcome)}", *summary.method(outcome)]))
    if not outcome.designs:
        show("\n  ".join([summary.nearest_text(outcome), *summary.obstacles(outcome)]) + "\n")
        return
    for rows in (summary.ranking(outcome), summary.fibre_rows(outcome), summary.bill_rows(outcome)):
        if len(rows) > 1:
            show()
            show_table(rows)
    show("\n".join(["", summary.LEFT_OUT, *summary.notes(outcome), ""]))
