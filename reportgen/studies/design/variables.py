"""The inputs that an engineer marks as a range or a list."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import BaseModel

from reportgen.engine.supplied import read_value
from reportgen.errors import InputError, suggest
from reportgen.project.document import Part, Path, keys_of, models_under
from reportgen.project.fields import Parsed, Typed, single, typed_fields
from reportgen.project.materials import Material
from reportgen.units.bars import BarCallout
from reportgen.units.kinds import KINDS, Kind
from reportgen.units.parse import parse_quantity
from reportgen.units.spellings import parse_unit

MOST_OPTIONS = 5000
_RANGE = ("from", "to", "step")
_FORMS = "Write {one_of: [A, B]} or {from: A, to: B, step: C}."
_NUMBER_AND_UNIT = re.compile(r"[-+]?[\d.,]+\s*(?P<unit>[^\d\s/][^'\"]*|)")


@dataclass(frozen=True, eq=False)
class Variable:
    path: Path
    options: tuple[str, ...]  # as they would be typed
    values: tuple[Any, ...]  # as the member reads them
    keys: tuple[tuple[str, ...], ...]  # of the entries that each option sets
    entries: Mapping[str, Any]  # each entry of the member's chain that any sets, as an array over the options
    # Options of one class set the same entries. Zero plies, or a material with other keys, is a class apart.
    classes: Any

    @property
    def key(self) -> str:
        return dotted(self.path)

    def sets(self, option: int) -> dict[str, Any]:
        return {key: self.entries[key] for key in self.keys[option]}

    @property
    def label(self) -> str:
        """People count the items of a list from 1."""
        return dotted(tuple(part + 1 if isinstance(part, int) else part for part in self.path))


def dotted(path: Path) -> str:
    return ".".join(map(str, path))


def marks_in(data: Any, path: Path = ()) -> Iterator[tuple[Path, dict[str, Any]]]:
    if isinstance(data, dict):
        # A partial load has `from` and `to` as well, beside its size.
        if path and data and ("one_of" in data or "step" in data or data.keys() <= set(_RANGE)):
            yield path, data
            return
        for key, inner in data.items():
            yield from marks_in(inner, (*path, key))
    elif isinstance(data, list):
        for at, inner in enumerate(data):
            yield from marks_in(inner, (*path, at))


def with_value(data: Any, path: Path, value: Any) -> Any:
    """A copy, since an alias may share the original."""
    if not path:
        return value
    copy = data.copy()
    copy[path[0]] = with_value(data[path[0]], path[1:], value)
    return copy


def read_variable(part: Part, path: Path, mark: dict[str, Any], model: type[BaseModel], context: Any) -> Variable:
    try:
        marker = _marker(model, path)
        options = _listed(mark) if "one_of" in mark else _ranged(mark, _range_kind(marker, path))
        values = tuple(
            read_value(marker.symbol, each) if isinstance(marker, Typed) else marker.read(each, context)
            for each in options
        )
        if path[-1] == "size" and "area" in _at(part.data, path[:-1]):
            raise InputError("the `area` beside it suits one size only. Remove it, and nominal areas are used.")
    except InputError as error:
        raise InputError(*(part.problem(each.message, *path) for each in error.problems)) from None
    sets = [_entries(path, value, context["units"] == "US") for value in values]
    shapes = [(tuple(each), value == 0) for each, value in zip(sets, values, strict=True)]
    # An option that lacks an entry is never replayed in a chain that has it, so any filler will do.
    fillers = {key: value for each in sets for key, value in each.items()}
    entries = {key: np.array([each.get(key, filler) for each in sets]) for key, filler in fillers.items()}
    distinct = list(dict.fromkeys(shapes))
    classes = np.array([distinct.index(each) for each in shapes])
    return Variable(path, options, values, tuple(map(tuple, sets)), entries, classes)


def _at(data: Any, path: Path) -> Any:
    return _at(data[path[0]], path[1:]) if path else data


def _marker(model: type[BaseModel], path: Path) -> Typed | Parsed:
    models: tuple[type[BaseModel], ...] = (model,)
    for key in path[:-1]:
        models = models if isinstance(key, int) else models_under(models, key)
    fields = [each for m in models for name, each in m.model_fields.items() if path[-1] == (each.alias or name)]
    if models and not fields and isinstance(path[-1], str):
        raise InputError(f"unknown key. {suggest(path[-1], keys_of(models))}")
    markers = [marker for field in fields for marker in field.metadata if isinstance(marker, Typed | Parsed)]
    if not markers or path[0] in ("code", "combinations", "loads", "forces"):
        raise InputError("it cannot be varied. Mark single values, such as a side, a bar size or a material.")
    return markers[0]


def _listed(mark: dict[str, Any]) -> tuple[str, ...]:
    options = mark["one_of"]
    if len(mark) > 1 or not isinstance(options, list) or not options:
        raise InputError(f"`one_of` takes a list of values, and no other key beside it. {_FORMS}")
    if len(options) > MOST_OPTIONS:
        raise InputError(f"it has more than {MOST_OPTIONS:,} values. Give fewer.")
    return tuple(dict.fromkeys(map(single, options)))


def _range_kind(marker: Typed | Parsed, path: Path) -> Kind:
    if isinstance(marker, Typed) and marker.symbol.kind.is_number:
        return marker.symbol.kind
    if path[-1] == "size":
        return KINDS["length"]
    raise InputError("only a number can have a range. Write {one_of: [A, B]}.")


def _ranged(mark: dict[str, Any], kind: Kind) -> tuple[str, ...]:
    mark = {"step": "1"} | mark if kind.name == "count" else mark
    if unknown := [key for key in mark if key not in _RANGE]:
        raise InputError(f"a range has no key '{unknown[0]}'. {_FORMS}")
    if missing := [key for key in _RANGE if key not in mark]:
        raise InputError(f"the range has no `{missing[0]}`. {_FORMS}")
    low, high, step = (parse_quantity(single(mark[key]), kind) for key in _RANGE)
    if step <= 0 or high < low:
        raise InputError("a range runs upward: `to` at least `from`, and `step` above 0.")
    if (steps := (high - low) / step + 1e-9) >= MOST_OPTIONS:
        raise InputError(f"the range has more than {MOST_OPTIONS:,} values. Take a longer `step`.")
    # The values are written in the unit of `from`; feet with inches become inches.
    written = _NUMBER_AND_UNIT.fullmatch(mark["from"].strip())
    spelling = written["unit"] if written else "in" if kind.si.label else ""
    unit = parse_unit(spelling, kind) if spelling else kind.si
    return tuple(f"{unit.from_base(low + at * step):.10g} {spelling}".strip() for at in range(math.floor(steps) + 1))


def _entries(path: Path, value: Any, us: bool) -> dict[str, Any]:
    """What a member is expected to enter. A screen holds the variable still where its chain says otherwise."""
    key, group = dotted(path), dotted(path[:-1])
    if isinstance(value, Material):
        fields = {f"{key}.{name}": getattr(value, name) for name, _ in typed_fields(type(value))}
    elif isinstance(value, BarCallout):
        fields = {
            key: value.size.diameter_us if us else value.size.diameter,
            f"{group}.area": value.size.area_us if us else value.size.area,
            f"{group}.count": value.count and float(value.count),
            f"{group}.spacing": value.spacing,
        }
    else:
        fields = {key: value}
    return {name: each for name, each in fields.items() if each is not None}
