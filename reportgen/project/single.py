"""One calculation, dressed as a project so that it prints and records like any other."""

from functools import partial

from reportgen.engine.result import Result
from reportgen.engine.sweep import plot_sweep, supplied_to
from reportgen.project.results import Entry, MemberResult, ProjectResult, Ref, Run, TitleBlock


def single_project(result: Result) -> ProjectResult:
    definition = result.definition
    entries = {
        name: Entry(name, definition.symbols[name], value, "typed" if name in definition.inputs else "override")
        for name, value in supplied_to(result).items()
    }
    member = MemberResult(
        id=definition.id,
        kind="calc",
        description=definition.title,
        edition=definition.edition,
        entries=entries,
        runs=(Run(result, {name: Ref(None, name) for name in entries}, result.limits),),
        exhibit_makers=tuple(partial(plot_sweep, sweep, result) for sweep in definition.figures),
    )
    heading = TitleBlock(
        name=f"{definition.title}, {definition.edition}", paper="Letter" if result.units == "US" else "A4"
    )
    return ProjectResult(heading, result.units, (member,))
