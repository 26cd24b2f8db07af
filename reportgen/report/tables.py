"""The rows of a member's tables, as text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reportgen.engine.definition import Symbol
from reportgen.engine.result import LimitResult, Result
from reportgen.project.results import Cell, Entry, MemberResult, Ref, Table
from reportgen.report.figures.canvas import text_width
from reportgen.report.geometry import TEXT_WIDTH
from reportgen.units.display import (
    DIGITS,
    GAP,
    TYPED_DIGITS,
    format_decimal,
    format_pair,
    format_utilization,
    format_value,
    shown,
)
from reportgen.units.registry import System

_TABLE_TYPE = 8.5
_CELL_PADDING = 9.0
_MOST_STRETCH = 1.8


class InputRow(NamedTuple):
    key: str
    symbol: Symbol
    value: str
    remark: str
    override: bool = False
    of: str = ""  # tells apart two inputs with one description: "stirrups"


class LimitRow(NamedTuple):
    name: str
    verdict: str
    clause: str = ""
    case: str = ""
    demand: str = ""
    capacity: str = ""
    utilization: str = ""
    reason: str = ""
    governs: bool = False


class Grid(NamedTuple):
    """A Table, ready to print."""

    table: Table
    units: list[str]  # of each column
    rows: list[list[str]]
    numeric: list[bool]
    widths: list[float]


def entry_row(entry: Entry, units: System) -> InputRow:
    digits = TYPED_DIGITS if entry.source in ("typed", "override") else DIGITS
    remark = "; ".join(filter(None, ("engineer's value" * (entry.source == "override"), entry.remark)))
    value = format_value(entry.value, entry.symbol.kind, units, digits)
    return InputRow(entry.key, entry.symbol, value, remark, entry.source == "override")


def input_rows(member: MemberResult, units: System) -> list[InputRow]:
    rows = [entry_row(entry, units) for entry in member.entries.values() if entry.source not in ("fixed", "analysis")]
    rows = [row._replace(of=_owner(row.key)) for row in rows]
    owners = Counter(text for text, _ in {(row.symbol.text, row.of) for row in rows})
    return [
        row if owners[row.symbol.text] > 1 and row.of not in row.symbol.text else row._replace(of="") for row in rows
    ]


def _owner(key: str) -> str:
    """The owner of top_bars.1.count is "top bars, layer 2"."""
    first, *rest = key.split(".")
    layer = f", layer {int(rest[0]) + 1}" if first.endswith("bars") and rest and rest[0].isdigit() else ""
    return first.replace("_", " ") + layer if rest else ""


def analysis_rows(member: MemberResult, units: System) -> list[InputRow]:
    """What the working takes from structural analysis or a search, and cannot show as a formula."""
    return [entry_row(entry, units) for entry in member.entries.values() if entry.source == "analysis"]


def result_input_rows(result: Result) -> list[InputRow]:
    return [
        InputRow(
            name, each.symbol, format_value(result.numbers[name], each.symbol.kind, result.units, TYPED_DIGITS), ""
        )
        for name, each in result.definition.inputs.items()
        if name in result.numbers and name not in result.defaulted
    ]


def default_rows(result: Result, names: Iterable[str] = ()) -> list[InputRow]:
    """The defaults that the result relies on, and any others among `names`."""
    symbols = result.definition.symbols
    others = (name for name in names if name in result.defaulted and name in result.numbers)
    return [
        InputRow(name, symbols[name], format_value(result.numbers[name], symbols[name].kind, result.units, DIGITS), "")
        for name in (*result.assumed, *others)
    ]


def member_default_rows(member: MemberResult) -> list[InputRow]:
    """A run may take a default only to hand it on to a later one."""
    handed_on: dict[int | None, list[str]] = {}
    for run in member.runs:
        for binding in run.bindings.values():
            for source in (binding,) if isinstance(binding, Ref) else binding:
                handed_on.setdefault(source.run, []).append(source.name)
    rows: dict[tuple[str, str], InputRow] = {}
    for index, run in enumerate(member.runs):
        if not run.result.definition.advisory:
            for row in default_rows(run.result, handed_on.get(index, ())):
                rows.setdefault((row.key, row.value), row._replace(of=run.case))
    # The case is named only where the input has another value elsewhere, as a flange's width has in hogging.
    values = Counter([*(name for name, _ in rows), *(name for run in member.runs for name in run.bindings)])
    return [row if values[row.key] > 1 else row._replace(of="") for row in rows.values()]


def limit_row(limit: LimitResult, units: System, case: str = "", governs: bool = False) -> LimitRow:
    demand, capacity = format_pair(limit.demand, limit.capacity, limit.limit.kind, units)
    utilization = format_utilization(limit.utilization, limit.verdict)
    case = case.replace(" = ", f"{GAP}={GAP}")
    return LimitRow(
        limit.name, limit.verdict, limit.limit.clause, case, demand, capacity, utilization, limit.reason, governs
    )


def fault_rows(result: Result, case: str = "") -> list[LimitRow]:
    return [LimitRow(fault.symbol.text, "not-checked", case=case, reason=fault.reason) for fault in result.faults]


def code_limit_rows(member: MemberResult, units: System) -> list[LimitRow]:
    """Everything that bears on the verdict, and what the engineer left out of it."""
    governing = member.governing[1] if member.governing else None
    rows = []
    for run in (run for run in member.runs if run.counts):
        rows += [limit_row(limit, units, run.case, limit is governing) for limit in run.limits]
        rows += fault_rows(run.result, run.case)
    unexplained = member.verdict == "incomplete" and not any(row.verdict == "not-checked" for row in rows)
    if unexplained and (rows or member.kind != "calc"):
        rows.append(LimitRow("All limits", "not-checked", reason="no limit applies, so nothing is shown to pass"))
    return rows + [LimitRow(each.name, "omitted", reason=each.reason) for each in member.omissions]


def grid(table: Table, units: System) -> Grid:
    """Numbers lose their unit to the header, and columns are as wide as their text needs."""
    columns: Sequence[Sequence[str | Cell]] = list(zip(*table.rows, strict=True)) or [()] * len(table.header)
    kinds = [next((cell.kind for cell in column if isinstance(cell, Cell)), None) for column in columns]
    labels = [kind.unit(units).label if kind else "" for kind in kinds]
    header = [f"{title} ({label})" if label else title for title, label in zip(table.header, labels, strict=True)]
    rows = [[_cell_text(cell, units) for cell in row] for row in table.rows]
    needs = [
        min(max(text_width(text, _TABLE_TYPE, True) for text in (*title.split(" "), *(row[i] for row in rows))), 170)
        + _CELL_PADDING
        for i, title in enumerate(header)
    ]
    stretch = min(TEXT_WIDTH / sum(needs), _MOST_STRETCH)
    return Grid(table, labels, rows, [kind is not None for kind in kinds], [need * stretch for need in needs])


def _cell_text(cell: str | Cell, units: System) -> str:
    return cell if isinstance(cell, str) else format_decimal(shown(cell.value, cell.kind.unit(units)))
