"""From a code's name, as a project writes it, to its edition."""

import re

from reportgen.engine.library import Edition, Library
from reportgen.errors import InputError


def _key(name: str) -> str:
    return re.sub(r"[^a-z0-9]|code", "", name.lower())


def find_edition(name: str, library: Library) -> Edition:
    editions = [edition for edition in library.editions() if edition.members]
    for edition in editions:
        if _key(name) in (_key(edition.id), _key(edition.title)):
            return edition
    raise InputError(f"'{name}' is not a known code. Use one of: {', '.join(each.title for each in editions)}.")
