"""Making a package, and reading it back."""

from io import BytesIO

import pdfplumber
import pypdfium2

from reportgen.report.geometry import TEXT_WIDTH, blank_sheet
from reportgen.report.pdf import render_package


def render_pdf(*arguments, **options):
    return render_package(*arguments, **options).content


def page_texts(content):
    """In the order of drawing, with single plain spaces."""
    with pypdfium2.PdfDocument(content) as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def outside_margins(content, paper="A4"):
    """Letters and lines beyond the text's edges. The bars that mark revised and advisory parts are left out."""
    left = blank_sheet(paper).left
    with pdfplumber.open(BytesIO(content)) as pdf:
        return [
            (page.page_number, mark.get("text", mark["object_type"]))
            for page in pdf.pages
            for mark in (*page.chars, *page.lines, *page.curves)
            if mark.get("text") != " " and (mark["object_type"] == "char" or mark["x1"] > left)
            if mark["x0"] < left - 1
            or mark["x1"] > left + TEXT_WIDTH + 1
            or mark["top"] < 27
            or mark["bottom"] > page.height - 16
        ]
