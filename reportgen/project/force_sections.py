"""The rows of one element as a member's `forces`: a named section for each station."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import product
from math import prod
from typing import Any, TypeAlias

from reportgen.errors import InputError
from reportgen.project.fields import InBaseUnits
from reportgen.project.force_entry import COMBINED
from reportgen.reading.force_columns import kind_of_column
from reportgen.reading.force_layouts import FORCES
from reportgen.reading.force_table import Case, ForceRow
from reportgen.units.registry import Unit

# For one key of `forces`: alternatives, each a sum of cases, each of those its rows.
Sums: TypeAlias = list[list[list[ForceRow]]]

NOISE = 1e-3  # in base units: what a solver's rounding leaves of a zero
_MOST_SUMS = 1000
_ZERO = InBaseUnits(0.0)


def sections_of(rows: Mapping[str, Sums], prefix: str, length: Unit, ignored: Collection[str]) -> dict[str, Any]:
    """Forces are added only within one station, so those of a set still act together."""
    kept = [(at, name) for at, name in enumerate(FORCES) if name != "V_y" and name not in ignored]
    stations = dict.fromkeys(row.station for sums in rows.values() for each in sums for case in each for row in case)
    names = {station: _name(prefix, station, length) for station in stations}
    sections: dict[str, dict[str, list[Any]]] = {name: {} for name in names.values()}
    by_load_case = {
        key: [[_by_section(case, names) for case in each] for each in sums]
        for key, sums in rows.items()
        if key not in COMBINED
    }
    cases = [case for sums in by_load_case.values() for each in sums for case in each]
    for name in dict.fromkeys(name for case in cases for name in case):
        sides = _sides(name, cases)
        for side in range(sides):
            section = sections.setdefault(f"{name} ({side + 1})" if side else name, {})
            for key, sums in by_load_case.items():
                choices = [added for each in sums for added in _choices(each, name, side)]
                section[key] = [_force_set(added, kept, name_cases=len(choices) > 1) for added in choices]
    for key in COMBINED:
        for row in (row for each in rows.get(key, ()) for row in each[0]):
            sections[names[row.station]].setdefault(key, []).append(_force_set((row,), kept, name_cases=True))
    for name, section in sections.items():
        if section.keys() <= {"service", "sustained"}:
            raise InputError(f"{name} has service rows and no factored ones. Export both at the same stations.")
    return sections


def per_width(sections: Mapping[str, Any]) -> dict[str, Any]:
    """The same sections with their units written out, so that a slab puts the forces on its own strip."""

    def written(name: str, value: Any) -> Any:
        if name not in FORCES:
            return value
        unit = kind_of_column(name, per_width=True).si
        return f"{unit.from_base(value):.15e} {unit.spelling}"

    return {
        place: {
            key: [{name: written(name, each[name]) for name in each} for each in sets] for key, sets in section.items()
        }
        for place, section in sections.items()
    }


def _name(prefix: str, station: float | str, length: Unit) -> str:
    if isinstance(station, str):
        place = station if station.startswith("node") else station and f"section {station}"
    else:
        place = f"x = {round(length.from_base(station), 3):g} {length.label}"
    return ", ".join(filter(None, (prefix, place))) or "the given section"


_Steps: TypeAlias = dict[Case, list[ForceRow]]  # the rows of each step of a case at one station


def _by_section(rows: Sequence[ForceRow], names: Mapping[float | str, str]) -> dict[str, _Steps]:
    found: dict[str, _Steps] = defaultdict(dict)
    for row in rows:
        found[names[row.station]].setdefault(row.case, []).append(row)
    return dict(found)


def _sides(name: str, cases: Sequence[Mapping[str, _Steps]]) -> int:
    """A station is listed twice where the forces jump, as under a point load; a case with no jump may list it once."""
    for case in cases:
        if name not in case:
            lacking = next(iter(next(iter(case.values())))).name
            raise InputError(f"case '{lacking}' has no row at {name}. Export every case at the same stations.")
    counts = {len(rows) for case in cases for rows in case[name].values()}
    if len(counts) > 1 and not (counts == {1, 2} and "x = " in name):
        raise InputError(f"the cases have different numbers of rows at {name}, so they cannot be paired. Export again.")
    return max(counts)


def _choices(cases: Sequence[Mapping[str, _Steps]], name: str, side: int) -> list[tuple[ForceRow, ...]]:
    steps = [[rows[min(side, len(rows) - 1)] for rows in case[name].values()] for case in cases]
    if len(steps) > 1 and prod(map(len, steps)) > _MOST_SUMS:
        raise InputError(f"adding these cases step by step gives over {_MOST_SUMS} sums. Combine them in the analysis.")
    return list(product(*steps))


def _force_set(rows: Sequence[ForceRow], kept: Sequence[tuple[int, str]], name_cases: bool) -> dict[str, Any]:
    first = rows[0]
    source = f"row {first.row}" if len(rows) == 1 else f"rows {' + '.join([str(row.row) for row in rows])}"
    if name_cases:
        source = " + ".join([f"{row.case.name} {row.case.step}".strip() for row in rows]) + f" in {source}"
    values: dict[str, Any] = {"name": source}
    for at, name in kept:
        if (total := first.forces[at]) is not None:
            if len(rows) > 1:
                total = sum(row.forces[at] or 0.0 for row in rows)
            if abs(total) > NOISE:
                values[name] = InBaseUnits(total)
            elif name in ("P", "M", "V") or len(values) == 1:
                values[name] = _ZERO
    if any(row.case.is_envelope for row in rows):
        values["envelope"] = "yes"
    return values
