from dataclasses import replace
from io import BytesIO

import pikepdf
import pytest
from PIL import Image, PngImagePlugin

from reportgen.errors import InputError
from reportgen.report.logo import logo_url
from tests.report.handmade import project
from tests.report.reading import outside_margins, page_texts, render_pdf

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 100">{}</svg>'


def with_logo(content):
    return replace(project(logo="logo"), files={"project.yaml": b"", "logo": content})


def raster(mode, kind, **options):
    output = BytesIO()
    Image.new(mode, (2400, 300)).save(output, kind, **options)
    return output.getvalue()


def authored_png():
    notes = PngImagePlugin.PngInfo()
    notes.add_text("Source", "C:/Users/someone/logo.psd")
    return raster("RGBA", "PNG", pnginfo=notes)


@pytest.mark.parametrize("content", [authored_png(), raster("CMYK", "JPEG")], ids=["png", "jpeg"])
def test_a_photograph_is_embedded_as_plain_rgb(content):
    package = render_pdf(with_logo(content), "summary")
    with pikepdf.open(BytesIO(package)) as pdf:
        images = [each for each in pdf.objects if isinstance(each, pikepdf.Stream) and each.get("/Subtype") == "/Image"]
        assert {str(each.ColorSpace) for each in images} == {"/DeviceRGB"}
        assert not any(each.get("/Interpolate") for each in images)  # PDF/A forbids it
    assert b"someone" not in package


def test_the_text_of_a_vector_logo_is_set_in_the_packages_type():
    text = '<rect width="90" height="90"/><text x="99" y="80" font-size="80" style="font-family:Courier">ACME</text>'
    content = render_pdf(with_logo(SVG.format(text).encode()), "summary")
    assert all("ACME" in page.replace(" ", "") for page in page_texts(content))
    assert outside_margins(content) == []
    with pikepdf.open(BytesIO(content)) as pdf:
        fonts = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/BaseFont" in each]
        assert all("Package" in str(each.BaseFont) for each in fonts)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "not a picture"),
        (b"%PDF-1.7", "not a picture"),
        (raster("RGB", "PNG")[:200], "damaged"),
        (b"<svg", "not well-formed"),
        (b"<html/>", "not a picture"),
        (SVG.format('<image href="mark.png"/>').encode(), "refers to another file"),
        (SVG.format('<style>@import "more.css";</style>').encode(), "refers to another file"),
    ],
    ids=range(7),
)
def test_a_bad_logo_is_refused_with_the_reason(content, reason):
    with pytest.raises(InputError, match=f"project.yaml: project.logo: 'logo' .*{reason}"):
        logo_url(with_logo(content))
