"""Checking a whole project."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TypeVar

from reportgen.errors import InputError, Problem
from reportgen.project.assemble import check_member
from reportgen.project.document import Part
from reportgen.project.fields import typed_fields
from reportgen.project.files import Files
from reportgen.project.load import Project, kind_of, load_project
from reportgen.project.materials import Material
from reportgen.project.members import MEMBER_KINDS, member_model
from reportgen.project.results import Entry, MaterialSummary, MemberResult, ProjectResult
from reportgen.project.spread import spread

Digest = TypeVar("Digest")


def check_project(path: Path) -> ProjectResult:
    return check_loaded(load_project(Files.on_disk(Path(path))))


def check_files(files: Mapping[str, bytes], only: Collection[str] | None = None) -> ProjectResult:
    """Check a project from `ProjectResult.files`: all its members, or those whose ids are in `only`."""
    return check_loaded(load_project(Files.in_memory(files)), only)


def check_loaded(project: Project, only: Collection[str] | None = None) -> ProjectResult:
    """Raises one InputError with every fault in the project."""
    parts = [part for part in project.members if only is None or _id_of(part) in only]
    members, warnings = _gather(project, [_attempt(project, lambda member: member, part) for part in parts])
    return ProjectResult(
        title_block=project.title_block,
        units=project.units,
        members=tuple(members),
        materials=tuple(_summary(each) for each in project.materials.values() if each is not None),
        assumptions=tuple(project.assumptions),
        warnings=warnings,
        files=project.files.used,
    )


def digest_members(
    project: Project, digest: Callable[[MemberResult], Digest]
) -> tuple[list[Digest], tuple[Problem, ...]]:
    """What `digest` keeps of each member, and the warnings. It uses every core, and holds no whole result."""
    return _gather(project, spread(partial(_attempt, project, digest), project.members))


def _attempt(
    project: Project, digest: Callable[[MemberResult], Digest], part: Part
) -> tuple[Digest, list[Problem]] | InputError:
    try:
        member, warnings = check_part(project, part)
    except InputError as error:
        return InputError(*error.problems)  # without the frames that its traceback would keep alive
    return digest(member), warnings


def _gather(
    project: Project, outcomes: list[tuple[Digest, list[Problem]] | InputError]
) -> tuple[list[Digest], tuple[Problem, ...]]:
    problems, warnings, digests = [*project.problems, *_repeated_ids(project)], list(project.warnings), []
    for outcome in outcomes:
        if isinstance(outcome, InputError):
            problems += outcome.problems
        else:
            digests.append(outcome[0])
            warnings += outcome[1]
    if problems:
        raise InputError(*sorted(dict.fromkeys(problems), key=lambda each: (each.file, each.line or 0)))
    return digests, tuple(dict.fromkeys(warnings))


def _id_of(part: Part) -> str | None:
    name = part.data.get("id") if isinstance(part.data, dict) else None
    return name if isinstance(name, str) else None


def _repeated_ids(project: Project) -> Iterator[Problem]:
    first_with_id: dict[str, Part] = {}
    for part in project.members:
        if (name := _id_of(part)) and (first := first_with_id.setdefault(name, part)) is not part:
            yield part.problem(f"this id is also used at {first.place(('id',))}. Rename one.", "id")


def check_part(project: Project, part: Part) -> tuple[MemberResult, list[Problem]]:
    """One member's result and warnings, from its plain data."""
    kind = kind_of(part, MEMBER_KINDS)
    context = {"materials": project.materials, "library": project.library, "units": project.units}
    member = Part(part.data | {"kind": kind}, part.label, part.place).validate(member_model(kind), context)
    if None in project.materials.values():
        raise InputError(*project.problems)  # nothing can be worked until the materials are mended
    try:
        result, warnings = check_member(member, project.library, project.units, project.imported.get(member.id))
    except InputError as error:
        raise InputError(*map(part.placed, error.problems)) from None
    return result, [part.placed(each) for each in warnings]


def _summary(material: Material) -> MaterialSummary:
    values = ((key, symbol, getattr(material, key)) for key, symbol in typed_fields(type(material)))
    entries = tuple(Entry(key, symbol, value) for key, symbol, value in values if value is not None)
    return MaterialSummary(material.name, material.kind, entries)
