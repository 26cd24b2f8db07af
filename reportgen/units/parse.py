"""Typed text to a number in base units."""

import math
import re
from functools import lru_cache

from reportgen.errors import InputError
from reportgen.units.kinds import Kind
from reportgen.units.numerals import leading_number, tidy
from reportgen.units.registry import Unit, unit
from reportgen.units.spellings import examples, parse_unit

_FEET_AND_INCHES = re.compile(
    r"""(?P<feet>\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(?P<inches>\d[\d ./-]*?) ?(?P<mark>"|''|in\.?|inch|inches)?""",
    re.IGNORECASE,
)
_FLAGS = dict.fromkeys(("yes", "y", "true", "on", "1"), True) | dict.fromkeys(("no", "n", "false", "off", "0"), False)
# Nobody gives thousandths of these units, so their comma in 4,000 can only separate thousands.
_SMALL_UNITS = frozenset(("psi", "pa", "lb", "lbs", "lbf", "plf", "lb/ft", "lb-ft", "ft-lb", "lb-in", "in-lb", "kg/m3"))
_LARGEST = 1e30


def parse_flag(text: str) -> bool:
    word = text.strip().lower()
    if word not in _FLAGS:
        raise InputError(f"'{text[:60]}' is neither yes nor no. Write one of them.")
    return _FLAGS[word]


@lru_cache(maxsize=4096)
def parse_quantity(text: str, kind: Kind) -> float:
    """The value in N, mm, MPa, s, radians or °C. Text that could be read in two ways is refused."""
    text = tidy(text)
    sign = -1 if text.startswith("-") else 1
    unsigned = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if kind.name in ("length", "span") and (parts := _FEET_AND_INCHES.fullmatch(unsigned)):
        return sign * _feet_and_inches(parts, text)
    readings, rest = leading_number(unsigned)
    if not readings or (rest[:1].isdigit() and not rest.startswith("1/")):
        sample = f"2.5 {kind.si.label}".strip() if kind.name != "count" else "4"
        fault = f"'{text}' cannot be read as a number" if text else "The value is empty"
        raise InputError(f"{fault}. Write one number{' and its unit' if kind.si.label else ''}, such as {sample}.")
    given = parse_unit(rest, kind) if rest else _no_unit(text, readings[0], kind)
    if len(readings) > 1 and not _comma_separates_thousands(rest, given, kind):
        first, second = (f"{sign * reading:.12g} {rest}".strip() for reading in readings)
        raise InputError(f"'{text}' may be {first} or {second}. Write the one that you mean, without the comma.")
    value = given.to_base(sign * readings[0])
    if not math.isfinite(value) or abs(value) > _LARGEST:
        raise InputError(f"'{text}' is too large. Check its digits and its unit.")
    if kind.name == "count" and not value.is_integer():
        raise InputError(f"'{text}' is not a whole number. Write a count such as 4.")
    if kind.name == "temperature" and value < -273.15:
        raise InputError(f"'{text}' is below absolute zero. Check its sign and its unit.")
    return value


def _no_unit(text: str, number: float, kind: Kind) -> Unit:
    if kind.si.label and (number != 0 or kind.name == "temperature"):
        raise InputError(f"'{text}' has no unit. Add one, such as {examples(kind)}: '{text} {kind.si.label}'.")
    return unit("")


def _comma_separates_thousands(spelling: str, given: Unit, kind: Kind) -> bool:
    if kind.name == "modulus":
        return given.factor <= unit("ksi").factor
    return spelling.lower().replace("^", "").replace("*", "-") in _SMALL_UNITS


def _feet_and_inches(parts: re.Match[str], text: str) -> float:
    inches, rest = leading_number(parts["inches"])
    if rest or len(inches) != 1 or inches[0] >= 12 or len(parts["feet"]) > 9:
        raise InputError(f"'{text}' cannot be read as feet and inches. Write them as 5'-6 1/2\", with under 12 inches.")
    return unit("inch").to_base(12 * int(parts["feet"]) + inches[0])
