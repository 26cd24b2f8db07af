"""A strip's results per unit width: a table of its limits, and its other tables and plots."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.engine.figures import Axis, Figure, Plot, StrainState
from reportgen.project.results import Cell, Table
from reportgen.project.worksheet import Worksheet
from reportgen.units.display import format_pair, format_utilization
from reportgen.units.kinds import KINDS

_PER_WIDTH = {"moment": KINDS["moment_per_width"], "force": KINDS["line_load"], "area": KINDS["area_per_width"]}


def results_table(sheet: Worksheet, width: float, per: str) -> Table | None:
    """The code's limits that compare moments, forces or areas."""
    rows = []
    for run in (run for run in sheet.runs if run.counts):
        for limit in run.limits:
            if (kind := _PER_WIDTH.get(limit.limit.kind.name)) and limit.demand is not None:
                capacity = None if limit.capacity is None else limit.capacity / width
                sides = format_pair(limit.demand / width, capacity, kind, sheet.units)
                case = run.case.removesuffix(per.strip()).removesuffix(", ")
                rows.append((limit.name, case, *sides, format_utilization(limit.utilization, limit.verdict)))
    header = ("Limit", "Case", "Demand", "Capacity", "Utilization")
    return Table(f"Results{per} of width", header, tuple(rows)) if rows else None


def per_width(make: Callable[[], Figure | Table | None], width: float, per: str) -> Figure | Table | None:
    exhibit = make()
    if isinstance(exhibit, Table):
        return replace(exhibit, rows=tuple(tuple(_cell(each, width) for each in row) for row in exhibit.rows))
    if isinstance(exhibit, Plot) and (kind := _PER_WIDTH.get(exhibit.y.kind.name)):
        series = tuple(replace(each, y=tuple(y / width for y in each.y)) for each in exhibit.series)
        return replace(exhibit, y=Axis(exhibit.y.label, kind), series=series)
    if isinstance(exhibit, StrainState):
        return replace(exhibit, title=f"{exhibit.title},{per}")
    return exhibit


def _cell(cell: str | Cell, width: float) -> str | Cell:
    if isinstance(cell, Cell) and (kind := _PER_WIDTH.get(cell.kind.name)):
        return Cell(cell.value / width, kind)
    return cell
