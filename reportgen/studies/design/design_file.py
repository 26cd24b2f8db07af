"""A design file: a project file with `prices`, in which some inputs are marked as ranges or lists."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError, Problem
from reportgen.project.document import Part
from reportgen.project.files import Files
from reportgen.project.load import Project, kind_of, load_project
from reportgen.project.members import MEMBER_KINDS, member_model
from reportgen.reading.yaml_file import read_yaml
from reportgen.studies.design.prices import Prices, read_prices
from reportgen.studies.design.rewrite import rewritten
from reportgen.studies.design.space import Space
from reportgen.studies.design.variables import marks_in, read_variable

_MOST_VARIABLES = 24


@dataclass(frozen=True, eq=False)
class DesignFile:
    path: Path
    content: bytes
    project: Project
    prices: Prices
    spaces: tuple[Space, ...]


def as_project(path: Path, content: bytes) -> Project:
    """The project that `content` would be, if it stood at `path`."""
    files = Files.on_disk(path)
    files.used[files.main] = content
    return load_project(files)


def load_design(path: Path) -> DesignFile:
    content = Files.on_disk(path).read(path.name)
    document = read_yaml(content, path.name)
    top = Part.of(document, (), document.data)
    if not isinstance(top.data, dict):
        raise InputError(top.problem("this is not a project file. Start one with `reportgen new frp-beam`."))
    marked = [at for at, _ in marks_in({key: each for key, each in top.data.items() if key != "prices"})]
    stray = [at for at in marked if at[0] != "members" or len(at) < 3]
    if stray:
        message = "only a member's inputs can be varied. To vary a material, define each and list their names."
        raise InputError(*(top.problem(message, *at) for at in stray))
    project = as_project(path, rewritten(content, path.name, {}).content)
    if project.problems:
        raise InputError(*project.problems)
    if not marked:
        example = "h: {from: 400 mm, to: 800 mm, step: 50 mm} or material: {one_of: [A, B]}"
        raise InputError(top.problem(f"no input is marked for the search. Mark some, such as {example}.", "members"))
    spaces: list[Space] = []
    problems: list[Problem] = []
    for position in dict.fromkeys(int(at[1]) for at in marked):
        try:
            spaces.append(_space(project, position))
        except InputError as error:
            problems += error.problems
    try:
        prices = read_prices(Part.of(document, ("prices",), top.data.get("prices"), "prices"), project.materials)
    except InputError as error:
        raise InputError(*problems, *error.problems) from None
    if problems:
        raise InputError(*problems)
    return DesignFile(path, content, project, prices, tuple(spaces))


def _space(project: Project, position: int) -> Space:
    part = project.members[position]
    kind = kind_of(part, MEMBER_KINDS)
    context = {"materials": project.materials, "library": project.library, "units": project.units}
    variables = []
    problems: list[Problem] = []
    for path, mark in marks_in(part.data):
        try:
            variables.append(read_variable(part, path, mark, member_model(kind), context))
        except InputError as error:
            problems += error.problems
    if len(variables) > _MOST_VARIABLES:
        problems.append(part.problem(f"more than {_MOST_VARIABLES} inputs are marked. Fix some of them."))
    if problems:
        raise InputError(*problems)
    return Space(project, part, position, kind, tuple(variables))
