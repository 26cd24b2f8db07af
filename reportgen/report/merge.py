"""Joining typeset parts into one PDF, with title blocks, sheet numbers, links and bookmarks."""

from collections.abc import Sequence
from contextlib import ExitStack
from hashlib import sha256
from io import BytesIO
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from reportgen.report.fonts import BOLD
from reportgen.report.typeset import Spot, Typeset

_SHEET_NUMBER_SIZE = 9


def locate(parts: Sequence[Typeset]) -> dict[str, Spot]:
    """Every anchor, on its page of the whole package."""
    spots: dict[str, Spot] = {}
    start = 0
    for part in parts:
        spots |= {name: spot._replace(page=start + spot.page) for name, spot in part.anchors.items()}
        start += part.pages
    return spots


def merge(parts: Sequence[Typeset], front: int, frame: Typeset) -> bytes:
    """`parts[front]` brings the archive metadata. `frame` is the title block, then a page of the digits."""
    with ExitStack() as stack:
        # A source must stay open until the copy of its pages is saved.
        sources = [stack.enter_context(Pdf.open(BytesIO(part.content))) for part in parts]
        frame_source = stack.enter_context(Pdf.open(BytesIO(frame.content)))
        pdf = sources[front]
        for with_logo in (pdf, frame_source):
            _forbid_smoothing(with_logo)
        for index, page in enumerate(page for source in sources[:front] for page in source.pages):
            pdf.pages.insert(index, page)
        pdf.pages.extend(page for source in sources[front + 1 :] for page in source.pages)
        pages = list(pdf.pages)
        _share_identical_fonts(pages)
        _stamp(pdf, pages, frame_source, frame.anchors["sheet-number"])
        _navigate(pdf, pages, parts)
        return saved(pdf)


def saved(pdf: Pdf) -> bytes:
    """The same bytes each time, with the metadata left as it is."""
    output = BytesIO()
    streams = pikepdf.ObjectStreamMode.generate
    pdf.save(output, deterministic_id=True, fix_metadata_version=False, object_stream_mode=streams)
    return output.getvalue()


def _forbid_smoothing(pdf: Pdf) -> None:
    """PDF/A lets no image ask the viewer to interpolate it."""
    for each in pdf.objects:
        if isinstance(each, pikepdf.Stream) and Name.Interpolate in each:
            del each[Name.Interpolate]


def _share_identical_fonts(pages: Sequence[pikepdf.Page]) -> None:
    """Like members use the same letters, so their font subsets are mostly the same bytes."""
    first: dict[bytes, Any] = {}
    for resources in {page.Resources.objgen: page.Resources for page in pages}.values():
        for _, font in sorted(resources.Font.items()):
            descriptor = font.DescendantFonts[0].FontDescriptor
            program = descriptor.FontFile2
            descriptor.FontFile2 = first.setdefault(sha256(program.read_raw_bytes()).digest(), program)


def _stamp(pdf: Pdf, pages: Sequence[pikepdf.Page], frame: Pdf, box: Spot) -> None:
    """The title block is drawn once and shown on every page, ahead of the page's own text."""
    title_block = pdf.copy_foreign(frame.pages[0].as_form_xobject())
    digits: Any = pikepdf.parse_content_stream(frame.pages[1], "Tf")[0]
    font = title_block.Resources.Font[digits.operands[0]]
    for number, page in enumerate(pages, 1):
        text = f"{number} of {len(pages)}"
        glyphs = "".join(f"{BOLD.glyph(character).id:04x}" for character in text)
        left, bottom = box.rectangle[:2]
        place = f"{left:.2f} {bottom + 2.5:.2f} Td"
        drawing = f"q /TitleBlock Do BT /SheetNumber {_SHEET_NUMBER_SIZE} Tf {place} <{glyphs}> Tj ET Q\n"
        page.Resources.XObject.TitleBlock = title_block
        page.Resources.Font.SheetNumber = font
        page.obj.Contents = Array([pdf.make_stream(drawing.encode()), page.obj.Contents])


def _navigate(pdf: Pdf, pages: Sequence[pikepdf.Page], parts: Sequence[Typeset]) -> None:
    spots = locate(parts)

    def destination(anchor: str) -> Array:
        spot = spots[anchor]
        return Array([pages[spot.page].obj, Name.XYZ, 0, round(spot.rectangle[3] + 12), None])

    start = 0
    for part in parts:
        for anchor, spot in part.links:
            page = pages[start + spot.page].obj
            link = Dictionary(
                Type=Name.Annot,
                Subtype=Name.Link,
                Rect=[round(edge, 2) for edge in spot.rectangle],
                Border=[0, 0, 0],
                F=4,  # "print", which PDF/A demands
                Dest=destination(anchor),
            )
            if Name.Annots not in page:
                page.Annots = Array()
            page.Annots.append(pdf.make_indirect(link))
        start += part.pages
    with pdf.open_outline() as outline:
        for heading in (heading for part in parts for heading in part.headings):
            item = OutlineItem(heading.label, destination(heading.anchor))
            item.is_closed = len(parts) > 2
            (outline.root if heading.level == 1 else outline.root[-1].children).append(item)
    pdf.Root.PageMode = Name.UseOutlines
