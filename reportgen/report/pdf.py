"""A package as one PDF/A-3u file. The same project gives the same bytes, with any number of jobs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.errors import InputError, Problem
from reportgen.project.results import ProjectResult
from reportgen.project.spread import core_count
from reportgen.report.fonts import ROMAN
from reportgen.report.geometry import Sheet, blank_sheet
from reportgen.report.logo import logo_error, logo_url
from reportgen.report.maths.pdf_image import EquationImages
from reportgen.report.maths.picture import Picture, Text
from reportgen.report.merge import locate, merge
from reportgen.report.pages import Front, fill
from reportgen.report.plan import Detail, Part, member_anchor, plan_parts
from reportgen.report.summary import Changes
from reportgen.report.text import require_printable_project
from reportgen.report.typeset import Layout, PictureError, Setting, Spot, Typeset, collecting_afterwards, require_pango
from reportgen.report.workers import Workers

_TALLEST_TITLE_BLOCK = 200.0
_BELOW_TITLE_BLOCK = 11.0
_NUMBER_WIDTH, _NUMBER_SIZE = 22.0, 8.5


@dataclass(frozen=True)
class Package:
    content: bytes
    pages: int
    seal: Spot | None  # the empty seal zone; a single check has no cover, and so none
    sheets: Mapping[str, range]  # the sheet numbers that each member is worked or tabulated on, by its id


@collecting_afterwards()
def render_package(
    project: ProjectResult,
    detail: Detail = "full",
    *,
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
    fingerprint: str = "",
    changes: Changes | None = None,
    revised: frozenset[str] = frozenset(),
) -> Package:
    """`jobs` counts this process, and defaults to every core. `progress` is told the steps done and their total.

    `fingerprint` is printed in each title block, and the members in `revised` get a bar in the margin.
    """
    if jobs is not None and jobs < 1:
        raise InputError(Problem("must be 1 or more.", "jobs"))
    require_printable_project(project)
    logo, parts = logo_url(project), plan_parts(project.members, detail)

    def report(done: int) -> None:
        if progress:
            progress(done, len(parts) + 1)

    report(0)
    try:
        with Workers(project, parts, jobs or core_count()) as workers:
            require_pango()
            frame, sheet = title_frame(project, logo, fingerprint)
            bodies = workers.typeset(Setting(project.units, sheet, frozenset(revised)), report)
        front = Front(project, detail, logo, changes, frozenset(revised))
        opening = _front(project, front, bodies, sheet)
    except OSError as error:
        remedy = "Check that the folder for temporary files has room."
        raise InputError(f"The package cannot be typeset ({error.strerror or error}). {remedy}") from error
    everything = [*bodies, opening] if front.single else [opening, *bodies]
    spots = locate(everything)
    content = merge(everything, len(bodies) if front.single else 0, frame)
    report(len(parts) + 1)
    pages = sum(each.pages for each in everything)
    return Package(content, pages, spots.get("seal"), _member_sheets(project, parts, bodies, spots))


def title_frame(project: ProjectResult, logo: str, fingerprint: str) -> tuple[Typeset, Sheet]:
    """The title block, and the sheet that leaves room for it."""
    sheet = blank_sheet(project.title_block.paper)
    body = fill("title_block.html", block=project.title_block, logo=logo, fingerprint=fingerprint, paged=True)
    try:
        frame = Layout(body, sheet).typeset()
    except PictureError as error:
        raise logo_error(project, "cannot be drawn") from error
    top = sheet.height - frame.anchors["title-block"].rectangle[1] + _BELOW_TITLE_BLOCK
    if top > _TALLEST_TITLE_BLOCK or frame.pages != 2:
        message = "is too long for the title block of each sheet. Shorten its name, client, location or firm."
        raise InputError(Problem(message, "project", next(iter(project.files), "")))
    return frame, sheet._replace(top=round(top))


def _front(project: ProjectResult, front: Front, bodies: Sequence[Typeset], sheet: Sheet) -> Typeset:
    """It prints sheet numbers that depend on its own length, so they are filled in after it is laid out."""
    images = EquationImages()
    blank = Picture(_NUMBER_WIDTH, _NUMBER_SIZE * 1.2, ())
    markup = front.fill(
        [heading for body in bodies for heading in body.headings],
        lambda anchor: images.tag(blank, "sheet", name=anchor),
    )
    layout = Layout(markup, sheet, project.title_block, images)
    for anchor, spot in locate([layout.outline(), *bodies]).items():
        text = str(spot.page + 1)
        number = Text(_NUMBER_WIDTH - ROMAN.width(text) * _NUMBER_SIZE, _NUMBER_SIZE * 0.9, text, ROMAN, _NUMBER_SIZE)
        images.repaint(anchor, replace(blank, marks=(number,)))
    return layout.typeset(front.headings)


def _member_sheets(
    project: ProjectResult, parts: Sequence[Part], bodies: Sequence[Typeset], spots: Mapping[str, Spot]
) -> dict[str, range]:
    sheets = {}
    for part, body in zip(parts, bodies, strict=True):
        for place in part.places:
            first = spots[member_anchor(place)].page + 1
            sheets[project.members[place].id] = range(first, first + (1 if part.table else body.pages))
    return sheets
