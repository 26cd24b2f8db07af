"""Mathematical notation: what is written, before it is measured or placed."""

from typing import NamedTuple, TypeAlias

# What it costs to break a line before a sign. One more line costs LINE.
LINE = 60
AT_RELATION = 0
AT_COMMA = 35
AT_SUM = 45
AT_PRODUCT = 65
PER_BRACKET = 15
UNWANTED = 300
LAST_RESORT = 2000


class Word(NamedTuple):
    """Letters, or a number with its unit. Superscript digits in it are raised."""

    text: str
    italic: bool = False
    muted: bool = False


class Sign(NamedTuple):
    """An operator or a word, with the spaces around it, before which a line may break."""

    text: str
    cost: float
    muted: bool = False


class Gap(NamedTuple):
    """Thin space, in ems. Between factors it means "times", and becomes × at the start of a line."""

    width: float
    times: bool = False


class Script(NamedTuple):
    base: "Notation"
    sub: "Notation" = ()
    sup: "Notation" = ()
    is_power: bool = False  # otherwise `sup` is a mark, such as a prime


class Fraction(NamedTuple):
    above: "Notation"
    below: "Notation"


class Radical(NamedTuple):
    body: "Notation"
    degree: str = ""


class Fenced(NamedTuple):
    opening: str
    body: "Notation"
    closing: str


class Large(NamedTuple):
    """A summation or integral sign, with its bounds."""

    sign: str
    low: "Notation" = ()
    high: "Notation" = ()


Element: TypeAlias = Word | Sign | Gap | Script | Fraction | Radical | Fenced | Large
Notation: TypeAlias = tuple[Element, ...]

EQUALS = Sign(" = ", AT_RELATION)
COMMA: Notation = (Word(","), Sign(" ", AT_COMMA))
_LOOSE_SIGNS = {"", "for", "and", "or", *"+−,=≠<≤>≥≈"}


def joined(parts: "list[Notation]", between: Notation) -> Notation:
    return tuple(element for number, part in enumerate(parts) for element in (*(between if number else ()), *part))


def prose(text: str, muted: bool = False) -> Notation:
    """Words that may break at any space."""
    return joined([(Word(word, muted=muted),) for word in text.split()], (Sign(" ", AT_PRODUCT, muted),))


def reading(notation: Notation) -> str:
    """As one line of plain text."""
    # A fraction needs no brackets where only the ends of the line, sums, commas or relations touch it.
    clear = [True, *(isinstance(each, Sign | Word) and each.text.strip() in _LOOSE_SIGNS for each in notation), True]
    return "".join(
        f"({_reading(each)})" if isinstance(each, Fraction) and not (clear[n] and clear[n + 2]) else _reading(each)
        for n, each in enumerate(notation)
    )


def _reading(element: Element) -> str:
    match element:
        case Word(text) | Sign(text):
            return text
        case Gap(_, times):
            return " " if times else ""
        case Script(base, sub, sup, is_power):
            low = f"_{reading(sub)}" if sub else ""
            return reading(base) + (f"{low}^{_grouped(sup)}" if is_power else reading(sup) + low)
        case Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case Radical(body, index):
            return f"{'∛' if index else '√'}({reading(body)})"
        case Fenced(opening, body, closing):
            return opening + reading(body) + closing
    return f"{element.sign}[{reading(element.low)} to {reading(element.high)}] " if element.low else element.sign


def _grouped(notation: Notation) -> str:
    text = reading(notation)
    whole = len(notation) == 1 and (isinstance(notation[0], Fenced | Radical) or not set(text) & set(" /−"))
    return text if whole else f"({text})"
