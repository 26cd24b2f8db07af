"""Numbers as engineers type them: separators, decimal commas, fractions and powers of ten."""

import re
import unicodedata

from reportgen import limits
from reportgen.errors import InputError

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "⁄": "/", "∕": "/", "٫": ".", "º": "°", "˚": "°", "µ": "μ"}
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("·⋅•∙×", "*")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
)
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR_FRACTION = re.compile("[¼½¾⅐-⅞]")

_FRACTION = re.compile(r"(?:(?P<whole>\d+)[ -])?(?P<above>\d+) ?/ ?(?P<below>\d+)(?![\d.,])")
_DECIMAL = re.compile(
    r"(?P<digits>[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|[\d.,]*\d\.?)"
    r"(?:[eE](?P<power>[+-]?\d+)| ?[x*] ?10(?:\^|\*\*)(?P<tens>[+-]?\d+))?"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2},\d{3}")
_POINT_DECIMAL = re.compile(r"\d*\.?\d*|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d*)?")
_COMMA_DECIMAL = re.compile(r"\d*,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?")


def tidy(text: str) -> str:
    """The same words in plain signs and digits, with single spaces."""
    if len(text) > limits.VALUE_CHARACTERS:
        raise InputError(
            f"'{text[:30]}...' is too long for a value: the limit is {limits.VALUE_CHARACTERS} characters."
        )
    if not text.isascii():
        text = _SUPERSCRIPTS.sub(r"^\g<0>", _VULGAR_FRACTION.sub(r" \g<0>", text.translate(_SIGNS)))
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("- ", "-")
        text = "".join(str(unicodedata.decimal(sign, sign)) for sign in text)
    return " ".join(text.split())


def leading_number(text: str) -> tuple[tuple[float, ...], str]:
    """The readings of the unsigned number that begins tidy text, and the text after it.

    There is no reading without a number. `1,250` has two: with a thousands separator, then with a decimal comma.
    """
    if fraction := _FRACTION.match(text):
        whole, above, below = (int(fraction[part] or 0) for part in ("whole", "above", "below"))
        if below == 0 or (fraction["whole"] and above >= below):
            return (), text
        return (whole + above / below,), text[fraction.end() :].strip()
    if not (decimal := _DECIMAL.match(text)):
        return (), text
    power = decimal["power"] or decimal["tens"] or "0"
    if abs(int(power)) > 100:
        return (), text
    readings = tuple(float(f"{digits}e{power}") for digits in _without_separators(decimal["digits"]))
    if decimal["power"] or decimal["tens"]:
        readings = readings[-1:]  # the comma of 4,077E+08 is decimal
    return readings, text[decimal.end() :].strip()


def _without_separators(digits: str) -> tuple[str, ...]:
    if _EITHER_WAY.fullmatch(digits):
        return digits.replace(",", ""), digits.replace(",", ".")
    digits = digits.replace(" ", "").replace("'", "")
    if _POINT_DECIMAL.fullmatch(digits):
        return (digits.replace(",", ""),)
    if _COMMA_DECIMAL.fullmatch(digits):
        return (digits.replace(".", "").replace(",", "."),)
    return ()
