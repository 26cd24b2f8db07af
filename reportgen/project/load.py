"""Reading a project file. Members stay plain data until each is checked."""

import gc
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import Field

from reportgen import limits
from reportgen.engine.library import Library, packaged
from reportgen.engine.supplied import doubts_about, read_choice
from reportgen.errors import InputError, Problem, suggest
from reportgen.project.document import Part
from reportgen.project.fields import Model, Typed, typed_fields
from reportgen.project.files import Files
from reportgen.project.force_tables import import_forces
from reportgen.project.materials import MATERIAL_KINDS, Material
from reportgen.project.results import TitleBlock
from reportgen.project.schedules import scheduled_members
from reportgen.project.worksheet import Worksheet
from reportgen.reading.yaml_file import Document, read_yaml
from reportgen.units.registry import System

FORMAT = "1"
# Keys that may stand at the top of the file, for every member that does not have its own.
SHARED_KEYS = ("code", "combinations")


class Heading(Model):
    name: str
    number: str | None = None
    client: str | None = None
    location: str | None = None
    revision: str | None = None
    date: str | None = None
    prepared_by: str | None = None
    checked_by: str | None = None
    firm: str | None = None
    logo: str | None = Field(None, description="A PNG, JPEG or SVG file in the project's folder")
    paper: Annotated[str | None, Typed("text", "Paper size", choices=("A4", "Letter"))] = None


class ProjectFile(Model):
    format: str
    project: Heading
    units: Annotated[System, Typed("text", "Display units, and ACI's set of constants", choices=("SI", "US"))]
    code: str | None = None
    combinations: Any = None
    assumptions: list[str] = Field(default_factory=list, description="Printed in the design basis")
    checks: str | None = Field(None, description="A folder of the project's own checks")
    materials: dict[str, Any]
    members: list[Any] = Field(default_factory=list)
    schedules: list[Any] = Field(default_factory=list, description="Tables with one member in each row")
    force_tables: list[Any] = Field(default_factory=list, description="Forces exported from an analysis program")


@dataclass
class Project:
    """`problems` holds the faults found so far, so that they can be reported together with those of the members."""

    files: Files
    document: Document
    library: Library = field(default_factory=packaged)
    title_block: TitleBlock = field(default_factory=TitleBlock)
    units: System = "SI"
    materials: dict[str, Material | None] = field(default_factory=dict)  # None for one with faults
    members: list[Part] = field(default_factory=list)
    # By member id: adds to its worksheet what its imported forces leave unproved.
    imported: dict[str, Callable[[Worksheet], None]] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @contextmanager
    def collecting(self, part: Part, key: str = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems += map(part.placed, error.at(key).problems)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Loading makes millions of objects and no cycles. Rescanning them would make time grow faster than the rows."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def load_project(files: Files) -> Project:
    document = read_yaml(files.read(files.main), files.main)
    top = Part.of(document, (), document.data)
    if not isinstance(top.data, dict):
        raise InputError(top.problem("this is not a project file. Start one with `reportgen new frp-beam`."))
    if top.data.get("format", FORMAT) != FORMAT:
        raise InputError(top.problem(f"this version reads format {FORMAT} only. Upgrade reportgen.", "format"))
    if "prices" in top.data:
        raise InputError(top.problem("a file with prices is a design search. Run `reportgen design` on it.", "prices"))
    project = Project(files, document, warnings=list(document.warnings))
    with project.collecting(top):
        _read_heading(project, top.validate(ProjectFile), top)
    if isinstance(folder := top.data.get("checks"), str):
        with project.collecting(top, "checks"):
            project.library = Library(files.read_folder(folder, ".yaml"), files.key(folder))
        for check_id in project.library.own_check_ids():
            with project.collecting(top, "checks"):
                for units in ("SI", "US"):
                    project.library.definition(check_id, units)
    if isinstance(materials := top.data.get("materials"), dict):
        for name, data in materials.items():
            part = Part.of(document, ("materials", name), data, f"material {name}")
            project.materials[name] = None
            with project.collecting(part):
                project.materials[name] = _read_material(project, name, part)
    _read_members(project, top)
    return project


def _items(document: Document, key: str, noun: str) -> list[Part]:
    listed = document.data.get(key)
    if not isinstance(listed, list):
        return []
    return [Part.of(document, (key, at), data, f"{noun} {at + 1}") for at, data in enumerate(listed)]


def _read_members(project: Project, top: Part) -> None:
    members = _items(project.document, "members", "member")
    for schedule in _items(project.document, "schedules", "schedule"):
        with project.collecting(schedule):
            rows, warnings = scheduled_members(schedule, project.files)
            members += rows
            project.warnings += warnings
    if len(members) > limits.MEMBERS:
        raise InputError(top.problem(f"the project has more than {limits.MEMBERS:,} members. Split it.", "members"))
    if not members and not project.problems:
        project.problems.append(top.problem("there is no member to check. Add one.", "members"))
    project.members = [_completed(member, top) for member in members]
    tables = _items(project.document, "force_tables", "force table")
    imported = import_forces(tables, project.members, project.files, project.units)
    project.members, project.imported = imported.members, imported.remarks
    project.assumptions += imported.basis
    project.warnings += imported.warnings
    project.problems += imported.problems


def kind_of(part: Part, kinds: Mapping[str, Any]) -> str:
    if not isinstance(part.data, dict):
        raise InputError(part.problem("expected keys with values (key: value)."))
    if not isinstance(part.data.get("kind"), str):
        raise InputError(part.problem(f"it is missing. {suggest('', kinds)}", "kind"))
    try:
        return read_choice(part.data["kind"], kinds)
    except InputError as error:
        raise InputError(part.problem(str(error), "kind")) from None


def _read_heading(project: Project, read: ProjectFile, top: Part) -> None:
    project.units, project.assumptions = read.units, list(read.assumptions)
    words: dict[str, Any] = {key: value or "" for key, value in read.project}
    words["paper"] = read.project.paper or ("Letter" if read.units == "US" else "A4")
    if read.project.logo:
        with project.collecting(top, "project.logo"):
            project.files.read(read.project.logo)
            words["logo"] = project.files.key(read.project.logo)
    project.title_block = TitleBlock(**words)


def _read_material(project: Project, name: str, part: Part) -> Material:
    kind = kind_of(part, MATERIAL_KINDS)
    material = Part(part.data | {"name": name, "kind": kind}, part.label, part.place).validate(MATERIAL_KINDS[kind])
    for key, symbol in typed_fields(type(material)):
        project.warnings += [part.problem(each, key) for each in doubts_about(symbol, getattr(material, key))]
    return material


def _completed(own: Part, top: Part) -> Part:
    """The member under its id, with the shared keys that it lacks."""
    if not isinstance(own.data, dict):
        return own
    label = f"member {own.data['id']}" if isinstance(own.data.get("id"), str) else own.label
    shared = {key: top.data[key] for key in SHARED_KEYS if key in top.data and key not in own.data}
    return Part(shared | own.data, label, lambda path: (top if path and path[0] in shared else own).place(path))
