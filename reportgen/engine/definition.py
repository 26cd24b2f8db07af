"""A compiled check: what a YAML definition says, proved and ready to run."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeAlias

from reportgen.formula.formula import Formula
from reportgen.units.kinds import Kind
from reportgen.units.registry import System

EVIDENCE = {
    "published": "reproduces a published value",
    "secondary": "seen in a secondary source",
    "derived": "derived from statics or geometry",
    "unconfirmed": "unconfirmed",
    "none": "none cited",
}


@dataclass(frozen=True)
class Evidence:
    formulas: str  # keys of EVIDENCE
    clauses: str
    note: str = ""


@dataclass(frozen=True)
class Symbol:
    """A named value: an input or the result of a step."""

    name: str
    text: str
    kind: Kind
    # How it is typeset, where the name will not do: words are Greek letters, `_` starts a subscript, a space
    # separates factors, and ' or * may follow: "phi M_n", "f'_c", "f*_fu", "Delta_i,sus".
    typeset: str = ""
    is_list: bool = False
    choices: tuple[str, ...] = ()
    range: str = "any"  # of a supplied value: a key of engine.supplied.RANGES


@dataclass(frozen=True, eq=False)
class Input:
    symbol: Symbol
    default: Formula | None = None


@dataclass(frozen=True, eq=False)
class Case:
    when: Formula | None  # None for "otherwise", and for a step with one formula
    formula: Formula
    text: str = ""
    clause: str = ""


@dataclass(frozen=True, eq=False)
class Step:
    """One value: a formula, the first case that holds, or a table's entry (a case for each)."""

    symbol: Symbol
    cases: tuple[Case, ...]
    clause: str = ""
    table: tuple[str, ...] = ()  # the words that a table is looked up by
    otherwise: str = ""  # what to tell the engineer when no case holds


@dataclass(frozen=True, eq=False)
class Solve:
    """The value between `low` and `high` for which `left` equals `right`; `body` is worked at each trial."""

    symbol: Symbol
    left: Formula
    right: Formula
    low: Formula
    high: Formula
    body: tuple["Item", ...]
    clause: str = ""
    balance: str = ""  # the equation as written


@dataclass(frozen=True, eq=False)
class Arm:
    when: Formula | None
    body: tuple["Item", ...]
    text: str = ""
    clause: str = ""


@dataclass(frozen=True, eq=False)
class Branch:
    """The steps of the first arm that holds; none, if no arm does."""

    arms: tuple[Arm, ...]

    @cached_property
    def steps(self) -> tuple[Step | Solve, ...]:
        return tuple(step for arm in self.arms for step in steps_of(arm.body))


Item: TypeAlias = Step | Solve | Branch


@dataclass(frozen=True, eq=False)
class Limit:
    name: str
    require: Formula  # one comparison
    demand: Formula  # its lesser side
    capacity: Formula  # its greater side
    kind: Kind  # that both sides are shown in
    clause: str = ""
    when: Formula | None = None
    otherwise: str = ""  # why it does not apply when `when` is false
    rated: bool = True  # False for a yes/no rule, which has a utilization only when it fails


@dataclass(frozen=True, eq=False)
class Validity:
    """A condition for the check to hold. Outside it, input is refused, a pass is withheld, or a flag is raised."""

    require: Formula
    text: str
    outside: Literal["refuse", "not-checked", "flag"]
    limits: tuple[str, ...] = ()  # those whose pass is withheld; none named means all
    field: str = ""  # the input to blame


@dataclass(frozen=True, eq=False)
class Note:
    """An assumption or a condition for the drawings, printed when `when` holds."""

    text: str
    when: Formula | None = None


@dataclass(frozen=True, eq=False)
class Sweep:
    """A figure: values plotted while one input runs from `low` to `high` or, if it is a word, over its choices."""

    title: str
    vary: str
    low: Formula | None
    high: Formula | None
    x: tuple[str, ...]
    y: tuple[str, ...]  # one of x and y may name several values, each a curve
    marks: tuple[str, ...] = ()  # values drawn as a line across the axis of their dimension
    beside: tuple[str, ...] = ()  # values printed after each bar's label
    caption: str = ""


@dataclass(frozen=True, eq=False)
class Definition:
    id: str
    title: str
    edition: str  # as cited: "ACI 440.1R-15"
    constants: System
    evidence: Evidence
    inputs: Mapping[str, Input]
    body: tuple[Item, ...]
    limits: tuple[Limit, ...]
    validity: tuple[Validity, ...]
    notes: tuple[Note, ...]
    figures: tuple[Sweep, ...]
    advisory: bool  # a research model: it never changes a code verdict
    source: Mapping[str, Any]  # self-contained plain data: `compile_definition(source, units)` gives this again

    @cached_property
    def symbols(self) -> Mapping[str, Symbol]:
        """Every input and step, by name."""
        inputs = {name: each.symbol for name, each in self.inputs.items()}
        return inputs | {step.symbol.name: step.symbol for step in steps_of(self.body)}


def steps_of(body: tuple[Item, ...]) -> Iterator[Step | Solve]:
    """Every step, in every arm."""
    for item in body:
        if isinstance(item, Branch):
            yield from item.steps
        else:
            yield item
            if isinstance(item, Solve):
                yield from steps_of(item.body)
