"""Values that a caller supplies for inputs and steps: read, converted and checked."""

import math
import numbers
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import pint

from reportgen.engine.definition import Definition, Symbol
from reportgen.engine.result import Value
from reportgen.errors import InputError, Problem, suggest
from reportgen.units.parse import parse_flag, parse_quantity
from reportgen.units.plausible import doubt
from reportgen.units.public import from_quantity

# Each test serves a float and an array alike.
RANGES: dict[str, tuple[Callable[[Any], Any], str]] = {
    "any": (lambda x: x == x, "a number"),
    "positive": (lambda x: x > 0, "more than zero"),
    "non-negative": (lambda x: x >= 0, "zero or more: give its magnitude"),
    "factor": (lambda x: (x > 0) & (x <= 1), "more than 0 and at most 1"),
    "share": (lambda x: (x >= 0) & (x <= 1), "from 0 to 1"),
}
_SPELLINGS = {"fibre": "fiber", "gfrp": "glass", "cfrp": "carbon", "afrp": "aramid", "bfrp": "basalt"}


def read_supplied(definition: Definition, given: Mapping[str, Any]) -> tuple[dict[str, Value], tuple[str, ...]]:
    """The values in base units, and warnings about the implausible ones. Every fault is reported together."""
    values: dict[str, Value] = {}
    problems: list[Problem] = []
    for name, raw in given.items():
        try:
            if name not in definition.symbols:
                raise InputError(f"{definition.id} has no such input or step. {suggest(str(name), definition.symbols)}")
            values[name] = read_value(definition.symbols[name], raw)
        except InputError as error:
            problems += error.at(str(name)).problems
    if problems:
        raise InputError(*problems)
    doubts = ((name, each) for name, value in values.items() for each in doubts_about(definition.symbols[name], value))
    return values, tuple(f"{name}: {sentence}" for name, sentence in doubts)


def doubts_about(symbol: Symbol, value: Value) -> list[str]:
    found = [each for each in (value if isinstance(value, tuple) else (value,)) if isinstance(each, float)]
    return [sentence for each in found if (sentence := doubt(symbol.name, each, symbol.kind))]


def read_value(symbol: Symbol, raw: Any) -> Value:
    if symbol.kind.name == "flag":
        return bool(raw) if isinstance(raw, bool | np.bool_) else parse_flag(str(raw))
    if symbol.kind.name == "text":
        return read_choice(str(raw), symbol.choices)
    if not symbol.is_list:
        return _read_number(symbol, raw)
    if isinstance(raw, str):
        raw = re.split(r";|,\s+", raw.strip().strip("[]"))
    elif np.ndim(raw.magnitude if isinstance(raw, pint.Quantity) else 0) == 0 and not isinstance(
        raw, list | tuple | np.ndarray
    ):
        raw = [raw]
    if not len(raw):
        raise InputError("the list is empty. Give at least one value.")
    return tuple(_read_number(symbol, item) for item in raw)


def read_choice(written: str, choices: Iterable[str]) -> str:
    word = re.sub(r"[\s_]+", "-", written.strip().lower())
    by_lower_case = {each.lower(): each for each in choices}
    if found := by_lower_case.get(written.strip().lower()) or by_lower_case.get(_SPELLINGS.get(word, word)):
        return found
    raise InputError(f"'{written[:60]}' is not known. {suggest(word, by_lower_case.values())}")


def _as_float(number: numbers.Real) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf


def _read_number(symbol: Symbol, raw: Any) -> float:
    if isinstance(raw, pint.Quantity):
        number = from_quantity(raw, symbol.kind)
        if symbol.kind.name == "count":
            number = parse_quantity(repr(number), symbol.kind)
    elif isinstance(raw, str):
        number = parse_quantity(raw, symbol.kind)
    elif isinstance(raw, numbers.Real) and not isinstance(raw, bool) and abs(number := _as_float(raw)) < math.inf:
        # Scientific notation, so that 1.250 cannot be taken for a thousands separator.
        number = parse_quantity(f"{number:.17e}", symbol.kind) if symbol.kind.si.label else number
        if symbol.kind.name == "count" and number % 1:
            raise InputError(f"{raw} must be a whole number.")
    else:
        raise InputError(f"{str(raw)[:60]} is not a value. Give text with a unit, a finite number or a pint quantity.")
    test, wanted = RANGES[symbol.range]
    if not test(number):
        raise InputError(f"'{raw}' must be {wanted}.")
    return float(number)
