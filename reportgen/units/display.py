"""Numbers as a page prints them."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from reportgen.units.kinds import KINDS, Kind
from reportgen.units.registry import System, Unit

DIGITS = 4
TYPED_DIGITS = 6  # echoes what an engineer types
ALL_DIGITS = 17  # tells any two floats apart
NOISE = 1e-12  # what is left of a true zero after float arithmetic
NO_VALUE = "–"
GAP = "\N{NO-BREAK SPACE}"  # between groups of digits, and before a unit
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_PLAIN_POWERS = range(-5, 7)
_SURE_DIGITS = 14  # further digits may be float noise


def rounded(x: float, digits: int = DIGITS) -> Decimal:
    """To significant digits, with a half going up as on a calculator: 2.675 is 2.68 whatever its binary form."""
    clean = Decimal(f"{x:.{max(digits, _SURE_DIGITS) - 1}e}")
    return Context(prec=digits, rounding=ROUND_HALF_UP).normalize(clean)


def format_decimal(number: Decimal) -> str:
    """Every digit of the number. A very large or small one gets a power of ten that is a multiple of three."""
    if not number.is_finite():
        return "undefined" if number.is_nan() else "−∞" if number < 0 else "∞"
    if not number:
        return "0"
    power = 0 if number.adjusted() in _PLAIN_POWERS else number.adjusted() // 3 * 3
    size = abs(number).scaleb(-power)
    text = ("−" if number < 0 else "") + (f"{size:,f}".replace(",", GAP) if size >= 10_000 else f"{size:f}")
    return f"{text}{GAP}×{GAP}10{str(power).translate(SUPERSCRIPTS)}" if power else text


def format_number(x: float, digits: int = DIGITS) -> str:
    return format_decimal(shown(x, KINDS["number"].si, digits))


def shown(value: float, unit: Unit, digits: int = DIGITS) -> Decimal:
    """The number that is printed for a value in base units."""
    number = unit.from_base(value)
    if abs(number) < NOISE and digits < _SURE_DIGITS and unit.spelling in _EVERYDAY_UNITS:
        return Decimal(0)
    return rounded(number, digits)


# In other units, such as 1/(N·mm²), a tiny number is an ordinary one.
_EVERYDAY_UNITS = {unit.spelling for kind in KINDS.values() for unit in (kind.si, kind.us)}


def with_unit(number: str, unit: Unit) -> str:
    label = unit.label[1:] if unit.label.startswith("1/") else unit.label
    return number + label if label in ("", "°", "%") else f"{number}{GAP}{label}"


def format_value(
    value: float | str | bool | tuple[float, ...], kind: Kind, system: System, digits: int = DIGITS
) -> str:
    """A value in base units, in its display unit. Echo an input with `digits=TYPED_DIGITS`."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or kind.name == "flag":
        return "yes" if value else "no"
    unit = kind.unit(system)
    if kind.name == "count":
        digits = max(digits, TYPED_DIGITS)
    items = value if isinstance(value, tuple) else (value,)
    return with_unit(", ".join(format_decimal(shown(item, unit, digits)) for item in items), unit)


def format_utilization(utilization: float | None, verdict: str) -> str:
    """Two decimals, or as many as a failure needs to read above 1."""
    if utilization is None or math.isnan(utilization):
        return NO_VALUE
    if abs(utilization) >= 1000:
        return format_number(utilization, 3)
    if verdict != "fail":
        return f"{utilization:.2f}".replace("-0.00", "0.00").replace("-", "−")
    texts = (f"{utilization:.{places}f}" for places in range(2, 7))
    return next((text for text in texts if float(text) > 1), ">1.00")


def pair_digits(first: float, second: float, unit: Unit) -> int:
    """The digits at which two values read as different, unless they are equal but for float noise."""
    if math.isclose(first, second, rel_tol=2 * NOISE):
        return DIGITS
    enough = (n for n in range(DIGITS, ALL_DIGITS) if shown(first, unit, n) != shown(second, unit, n))
    return next(enough, ALL_DIGITS)


def format_pair(demand: float | None, capacity: float | None, kind: Kind, system: System) -> tuple[str, str]:
    """Both sides of a limit, with their unit. A near tie gets digits until it reads correctly."""
    digits = DIGITS if demand is None or capacity is None else pair_digits(demand, capacity, kind.unit(system))
    first, second = (
        NO_VALUE if side is None else format_value(side, kind, system, digits) for side in (demand, capacity)
    )
    return first, second
