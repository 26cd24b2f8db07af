import io

import pdfplumber
import pytest

from reportgen.report import fonts
from reportgen.report.maths.pdf_image import EquationImages
from reportgen.report.maths.picture import Picture, Text
from tests.report.maths.bench import work

weasyprint = pytest.importorskip("weasyprint", exc_type=OSError)
FONT_FACES = fonts.font_face_css(lambda face: face.path.as_uri())


def pdf_of(picture, css=FONT_FACES):
    images = EquationImages()
    css += f"@page {{ margin: 0 }} body {{ margin: 0; font-family: {fonts.SERIF_STACK} }}"
    css += "img { display: block; overflow: visible }"
    html = f"<style>{css}</style>{images.tag(picture)}<p>between</p>{images.tag(picture)}"
    return weasyprint.HTML(string=html).write_pdf(cache=images.cache, pdf_variant="pdf/a-3u")


def test_an_equation_is_real_text_in_reading_order_and_in_its_place():
    (equation,) = work("phi_c * fc / 2", {"phi_c": 0.65, "fc": ["concrete_stress", 30.0]})
    with pdfplumber.open(io.BytesIO(pdf_of(equation))) as pdf:
        characters = pdf.pages[0].chars
    once = "X=φcf′c2=0.65 × 30 MPa2= 9.75 MPa"
    assert "".join(each["text"] for each in characters) == f"{once}between{once}"
    assert characters[len(once) - 1]["x1"] == pytest.approx(equation.width, abs=0.6)
    assert len({each["fontname"] for each in characters}) == 2  # the page's own roman, and italic


def test_turned_text_reads_upwards():
    picture = Picture(50, 50, (Text(20, 40, "Up", fonts.BOLD, 10, "#1f4468", 90),))
    with pdfplumber.open(io.BytesIO(pdf_of(picture))) as pdf:
        first, second = pdf.pages[0].chars[:2]
    assert second["top"] < first["top"] and first["x0"] == pytest.approx(second["x0"])


def test_another_font_is_never_used_in_place_of_the_measured_one():
    with pytest.raises(RuntimeError, match="@font-face"):
        pdf_of(Picture(50, 50, (Text(0, 20, "1", fonts.ITALIC, 10),)), css="")


def test_characters_that_no_font_has_are_found():
    assert fonts.uncovered("Béton ⁴ ≤ پل 桥桥") == "桥"
    assert [face for _, face in fonts.runs("mm⁴", fonts.ROMAN)] == [fonts.ROMAN, fonts.SANS_ROMAN]
