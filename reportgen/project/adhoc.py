"""Definitions made on the spot, for steps whose terms depend on the project, such as a load combination."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from reportgen.engine.compiler import compile_definition
from reportgen.engine.definition import Definition, Symbol
from reportgen.formula import tree
from reportgen.formula.parse import parse
from reportgen.units.registry import System

DERIVATION = "Member derivation"


class Formulated(NamedTuple):
    name: str
    formula: str
    text: str
    kind: str = ""
    clause: str = ""
    symbol: str = ""


def _define(title: str, units: System, **parts: Any) -> Definition:
    evidence = {"formulas": "derived", "clauses": "none"}
    slug = re.sub(r"[^a-z0-9]+", "-", title.lower()).strip("-")
    return compile_definition(
        {"id": f"members/{slug}", "title": title, "edition": DERIVATION, "evidence": evidence, **parts}, units
    )


def _filled(**keys: Any) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value}


@lru_cache(maxsize=1024)
def names_read(steps: tuple[Formulated, ...]) -> tuple[str, ...]:
    made = {step.name for step in steps}
    return tuple(dict.fromkeys(name for step in steps for name in tree.names(parse(step.formula)) if name not in made))


@lru_cache(maxsize=1024)
def derivation(
    title: str, steps: tuple[Formulated, ...], inputs: tuple[tuple[str, Symbol], ...], units: System
) -> Definition:
    declared = {
        name: _filled(
            text=each.text,
            kind=each.kind.name,
            symbol=each.typeset,
            range="any",
            list="yes" if each.is_list else "",
            choices=list(each.choices),
        )
        for name, each in inputs
    }
    written = [{step.name: _filled(**step._asdict() | {"name": ""})} for step in steps]
    return _define(title, units, inputs=declared, steps=written)


@lru_cache(maxsize=256)
def unchecked(name: str, reason: str, units: System) -> Definition:
    """One limit that is never checked, so that the gap shows wherever the member's chain is run."""
    return _define(
        name, units, limits=[{"name": name, "require": "0 <= 1"}], validity=[{"require": "1 < 0", "text": reason}]
    )
