"""The rows of a sheet, and the numbers in them.

A row is a label and whatever is drawn after it, further right. That holds for tables and for the working, whatever
the fonts, the column widths and the places where lines and pages break.
"""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportgen.record.sheets import TextRun

# How a verdict is printed. A research model's outcome has words of its own.
VERDICTS = {
    "PASS": "pass", "FAIL": "fail", "INCOMPLETE": "incomplete", "NOTCHECKED": "not-checked", "n/a": "not-applicable",
    "met": "pass", "NOTMET": "fail", "noresult": "not-checked",
}  # fmt: skip
_SAME_COLUMN = 3.0  # points
_INDENT = 14.0  # a label this far from the sheet's leftmost text still starts a line
_MOST_RUNS = 40  # of one label
_WIDEST_GAP = 60.0  # between two lines of one row; a figure may follow it
_IGNORED = re.compile(r"[\s_'′’\xad]")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")
_NUMBER = re.compile(
    r"(?P<sign>−\n?)?(?P<digits>(?:\d{1,3}(?:[ \xa0]\n?\d{3}(?!\d))+|\d+)(?:\.\d+)?|∞)"
    r"(?:\s*×\s*10(?P<power>\n−?\d{1,3}(?![\d.])|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹\n]{0,6}[⁰¹²³⁴⁵⁶⁷⁸⁹]))?",
    re.ASCII,
)


class Number(NamedTuple):
    text: str
    readings: tuple[tuple[float, float], ...]  # size, and half of its last place
    negative: bool
    equated: bool  # it follows an equals sign
    after: str  # the start of what follows, squashed: its unit


class Row(NamedTuple):
    sheet: int
    start: int  # of its label, among the sheet's runs
    label: str  # squashed
    title: str  # the label as printed
    texts: tuple[str, ...]
    own: int  # how many of the texts come before another label, as in a table of two columns
    starts_line: bool

    @property
    def qualifier(self) -> str:
        """What follows the label in brackets: "(stirrups)"."""
        return squashed(self.title).removeprefix(self.label)


@lru_cache(maxsize=50_000)
def squashed(text: str) -> str:
    """Without what depends on the line breaks, or on how a symbol is set."""
    return _IGNORED.sub("", unicodedata.normalize("NFKC", text))


def is_legible(text: str) -> bool:
    """Joined, reordered or combined letters cannot be read back from a page as they were typed."""
    return text.isascii() or not any(unicodedata.bidirectional(c) in ("R", "AL", "AN", "NSM", "BN") for c in text)


def numbers_in(texts: Sequence[str]) -> list[Number]:
    joined = "\n".join(texts).replace("\xa0", " ")
    found = []
    for match in _NUMBER.finditer(joined):
        digits = "".join(match["digits"].split()).replace("∞", "inf")
        # The zeros that end a whole number may stand for digits that were rounded away.
        places = len(digits.partition(".")[2]) or len(digits.rstrip("0")) - len(digits)
        size, half = float(digits), float(f"0.5e{-places}")
        readings = [(size, half)]
        if power := match["power"]:
            # "4 × 10" over "3" is drawn like 4 × 10³, so both readings stand.
            scale = float(f"1e{''.join(power.translate(_RAISED).replace('−', '-').split())}".replace("--", "-"))
            readings.append((size * scale, half * scale))
        text = match[0].replace("\n", "^" if power else "")
        equated = joined[max(match.start() - 4, 0) : match.start()].rstrip().endswith("=")
        after = squashed(joined[match.end() : match.end() + 24])
        found.append(Number(text, tuple(readings), bool(match["sign"]), equated, after))
    return found


def verdicts_in(texts: Sequence[str]) -> list[str]:
    return [VERDICTS[word] for word in map(squashed, texts) if word in VERDICTS]


class _Phrases:
    def __init__(self, phrases: Iterable[str]) -> None:
        self.whole = frozenset(map(squashed, phrases))
        self._sorted = sorted(self.whole)

    def begin_with(self, text: str) -> bool:
        at = bisect_left(self._sorted, text)
        return bool(text) and at < len(self._sorted) and self._sorted[at].startswith(text)

    def at(self, runs: Sequence[TextRun], start: int) -> tuple[int, str]:
        """Where the longest phrase that starts here ends, with any remark in brackets; or `start`, if none does."""
        text, found = "", (start, "")
        for at in range(start, min(len(runs), start + _MOST_RUNS)):
            text += (part := squashed(runs[at].text))
            before_brackets = (text[: each.start()] for each in re.finditer(r"\(", text))
            bare = max((each for each in before_brackets if each in self.whole), key=len, default="")
            if part and text in self.whole:
                found = at + 1, text
            elif bare and text.endswith(")") and text.count("(") == text.count(")"):
                return at + 1, bare
            elif not bare and not self.begin_with(text):
                break
        return found


class Labels:
    def __init__(self, labels: Iterable[str], cases: Iterable[str] = ()) -> None:
        """A label may be followed by the name of a load case, which belongs to it."""
        self._labels, self._cases = _Phrases(labels), _Phrases(cases)

    def rows(self, sheet: int, runs: Sequence[TextRun]) -> Iterator[Row]:
        spans, start = {}, 0
        while start < len(runs):
            end, label = self._labels.at(runs, start)
            if label:
                spans[start] = end, label
            start = max(end, start + 1)
        margin = min((run.x for run in runs), default=0.0)
        for start, (named, label) in spans.items():
            end, _ = self._cases.at(runs, named)
            if end > named + 1 and len(squashed(runs[named].text)) == 1:
                end = named  # a symbol and its value, which may read like the name of a case: x = 1.9 m
            stop = _end_of_row(runs, start, end, spans)
            own = next((at for at in range(end, stop) if at in spans), stop) - end
            beside = start > 0 and abs(runs[start - 1].y - runs[start].y) < 1 and runs[start - 1].x < runs[start].x
            starts_line = runs[start].x < margin + _INDENT and not beside and runs[start].text[:1] != " "
            title = " ".join(" ".join(run.text for run in runs[start:named]).split())
            yield Row(sheet, start, label, title, tuple(run.text for run in runs[end:stop]), own, starts_line)


def _end_of_row(runs: Sequence[TextRun], start: int, end: int, labelled: Container[int]) -> int:
    """Only a verdict may stand under the label."""
    left, lowest = runs[start].x + _SAME_COLUMN, runs[end - 1].y
    for at in range(end, len(runs)):
        run = runs[at]
        if run.y < lowest - _WIDEST_GAP or (run.x <= left and (squashed(run.text) not in VERDICTS or at in labelled)):
            return at
        lowest = min(lowest, run.y)
    return len(runs)
