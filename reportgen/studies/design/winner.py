"""The project file that holds the winners, checked as it will be read."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.project.check import check_loaded
from reportgen.project.results import ProjectResult
from reportgen.studies.design.design_file import DesignFile, as_project
from reportgen.studies.design.rewrite import rewritten
from reportgen.studies.design.search import Outcome


class Designed(NamedTuple):
    content: bytes
    kept_comments: bool
    result: ProjectResult


def designed_project(design: DesignFile, outcomes: Sequence[Outcome]) -> Designed:
    values = {
        ("members", outcome.space.position, *variable.path): variable.options[at]
        for outcome in outcomes
        for variable, at in zip(outcome.space.variables, outcome.designs[0].checked.row, strict=True)
    }
    content, kept_comments = rewritten(design.content, design.path.name, values)
    result = check_loaded(as_project(design.path, content))
    if any(result.members[each.space.position].verdict != "pass" for each in outcomes):
        raise RuntimeError("a winner does not pass as it is written")
    return Designed(content, kept_comments, result)
