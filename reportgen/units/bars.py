"""Bar sizes and callouts: #5, No. 5, 15M, Ø16, 4-#8, #5 @ 150 mm."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from reportgen.errors import InputError
from reportgen.units.kinds import KINDS
from reportgen.units.numerals import tidy
from reportgen.units.parse import parse_quantity

_INCH = 25.4
# Bar number: diameter in mm, area in mm², diameter in inches, area in in².
_NUMBERED = {
    2: (6.4, 32, 0.250, 0.049),
    3: (9.5, 71, 0.375, 0.11),
    4: (12.7, 129, 0.500, 0.20),
    5: (15.9, 199, 0.625, 0.31),
    6: (19.1, 284, 0.750, 0.44),
    7: (22.2, 387, 0.875, 0.60),
    8: (25.4, 510, 1.000, 0.79),
    9: (28.7, 645, 1.128, 1.00),
    10: (32.3, 819, 1.270, 1.27),
    11: (35.8, 1006, 1.410, 1.56),
    14: (43.0, 1452, 1.693, 2.25),
    18: (57.3, 2581, 2.257, 4.00),
}
_LARGEST_D7957 = 10
_SOFT_METRIC = {13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}
# Canadian size: diameter in mm, area in mm².
_CANADIAN = {
    10: (11.3, 100),
    15: (16.0, 200),
    20: (19.5, 300),
    25: (25.2, 500),
    30: (29.9, 700),
    35: (35.7, 1000),
    45: (43.7, 1500),
    55: (56.4, 2500),
}
_DIAMETERS = (2.0, 80.0)  # mm
_FORMS = 'Write a size as "#5", No. 5, 15M, 16 mm or Ø16.'

_MARK = r"(?:#|no\.?|n°|[øφϕ⌀∅]|dia\.?)"
_SPACED = re.compile(r"(.+?) ?(?:@| at ) ?(.+?)(?: ?(?:o\.?c\.?|c/c|c\.c\.|ctrs?\.?))?", re.IGNORECASE)
_COUNTED = re.compile(rf"\(?(\d{{1,4}})\)?(?: ?[-x*] ?| ?(?={_MARK})| (?=\d\d ?M$))(.+)", re.IGNORECASE)
_MIXED_NUMBER = re.compile(r"\d-\d+/\d")
_NUMBER = re.compile(r"(?:#|no\.?|n°) ?(\d{1,3})", re.IGNORECASE)
_DIAMETER_MARK = re.compile(r"^(?:[øφϕ⌀∅]|dia\.?) ?| ?(?:[øφϕ⌀∅]|dia\.?)$", re.IGNORECASE)


@dataclass(frozen=True)
class BarSize:
    """Nominal dimensions in mm and mm². Those ending `_us` are a table's inch columns, converted exactly."""

    label: str
    diameter: float
    area: float
    area_us: float
    diameter_us: float
    source: str


@dataclass(frozen=True)
class BarCallout:
    size: BarSize
    count: int | None = None
    spacing: float | None = None


@lru_cache(maxsize=1024)
def parse_bars(text: str) -> BarCallout:
    text = tidy(text)
    if len(text) > 2 and text[0] == text[-1] == '"':  # typographic quotes, which YAML keeps
        text = text[1:-1]
    count = spacing = None
    if spaced := _SPACED.fullmatch(text):
        text, spacing = spaced[1], parse_quantity(spaced[2], KINDS["length"])
        if spacing <= 0:
            raise InputError(f"The spacing '{spaced[2]}' must be more than zero.")
    text = re.sub(r" bars?$", "", text)
    if _MIXED_NUMBER.match(text):
        whole, fraction = text.split("-", 1)
        raise InputError(
            f"'{text}' may be {whole} of {fraction} or one bar of {whole} {fraction}. "
            f"Write '{whole} x {fraction}' or '{whole} {fraction}'."
        )
    if counted := _COUNTED.fullmatch(text):
        count, text = int(counted[1]), counted[2]
        if count == 0:
            raise InputError("A count of 0 bars places none. Give at least 1, or leave the bars out.")
    return BarCallout(_size(text), count, spacing)


def _size(text: str) -> BarSize:
    if numbered := _NUMBER.fullmatch(text):
        return _numbered(int(numbered[1]), text)
    if canadian := re.fullmatch(r"(\d{1,3}) ?[Mm]", text):
        if int(canadian[1]) not in _CANADIAN:
            sizes = ", ".join(f"{size}M" for size in _CANADIAN)
            raise InputError(f"'{text}' is not a Canadian bar size. Use one of {sizes}, or a diameter such as 16 mm.")
        diameter, area = _CANADIAN[int(canadian[1])]
        return BarSize(f"{int(canadian[1])}M", diameter, area, area, diameter, "CSA G30.18 nominal")
    if re.fullmatch(r"[0-9]{1,3}", text):
        raise InputError(f"'{text}' may be bar No. {text} or a diameter of {text} mm. Write \"#{text}\" or {text} mm.")
    return _by_diameter(text)


def _numbered(number: int, text: str) -> BarSize:
    if number in _SOFT_METRIC:
        same = _SOFT_METRIC[number]
        raise InputError(
            f"'{text}' may be the soft-metric name of a #{same} bar ({_NUMBERED[same][1]} mm²) or a bar of {number} mm "
            f'({math.pi * number**2 / 4:.0f} mm²). Write "#{same}" or {number} mm.'
        )
    if number not in _NUMBERED:
        raise InputError(f"'{text}' is not a bar number. Use #2 to #11, #14 or #18, or a diameter such as 16 mm.")
    diameter, area, inches, square_inches = _NUMBERED[number]
    source = "ASTM D7957 nominal" if number <= _LARGEST_D7957 else "ASTM A615 nominal (ASTM D7957 stops at No. 10)"
    return BarSize(f"#{number}", diameter, area, square_inches * _INCH**2, inches * _INCH, source)


def _by_diameter(text: str) -> BarSize:
    measure = _DIAMETER_MARK.sub("", text)
    if measure != text and re.fullmatch(r"[\d.,]+", measure):
        measure += " mm"
    try:
        diameter = parse_quantity(measure, KINDS["length"])
    except InputError:
        raise InputError(f"'{text}' is not a bar size. {_FORMS}") from None
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        raise InputError(f"'{text}' is a diameter of {diameter:g} mm, which no bar has. {_FORMS}")
    in_inches = re.search(r'in|"', measure, re.IGNORECASE)
    label = f"Ø{diameter / _INCH:g} in" if in_inches else f"Ø{diameter:g} mm"
    area = math.pi * diameter**2 / 4
    return BarSize(label, diameter, area, area, diameter, "π d²/4")
