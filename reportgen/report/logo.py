"""The firm's logo, checked and made fit for an archive."""

import re
from base64 import b64encode
from io import BytesIO
from xml.etree import ElementTree

from reportgen.errors import InputError, Problem
from reportgen.project.results import ProjectResult
from reportgen.report.fonts import SANS, uncovered

_MOST_PIXELS = 40_000_000
_PRINTED_SIZE = (1200, 600)  # over 400 dpi on the cover
_SVG = "{http://www.w3.org/2000/svg}"
_OUTSIDE = re.compile(r"""@import|url\(\s*+['"]?+\s*+(?!#)""", re.IGNORECASE)
_FONT_FAMILY = re.compile(r"font(-family)?\s*:[^;}]*")


def logo_url(project: ProjectResult) -> str:
    """A data URL, or nothing where the project names no logo."""
    name = project.title_block.logo
    if not name:
        return ""
    content = project.files.get(name, b"")
    try:
        kind, clean = ("svg+xml", _vector(content)) if b"<" in content[:4] + content.lstrip()[:1] else _raster(content)
    except ValueError as error:
        raise logo_error(project, str(error)) from error
    return f"data:image/{kind};base64,{b64encode(clean).decode()}"


def logo_error(project: ProjectResult, reason: str) -> InputError:
    message = f"'{project.title_block.logo}' {reason}. Give a PNG, a JPEG or a self-contained SVG."
    return InputError(Problem(message, "project.logo", next(iter(project.files), "")))


def _raster(content: bytes) -> tuple[str, bytes]:
    """Opaque RGB, without the metadata in which an editor leaves names and paths."""
    from PIL import Image, ImageFile, ImageOps

    # Importing WeasyPrint tells Pillow to accept half a file.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image = Image.open(BytesIO(content), formats=("PNG", "JPEG"))
        if image.width * image.height > _MOST_PIXELS:
            raise Image.DecompressionBombError
        upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise ValueError(f"has more than {_MOST_PIXELS // 1_000_000} million pixels") from error
    except (OSError, SyntaxError, ValueError) as error:
        raise ValueError("is damaged, or is not a picture") from error
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    upright.thumbnail(_PRINTED_SIZE)
    flat = Image.new("RGB", upright.size, "white")
    flat.paste(upright, mask=upright)
    output = BytesIO()
    kind = "png" if image.format == "PNG" else "jpeg"
    flat.save(output, kind, quality=92)
    return kind, output.getvalue()


def _vector(content: bytes) -> bytes:
    """With its text in the package's type, since the fonts that it names differ from one computer to the next."""
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise ValueError(f"is not well-formed SVG ({error})") from error
    if root.tag != f"{_SVG}svg":
        raise ValueError("is not a picture")
    for element in list(root.iter()):
        links = [value for key, value in element.items() if key.endswith("href")] if element.tag != f"{_SVG}a" else []
        styles = [*element.attrib.values(), element.text or ""]
        if any(not link.startswith(("#", "data:image/")) for link in links) or any(map(_OUTSIDE.search, styles)):
            raise ValueError("refers to another file or a web address")
        if element.tag == f"{_SVG}text" and uncovered("".join(element.itertext())):
            raise ValueError("has letters that the package's typefaces lack; convert its text to outlines")
        element[:] = [child for child in element if child.tag.startswith(_SVG) and child.tag != f"{_SVG}metadata"]
        element.attrib = {
            key: _FONT_FAMILY.sub("", value) if key == "style" else value
            for key, value in element.items()
            if key != "font-family" and (not key.startswith("{") or key.startswith("{http://www.w3.org/"))
        }
        if element.tag == f"{_SVG}style":
            element.text = _FONT_FAMILY.sub("", element.text or "")
    root.set("font-family", f"{SANS}, sans-serif")
    ElementTree.register_namespace("", _SVG[1:-1])
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    return ElementTree.tostring(root)
