"""A package as one HTML file that needs nothing else."""

from base64 import b64encode
from html import unescape
from io import BytesIO

from markupsafe import Markup

from reportgen.project.results import ProjectResult
from reportgen.report.fonts import FACES, ROMAN, SERIF, Face, font_face_css
from reportgen.report.logo import logo_url
from reportgen.report.pages import Front, fill, fill_part, inline_svg, stylesheet
from reportgen.report.plan import Detail, plan_parts
from reportgen.report.summary import Changes
from reportgen.report.text import require_printable_project


def render_html(
    project: ProjectResult,
    detail: Detail = "full",
    *,
    fingerprint: str = "",
    changes: Changes | None = None,
    revised: frozenset[str] = frozenset(),
) -> str:
    require_printable_project(project)
    logo = logo_url(project)
    parts = [
        fill_part(part, [project.members[place] for place in part.places], project.units, inline_svg, revised)
        for part in plan_parts(project.members, detail)
    ]
    front = Front(project, detail, logo, changes, revised)
    opening = front.fill([heading for part in parts for heading in part.headings], sheet_of=None)
    title_block = fill("title_block.html", block=project.title_block, logo=logo, fingerprint=fingerprint, paged=False)
    bodies = [part.body for part in parts]
    body = Markup("\n").join([title_block, *bodies, opening] if front.single else [title_block, opening, *bodies])
    css = "\n".join([embedded_fonts(body), stylesheet("package.css", "screen.css")])
    return str(fill("document.html", block=project.title_block, body=body, css=Markup(css), created="", paged=False))


def embedded_fonts(markup: str) -> str:
    """CSS that holds the letters of this markup. The second family holds only what the first one lacks."""
    characters = set(unescape(str(markup)))
    lacking = {character for character in characters if not ROMAN.has(character)}
    urls = {face: _subset_url(face, characters if face.family == SERIF else lacking) for face in FACES}
    return font_face_css(urls.__getitem__)


def _subset_url(face: Face, characters: set[str]) -> str:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    options = subset.Options(hinting=False)
    options.drop_tables += ["FFTM", "MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    font = TTFont(BytesIO(face.path.read_bytes()), recalcTimestamp=False)
    subsetter.subset(font)
    font.flavor = "woff"
    output = BytesIO()
    font.save(output)
    return f"data:font/woff;base64,{b64encode(output.getvalue()).decode()}"
