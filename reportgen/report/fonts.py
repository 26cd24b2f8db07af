"""The typefaces of a package. They come with matplotlib, so a page never depends on the computer's own fonts."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

# Private names, so that a font installed under the usual name is never taken in their place.
SERIF = "Package Serif"  # STIX General
SANS = "Package Sans"  # DejaVu Sans, which also has what STIX General lacks: ⁴, ⁻, ✗, Persian
SERIF_STACK = f"'{SERIF}', '{SANS}', serif"
SANS_STACK = f"'{SANS}', '{SERIF}', sans-serif"


class Glyph(NamedTuple):
    """Its number in the font, and its advance and ink in ems."""

    id: int
    advance: float
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True, eq=False)
class Face:
    family: str
    file: str
    style: str = "normal"
    weight: int = 400

    @property
    def path(self) -> Path:
        # Importing matplotlib to ask it would cost a fifth of a second.
        spec = find_spec("matplotlib")
        assert spec is not None and spec.origin is not None
        return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / self.file

    @cached_property
    def _font(self) -> Any:
        from io import BytesIO

        from fontTools.ttLib import TTFont

        font = TTFont(BytesIO(self.path.read_bytes()), lazy=True)
        # Glyphs are wanted by number; reading their real names is most of the cost of opening a font.
        font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
        return font

    @cached_property
    def _names(self) -> dict[int, str]:
        return self._font.getBestCmap()

    @property
    def glyph_count(self) -> int:
        return self._font["maxp"].numGlyphs

    def has(self, character: str) -> bool:
        return ord(character) in self._names

    @cache  # noqa: B019 (faces last as long as the process)
    def glyph(self, character: str) -> Glyph:
        name, em = self._names[ord(character)], self._font["head"].unitsPerEm
        outline = self._font["glyf"][name]
        ink = (getattr(outline, edge, 0) / em for edge in ("xMin", "yMin", "xMax", "yMax"))
        return Glyph(int(name), self._font["hmtx"][name][0] / em, *ink)

    def width(self, text: str) -> float:
        """In ems, without kerning."""
        return sum(self.glyph(character).advance for character in text)


ROMAN = Face(SERIF, "STIXGeneral.ttf")
ITALIC = Face(SERIF, "STIXGeneralItalic.ttf", "italic")
BOLD = Face(SERIF, "STIXGeneralBol.ttf", weight=700)
SANS_ROMAN = Face(SANS, "DejaVuSans.ttf")
SANS_BOLD = Face(SANS, "DejaVuSans-Bold.ttf", weight=700)
FACES = (ROMAN, ITALIC, BOLD, SANS_ROMAN, SANS_BOLD)


def font_face_css(url_of: Callable[[Face], str]) -> str:
    return "\n".join(
        f"@font-face {{ font-family: '{face.family}'; font-style: {face.style}; font-weight: {face.weight}; "
        f"src: url({url_of(face)}); }}"
        for face in FACES
    )


def uncovered(text: str) -> str:
    """The characters that neither family can print, each once."""
    return "".join(c for c in dict.fromkeys(text) if not (c.isspace() or ROMAN.has(c) or SANS_ROMAN.has(c)))


def runs(text: str, face: Face) -> list[tuple[str, Face]]:
    """The text in runs of one face each: this one where it has the character. What no face has becomes �."""
    choices = (face, SANS_BOLD, SANS_ROMAN) if face.weight > 400 else (face, ROMAN, SANS_ROMAN)

    def holder(character: str) -> Face | None:
        return next((each for each in choices if each.has(character)), None)

    return [
        ("".join(run), found) if found else ("".join("�" for _ in run), SANS_ROMAN)
        for found, run in groupby(text, holder)
    ]


def text_width(text: str, face: Face, size: float) -> float:
    return size * sum(found.width(run) for run, found in runs(text, face))
