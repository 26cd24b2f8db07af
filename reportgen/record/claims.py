"""What a row of a sheet must say, and whether it does."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.record.rows import Number, Row, numbers_in, squashed, verdicts_in
from reportgen.units.display import DIGITS, NOISE, format_decimal, format_utilization, rounded, with_unit
from reportgen.units.registry import Unit

_SLACK = 1 + 1e-6  # a value at a half may round either way on another computer
_SCRIPTS = 4  # subscripts, and powers of units, are read as numbers up to this


class Amount(NamedTuple):
    """A recomputed number, in the unit that it is printed in."""

    value: float
    coarsest: float  # the largest error that rounding may leave
    text: str
    unit: str = ""
    equated: bool = False  # it is a result, and so follows an equals sign

    def has_size_of(self, number: Number) -> bool:
        size = abs(self.value)
        return any(
            size == read or abs(size - read) <= max(min(half, self.coarsest) * _SLACK, size * 1e-9)
            or max(size, read) <= self.coarsest
            for read, half in number.readings
        )  # fmt: skip

    def is_printed_as(self, number: Number) -> bool:
        signed = number.negative == (self.value < 0) or abs(self.value) <= self.coarsest
        placed = number.equated or not self.equated
        return signed and placed and self.has_size_of(number) and number.after.startswith(squashed(self.unit))


def amount(value: float, unit: Unit, scale: float = 0.0) -> Amount:
    """`scale` is the size of the terms that the value may be the float noise of."""
    number, label = unit.from_base(value), with_unit("", unit)
    noise = abs(unit.from_base(scale) - unit.from_base(0.0)) * 1e-9
    if abs(number) <= noise or not number:
        return Amount(number, max(noise, NOISE), f"0{label}")
    coarsest = 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) - DIGITS + 1)
    # Below NOISE a page may print zero.
    return Amount(number, NOISE if abs(number) < NOISE else coarsest, format_decimal(rounded(number)) + label, label)


def ratio(utilization: float | None, verdict: str) -> list[Amount]:
    if utilization is None:
        return []
    coarsest = 0.005 * (utilization if 1000 <= utilization < math.inf else 1)
    return [Amount(utilization, coarsest, format_utilization(utilization, verdict))]


@dataclass(frozen=True)
class Claim:
    label: str
    shows: Sequence[Amount] = ()  # in this order, with their signs and units
    uses: Sequence[Sequence[Amount]] = ()  # one of each, anywhere
    may_show: Sequence[Amount] = ()
    words: Sequence[str] = ()  # that it must hold
    may_say: Sequence[str] = ()  # clauses, remarks and symbols, which have digits of their own
    verdict: str = ""
    required: bool = True  # a step that was worked before need not be printed again
    narrow: bool = False  # its row ends at the next label
    closed: bool = True  # False where a figure may be read as part of its row
    not_of: Collection[str] = ()  # qualifiers that would make the row another input's
    items: int = 0  # the length of its longest list, whose items are numbered

    def faults(self, row: Row) -> list[str]:
        texts = row.texts[: row.own] if self.narrow else row.texts
        numbers, whole = numbers_in(texts), squashed("".join(texts))
        missing = [*_missing_in_order(self.shows, numbers), *(w for w in self.words if squashed(w) not in whole)]
        missing += [any_of[0].text for any_of in self.uses if not _holds_any(numbers, any_of)]
        faults = [f"lacks {text}" for text in missing]
        if row.qualifier in self.not_of:
            faults.append("shows the value of another input")
        if (found := verdicts_in(texts)) != ([self.verdict] if self.verdict else []):
            faults.append(f"says {' and '.join(found) or 'no verdict'} where the verdict is {self.verdict or 'none'}")
        return faults + [f"shows {each.text}" for each in (self._strangers(texts, numbers) if self.closed else ())]

    def _strangers(self, texts: Sequence[str], numbers: list[Number]) -> list[Number]:
        """The numbers that nothing in the calculation accounts for."""
        known = [*self.shows, *(each for any_of in self.uses for each in any_of), *self.may_show]
        largest = max(_SCRIPTS, self.items)
        left = [
            number
            for number in numbers
            if not (number.text.isdigit() and float(number.text) <= largest) and not _holds_any([number], known)
        ]
        if not left:
            return []
        said = [*self.words, *self.may_say]
        excused = {number.text.lstrip("−") for number in numbers_in(said)}
        # A narrow column may break a clause or a number anywhere.
        whole = "\n".join(map(squashed, [*said, *(each.text for each in self.shows)]))
        excused |= {number.text for text in texts if squashed(text) in whole for number in numbers_in([text])}
        return [number for number in left if number.text.lstrip("−") not in excused]


def _holds_any(numbers: Iterable[Number], amounts: Sequence[Amount]) -> bool:
    return any(each.has_size_of(number) for number in numbers for each in amounts)


def _missing_in_order(amounts: Sequence[Amount], numbers: Sequence[Number]) -> list[str]:
    missing, start = [], 0
    for each in amounts:
        at = next((at for at in range(start, len(numbers)) if each.is_printed_as(numbers[at])), None)
        if at is None:
            missing.append(each.text)
        else:
            start = at + 1
    return missing
