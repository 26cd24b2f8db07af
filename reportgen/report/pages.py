"""The templates, filled. The PDF and the HTML file print the same markup, and differ in how a picture is placed."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from reportgen import __version__
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.report import fonts
from reportgen.report.basis import design_basis
from reportgen.report.figures.canvas import literal, wrap
from reportgen.report.geometry import TEXT_WIDTH
from reportgen.report.maths.picture import Picture
from reportgen.report.maths.symbols import symbol_html
from reportgen.report.plan import Detail, Heading, Part
from reportgen.report.summary import Changes, summary
from reportgen.report.tables import grid
from reportgen.report.tabulated import tabulated_members
from reportgen.report.text import as_typed, with_subscripts
from reportgen.resources import TEMPLATES
from reportgen.units.display import format_utilization
from reportgen.units.registry import System

Placer = Callable[[Picture], Markup]  # the markup that shows an equation or a figure

_LINES_ON_THE_COVER = 22


class Filled(NamedTuple):
    body: Markup
    headings: list[Heading]


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=as_typed,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"symbol": symbol_html, "subscripts": with_subscripts, "utilization": format_utilization}
    environment.filters |= {"running_foot": _running_foot, "id_column": _id_column}
    environment.globals["software"] = f"reportgen {__version__}"
    return environment


def _running_foot(text: str) -> Markup:
    first, *rest = wrap(literal(text), TEXT_WIDTH - 12)
    return escape(text if not rest else f"{text[: len(first)]}…")


def _id_column(members: Iterable[MemberResult]) -> int:
    """Wide enough for the ids, within reason."""
    return round(min(max([36, *(fonts.text_width(each.id, fonts.BOLD, 8.5) for each in members)]) + 9, 110))


def fill(template: str, **values: Any) -> Markup:
    return Markup(_environment().get_template(template).render(values))


def stylesheet(*names: str) -> str:
    return "\n".join((TEMPLATES / name).read_text("utf-8") for name in names).replace("var(--serif)", fonts.SERIF_STACK)


def inline_svg(picture: Picture) -> Markup:
    return picture.svg


def is_single_check(project: ProjectResult) -> bool:
    return [member.kind for member in project.members] == ["calc"]


def fill_part(
    part: Part, members: Sequence[MemberResult], units: System, place: Placer, revised: frozenset[str] = frozenset()
) -> Filled:
    if part.table:
        table = tabulated_members(members, part, units)
        return Filled(fill("tabulated.html", table=table, revised=revised), table.headings)
    # Only a worked member needs matplotlib, which is slow to import.
    from reportgen.report.member import worked_member

    worked = worked_member(members[0], part, units)
    return Filled(fill("member.html", worked=worked, place=place, revised=revised), worked.headings)


class Front:
    """The cover, contents, changes, summary and design basis. A single check has only its basis, after its working."""

    def __init__(
        self, project: ProjectResult, detail: Detail, logo: str, changes: Changes | None, revised: frozenset[str]
    ) -> None:
        self.single = is_single_check(project)
        self.headings = [Heading(1, "Changes", "changes")] if changes else []
        self.headings += [] if self.single else [Heading(1, "Summary of members", "summary")]
        self.headings += [Heading(1, "Design basis", "basis")]
        self._values = {
            "project": project,
            "detail": detail,
            "logo": logo,
            "single": self.single,
            "revised": revised,
            "summary": summary(project),
            "basis": design_basis(project),
            "changes": changes,
            "change_grids": [grid(table, project.units) for table in changes.tables] if changes else [],
        }

    def fill(self, later: Sequence[Heading], sheet_of: Callable[[str], Markup] | None) -> Markup:
        """`later` are the headings of the parts. `sheet_of` shows an anchor's sheet; a web page has none."""
        contents = [*self.headings, *later]
        if len(contents) > _LINES_ON_THE_COVER:
            contents = [heading for heading in contents if heading.level == 1]
        on_cover = len(contents) <= _LINES_ON_THE_COVER
        return fill("front.html", contents=contents, contents_on_cover=on_cover, sheet_of=sheet_of, **self._values)
