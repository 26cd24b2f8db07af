"""Pictures written straight into WeasyPrint's PDF stream.

WeasyPrint lays out SVG text one letter at a time, which takes most of the time of a package. A picture already knows
where its glyphs go, so here each run is one operator. The fonts are WeasyPrint's own objects: they are subset, embedded
and mapped to Unicode together with the rest of the page. Only this file leans on WeasyPrint 70's internals.
"""

import math
from typing import Any

from markupsafe import Markup

from reportgen.report.fonts import Face
from reportgen.report.maths.picture import INK, Path, Picture, Text, numbers

_PX_PER_PT = 4 / 3
_PATH_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


class EquationImages:
    """The pictures of one document. Put `tag(picture)` in its HTML, and give `cache` to WeasyPrint as that option."""

    def __init__(self) -> None:
        self.cache: dict[str, Any] = {}
        self._fonts = _Fonts()

    def tag(self, picture: Picture, css_class: str = "eq", name: str = "") -> Markup:
        url = f"equation:{name or len(self.cache)}"
        self.cache[url] = _Image(picture, self._fonts)
        return Markup('<img class="{}" src="{}" alt="">').format(css_class, url)

    def repaint(self, name: str, picture: Picture) -> None:
        """After layout, put another picture of the same size in place of the named one, if there is one."""
        if image := self.cache.get(f"equation:{name}"):
            image.picture = picture


class _Fonts:
    """Finds the Pango font that the stylesheet's @font-face rules give for a face."""

    def __init__(self) -> None:
        self._found: dict[Face, tuple[Any, Any]] = {}

    def embedded(self, face: Face, stream: Any, style: Any) -> Any:
        if face not in self._found:
            self._found[face] = self._find(face, style)
        font, _ = stream.add_font(self._found[face][0])
        if font.glyph_count != face.glyph_count:
            # Glyphs go by number, so another font would print other digits.
            raise RuntimeError(f"The stylesheet has no @font-face rule for {face.file}.")
        return font

    @staticmethod
    def _find(face: Face, style: Any) -> tuple[Any, Any]:
        from weasyprint.text.line_break import Layout

        style = style.copy()
        style.update(font_family=(face.family,), font_style=face.style, font_weight=face.weight)
        layout = Layout(style)
        layout.set_text("x")
        line, _ = layout.get_first_line()
        return line.runs[0].data.item.analysis.font, layout  # the layout keeps the font alive


class _Image:
    """What WeasyPrint asks of a replaced element."""

    def __init__(self, picture: Picture, fonts: _Fonts) -> None:
        self.picture, self.fonts = picture, fonts

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        width, height = self.picture.width, self.picture.height
        return width * _PX_PER_PT, height * _PX_PER_PT, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        picture = self.picture
        faces = dict.fromkeys(mark.face for mark in picture.marks if isinstance(mark, Text))
        embedded = {face: self.fonts.embedded(face, stream, style) for face in faces}
        pen = _Pen(numbers(*style["color"].to("srgb").coordinates, places=3))
        for mark in picture.marks:
            if isinstance(mark, Text):
                pen.write(mark, embedded[mark.face])
            else:
                pen.draw(mark)
        stream.transform(a=width / picture.width, d=height / picture.height)
        stream.stream.append(pen.finish())


class _Pen:
    """Collects PDF operators, leaving out those that would change nothing."""

    def __init__(self, ink: str) -> None:
        self.ink = ink
        self.operators: list[str] = []
        self.state = {"d": "[] 0", "J": "0", "j": "0"}
        self.in_text = False

    def set(self, operator: str, operands: str) -> None:
        if self.state.get(operator) != operands:
            self.state[operator] = operands
            self.operators.append(f"{operands} {operator}")

    def set_colour(self, operator: str, colour: str) -> None:
        rgb = self.ink if colour == INK else numbers(*(level / 255 for level in bytes.fromhex(colour[1:])), places=3)
        self.set(operator, rgb)

    def text_mode(self, wanted: bool) -> None:
        if wanted != self.in_text:
            self.operators.append("BT" if wanted else "ET")
            self.in_text = wanted

    def write(self, mark: Text, font: Any) -> None:
        codes = []
        for character in mark.text:
            glyph = mark.face.glyph(character)
            if glyph.id not in font.widths:
                font.widths[glyph.id] = round(glyph.advance * 1000)
            font.to_unicode.setdefault(glyph.id, character)
            codes.append(f"{glyph.id:04x}")
        self.text_mode(True)
        self.set_colour("rg", mark.colour)
        self.set("Tf", f"/{font.hash} {numbers(mark.size)}")
        matrix = "1 0 0 -1"
        if mark.angle or mark.stretch != 1:
            cos, sin = math.cos(math.radians(mark.angle)), math.sin(math.radians(mark.angle))
            matrix = numbers(cos, -sin, -sin * mark.stretch, -cos * mark.stretch, places=3)
        self.operators.append(f"{matrix} {mark.x:.2f} {mark.y:.2f} Tm <{''.join(codes)}> Tj")

    def draw(self, mark: Path) -> None:
        self.text_mode(False)
        if mark.fill:
            self.set_colour("rg", mark.fill)
        if mark.stroke:
            self.set_colour("RG", mark.stroke)
            self.set("w", numbers(mark.width))
            self.set("d", f"[{numbers(*mark.dash)}] 0")
            self.set("J", str(int(mark.round)))
            self.set("j", str(int(mark.round)))
        self.operators += (f"{numbers(*points)} {_PATH_OPERATORS[command]}" for command, points in mark.commands)
        self.operators.append(("B" if mark.fill else "S") if mark.stroke else "f" if mark.fill else "n")

    def finish(self) -> bytes:
        self.text_mode(False)
        return "\n".join(self.operators).encode("ascii")
