"""A formula's tree becomes notation, in symbols or with numbers in their place. Every bracket is decided here."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from reportgen.engine.definition import Symbol
from reportgen.formula import tree
from reportgen.formula.tree import Node
from reportgen.report.maths import symbols
from reportgen.report.maths.notation import (
    AT_COMMA,
    AT_PRODUCT,
    AT_RELATION,
    AT_SUM,
    COMMA,
    UNWANTED,
    Fenced,
    Fraction,
    Gap,
    Large,
    Notation,
    Radical,
    Script,
    Sign,
    Word,
    joined,
    prose,
    reading,
)
from reportgen.units.display import GAP, format_decimal, with_unit
from reportgen.units.kinds import KINDS
from reportgen.units.registry import Unit

DAGGER = "†"  # marks the engineer's own value
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_TIMES = Sign(" × ", AT_PRODUCT)


class Level(IntEnum):
    """How tightly a phrase holds together. It is bracketed where a higher level is needed."""

    LOGIC = 0
    RELATION = 1
    SUM = 2
    OPEN = 3  # Σ, ∫ and a/b would swallow a following factor
    PRODUCT = 4
    FACTOR = 5  # whole in a product, but not under a power: 300 mm, f′c, √x, −x
    ATOM = 6


class Phrase(NamedTuple):
    notation: Notation
    level: Level = Level.ATOM
    signed: bool = False  # it starts with a minus
    # What it starts and ends with, which settles whether × may be left out: number, word, fraction, name or "".
    first: str = ""
    last: str = ""

    def at(self, level: Level, unsigned: bool = False) -> "Phrase":
        loose = self.level < level or (unsigned and self.signed)
        return Phrase((Fenced("(", self.notation, ")"),)) if loose else self


class Printed(NamedTuple):
    """A value as it stands in a line."""

    number: Decimal
    unit: Unit
    by_engineer: bool = False

    @property
    def value(self) -> float:
        return self.unit.to_base(float(self.number))

    @property
    def phrase(self) -> Phrase:
        text = with_unit(format_decimal(self.number), self.unit).replace(GAP, " ")
        notation: Notation = (Script((Word(text),), sup=(Word(DAGGER),)),) if self.by_engineer else (Word(text),)
        bare = not (self.unit.label or self.by_engineer or "×" in text or self.number < 0)
        last = "word" if self.unit.label else "number"
        return Phrase(notation, Level.ATOM if bare else Level.FACTOR, self.number < 0, "number", last)


def literal(node: Node) -> Printed | None:
    """A constant as the definition wrote it, trailing zeros and all."""
    match node:
        case tree.Number(_, text) if text != "pi":
            number = Decimal(text)
            return Printed(number.normalize() if number >= 10**6 else number, KINDS["number"].si)
        case tree.Measure(number, unit):
            return Printed(Decimal(number.text), unit)
        case tree.Negate(operand) if (found := literal(operand)) and found.number > 0:
            return found._replace(number=-found.number)
    return None


@dataclass(frozen=True)
class Writer:
    symbols: Mapping[str, Symbol]
    numbers: Mapping[str, Printed | tuple[Printed, ...]] | None = None  # None writes symbols
    item: int | None = None  # of the lists; None writes the index i
    inline: bool = False  # divides with a slash, as in an exponent
    single: Collection[str] = ()  # lists of one item, which are written as plain values

    def write(self, node: Node) -> Notation:
        return self.phrase(node).notation

    def phrase(self, node: Node, as_factor: bool = False) -> Phrase:
        if constant := literal(node):
            return constant.phrase
        match node:
            case tree.Number():
                return Phrase((Word("π", italic=True),))
            case tree.Name(name):
                return self.name(name)
            case tree.Negate(operand):
                inner = self.phrase(operand, as_factor=True).at(Level.FACTOR, unsigned=True)
                return Phrase((Word("−"), *inner.notation), Level.FACTOR, True, "number", inner.last)
            case tree.Binary("+" | "-" as op, left, right):
                return _sum(self.phrase(left), [(op, self.phrase(right))])
            case tree.Binary("*", left, right):
                return self.product(left, right)
            case tree.Binary("/", left, right):
                return self.quotient(left, right, as_factor)
            case tree.Binary(_, base, exponent):
                return self.power(base, exponent)
            case tree.Call(function, args):
                return _call(function, [self.write(arg) for arg in args])
            case tree.Reduce(function, body):
                return self.reduction(function, body, as_factor)
            case tree.Items((only,)):
                return self.phrase(only)
            case tree.Items(items):
                return Phrase((Fenced("[", joined([self.write(each) for each in items], COMMA), "]"),))
            case tree.Index(count):
                return Phrase((Fenced("[", joined([(Word("1"),), (Word("…"),), self.write(count)], COMMA), "]"),))
            case tree.Integral():
                return self.integral(node)
        return self.condition(node)

    def name(self, name: str) -> Phrase:
        if self.numbers is not None and name in self.numbers:
            found = self.numbers[name]
            return (found if isinstance(found, Printed) else found[self.item or 0]).phrase
        if symbol := self.symbols.get(name):
            index = "i" if self.item is None else str(self.item + 1)
            parts = symbols.symbol_factors(symbol, "" if name in self.single else index)
        else:
            parts = symbols.factors(name)
        plain = len(parts) == 1 and not parts[0].mark and " " not in parts[0].base
        level = Level.ATOM if plain else Level.OPEN if symbols.is_ratio(parts) else Level.FACTOR
        first, last = ("word" if part.is_word else "" for part in (parts[0], parts[-1]))
        return Phrase(symbols.notation_of(parts), level, False, first, last)

    def product(self, left: Node, right: Node) -> Phrase:
        a = self.phrase(left, as_factor=True).at(Level.PRODUCT)
        b = self.phrase(right, as_factor=True).at(Level.FACTOR, unsigned=True)
        # Side by side, 2 and ½ would read as two and a half, and a word as a unit or a function.
        unclear = b.first in ("number", "word") or a.last == "word" or (b.first == "fraction" and a.last != "")
        between = _TIMES if unclear or self.numbers is not None else Gap(0.25 if b.first == "name" else 0.15, True)
        return Phrase((*a.notation, between, *b.notation), Level.PRODUCT, a.signed, a.first, b.last)

    def quotient(self, left: Node, right: Node, as_factor: bool) -> Phrase:
        # A slash saves a line's height where it cannot be misread: h/2.
        slight = isinstance(left, tree.Name | tree.Number) and isinstance(right, tree.Number) and not as_factor
        if not (self.inline or (slight and "/" not in reading(self.write(left)))):
            return Phrase((Fraction(self.write(left), self.write(right)),), Level.FACTOR, False, "fraction", "fraction")
        a, b = self.phrase(left).at(Level.PRODUCT), self.phrase(right).at(Level.ATOM)
        return Phrase((*a.notation, Word("/"), *b.notation), Level.OPEN, a.signed, a.first, b.last)

    def power(self, base: Node, exponent: Node) -> Phrase:
        below = self.phrase(base, as_factor=True).at(Level.ATOM)
        raised = replace(self, inline=True).write(exponent)
        match below.notation:
            case (Script() as subscripted,):
                script = subscripted._replace(sup=raised, is_power=True)
            case _:
                script = Script(below.notation, sup=raised, is_power=True)
        return Phrase((script,), Level.FACTOR, False, below.first, below.last)

    def reduction(self, function: str, body: Node, as_factor: bool) -> Phrase:
        if isinstance(body, tree.Items):
            terms = [self.phrase(each) for each in body.items]
        elif any(name in self.single for name in tree.item_names(body)):
            return replace(self, item=0).phrase(body, as_factor)
        elif self.numbers is not None:
            lists = (self.numbers[name] for name in tree.item_names(body))
            count = next(len(each) for each in lists if not isinstance(each, Printed))
            terms = [replace(self, item=item).phrase(body) for item in range(count)] or [Phrase((Word("0"),))]
        else:
            terms = [replace(self, item=None).phrase(body)]
            if function == "sum":
                term = terms[0].at(Level.PRODUCT, unsigned=True)
                return Phrase((Large("∑"), *term.notation), Level.OPEN, last=term.last)
        if function == "sum":
            return _sum(terms[0], [("+", term) for term in terms[1:]])
        return _call(function, [term.notation for term in terms])

    def integral(self, node: tree.Integral) -> Phrase:
        low, high = (replace(self, inline=True).write(bound) for bound in (node.low, node.high))
        body = self.phrase(node.body).at(Level.PRODUCT, unsigned=True)
        differential = (Word(" d"), *self.name(node.variable).notation)
        return Phrase((Large("∫", low, high), *body.notation, *differential), Level.OPEN)

    def condition(self, node: Node) -> Phrase:
        match node:
            case tree.Text(word):
                return Phrase(prose(word) or (Word("“”"),))
            case tree.Compare(op, left, right):
                return Phrase((*self.write(left), self.relation(op, left), *self.write(right)), Level.RELATION)
            case tree.Logic(op, operands):
                parts = [self.phrase(each).at(Level.RELATION).notation for each in operands]
                return Phrase(joined(parts, (Sign(f" {op} ", AT_COMMA),)), Level.LOGIC)
            case tree.Given(name):
                return Phrase((*self.name(name).notation, Word(" is given")), Level.RELATION)
            case tree.Not(tree.Given(name)):
                return Phrase((*self.name(name).notation, Word(" is not given")), Level.RELATION)
        assert isinstance(node, tree.Not)
        return Phrase((Word("not "), *self.phrase(node.operand).at(Level.FACTOR).notation), Level.RELATION)

    def relation(self, op: str, left: Node) -> Sign:
        if isinstance(left, tree.Text) or (isinstance(left, tree.Name) and self.symbols[left.id].kind.name == "text"):
            return Sign(" is " if op == "==" else " is not ", UNWANTED)
        return Sign(f" {RELATIONS[op]} ", AT_RELATION)


def _sum(first: Phrase, rest: list[tuple[str, Phrase]]) -> Phrase:
    notation = list(first.notation)
    for op, term in rest:
        notation += (Sign(" + " if op == "+" else " − ", AT_SUM), *term.at(Level.OPEN, unsigned=True).notation)
    return Phrase(tuple(notation), Level.SUM, first.signed)


def _call(function: str, args: list[Notation]) -> Phrase:
    if function in ("sqrt", "cbrt"):
        # Side by side, a number before a cube root would run into its index.
        index, first = ("3", "number") if function == "cbrt" else ("", "")
        return Phrase((Radical(args[0], index),), Level.FACTOR, first=first)
    if function in _FENCES:
        opening, closing = _FENCES[function]
        return Phrase((Fenced(opening, args[0], closing),), first="number" if function == "abs" else "")
    name = Word(_FUNCTION_NAMES.get(function, function))
    return Phrase((name, Gap(0.04), Fenced("(", joined(args, COMMA), ")")), Level.FACTOR, first="name")
