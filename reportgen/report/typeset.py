"""Laying out one part with WeasyPrint, which may read the packaged fonts and nothing else."""

import atexit
import ctypes.util
import gc
import io
import logging
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stdout
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from markupsafe import Markup

from reportgen.errors import InputError
from reportgen.project.results import MemberResult, TitleBlock
from reportgen.report.fonts import FACES, font_face_css
from reportgen.report.geometry import Sheet
from reportgen.report.maths.pdf_image import EquationImages
from reportgen.report.pages import fill, fill_part, stylesheet
from reportgen.report.plan import Heading, Part
from reportgen.units.registry import System

NO_PANGO = """A PDF needs the Pango library, which pip cannot install.
  Linux:    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  (Fedora: sudo dnf install pango)
  macOS:    brew install pango, then if need be: export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib
  Windows:  install MSYS2 (msys2.org) and in its shell run: pacman -S mingw-w64-ucrt-x86_64-pango
            If it is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder.
Everything else works without it: for the same package as a web page, give an output file that ends in .html."""

_POINTS_PER_PIXEL = 0.75
_MOST_UNCOLLECTED = 400_000  # objects: the libraries and a few members


class PictureError(Exception):
    """A picture in the markup could not be drawn."""


class Spot(NamedTuple):
    page: int  # from 0
    rectangle: tuple[float, float, float, float]  # left, bottom, right and top, in the PDF's points


class Typeset(NamedTuple):
    """A part as a PDF of its own. Its links and bookmarks are made when the parts are joined."""

    content: bytes
    pages: int
    anchors: Mapping[str, Spot]
    links: Sequence[tuple[str, Spot]]
    headings: Sequence[Heading] = ()


class Setting(NamedTuple):
    """What every part of a package shares."""

    units: System
    sheet: Sheet
    revised: frozenset[str]


@contextmanager
def collecting_afterwards() -> Iterator[None]:
    """Layout keeps its many objects until it ends, and looking for garbage meanwhile nearly doubles its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if gc.get_count()[0] > _MOST_UNCOLLECTED:
            gc.collect(0)  # with collection off, all that was made is still in the youngest generation
        if enabled:
            gc.freeze()  # with the next line, this leaves the rest for a full collection, which a command never needs
            gc.unfreeze()
            gc.enable()


def require_pango() -> None:
    search = ctypes.util.find_library
    if sys.platform == "linux":
        # WeasyPrint tries other systems' names first, and for each of those the search runs a compiler in vain.
        ctypes.util.find_library = lambda name: None
    try:
        with redirect_stdout(io.StringIO()):  # WeasyPrint prints advice of its own
            import weasyprint  # noqa: F401
    except OSError as error:
        raise InputError(NO_PANGO) from error
    finally:
        ctypes.util.find_library = search


@cache
def fetcher() -> Any:
    from urllib.request import DataHandler, Request

    from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse

    fonts = {f"font:{face.file}": face for face in FACES}

    class AllowList(URLFetcher):
        def __init__(self) -> None:
            self._fail_on_errors = True  # and none of the parent's handlers, which open files and sockets

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return URLFetcherResponse(url, fonts[url].path.read_bytes())
            if url.startswith("data:image/"):
                decoded = DataHandler().data_open(Request(url))
                return URLFetcherResponse(url, decoded.read(), dict(decoded.headers))
            raise FatalURLFetchingError(f"A package reads no file or address, and {url[:100]} is one.")

    return AllowList()


@cache
def _style() -> tuple[Any, Any]:
    """The fonts and the stylesheet, loaded once for all the parts that a process lays out."""
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    atexit.register(_remove_font_copies, fonts)
    rules = font_face_css(lambda face: f"font:{face.file}") + stylesheet("package.css", "print.css")
    return fonts, CSS(string=rules, font_config=fonts, url_fetcher=fetcher())


@cache
def _markup_reader() -> Any:
    from weasyprint import CSS, HTML

    defaults = CSS(string=stylesheet("browser-defaults.css"))

    class LeanHTML(HTML):
        def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
            return [defaults]

    return LeanHTML


def _remove_font_copies(fonts: Any) -> None:
    """WeasyPrint leaves this to `__del__`, which fails or never runs late in an exit."""
    fonts.__del__()
    fonts._folder = None


@contextmanager
def _raising_errors() -> Iterator[None]:
    """WeasyPrint only logs a picture that it cannot draw, and goes on without it."""
    from weasyprint.urls import FatalURLFetchingError

    messages: list[str] = []
    handler = logging.Handler(logging.ERROR)
    handler.emit = lambda record: messages.append(record.getMessage()[:200])  # type: ignore[method-assign]
    logger = logging.getLogger("weasyprint")
    logger.addHandler(handler)
    try:
        yield
    except FatalURLFetchingError as error:
        raise PictureError(str(error)[:200]) from error
    finally:
        logger.removeHandler(handler)
    if messages:
        raise PictureError(messages[0])


class Layout:
    """Markup broken into pages. With a title block, it carries the package's metadata and is PDF/A."""

    def __init__(
        self, body: Markup, sheet: Sheet, block: TitleBlock | None = None, images: EquationImages | None = None
    ) -> None:
        created = _iso_date(block.date) if block else ""
        markup = fill("document.html", block=block, body=body, sheet=sheet, created=created, paged=True)
        fonts, css = _style()
        self._archival = block is not None
        with _raising_errors():
            self._document = _markup_reader()(string=str(markup), url_fetcher=fetcher()).render(
                stylesheets=[css], font_config=fonts, cache=images.cache if images else None
            )

        def spot(page: int, box: Sequence[float]) -> Spot:
            left, top, right, bottom = (edge * _POINTS_PER_PIXEL for edge in box)
            return Spot(page, (left, sheet.height - bottom, right, sheet.height - top))

        anchors: dict[str, Spot] = {}
        links = []
        for number, page in enumerate(self._document.pages):
            anchors = {name: spot(number, box) for name, box in page.anchors.items()} | anchors
            links += [(target, spot(number, box)) for kind, target, box, _ in page.links if kind == "internal"]
            page.anchors, page.links = {}, []
        self._outline = Typeset(b"", len(self._document.pages), anchors, links)

    def outline(self) -> Typeset:
        """Where everything is, without the cost of writing it."""
        return self._outline

    def typeset(self, headings: Sequence[Heading] = ()) -> Typeset:
        with _raising_errors():
            content = self._document.write_pdf(pdf_variant="pdf/a-3u" if self._archival else None)
        return self._outline._replace(content=content, headings=tuple(headings))


@collecting_afterwards()
def typeset_part(part: Part, members: Sequence[MemberResult], setting: Setting) -> Typeset:
    images = EquationImages()
    filled = fill_part(part, members, setting.units, images.tag, setting.revised)
    return Layout(filled.body, setting.sheet, images=images).typeset(filled.headings)


def _iso_date(text: str) -> str:
    """The project's date stands for the day of writing. Where it is not a date, the file has none."""
    try:
        return f"{date.fromisoformat(text).isoformat()}T00:00:00Z"
    except ValueError:
        return ""
