"""A table of tests as arrays in base units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.engine.namespace import type_of
from reportgen.engine.supplied import doubts_about, read_value
from reportgen.errors import InputError, Problem, suggest
from reportgen.formula import tree
from reportgen.formula.formula import Formula, compile_formula
from reportgen.formula.parse import parse
from reportgen.reading.table import Faults, Table, cell_text
from reportgen.reading.table_file import read_tables
from reportgen.studies.study_file import Column, Study, Tests, read_file
from reportgen.units.kinds import KINDS, Kind, kind_of
from reportgen.units.registry import DIMENSIONLESS
from reportgen.units.spellings import parse_unit


class Skipped(NamedTuple):
    row: int  # as a spreadsheet numbers it
    label: str
    reason: str


@dataclass(frozen=True, eq=False)
class Specimens:
    """The rows that the study keeps. A blank cell is NaN, or an empty word."""

    file: str
    rows: tuple[int, ...]
    labels: tuple[str, ...]
    values: Mapping[str, Any]
    symbols: Mapping[str, Symbol]
    measured_name: str
    left_out: tuple[Skipped, ...]
    used: frozenset[str]  # the names that the table's own formulas read
    warnings: tuple[Problem, ...]

    @property
    def measured(self) -> Any:
        return self.values[self.measured_name]


def read_specimens(study: Study, tests: Tests, known: Mapping[str, Symbol], file: Path | None = None) -> Specimens:
    """`known` holds the symbols of the study's checks. `file` stands in for the table that the study names."""
    path = file or study.path.parent / tests.file
    symbols = {}
    for name, column in tests.columns.items():
        with study.blame("tests", "columns", name):
            symbols[name] = _symbol(name, column, known.get(name))
    table = _table(study, tests, path)
    rows, labels, values = _cells(table, tests, symbols)
    cells, used = list(zip(*(map(repr, each.tolist()) for each in values.values()), strict=True)), {tests.measured}

    def worked(written: str) -> tuple[Formula, Any]:
        for name in tree.names(parse(written)):
            if name not in symbols:
                raise InputError(f"'{name}' is not among the columns. {suggest(name, symbols)}")
            used.add(name)
        formula = compile_formula(written, {name: type_of(symbol) for name, symbol in symbols.items()})
        if formula.type.is_list or any(isinstance(part, tree.Given) for part in tree.walk(formula.tree)):
            raise InputError("a list or given() has no meaning for a row. Give one value.")
        with np.errstate(all="ignore"):
            return formula, np.broadcast_to(formula.on_arrays(dict(values)), len(rows))

    for name, written in tests.derived.items():
        with study.blame("tests", "derived", name):
            formula, values[name] = worked(written)
            if name in symbols or formula.type.sort != "number":
                raise InputError("a derived value is a number, with a name that no column has.")
            symbols[name] = Symbol(name, name, kind_of(formula.type.dimension or DIMENSIONLESS))
    if tests.measured not in symbols or not symbols[tests.measured].kind.is_number:
        numeric = [name for name, symbol in symbols.items() if symbol.kind.is_number]
        raise study.error(f"name a column of numbers. {suggest(tests.measured, numeric)}", "tests", "measured")

    reasons: dict[int, str] = {}
    if tests.drop_repeats:
        first: dict[tuple[str, ...], int] = {}
        reasons = {at: "repeats an earlier row" for at, row in enumerate(cells) if first.setdefault(row, at) != at}
    for index, written in enumerate(tests.where):
        with study.blame("tests", "where", index):
            formula, truth = worked(written)
            if formula.type.sort != "flag":
                raise InputError("expected a condition, such as a_over_d >= 2.5.")
        reasons = dict.fromkeys(np.flatnonzero(truth != 1).tolist(), f"does not meet {written}") | reasons
    kept = [at for at in range(len(rows)) if at not in reasons]
    if not kept:
        raise study.error("no row of the table is left. Loosen `where`, or add rows.", "tests")
    values = {name: each[kept] for name, each in values.items()}
    return Specimens(
        file=path.name,
        rows=tuple(rows[at] for at in kept),
        labels=tuple(labels[at] for at in kept),
        values=values,
        symbols=symbols,
        measured_name=tests.measured,
        left_out=tuple(Skipped(rows[at], labels[at], reason) for at, reason in sorted(reasons.items())),
        used=frozenset(used),
        warnings=(*table.warnings, *_doubts(study, tests, symbols, values)),
    )


def _symbol(name: str, column: Column, known: Symbol | None) -> Symbol:
    """A column takes the kind of the check's value of its name; else its words or its unit tell."""
    if known is not None:
        kind, choices = known.kind, known.choices
    else:
        choices = tuple(dict.fromkeys(column.words.values()))
        kind = KINDS["text"] if choices else _kind_of_unit(column.unit)
    if column.unit and not kind.is_number:
        raise InputError("a column of words has no unit. Remove it.")
    if column.unit:
        parse_unit(column.unit, kind)
    elif kind.si.label:
        raise InputError(f"it has no unit. Add one, such as `unit: {kind.si.label}`.")
    return Symbol(name, column.column, kind, choices=choices)


def _kind_of_unit(unit: str) -> Kind:
    if not unit:
        return KINDS["number"]
    for kind in KINDS.values():
        try:
            parse_unit(unit, kind)
        except InputError:
            continue
        return kind
    raise InputError(f"'{unit}' is not a known unit. Write one such as mm, kN, MPa or %.")


def _table(study: Study, tests: Tests, path: Path) -> Table:
    wanted: dict[tuple[str, ...], str] = {("columns", name): each.column for name, each in tests.columns.items()}
    wanted |= {("label",): tests.label} if tests.label else {}
    headings = set(wanted.values())
    with study.blame("tests", "file"):
        described = "any of the study's columns"
        tables = read_tables(read_file(path), path.name, lambda row: bool(headings & {*row}), described, tests.sheet)
        if len(tables) > 1:
            raise InputError(f"several sheets have tests. Name one as `sheet`: {', '.join(t.sheet for t in tables)}.")
    header = tables[0].header
    for key, heading in wanted.items():
        if heading not in header:
            raise study.error(f"{path.name} has no column '{heading}'. {suggest(heading, header)}", "tests", *key)
        if header.count(heading) > 1:
            raise study.error(f"{path.name} has two columns '{heading}'. Rename one.", "tests", *key)
    return tables[0]


def _cells(table: Table, tests: Tests, symbols: Mapping[str, Symbol]) -> tuple[list[int], list[str], dict[str, Any]]:
    rows, labels, faults = [], [], Faults()
    found: dict[str, list[Any]] = {name: [] for name in symbols}

    def read(number: int, cells: Sequence[Any], heading: str, name: str = "") -> Any:
        index = table.header.index(heading)
        try:
            text = cell_text(cells[index]) if index < len(cells) else ""
            return _value(text, symbols[name], tests.columns[name], table) if name else text
        except InputError as error:
            faults.add(table.problem(str(error), number, index))
            return ""

    for number, cells in table.rows:
        if table.separator and len(cells) != len(table.header):
            faults.add(table.misaligned(number, cells))
            continue
        rows.append(number)
        labels.append(read(number, cells, tests.label) if tests.label else "")
        for name, column in tests.columns.items():
            found[name].append(read(number, cells, column.column, name))
    faults.raise_any()
    types = {name: str if symbol.choices else float for name, symbol in symbols.items()}
    return rows, labels, {name: np.array(each, dtype=types[name]) for name, each in found.items()}


def _value(text: str, symbol: Symbol, column: Column, table: Table) -> Any:
    if not text:
        return "" if symbol.choices else np.nan
    text = column.words.get(text, text)
    if symbol.kind.is_number:
        text = f"{table.settle_separator(text) if table.separator else text} {column.unit}".strip()
    return read_value(symbol, text)


def _doubts(study: Study, tests: Tests, symbols: Mapping[str, Symbol], values: Mapping[str, Any]) -> list[Problem]:
    """A column's middle value shows a wrong unit, and one odd specimen does not disturb it."""
    doubts = []
    for name in tests.columns:
        if symbols[name].kind.is_number and (known := values[name][np.isfinite(values[name])]).size:
            sentences = doubts_about(symbols[name], float(np.median(known)))
            doubts += [study.part.problem(sentence, "tests", "columns", name) for sentence in sentences]
    return doubts
