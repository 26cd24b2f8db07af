"""A project's schedules: each row, over the defaults, is a member."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any

from pydantic import BaseModel, Field

from reportgen.engine.supplied import read_choice
from reportgen.errors import InputError, Problem
from reportgen.project.document import Part, Path, keys_of, models_under
from reportgen.project.fields import Model
from reportgen.project.files import Files
from reportgen.project.force_tables import LABEL_KEY
from reportgen.project.members import MEMBER_KINDS, member_model
from reportgen.reading.schedule import WHOLE, ScheduleRow, read_schedule, with_defaults
from reportgen.reading.table import Faults

_Models = tuple[type[BaseModel], ...]
_BLANK_LOAD = "The cell is blank, and the row has other loads. Write 0 if there is none, or give a default."


class ScheduleEntry(Model):
    file: str = Field(description="A CSV, TSV or xlsx file in the project's folder")
    sheet: str | None = Field(None, description="The sheet to read; by default, each that has an id column")
    defaults: dict[str, Any] = Field(default_factory=dict, description="Keys for every row that leaves them blank")


def scheduled_members(part: Part, files: Files) -> tuple[list[Part], tuple[Problem, ...]]:
    """The members of one item of `schedules`, and the warnings about its file."""
    entry = part.validate(ScheduleEntry)
    try:
        content = files.read(entry.file)
    except InputError as error:
        raise error.at("file") from None
    schedule = read_schedule(content, files.key(entry.file), entry.sheet)
    members, faults = [], Faults()
    for row in schedule.rows:
        place = partial(_place, row, part)
        try:
            values = _as_keys(row.values, _models_of(row, entry.defaults))
            members.append(Part(with_defaults(values, entry.defaults), "", place))
            for path in _blank_loads(row, members[-1].data):
                faults.add(Problem(_BLANK_LOAD, ".".join(map(str, path)), row.table.file, cell=row.cell(path)))
        except InputError as error:
            faults.add(row.table.problem(str(error), row.number))
    faults.raise_any()
    return members, schedule.warnings


def _blank_loads(row: ScheduleRow, member: dict[str, Any]) -> Iterator[Path]:
    """A forgotten load would pass as no load. A row may leave all its `loads` or `forces` blank."""
    for column in row.columns:
        group = str(column.path[0]).lower()
        if group in ("loads", "forces") and group in member and not row.gives(column.path):
            path = (group, *column.path[1:])
            by_case = len(path) == 2 or (group == "forces" and len(path) == 3)
            if by_case and not _holds(member, path) and not _holds(member, (group, str(path[1]).lower(), *path[2:])):
                yield column.path


def _models_of(row: ScheduleRow, defaults: dict[str, Any]) -> _Models:
    kind = next((value for key, value in row.values.items() if key.lower() == "kind"), defaults.get("kind"))
    try:
        return (member_model(read_choice(str(kind), MEMBER_KINDS)),)
    except InputError:
        return ()  # reported with its place when the member is checked


def _as_keys(values: dict[Any, Any], models: _Models) -> dict[Any, Any]:
    """The row with each heading spelt as its key. None marks a group that the row drops."""
    spelt: dict[Any, Any] = {}
    for heading, value in values.items():
        key, inner, takes_callout = _meaning(heading, models)
        if key in spelt:
            raise InputError(f"Two columns give '{key}'. Remove one, or spell them alike.")
        if isinstance(value, dict) and WHOLE in value:
            if not takes_callout or "size" in value or value[WHOLE].lower() == "none":
                raise InputError(f"The row fills both '{heading}' and a column under it. Fill only one.")
            value = {"size" if each == WHOLE else each: cell for each, cell in value.items()}
        if isinstance(value, dict):
            value = _as_keys(value, inner)
        elif inner and value.lower() == "none":
            value = None
        elif takes_callout:
            value = {"size": value}
        spelt[key] = value
    return spelt


@lru_cache(maxsize=4096)
def _meaning(heading: str | int, models: _Models) -> tuple[str | int, _Models, bool]:
    """The key that a heading names, the models of the group that it opens, and whether that is a set of bars."""
    if isinstance(heading, int):
        return heading, models, "size" in keys_of(models)
    keys = [*keys_of(models), "kind", LABEL_KEY]
    alike = [key for key in keys if key.lower() == heading.lower()]
    # The case of one letter can be its meaning: D is often the overall depth, and d is not.
    may_differ = len(heading) > 1 or heading in "BH"
    key = alike[0] if alike and may_differ and heading not in keys else heading
    inner = models_under(models, key)
    return key, inner, "size" in keys_of(inner)


def _place(row: ScheduleRow, entry: Part, path: Path) -> Problem:
    if not row.gives(path) and _holds(entry.data.get("defaults"), path):
        return entry.place(("defaults", *path))
    return Problem("", file=row.table.file, cell=row.cell(path))


def _holds(data: Any, path: Path) -> bool:
    for part in path:
        if isinstance(data, dict) and isinstance(part, int):
            continue  # one default for every item of a list
        if not isinstance(data, dict | list) or part not in (data if isinstance(data, dict) else range(len(data))):
            return False
        data = data[part]  # type: ignore[index]
    return True
