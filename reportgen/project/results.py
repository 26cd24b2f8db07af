"""A checked project: each member is its entries and a chain of runs that read them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from reportgen.engine.definition import Symbol
from reportgen.engine.figures import Figure
from reportgen.engine.result import LimitResult, Result, Value, Verdict, overall, severity
from reportgen.errors import Problem
from reportgen.units.kinds import Kind
from reportgen.units.registry import System

# typed: in the project. table: looked up, as a bar's area is. analysis: from structural analysis or a search.
# override: the engineer's value for a step or a default. fixed: follows from the member's kind, not worth echoing.
Source: TypeAlias = Literal["typed", "table", "analysis", "override", "fixed"]


class Ref(NamedTuple):
    """Where a value comes from: a name in one of the member's runs or, with no run, the key of an entry."""

    run: int | None
    name: str


class Entry(NamedTuple):
    """A value that enters a member's calculation from outside any definition."""

    key: str  # its path in the member ("bars.count", "concrete.fc"), or a made-up key for other sources
    symbol: Symbol
    value: Value
    source: Source = "typed"
    remark: str = ""  # "C35", "#8, ASTM D7957 nominal"


@dataclass(frozen=True, eq=False)
class Run:
    """One definition worked once. A check that governs in several places has a run for each."""

    result: Result
    # The source of each supplied value. A tuple of them makes a list.
    bindings: Mapping[str, Ref | tuple[Ref, ...]]
    limits: tuple[LimitResult, ...]  # those that this run answers for: it governs them and they are not omitted
    case: str = ""  # the combination and the place: "1.2D + 1.6L, midspan"

    @property
    def counts(self) -> bool:
        """Whether it bears on the member's verdict. A derivation with no limits and no faults does not."""
        return not self.result.definition.advisory and bool(self.limits or self.result.faults)

    @property
    def verdict(self) -> Verdict:
        return overall([*(limit.verdict for limit in self.limits), *("incomplete" for _ in self.result.faults)])


class Omission(NamedTuple):
    name: str  # of the check or the limit
    reason: str


class Cell(NamedTuple):
    value: float
    kind: Kind


@dataclass(frozen=True)
class Table:
    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str | Cell, ...], ...]  # the Cells of one column share a kind
    marked: frozenset[int] = frozenset()  # the rows that govern
    caption: str = ""


@dataclass(frozen=True, eq=False)
class MemberResult:
    id: str
    kind: str  # "frp-beam"; "calc" for a single check
    description: str  # "Beam 400 × 700 mm, simple span"
    edition: str
    entries: Mapping[str, Entry]
    runs: tuple[Run, ...]
    group: str = ""
    omissions: tuple[Omission, ...] = ()
    notes: tuple[str, ...] = ()  # assumptions, besides those of the runs
    not_covered: tuple[str, ...] = ()
    combinations: tuple[str, ...] = ()  # lines for the design basis: "ACI 318: 1.4D; 1.2D + 1.6L"
    # Figures and tables cost time that `check` should not spend, so they are made on demand.
    exhibit_makers: tuple[Callable[[], Figure | Table | None], ...] = ()

    @cached_property
    def exhibits(self) -> tuple[Figure | Table, ...]:
        return tuple(made for make in self.exhibit_makers if (made := make()) is not None)

    @cached_property
    def limits(self) -> tuple[tuple[Run, LimitResult], ...]:
        """Every limit that bears on the verdict."""
        return tuple((run, limit) for run in self.runs if run.counts for limit in run.limits)

    @cached_property
    def verdict(self) -> Verdict:
        verdict = overall(run.verdict for run in self.runs if run.counts)
        shown = any(limit.verdict == "pass" for _, limit in self.limits)
        return "incomplete" if verdict == "pass" and not shown else verdict

    @property
    def governing(self) -> tuple[Run, LimitResult] | None:
        """The worst failure or, with none, the limit with the highest utilization."""
        rated = [(run, limit) for run, limit in self.limits if limit.utilization is not None]
        return max(rated, key=lambda pair: severity(pair[1]), default=None)

    @property
    def utilization(self) -> float | None:
        return self.governing[1].utilization if self.governing else None


@dataclass(frozen=True)
class TitleBlock:
    name: str = ""
    number: str = ""
    client: str = ""
    location: str = ""
    revision: str = ""
    date: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    firm: str = ""
    logo: str = ""  # a key of ProjectResult.files
    paper: Literal["A4", "Letter"] = "A4"


class MaterialSummary(NamedTuple):
    name: str
    kind: str
    properties: tuple[Entry, ...]


@dataclass(frozen=True, eq=False)
class ProjectResult:
    title_block: TitleBlock
    units: System
    members: tuple[MemberResult, ...]
    materials: tuple[MaterialSummary, ...] = ()
    assumptions: tuple[str, ...] = ()  # the engineer's own, and how imported forces were read
    warnings: tuple[Problem, ...] = ()
    # Every file that was read, by its path relative to the project file, which comes first. Empty for `calc`.
    files: Mapping[str, bytes] = field(default_factory=dict)

    @property
    def verdict(self) -> Verdict:
        return overall(member.verdict for member in self.members)
