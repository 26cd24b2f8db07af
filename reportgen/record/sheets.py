"""What a page draws, and what it says.

Text is read in the order in which it is drawn, run by run, through each font's own Unicode map. A general extractor
guesses at spaces and reading order, and guesses differently from one version to the next.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from hashlib import sha256
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Matrix, Name, Pdf, Stream, String

from reportgen.limits import MEGABYTE
from reportgen.record.format import RefusedError
from reportgen.record.streams import unpacked

HIDDEN = "\0"  # stands for text that is drawn invisibly
_UNREADABLE = "\N{REPLACEMENT CHARACTER}"
PAGE_BYTES = 5 * MEGABYTE  # of drawing operators, with the forms that it shows
RESOURCE_BYTES = 100 * MEGABYTE  # one font or picture
_DEEPEST = 30

_TOKEN = re.compile(rb"[\[\]<>]|/?[^\s\[\]<>/]+")
_LITERAL = re.compile(rb"\((?:[^()\\]|\\.)*+\)", re.DOTALL)
_MINUS_ZERO = re.compile(rb" -0(?= )")
_PACKING = frozenset({"/Length", "/Filter", "/DL", "/Resources"})
_RESOURCES = ("/ColorSpace", "/ExtGState", "/Font", "/Pattern", "/Properties", "/Shading", "/XObject")
_TEXT = "Tf Tj TJ ' \" Tr Do"
_PLACES = " q Q cm BT Tm Td TD"


class TextRun(NamedTuple):
    text: str
    x: float = 0.0
    y: float = 0.0


class SheetReader:
    """Fonts and the title block are shared by many pages, and are read once."""

    def __init__(self) -> None:
        self._digests: dict[tuple[int, int], bytes] = {}
        self._maps: dict[tuple[int, int], dict[int, str]] = {}
        self._forms: dict[tuple[Any, ...], list[TextRun]] = {}
        self._scratch = Pdf.new()
        self._buffer = self._scratch.make_stream(b"")
        self._room = PAGE_BYTES

    def drawing(self, page: pikepdf.Page) -> str:
        """A hash of the operators and all that they use. Saving the file again leaves it as it is."""
        self._room = PAGE_BYTES
        frame = [Array(page.mediabox), Array(page.cropbox), page.obj.get("/Rotate", 0), page.obj.get("/UserUnit", 1)]
        return sha256(self._drawn(page.obj, 0) + b"".join(self._digest(each, 0) for each in frame)).hexdigest()

    def text(self, page: pikepdf.Page) -> str:
        return " ".join(word for run in self.runs(page, placed=False) for word in run.text.split())

    def runs(self, page: pikepdf.Page, placed: bool = True) -> list[TextRun]:
        self._room = PAGE_BYTES
        return list(self._runs(page.obj, page.obj.get("/Resources", {}), _TEXT + _PLACES * placed, 0))

    def _content(self, owner: Any, depth: int) -> bytes:
        contents = owner if isinstance(owner, Stream) else owner.get("/Contents", Array())
        parts = []
        for stream in contents if isinstance(contents, Array) else [contents]:
            parts.append(unpacked(stream, PAGE_BYTES, "A page"))
            self._spend(len(parts[-1]), depth)
        return b"\n".join(parts)

    def _spend(self, size: int, depth: int) -> None:
        self._room -= size + 1
        if self._room < 0 or depth > _DEEPEST:
            raise RefusedError("a page draws far more than any sheet of a package does. The package is refused.")

    def _drawn(self, owner: Any, depth: int) -> bytes:
        content = _LITERAL.sub(_as_hexadecimal, self._content(owner, depth))
        tokens = _TOKEN.findall(content)
        # Some tools wrap a page in q and Q when they annotate it.
        found = sha256(_MINUS_ZERO.sub(b" 0", b" ".join(tokens)).lstrip(b"q ").rstrip(b"Q "))
        names = sorted(token.decode("latin-1") for token in set(tokens) if token.startswith(b"/"))
        for group in _RESOURCES:
            named = owner.get("/Resources", {}).get(group, {})
            for name in sorted(set(named.keys()).intersection(names)):
                found.update(self._digest(named[name], depth + 1))
        return found.digest()

    def _digest(self, item: Any, depth: int) -> bytes:
        key = item.objgen if isinstance(item, pikepdf.Object) and item.is_indirect else None
        if key in self._digests:
            return self._digests[key]
        self._spend(0, depth)
        if isinstance(item, Dictionary | Stream):
            keys = sorted(set(item.keys()) - _PACKING)
            parts = [name.encode() + self._digest(item[name], depth + 1) for name in keys]
            if isinstance(item, Stream):
                draws = "/BBox" in item
                parts.append(self._drawn(item, depth) if draws else unpacked(item, RESOURCE_BYTES, "A font or picture"))
        elif isinstance(item, Array):
            parts = [self._digest(each, depth + 1) for each in item]
        else:
            return f"{float(item):.4f};".encode() if isinstance(item, int | Decimal | float) else f"{item!s};".encode()
        found = sha256(b"".join(parts)).digest()
        if key:
            self._digests[key] = found
        return found

    def _operators(self, content: bytes, wanted: str) -> Any:
        self._buffer.write(content)
        return pikepdf.parse_content_stream(self._buffer, wanted)

    def _runs(self, owner: Any, resources: Any, wanted: str, depth: int) -> Iterator[TextRun]:
        place, line, letters, hidden = Matrix(), Matrix(), None, False
        saved: list[tuple[Any, ...]] = []
        fonts: dict[str, dict[int, str] | None] = {}
        for instruction in self._operators(self._content(owner, depth), wanted):
            operator, operands = str(instruction.operator), instruction.operands
            if operator in ("Tj", "TJ", "'", '"'):
                shown = operands[-1] if operator == "TJ" else [operands[-1]]
                codes = b"".join([bytes(each) for each in shown if type(each) not in (Decimal, int)])
                text = codes.decode("latin-1") if letters is None else _decoded(codes, letters)
                yield TextRun(HIDDEN if hidden else text, *place.transform((line.e, line.f)))
            elif operator == "Tm":
                line = Matrix(*map(float, operands))
            elif operator == "Tf":
                name = str(operands[0])
                if name not in fonts:
                    fonts[name] = self._letters(resources.get("/Font", {}).get(name, {}))
                letters = fonts[name]
            elif operator == "q":
                saved.append((place, letters, hidden))
            elif operator == "Q" and saved:
                place, letters, hidden = saved.pop()
            elif operator == "cm":
                place = Matrix(*map(float, operands)) @ place
            elif operator == "BT":
                line = Matrix()
            elif operator in ("Td", "TD"):
                line = Matrix(1, 0, 0, 1, *map(float, operands)) @ line
            elif operator == "Tr":
                hidden = operands[0] in (3, 7)
            elif operator == "Do":
                form = resources.get("/XObject", {}).get(str(operands[0]), {})
                if form.get("/Subtype") == Name.Form:
                    inner = Matrix(*map(float, form.get("/Matrix", ()))) @ place
                    for run in self._form(form, resources, wanted, depth + 1):
                        self._spend(len(run.text), depth)
                        yield TextRun(run.text, *inner.transform((run.x, run.y)))

    def _form(self, form: Any, resources: Any, wanted: str, depth: int) -> list[TextRun]:
        key = (form.objgen, wanted)
        if key not in self._forms:
            self._forms[key] = list(self._runs(form, form.get("/Resources", resources), wanted, depth))
        return self._forms[key]

    def _letters(self, font: Any) -> dict[int, str] | None:
        """What each two-byte code stands for. None for a font of single bytes, which only an editor adds."""
        if font.get("/Subtype") != Name.Type0:
            return None
        table = font.get("/ToUnicode")
        if not isinstance(table, Stream):
            return {}
        if table.objgen not in self._maps:
            lists = self._operators(self._content(table, 0), "endbfchar")
            pairs = (pair for each in lists for pair in zip(*[iter(each.operands)] * 2, strict=False))
            self._maps[table.objgen] = {
                int.from_bytes(bytes(code)): bytes(text).decode("utf-16-be", "replace") for code, text in pairs
            }
        return self._maps[table.objgen]


def _decoded(codes: bytes, letters: dict[int, str]) -> str:
    pairs = zip(codes[::2], codes[1::2], strict=False)
    return "".join([letters.get(high << 8 | low, _UNREADABLE) for high, low in pairs])


def _as_hexadecimal(literal: re.Match[bytes]) -> bytes:
    string = pikepdf.Object.parse(literal[0])
    return b"<%b>" % bytes(string).hex().encode() if isinstance(string, String) else literal[0]
