"""One item of a project's `force_tables`: the file, its layout, and what its load cases are."""

import re
from fnmatch import fnmatchcase
from typing import Annotated, Any, TypeAlias

from pydantic import BeforeValidator, Field, model_validator

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.combinations import LOAD_CASES
from reportgen.project.fields import Model, Typed
from reportgen.reading.force_layouts import FORCES, LAYOUTS, ROLES, Layout, heading_key, mapped_layout
from reportgen.reading.force_table import Case

COMBINED = ("factored", "service", "sustained")
# Alternatives, each a sum of the table's cases: "WX or WY + WZ" is (("WX",), ("WY", "WZ")).
Recipe: TypeAlias = tuple[tuple[str, ...], ...]

_IGNORABLE = ("P", "V_y", "M_y", "T")
_SIGNS = ("positive", "negative")
_Words: TypeAlias = Annotated[
    list[str],
    BeforeValidator(lambda raw: [raw] if isinstance(raw, str) else raw, json_schema_input_type=str | list[str]),
]


class Signs(Model):
    compression: Annotated[str | None, Typed("text", "Sign of axial compression in the table", choices=_SIGNS)] = None
    sagging: Annotated[str | None, Typed("text", "Sign of a sagging moment in the table", choices=_SIGNS)] = None


class ColumnUnits(Model):
    force: str = ""
    moment: str = ""
    station: str = ""


class ForceTableEntry(Model):
    file: str = Field(description="A CSV, TSV or xlsx file in the project's folder")
    sheet: str | None = Field(None, description="The sheet to read; by default, each that holds member forces")
    cases: dict[str, _Words] = Field(description="For dead, live, factored and so on: the table's load cases")
    ignore: _Words = Field([], description=f"Forces to leave out, of {', '.join(_IGNORABLE)}; the package says so")
    columns: dict[str, str] | None = Field(
        None, description=f"For any other program: the heading of {', '.join(ROLES)}"
    )
    signs: Signs | None = Field(None, description="With `columns`: the table's sign convention")
    units: ColumnUnits | None = Field(None, description="For columns that state no unit")

    @model_validator(mode="after")
    def _is_consistent(self) -> "ForceTableEntry":
        problems = [*self._case_problems(), *self._mapping_problems()]
        problems += [
            Problem(f"'{name}' cannot be ignored. {suggest('', _IGNORABLE)}", "ignore")
            for name in self.ignore
            if name not in _IGNORABLE
        ]
        if problems:
            raise InputError(*problems)
        return self

    def _case_problems(self) -> list[Problem]:
        problems = [] if self.cases else [Problem("it is empty. Name the table's cases, as `dead: Dead`.", "cases")]
        for key, names in self.cases.items():
            fault = ""
            if key not in (*LOAD_CASES, *COMBINED):
                fault = f"unknown key. {suggest(key, (*LOAD_CASES, *COMBINED))}"
            elif not names or not all(name.strip() for name in names):
                fault = "it is empty. Name a load case of the table."
            elif key in LOAD_CASES and len(names) > 1:
                fault = f"write '{' + '.join(names)}' to add these, or '{' or '.join(names)}' if one acts at a time."
            elif key in LOAD_CASES and "*" in names[0]:
                fault = f"* serves only {', '.join(COMBINED)}. Name each case, as 'A + B' or 'A or B'."
            problems += [Problem(fault, f"cases.{key}")] if fault else []
        return problems

    def _mapping_problems(self) -> list[Problem]:
        if self.columns is None:
            stray = "a known program's signs are converted for you. Remove `signs`, or give `columns` too."
            return [Problem(stray, "signs")] if self.signs else []
        problems = [
            Problem(f"unknown key. {suggest(role, ROLES)}", f"columns.{role}")
            for role in self.columns
            if role not in ROLES
        ]
        if not self.columns.keys() >= {"member", "case"} or self.columns.keys().isdisjoint(FORCES):
            problems.append(Problem("name the headings of `member`, `case` and at least one force.", "columns"))
        if len(set(map(heading_key, self.columns.values()))) < len(self.columns):
            problems.append(Problem("one heading is named twice. Give each its own column.", "columns"))
        for force, sense in (("P", "compression"), ("M", "sagging")):
            if force in self.columns and not getattr(self.signs, sense, None):
                problems.append(Problem(f"state the table's convention: `{sense}: positive` or `negative`.", "signs"))
        return problems

    def layouts(self) -> tuple[Layout, ...]:
        if self.columns is None:
            return LAYOUTS
        signs: Any = self.signs or Signs()
        return (mapped_layout(self.columns, signs.compression != "negative", signs.sagging != "negative"),)

    def recipes(self) -> dict[str, Recipe]:
        """A combination's name is never split, since it may well be '1.2D + 1.6L'."""
        return {
            key: tuple((name,) for name in names)
            if key in COMBINED
            else tuple(tuple(map(str.strip, each.split(" + "))) for each in names[0].split(" or "))
            for key, names in self.cases.items()
        }


def names_case(name: str, case: Case) -> bool:
    """Whether a name in the project means this case. STAAD.Pro's '3 ULS' answers to '3' and to 'ULS' as well."""
    spellings = [case.name, f"{case.name} {case.step}"]
    if numbered := re.fullmatch(r"(\d+):? (.+)", case.name):
        spellings += numbered.groups()
    pattern = re.sub(r"[\[?]", r"[\g<0>]", " ".join(name.casefold().split()))
    return any(fnmatchcase(spelling.casefold(), pattern) for spelling in spellings)
