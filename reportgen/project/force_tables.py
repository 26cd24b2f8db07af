"""A project's force tables: their rows become the `forces` of each member that has no loads or forces of its own."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.document import Part, Path
from reportgen.project.files import Files
from reportgen.project.force_entry import COMBINED
from reportgen.project.force_sections import Sums, per_width, sections_of
from reportgen.project.force_source import ForceSource, element_name, label_key, listed
from reportgen.reading.force_table import Element
from reportgen.units.kinds import KINDS
from reportgen.units.registry import System

if TYPE_CHECKING:
    from reportgen.project.worksheet import Worksheet

LABEL_KEY = "analysis_label"
_OWN_DEMANDS = ("loads", "forces")
_MOST_SUGGESTIONS = 20  # each searches every label in the tables

_Found = list[tuple[ForceSource, Element]]


@dataclass
class Imported:
    members: list[Part] = field(default_factory=list)  # without those whose forces could not be found
    remarks: dict[str, Callable[["Worksheet"], None]] = field(default_factory=dict)  # by member id
    basis: list[str] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def import_forces(tables: Sequence[Part], members: Sequence[Part], files: Files, units: System) -> Imported:
    imported = Imported()
    takers: list[tuple[Part, list[str]]] = []
    for member in members:
        try:
            takers.append((member, _labels(member, bool(tables))))
        except InputError as error:
            imported.problems += error.problems
    wanted = {label_key(label) for _, labels in takers for label in labels}
    sources = []
    for table in tables:
        try:
            sources.append(ForceSource(table, files, wanted))
        except InputError as error:
            imported.problems += map(table.placed, error.problems)
    for member, labels in takers:
        if not labels:
            imported.members.append(member)
        elif len(sources) == len(tables):
            try:
                found = _find(labels, sources, suggesting=len(imported.problems) < _MOST_SUGGESTIONS)
                _give_forces(member, found, units, imported)
            except InputError as error:
                imported.problems.append(member.problem(str(error), LABEL_KEY if LABEL_KEY in member.data else "id"))
    for source in sources:
        imported.basis += source.basis(units)
        imported.warnings += source.table.warnings
        imported.warnings += [Problem(unused, file=source.file)] if (unused := source.unused()) else []
    return imported


def _labels(member: Part, has_tables: bool) -> list[str]:
    """What the member is called in the tables; nothing, if it takes no forces from them."""
    data = member.data if isinstance(member.data, dict) else {}
    own = [key for key in _OWN_DEMANDS if key in data]
    if LABEL_KEY not in data:
        return [data["id"]] if has_tables and not own and isinstance(data.get("id"), str) else []
    written = data[LABEL_KEY]
    labels = re.split(r" *[,;] *", written) if isinstance(written, str) else written
    if not has_tables:
        fault = "the project has no `force_tables`. Add one, or remove this key."
    elif own:
        fault = f"the member also has `{own[0]}`. Keep one."
    elif not (labels and isinstance(labels, list) and all(isinstance(each, str) and each for each in labels)):
        fault = "expected a label or a list of labels, such as L3/B7."
    else:
        return labels
    raise InputError(member.problem(fault, LABEL_KEY))


def _find(labels: Sequence[str], sources: Sequence[ForceSource], suggesting: bool) -> _Found:
    found: _Found = []
    for label in labels:
        here = [(source, element) for source in sources for element in source.elements(label)]
        if not here:
            hint = suggest(label, (name for source in sources for name in source.labels())) if suggesting else ""
            files = listed(source.file for source in sources)
            remedy = f"Give its `{LABEL_KEY}`, or its own `loads` or `forces`."
            raise InputError(f"{files} has no rows for '{label}'. {remedy} {hint}".strip())
        found += here
    return list(dict.fromkeys(found))


def _give_forces(member: Part, found: _Found, units: System, imported: Imported) -> None:
    kind = str(member.data.get("kind")).lower()
    _refuse_unsuited(kind, found)
    ignored = {force for source, _ in found for force in source.entry.ignore}
    if any(set(source.entry.ignore) != ignored for source, _ in found):
        raise InputError("its force tables differ in `ignore`. Give them the same list.")
    by_element = _rows_by_element(found)
    forces: dict[str, Any] = {}
    for name, rows in by_element.items():
        forces |= sections_of(rows, "" if name == member.data.get("id") else name, KINDS["span"].unit(units), ignored)
    forces = per_width(forces) if "slab" in kind else forces
    data = {key: value for key, value in member.data.items() if key != LABEL_KEY} | {"forces": forces}
    imported.members.append(replace(member, data=data, place=partial(_place, member, found[0][0].file)))
    notes = [f"Forces are from {listed(source.file for source, _ in found)}, and are checked at its stations only."]
    if any(each.get("envelope") for section in forces.values() for sets in section.values() for each in sets):
        notes.append("Some rows are envelopes, whose forces need not act together.")
    gaps = _gaps(found, ignored, spans="column" not in kind and "punching" not in kind)
    imported.remarks[str(member.data.get("id"))] = partial(_remark, notes, gaps)


def _refuse_unsuited(kind: str, found: _Found) -> None:
    for source, element in found:
        if "punching" in kind and source.is_from_program():
            raise InputError(
                "a frame member's shear is not a punching shear. Give this member `forces`, or take a table of "
                "reactions through `columns`."
            )
        if source.table.elements[element].per_width != ("slab" in kind):
            raise InputError(
                f"only a slab takes forces per unit width, and it takes no others; {source.file} does not suit this "
                "member. For a slab, map `columns` whose units are such as kN-m/m and kN/m."
            )


def _rows_by_element(found: _Found) -> dict[str, dict[str, Sums]]:
    """One element's cases may come from several tables."""
    by_element: dict[str, dict[str, Sums]] = {}
    elements: dict[tuple[str, str], Element] = {}
    for source, element in found:
        name = element_name(element)
        if elements.setdefault((source.file, name), element) != element:
            name += f" ({element.unique_name})"
        rows = by_element.setdefault(name, {})
        for key, sums in source.rows(element).items():
            if key in rows and key not in COMBINED:
                raise InputError(f"more than one force table gives `{key}` for {name}. Keep it in one.")
            rows.setdefault(key, []).extend(sums)
    return by_element


def _gaps(found: _Found, ignored: set[str], spans: bool) -> dict[str, str]:
    """Limits that the rows cannot prove, each with its reason."""
    gaps = {}
    if "V_y" not in ignored and any(source.largest("V_y", [element]) for source, element in found):
        gaps["Shear along the other axis"] = "The force table has a shear along the other axis, which is not checked."
    if spans and any(source.is_from_program() and _only_ends(source, element) for source, element in found):
        gaps["Forces between the ends"] = (
            "The force table gives the member's ends only, and the largest moment may lie between them. "
            "Export section forces."
        )
    return gaps


def _only_ends(source: ForceSource, element: Element) -> bool:
    return len({row.station for row in source.table.elements[element].rows}) <= 2


def _remark(notes: Sequence[str], gaps: dict[str, str], sheet: "Worksheet") -> None:
    sheet.notes += notes
    for name, reason in gaps.items():
        sheet.not_checked(name, reason)


def _place(member: Part, file: str, path: Path) -> Problem:
    return Problem("", file=file) if path[:1] == ("forces",) else member.place(path)
