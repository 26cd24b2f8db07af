"""One member with its variables. A candidate is a row of option numbers, one for each variable."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, TypeAlias

import numpy as np

from reportgen.project.document import Part
from reportgen.project.load import Project
from reportgen.studies.design.variables import Variable, with_value
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_quantity

Row: TypeAlias = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Space:
    project: Project
    part: Part
    position: int  # among the project file's members
    kind: str
    variables: tuple[Variable, ...]

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(each.options) for each in self.variables)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def rows(self, numbers: Any) -> Any:
        """The candidates with these numbers, counted through the whole space."""
        return np.stack(np.unravel_index(numbers, self.shape), axis=1)

    def sample(self, count: int, random: np.random.Generator) -> Any:
        if self.size <= count:
            return self.rows(np.arange(self.size))
        return random.integers(0, self.shape, (count, len(self.shape)))

    @cached_property
    def fibre_choices(self) -> dict[int, list[str]]:
        """The variables that offer a choice of fibre, with the fibre of each option."""
        named = ([getattr(each, "fiber", "steel") for each in variable.values] for variable in self.variables)
        return {at: names for at, names in enumerate(named) if len(set(names)) > 1}

    def fibres(self, row: Sequence[int]) -> str:
        """What a candidate is listed under in the comparison: "carbon", "glass + steel", or nothing."""
        return " + ".join(dict.fromkeys(names[row[at]] for at, names in self.fibre_choices.items()))

    def choices(self, row: Row) -> dict[str, str]:
        """The text of each variable, less those of a wrap that has no plies."""
        chosen = list(zip(self.variables, row, strict=True))
        absent = {each.path[:-1] for each, at in chosen if each.path[-1] == "plies" and each.values[at] == 0}
        return {
            each.label: each.options[at]
            for each, at in chosen
            if each.path[:-1] not in absent or each.path[-1] == "plies"
        }

    def candidate(self, row: Iterable[int]) -> Part:
        data = self.part.data
        for variable, at in zip(self.variables, row, strict=True):
            data = with_value(data, variable.path, variable.options[at])
        return Part(data, self.part.label, self.part.place)


class Picks:
    """The member's inputs for many candidates at once: an array for one that varies, else a single value.

    `columns` holds the option numbers of each variable, in arrays that broadcast together.
    """

    def __init__(self, space: Space, columns: Any) -> None:
        self.space, self.columns = space, columns
        self._varied = {variable.key: at for at, variable in enumerate(space.variables)}

    def written(self, key: str) -> Any:
        data = self.space.part.data
        for part in key.split("."):
            if isinstance(data, list):
                data = data[int(part)]
            elif (data := data.get(part)) is None:
                return None
        return data

    def map(self, read: Callable[..., Any], *keys: str) -> Any:
        """`read` takes the text of each key, or None where there is none."""
        varied = [self._varied[key] for key in keys if key in self._varied]
        texts = [
            self.space.variables[self._varied[key]].options if key in self._varied else [self.written(key)]
            for key in keys
        ]
        table = np.array([read(*each) for each in product(*texts)])
        return table.reshape([self.space.shape[at] for at in varied])[tuple(self.columns[at] for at in varied)]

    def number(self, key: str, kind: str = "length", default: Any = None) -> Any:
        if self.written(key) is None:
            return default
        return self.map(lambda text: parse_quantity(text, KINDS[kind]), key)
