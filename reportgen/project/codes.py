"""From a code's name, as a project writes it, to its edition."""

import re
from functools import lru_cache

from reportgen.engine.library import Edition, Library
from reportgen.errors import InputError

_REAFFIRMED = re.compile(r"\(? ?(?<![\d.])\b(?:r|reaffirmed|reapproved) ?(?:19|20)\d\d ?\)?$")
_WORDS_OF_NO_WEIGHT = re.compile(r"\b(?:aci|csa|can|code|prc)(?![a-z]{2})")
_YEAR = re.compile(r"[^a-z0-9.]+(?:19|20)?(\d\d)\)?$")


@lru_cache(maxsize=256)
def _parts(name: str) -> tuple[str, str]:
    """The document and its year. 'ACI PRC-440.1-15', '440.1R-2015' and 'aci-440.1r-15' give one pair."""
    words = _REAFFIRMED.sub("", name[:100].lower().replace("_", " ").strip()).strip()
    words = _WORDS_OF_NO_WEIGHT.sub("", words.replace("chbdc", "s6"))
    year = _YEAR.search(words)
    document = re.sub(r"[^a-z0-9]", "", words[: year.start()] if year else words)
    # ACI marks a report with R and a metric printing with M; the project's `units` picks the constants.
    return re.sub(r"^(440\d+)r?m?$", r"\1", document), year[1] if year else ""


@lru_cache(maxsize=64)
def find_edition(name: str, library: Library) -> Edition:
    editions = [edition for edition in library.editions() if edition.members]
    for edition in editions:
        if name in (edition.id, edition.title):
            return edition
    document, year = _parts(name)
    for edition in editions:
        if (document, year) in (_parts(edition.id), _parts(edition.title)):
            return edition
    if siblings := [edition.title for edition in editions if _parts(edition.id)[0] == document]:
        fault = "is an edition that is not covered" if year else "does not name its edition"
        raise InputError(f"'{name}' {fault}. Use {' or '.join(siblings)}.")
    raise InputError(f"'{name[:60]}' is not a known code. Use one of: {', '.join(each.title for each in editions)}.")
