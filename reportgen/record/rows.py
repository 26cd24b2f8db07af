"""The rows of a sheet, and the numbers in them.

A row is a label and whatever is drawn after it, further right. That holds for tables and for the working, whatever
the fonts, the column widths and the places where lines and pages break.
"""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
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
_MOST_LINES = 40  # of one label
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


class Labels:
    def __init__(self, labels: Collection[str]) -> None:
        self._whole = frozenset(labels)
        self._sorted = sorted(labels)

    def _may_become_label(self, text: str) -> bool:
        at = bisect_left(self._sorted, text)
        return bool(text) and at < len(self._sorted) and self._sorted[at].startswith(text)

    def rows(self, sheet: int, runs: Sequence[TextRun]) -> Iterator[Row]:
        spans = {start: (end, label) for start, end, label in self._spans(runs)}
        margin = min((run.x for run in runs), default=0.0)
        for start, (end, label) in spans.items():
            left, stop = runs[start].x + _SAME_COLUMN, end
            while stop < len(runs) and (runs[stop].x > left or squashed(runs[stop].text) in VERDICTS):
                stop += 1
            title = " ".join(run.text for run in runs[start:end])
            own = next((at for at in range(end, stop) if at in spans), stop) - end
            beside = start > 0 and abs(runs[start - 1].y - runs[start].y) < 1 and runs[start - 1].x < runs[start].x
            starts_line = runs[start].x < margin + _INDENT and not beside
            yield Row(sheet, start, label, title, tuple(run.text for run in runs[end:stop]), own, starts_line)

    def _spans(self, runs: Sequence[TextRun]) -> Iterator[tuple[int, int, str]]:
        """The longest label that starts at each run, with any remark in brackets, leaving out those inside another."""
        start = 0
        while start < len(runs):
            text, end, label = "", 0, ""
            for at in range(start, min(len(runs), start + _MOST_LINES)):
                text += (part := squashed(runs[at].text))
                bare, bracket, remark = text.rpartition("(")
                if part and text in self._whole:
                    end, label = at + 1, text
                elif bracket and bare in self._whole and remark.endswith(")"):
                    end, label = at + 1, bare
                    break
                elif not self._may_become_label(text) and not (bracket and bare in self._whole):
                    break
            if end:
                yield start, end, label
            start = end or start + 1
