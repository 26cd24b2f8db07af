"""What was done to the file since it was built: to its sheets, and on top of them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import Any

from pikepdf import Name, Pdf

from reportgen.record.format import StoredSheet
from reportgen.record.sheets import SheetReader

_SHEET_NUMBER = re.compile(r"\b(\d{1,6}) of \d+\b")
_MOST_EDITS = 5  # named for one sheet
_MOST_WORDS = 5000  # compared on one sheet


def place_sheets(pdf: Pdf, stored: Sequence[StoredSheet], reader: SheetReader) -> tuple[dict[int, int], list[str]]:
    """The page of the file that holds each sheet, both from 1, and every way in which the sheets were altered."""
    numbers = {sheet.drawing: number for number, sheet in enumerate(stored, 1)}
    drawn = [numbers.get(reader.drawing(page)) for page in pdf.pages]
    pages: dict[int, int] = {}
    faults = []
    for page, number in enumerate(drawn, 1):
        if number and pages.setdefault(number, page) != page:
            faults.append(f"Page {page} of the file was added: it repeats sheet {number}.")
    for page in (page for page, number in enumerate(drawn, 1) if not number):
        text = reader.text(pdf.pages[page - 1])
        guesses = [
            *(int(each) for each in _SHEET_NUMBER.findall(text)[:1]),
            *([page] if len(drawn) == len(stored) else []),
        ]
        number = next((each for each in guesses if 1 <= each <= len(stored) and each not in pages), None)
        if number:
            pages[number] = page
            faults += _edits(number, stored[number - 1].text, text)
        else:
            faults.append(f"Page {page} of the file was added: it is no sheet of this package.")
    faults += [f"Sheet {number} is missing." for number in range(1, len(stored) + 1) if number not in pages]
    order = sorted(pages, key=pages.__getitem__)
    in_order = SequenceMatcher(None, order, sorted(order), autojunk=False).get_matching_blocks()
    kept = {number for start, _, size in in_order for number in order[start : start + size]}
    moved = [number for number, place in zip(order, sorted(order), strict=True) if number != place]
    # Of two neighbours that were swapped, either could be called the one that moved.
    named = moved if len(moved) == 2 else [number for number in order if number not in kept]
    faults += [f"Sheet {number} is out of order: it is page {pages[number]} of the file." for number in sorted(named)]
    return pages, faults


def _edits(number: int, recorded: str, found: str) -> list[str]:
    if "".join(recorded.split()) == "".join(found.split()):
        return [f"Sheet {number}: its text is unchanged, but it was painted over or redrawn."]
    old, new = recorded.split()[:_MOST_WORDS], found.split()[:_MOST_WORDS]
    changes = (each for each in SequenceMatcher(None, old, new).get_opcodes() if each[0] != "equal")
    edits = []
    for _, start, end, new_start, new_end in islice(changes, _MOST_EDITS):
        was, now = " ".join(old[start:end])[:120], " ".join(new[new_start:new_end])[:120]
        what = f"'{was}' now reads '{now}'" if was and now else f"'{was}' was removed" if was else f"'{now}' was added"
        edits.append(f"Sheet {number}: {what}, after '{' '.join(old[max(start - 6, 0) : start])}'.")
    return edits or [f"Sheet {number}: its text was changed."]


def additions(pdf: Pdf, pages: dict[int, int]) -> Iterator[str]:
    """Signatures and markups. They lie over the sheets and change none."""
    numbers, covered = {page: number for number, page in pages.items()}, False
    for at, page in enumerate(pdf.pages, 1):
        place = f"Sheet {numbers[at]}" if at in numbers else f"Page {at} of the file"
        kinds: Counter[str] = Counter()
        for each in filter(None, page.obj.get("/Annots", ())):
            field = each if "/FT" in each else each.get("/Parent", each)
            if field.get("/FT") == Name.Sig and "/V" in field:
                yield f"{place}: {_signature(field.V)} Check its validity in a PDF viewer; reportgen does not."
            elif not _is_blank(each):
                kinds[str(each.get("/Subtype", "/unknown"))[1:]] += 1
        if kinds:
            covered = True
            listed = ", ".join(f"{count} {kind}" for kind, count in kinds.items())
            yield f"{place}: annotations were added ({listed})."
    if covered:
        yield "An annotation can cover what a sheet says. Read those sheets with markups hidden."
    if "/JavaScript" in pdf.Root.get("/Names", {}):
        yield "The file holds a script, which reportgen never writes and did not run."


def _signature(value: Any) -> str:
    name, when = str(value.get("/Name", ""))[:80], str(value.get("/M", ""))
    day = f" on {when[2:6]}-{when[6:8]}-{when[8:10]}" if when.startswith("D:") else ""
    return f"a digital signature was added{day}{f' in the name of {name}' if name else ''}."


def _is_blank(annotation: Any) -> bool:
    """The package's own links and its empty signature field draw nothing."""
    kind, shown = annotation.get("/Subtype"), annotation.get("/AP", {}).get("/N")
    if kind == Name.Widget and annotation.get("/FT") == Name.Sig:
        return "/MK" not in annotation and (shown is None or shown.get("/Length", 99) <= 8)  # 8: nothing, deflated
    return kind == Name.Popup or (kind == Name.Link and shown is None and "/A" not in annotation)
