"""Text on a page stays text: escaped, in its own direction, and refused if no typeface has its letters."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import asdict
from functools import lru_cache

from markupsafe import Markup, escape

from reportgen.errors import InputError, Problem
from reportgen.project.results import ProjectResult
from reportgen.report.fonts import uncovered

# A symbol in a label that the product wrote: its letter and its subscript.
SYMBOL = re.compile(r"(?<![A-Za-z0-9_])([A-Za-zΑ-ω]['′*]?)_([A-Za-z0-9]+(?:,[A-Za-z0-9]+)?)(?![A-Za-z0-9_])")


def is_right_to_left(text: str) -> bool:
    """By its first letter, as a browser decides."""
    directions = map(unicodedata.bidirectional, text)
    return not text.isascii() and next((each for each in directions if each in ("L", "R", "AL")), "L") != "L"


def needs_shaping(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL", "AN", "NSM") for c in text)


def as_typed(value: object) -> object:
    """Applied to everything that a template prints."""
    if type(value) is not str or (value.isascii() and value.isprintable()):
        return value
    require_printable(value)
    if is_right_to_left(value):
        return Markup('<span class="rtl" dir="rtl">{}</span>').format(value)
    return value


@lru_cache(maxsize=4096)
def with_subscripts(text: str) -> Markup:
    require_printable(text)
    return Markup(SYMBOL.sub(r"<i>\1</i><sub>\2</sub>", str(escape(text.strip().replace("'_", "′_")))))


def require_printable(text: str) -> None:
    if problem := _unprintable(f"the text {_shortened(text)!r}", text):
        raise InputError(problem)


def require_printable_project(project: ProjectResult) -> None:
    """Names every field that holds a character which cannot be printed."""
    file = next(iter(project.files), "")
    found = (_unprintable(field, text, file) for field, text in _fields(project))
    if problems := dict.fromkeys(filter(None, found)):
        raise InputError(*problems)


def _fields(project: ProjectResult) -> Iterator[tuple[str, str]]:
    yield from ((f"project.{name}", text) for name, text in asdict(project.title_block).items() if name != "logo")
    yield from (("assumptions", text) for text in project.assumptions)
    yield from ((f"materials.{material.name}", material.name) for material in project.materials)
    for member in project.members:
        yield f"member {member.id}, id", member.id
        yield f"member {member.id}, group", member.group
        yield from ((f"member {member.id}, omit.{each.name}", each.reason) for each in member.omissions)
        yield from ((f"member {member.id}, notes", text) for text in member.notes)


def _unprintable(field: str, text: str, file: str = "") -> Problem | None:
    if (text.isascii() and text.isprintable()) or not (missing := uncovered(text)):
        return None
    named = ", ".join(f"{c if c.isprintable() else 'a control character'} (U+{ord(c):04X})" for c in missing[:5])
    remedy = "Remove it, or write it in Latin, Greek, Cyrillic, Arabic, Persian or Hebrew letters."
    return Problem(f"holds {named}, which the package's typefaces cannot print. {remedy}", field, file)


def _shortened(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}..."
