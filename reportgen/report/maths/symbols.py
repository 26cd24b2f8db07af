"""How a value's name is written: `phi_M_n` as φMn, `f_fu_star` as f*fu, `plies` as the word."""

import re
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.definition import Symbol
from reportgen.report.maths.notation import Gap, Notation, Script, Word, joined

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL_GREEK = {name: chr(ord("α") + number) for number, name in enumerate(_GREEK_NAMES.split())}
_LETTERS = (
    _SMALL_GREEK
    | {name.title(): letter.upper() for name, letter in _SMALL_GREEK.items()}
    | {"eps": "ε", "lam": "λ", "ell": "ℓ"}
)
_CONTRACTIONS = {"fc": ["f", "c", "prime"], "fcc": ["f", "cc", "prime"], "db": ["d", "b"]}
_MARKS = {"star": "*", "prime": "′"}
_TYPESET = re.compile(r"([^_'*]*)(['*]*)_?(.*?)(['*]*)")
_SLASH = "/"


class Factor(NamedTuple):
    """One letter or word of a symbol, with what is attached to it."""

    base: str
    mark: str = ""
    sub: str = ""
    item: str = ""  # of a list: "i" or a number

    @property
    def is_word(self) -> bool:
        return len(self.base) > 2

    @property
    def italic(self) -> bool:
        return not self.is_word and self.base.isalpha() and not "Α" <= self.base[0] <= "Ω"


@cache
def factors(name: str, typeset: str = "") -> tuple[Factor, ...]:
    if typeset.strip():
        return tuple(map(_from_typeset, typeset.replace(_SLASH, f" {_SLASH} ").split()))
    above, over, below = name.partition("_over_")
    if over and below.strip("_"):
        return (*factors(above), Factor(_SLASH), *factors(below))
    return _from_words([word for word in name.split("_") if word])


def _from_typeset(text: str) -> Factor:
    found = _TYPESET.fullmatch(text)
    assert found is not None
    base, before, sub, after = found.groups()
    if not base:
        return Factor(text)
    return Factor(_LETTERS.get(base, base), (before + after).replace("'", "′"), _subscript(re.split("[_,]", sub)))


def _from_words(words: list[str]) -> tuple[Factor, ...]:
    first, *rest = words
    if first == "phi" and len(rest) > 1 and len(rest[0]) == 1 and rest[0].isupper():
        return (Factor("φ"), *_from_words(rest))
    numbered = re.fullmatch(r"([A-Za-z]+)(\d+)", first)
    first, *rest = (list(numbered.groups()) if numbered else _CONTRACTIONS.get(first, [first])) + rest
    mark = "".join(_MARKS[word] for word in rest if word in _MARKS)
    rest = [word for word in rest if word not in _MARKS]
    base = "ℓ" if first == "l" else _LETTERS.get(first, first)
    while len(base) > 2 and rest and len(rest[0]) > 1 and rest[0].isalpha() and rest[0].islower():
        base += f" {rest.pop(0)}"
    return (Factor(base, mark, _subscript(rest)),)


def _subscript(words: list[str]) -> str:
    # "nu", "mu", "pi" and "xi" are as likely to be two Latin subscripts.
    return ",".join(_LETTERS.get(word, word) if len(word) > 2 else word for word in words if word)


def symbol_factors(symbol: Symbol, item: str = "i") -> tuple[Factor, ...]:
    """`item` is what a list is indexed by: i, a number, or nothing."""
    *first, last = factors(symbol.name, symbol.typeset)
    if symbol.is_list:
        sub = f",{last.sub}".removesuffix(",i").strip(",")
        last = last._replace(sub=f"{sub}," if sub and item else sub, item=item)
    return (*first, last)


def notation_of(parts: tuple[Factor, ...]) -> Notation:
    def written(factor: Factor) -> Notation:
        base = (Word(factor.base, factor.italic),)
        sub = tuple(word for word in (Word(factor.sub), Word(factor.item, factor.item == "i")) if word.text)
        sup = (Word(factor.mark),) if factor.mark else ()
        return (Script(base, sub, sup),) if sub or sup else base

    return joined([written(factor) for factor in parts], (Word(" "),) if _spaced(parts) else (Gap(0.02),))


def _spaced(parts: tuple[Factor, ...]) -> bool:
    return any(factor.is_word for factor in parts)


def is_ratio(parts: tuple[Factor, ...]) -> bool:
    return Factor(_SLASH) in parts


def symbol_html(symbol: Symbol) -> Markup:
    def written(factor: Factor) -> Markup:
        base = Markup("<i>{}</i>" if factor.italic else "{}").format(factor.base)
        sub = factor.sub + (Markup("<i>i</i>") if factor.item else Markup())
        return base + factor.mark + (Markup("<sub>{}</sub>").format(sub) if sub else "")

    parts = symbol_factors(symbol)
    return Markup(" " if _spaced(parts) else "").join(map(written, parts))
