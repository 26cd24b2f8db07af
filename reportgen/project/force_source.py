"""A force table as one project uses it: which rows answer to a label and a case, and what was left over."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.document import Part
from reportgen.project.files import Files
from reportgen.project.force_entry import COMBINED, ForceTableEntry, names_case
from reportgen.project.force_sections import NOISE, Sums
from reportgen.reading.force_columns import kind_of_column
from reportgen.reading.force_layouts import FORCES, MAPPED
from reportgen.reading.force_table import Case, Element, ForceRow, Selection, read_force_table
from reportgen.units.display import format_number
from reportgen.units.registry import System

_MOST_NAMED = 6


def label_key(label: str) -> str:
    return "/".join(part.strip() for part in label.casefold().split("/"))


def element_name(element: Element) -> str:
    return f"{element.story}/{element.label}" if element.story else element.label


def _labels_of(element: Element) -> set[str]:
    labels = (element.label, element.unique_name, element_name(element), f"*/{element.label}")
    return {label_key(label) for label in labels if label}


def listed(names: Iterable[str]) -> str:
    every = list(dict.fromkeys(names))
    more = f" and {len(every) - _MOST_NAMED:,} more" if len(every) > _MOST_NAMED else ""
    return ", ".join(every[:_MOST_NAMED]) + more


class ForceSource:
    def __init__(self, part: Part, files: Files, labels: Collection[str]) -> None:
        """Reads the rows of the elements that answer to `labels`, each a `label_key`."""
        self.part, self.entry = part, part.validate(ForceTableEntry)
        try:
            content = files.read(self.entry.file)
        except InputError as error:
            raise error.at("file") from None
        self.file = files.key(self.entry.file)
        self._recipes = self.entry.recipes()
        self._cases: dict[str, list[Case]] = {
            name: [] for each in self._recipes.values() for sum_ in each for name in sum_
        }
        self._every_case: list[Case] = []
        wanted = Selection(lambda element: any(label in labels for label in _labels_of(element)), self._take_case)
        units = {key: unit for key, unit in self.entry.units or () if unit}
        self.table = read_force_table(content, self.file, self.entry.layouts(), wanted, self.entry.sheet, units)
        self._refuse_unmatched_cases()
        self._by_label: dict[str, list[Element]] = defaultdict(list)
        for element in self.table.elements:
            for label in _labels_of(element):
                self._by_label[label].append(element)

    def _take_case(self, case: Case) -> bool:
        self._every_case.append(case)
        names = [name for name in self._cases if names_case(name, case)]
        for name in names:
            self._cases[name].append(case)
        return bool(names)

    def _refuse_unmatched_cases(self) -> None:
        if not self._every_case:
            raise InputError(Problem("No forces are listed below the header. Export the table again.", file=self.file))
        problems = []
        for key, recipe in self._recipes.items():
            for name in (name for each in recipe for name in each):
                found = dict.fromkeys(case.name for case in self._cases[name])
                if not found:
                    known = dict.fromkeys(case.name for case in self._every_case)
                    problems.append(
                        Problem(f"{self.file} has no case '{name}'. {suggest(name, known)}", f"cases.{key}")
                    )
                elif len(found) > 1 and key not in COMBINED:
                    problems.append(
                        Problem(f"'{name}' may be any of {listed(found)}. Name it in full.", f"cases.{key}")
                    )
        if problems:
            raise InputError(*problems)

    def elements(self, label: str) -> list[Element]:
        found = self._by_label.get(label_key(label), [])
        if len(found) > 1 and not label.startswith("*"):
            names = listed(f"{element_name(each)} (unique name {each.unique_name or 'none'})" for each in found)
            apart = len(set(map(element_name, found))) == len(found)
            one = element_name(found[0]) if apart else found[0].unique_name
            raise InputError(
                f"in {self.file}, '{label}' may be {names}. "
                f"Give `analysis_label` as '{one}', or as '*/{found[0].label}' for all."
            )
        return found

    def labels(self) -> list[str]:
        return [element_name(each) for each in (*self.table.elements, *self.table.rows_of_other_elements)]

    def is_from_program(self) -> bool:
        return MAPPED not in self.table.conventions.values()

    def rows(self, element: Element) -> dict[str, Sums]:
        """Its rows for each key of `forces`. It must have every case that is asked for."""
        by_case: dict[str, list[ForceRow]] = defaultdict(list)
        for row in self.table.elements[element].rows:
            by_case[row.case.name].append(row)
        rows: dict[str, list[ForceRow]] = {}
        for name, cases in self._cases.items():
            titles, steps = dict.fromkeys(case.name for case in cases), set(cases)
            rows[name] = [row for title in titles for row in by_case[title] if row.case in steps]
            if lacking := [title for title in titles if not by_case[title]] or ([] if rows[name] else [name]):
                raise InputError(
                    f"{self.file} has no rows of {element_name(element)} for {listed(lacking)}. "
                    "Export every case for every member."
                )
        return {key: [[rows[name] for name in each] for each in recipe] for key, recipe in self._recipes.items()}

    def largest(self, force: str, elements: Iterable[Element]) -> float:
        at = FORCES.index(force)
        sizes = (abs(row.forces[at] or 0.0) for each in elements for row in self.table.elements[each].rows)
        size = max(sizes, default=0.0)
        return size if size > NOISE else 0.0

    def basis(self, units: System) -> list[str]:
        """How the table was read, for the design basis."""
        lines = [f"Forces from {self.file} ({program}). {text}" for text, program in self.table.conventions.items()]
        meanings = (f"{key.replace('_', ' ')} = {self._meaning(key)}" for key in self._recipes)
        used = sum(len(each.rows) for each in self.table.elements.values())
        unused = self.unused() or "No row is unused."
        lines.append(f"Cases of {self.file}: {'; '.join(meanings)}. {used:,} rows are used. {unused}")
        if self.entry.ignore:
            sizes = (f"{force} (at most {self._size(force, units)})" for force in self.entry.ignore)
            lines.append(f"The engineer leaves these forces of {self.file} out of the checks: {', '.join(sizes)}.")
        return lines

    def _meaning(self, key: str) -> str:
        if key in COMBINED:
            return ", ".join(dict.fromkeys(case.name for (name,) in self._recipes[key] for case in self._cases[name]))
        return " or ".join(" + ".join(self._cases[name][0].name for name in each) for each in self._recipes[key])

    def _size(self, force: str, units: System) -> str:
        per_width = any(each.per_width for each in self.table.elements.values())
        unit = kind_of_column(force, per_width).unit(units)
        return f"{format_number(unit.from_base(self.largest(force, self.table.elements)), 3)} {unit.label}"

    def unused(self) -> str:
        elements = Counter({element_name(each): rows for each, rows in self.table.rows_of_other_elements.items()})
        groups = (
            (self.table.rows_of_other_elements.total(), "labels that no member takes", elements),
            (
                self.table.rows_of_other_cases.total(),
                "cases that `cases` does not name",
                self.table.rows_of_other_cases,
            ),
        )
        parts = [f"{rows:,} of {what} ({listed(names)})" for rows, what, names in groups if rows]
        return f"Rows not used: {'; '.join(parts)}." if parts else ""
