"""Tables of member forces, read in one pass into base units with compression and sagging positive."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple

from reportgen.errors import InputError, Problem
from reportgen.reading.force_columns import CellReader, cell_readers, column_units, units_in
from reportgen.reading.force_layouts import FORCES, MAPPED, Layout, heading_key
from reportgen.reading.member_ends import MemberEnds
from reportgen.reading.table import Faults, Row, Table, cell_text, split_heading, words_of
from reportgen.reading.table_file import NoHeaderError, read_tables

_KEYS = ("story", "member", "unique", "case", "step", "step_number", "node")
_ENVELOPE_STEP = re.compile(r"max|min|env|abs|[+-]ve", re.IGNORECASE)
_ENVELOPE_CASE = re.compile(r"(.+?)[ _(]+(max|min)\)?", re.IGNORECASE)


class Element(NamedTuple):
    """A member of the analysis model."""

    story: str
    label: str
    unique_name: str


class Case(NamedTuple):
    name: str
    step: str  # "Max", "Step 2" or nothing

    @property
    def is_envelope(self) -> bool:
        return bool(self.step and _ENVELOPE_STEP.match(self.step))


class ForceRow(NamedTuple):
    """Forces that act together, unless the case is an envelope. A force with no column is None."""

    case: Case
    station: float | str  # mm from the start, or a name such as "node 12"
    forces: tuple[float | None, ...]  # in the order of FORCES
    row: int


@dataclass
class ElementForces:
    table: Table
    per_width: bool  # forces on each mm of a slab's width
    rows: list[ForceRow] = field(default_factory=list)


@dataclass
class ForceTable:
    elements: dict[Element, ElementForces] = field(default_factory=dict)
    conventions: dict[str, str] = field(default_factory=dict)  # the program of each sign convention met
    rows_of_other_elements: Counter[Element] = field(default_factory=Counter)
    rows_of_other_cases: Counter[str] = field(default_factory=Counter)
    warnings: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Selection:
    """Which rows are wanted. Each question is asked once; the numbers of other rows are never read."""

    element: Callable[[Element], bool]
    case: Callable[[Case], bool]


def read_force_table(
    content: bytes,
    file: str,
    layouts: Sequence[Layout],
    wanted: Selection,
    sheet: str | None = None,
    units: Mapping[str, str] | None = None,
) -> ForceTable:
    """`units` serve columns that state none, by force, moment and station."""
    tables = _tables(content, file, layouts, sheet)
    found, faults = ForceTable(), Faults()
    for table in tables:
        # An export's other sheets hold other results, so only a text file's warning about its encoding matters.
        found.warnings += table.warnings if table.separator else ()
        layout = next(each for each in layouts if not each.lacks(table.header))
        _Reader(table, layout, units or {}, faults).read_into(found, wanted)
    faults.raise_any()
    return found


def _tables(content: bytes, file: str, layouts: Sequence[Layout], sheet: str | None) -> list[Table]:
    near_misses: list[str] = []

    def is_header(cells: Sequence[str]) -> bool:
        lacking = min((layout.lacks(cells) for layout in layouts), key=len)
        near_misses.extend(lacking if len(lacking) == 1 else ())
        return not lacking

    known = "the columns of ETABS, SAP2000 or STAAD.Pro" if len(layouts) > 1 else ", ".join(layouts[0].lacks(()))
    try:
        return read_tables(content, file, is_header, known, sheet)
    except NoHeaderError as error:
        remedy = f"The nearest lacks {near_misses[0]}." if near_misses else "Name its headings under `columns`."
        raise InputError(Problem(f"{error.problems[0].message} {remedy}", file=file)) from None


class _Reader:
    def __init__(self, table: Table, layout: Layout, units: Mapping[str, str], faults: Faults) -> None:
        self.table, self.layout, self.faults = table, layout, faults
        self.columns = layout.columns(table.header)
        names = [heading_key(heading) for heading in table.header]
        self._refuse_repeated_headings(names)
        numeric = {role: self.columns[role] for role in ("station", *FORCES) if role in self.columns}
        first = next(table.rows, None)
        units_row = units_in(first[1], list(numeric.values())) if first else None
        self.rows: Iterator[Row] = table.rows if units_row or not first else chain([first], table.rows)
        self.units_row = first[1] if first and units_row else None
        spellings = column_units(table, numeric, units_row or (), units)
        if layout.program == MAPPED and spellings.get("station") == []:
            del spellings["station"]  # sections known by name or number
        self.per_width = layout.program == MAPPED and any("/" in unit for each in spellings.values() for unit in each)
        self.readers = cell_readers(table, numeric, spellings, self.per_width)
        self.width = max(self.columns.values()) + 1

    def _refuse_repeated_headings(self, names: list[str]) -> None:
        for index in self.columns.values():
            if names[index] in names[index + 1 :]:
                again = names.index(names[index], index + 1)
                raise InputError(self.table.problem("The heading is repeated. Keep one.", self.table.header_row, again))

    def read_into(self, found: ForceTable, wanted: Selection) -> None:
        names = {
            role: split_heading(self.table.header[self.columns[role]])[0] for role in FORCES if role in self.columns
        }
        found.conventions[self.layout.convention(names)] = self.layout.program
        signs = {"P": self.layout.compression_is_positive, "M": self.layout.sagging_is_positive}
        forces = [
            (self.columns.get(role, 0), self.readers.get(role), 1 if signs.get(role, True) else -1) for role in FORCES
        ]
        elements: dict[Element, ElementForces | None] = {}
        cases: dict[Case, Case | None] = {}  # so that a million rows share a few objects
        for number, cells, element, case, node, side in self._keyed_rows():
            if element not in elements:
                elements[element] = self._admit(element, number, found) if wanted.element(element) else None
            if case not in cases:
                cases[case] = case if wanted.case(case) else None
            into, kept_case = elements[element], cases[case]
            if into is None:
                found.rows_of_other_elements[element] += 1
            elif kept_case is None:
                found.rows_of_other_cases[case.name] += 1
            else:
                self._read_numbers(number, cells, kept_case, node, side, forces, into)

    def _admit(self, element: Element, number: int, found: ForceTable) -> ElementForces:
        if element in found.elements:
            earlier = found.elements[element].table.sheet
            message = f"'{element.label}' also has rows on sheet {earlier}. Name the one 'sheet' to read."
            raise InputError(self.table.problem(message, number))
        return found.elements.setdefault(element, ElementForces(self.table, self.per_width))

    def _read_numbers(
        self,
        number: int,
        cells: list[Any],
        case: Case,
        node: str,
        side: int,
        forces: Sequence[tuple[int, CellReader | None, int]],
        into: ElementForces,
    ) -> None:
        index = self.columns.get("station")
        try:
            station: float | str = node and f"node {node}"
            if index is not None:
                station = self.readers.get("station", cell_text)(cells[index])
            values = []
            for index, read, sign in forces:
                values.append(read and (read(cells[index]) * sign * side or 0.0))  # never a negative zero
        except InputError as error:
            self.faults.add(self.table.problem(str(error), number, index))
        else:
            into.rows.append(ForceRow(case, station, tuple(values), number))

    def _keyed_rows(self) -> Iterator[tuple[int, list[Any], Element, Case, str, int]]:
        """Each row of data with its element, case and node, and -1 if its signs are those of a member's far end."""
        table, at = self.table, [self.columns.get(role) for role in _KEYS]
        present = [index for index in at if index is not None]
        ends = MemberEnds(table) if self.layout.pairs_member_ends else None
        last_cells, keys = None, [""] * len(_KEYS)
        element, case = Element("", "", ""), Case("", "")
        for number, cells in self.rows:
            if len(cells) != len(table.header) and not self._lines_up(number, cells):
                continue
            if (key_cells := [cells[index] for index in present]) != last_cells:
                if self._is_heading_again(number, cells) or not (new_keys := self._keys(number, cells, at, keys)):
                    continue
                last_cells, keys = key_cells, new_keys
                element, case = Element(*keys[:3]), _case(*keys[3:6])
            yield number, cells, element, case, keys[6], ends.side(number, element, case, keys[6]) if ends else 1
        if ends:
            ends.finish()

    def _lines_up(self, number: int, cells: list[Any]) -> bool:
        if len(cells) >= self.width and not any(str(cell).strip() for cell in cells[len(self.table.header) :]):
            return True
        self._is_heading_again(number, cells)
        self.faults.add(self.table.misaligned(number, cells))
        return False

    def _is_heading_again(self, number: int, cells: list[Any]) -> bool:
        """Headers repeat where pages or exports were joined. Another table's columns or units would be misread."""
        member = self.columns["member"]
        is_header = cells[member : member + 1] == [self.table.header[member]]
        if (is_header and words_of(cells) != self.table.header) or str(cells[0]).startswith("TABLE:"):
            raise InputError(self.table.problem("Another table begins here. Give it its own file or sheet.", number))
        return is_header or cells == self.units_row

    def _keys(self, number: int, cells: list[Any], at: Sequence[int | None], above: list[str]) -> list[str] | None:
        keys = []
        for role, index, key_above in zip(_KEYS, at, above, strict=True):
            try:
                key = "" if index is None else cell_text(cells[index])
                if not key and index is not None and role in ("story", "member", "case"):
                    if not (self.layout.omits_repeated_keys and key_above):
                        raise InputError(f"The cell is blank. Every row needs its {role}.")
                    key = key_above
            except InputError as error:
                self.faults.add(self.table.problem(str(error), number, index))
                return None
            keys.append(key)
        return keys


def _case(name: str, step: str, step_number: str) -> Case:
    if not step and (suffixed := _ENVELOPE_CASE.fullmatch(name[:200])):  # as older releases of ETABS write it
        return Case(suffixed[1], suffixed[2].title())
    if step_number and not _ENVELOPE_STEP.match(step):
        return Case(name, f"step {step_number}")
    return Case(name, step)
