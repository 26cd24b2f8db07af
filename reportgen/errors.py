"""The one error that bad input raises, and the problems it carries."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    """One fault or warning. The message says what is wrong and how to mend it."""

    message: str
    field: str = ""
    file: str = ""
    line: int | None = None
    cell: str = ""  # in a table: "sheet Beams, row 7, column D"

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.file and self.line else self.file
        place = ", ".join(part for part in (place, self.cell) if part)
        return ": ".join(part for part in (place, self.field, self.message) if part)


class InputError(ValueError):
    """Input that cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(each) if isinstance(each, str) else each for each in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def at(self, field: str = "", file: str = "", line: int | None = None) -> "InputError":
        """The same problems, with the places that they lack filled in."""
        return InputError(
            *(
                replace(each, field=each.field or field, file=each.file or file, line=each.line or line)
                for each in self.problems
            )
        )


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or the list."""
    names = list(known)
    by_lower_case = {name.lower(): name for name in names}
    if near := get_close_matches(word[:100].lower(), by_lower_case, n=1, cutoff=0.6):
        return f"Did you mean '{by_lower_case[near[0]]}'?"
    listed = ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")
    return f"Use one of: {listed}." if names else "None is defined."
