"""The plain data of a definition, and reading it with errors that name the file, line and step."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from reportgen.errors import InputError, suggest
from reportgen.reading.yaml_file import Document
from reportgen.units.parse import parse_flag

METHODS = ("formula", "empirical", "cases", "table", "solve")


class Spec(dict[str, Any]):
    """A mapping that remembers where it was written. As JSON it is a plain object."""

    file = ""
    line: int | None = None

    def changed(self, **changes: Any) -> "Spec":
        copy = Spec(self | changes)
        copy.file, copy.line = self.file, self.line
        return copy

    def without(self, *keys: str) -> "Spec":
        copy = self.changed()
        for key in keys:
            copy.pop(key, None)
        return copy


def located(document: Document) -> Spec:
    def convert(data: Any, path: tuple[str | int, ...]) -> Any:
        if isinstance(data, list):
            return [convert(item, (*path, at)) for at, item in enumerate(data)]
        if not isinstance(data, dict):
            return data
        spec = Spec({key: convert(item, (*path, key)) for key, item in data.items()})
        spec.file, spec.line = document.file, document.line(path)
        return spec

    with blame(None, "", document.file):
        return mapping(convert(document.data, ()))


@contextmanager
def blame(spec: Any, what: str, file: str = "") -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(what, getattr(spec, "file", file), getattr(spec, "line", None)) from None


def mapping(data: Any, keys: Collection[str] | None = None) -> Spec:
    if not isinstance(data, Mapping):
        raise InputError("expected keys with values (key: value).")
    for key, value in data.items():
        if keys is not None and key not in keys:
            split = " A comma inside { } ends the value: put the formula in quotes." if value is None else ""
            raise InputError(f"unknown key '{key}'.{split or ' ' + suggest(key, keys)}")
    return data if isinstance(data, Spec) else Spec(data)


def text(spec: Mapping[str, Any], key: str, default: str | None = "") -> str:
    value = spec.get(key, default)
    if not isinstance(value, str):
        raise InputError(
            f"'{key}' is missing. Add it." if value is None else f"'{key}' must be text. Put it in quotes."
        )
    return value


def choice(spec: Mapping[str, Any], key: str, options: Collection[str], default: str | None) -> Any:
    word = text(spec, key, default)
    if word not in options and word != default:
        raise InputError(f"'{word}' is no value for '{key}'. {suggest(word, options)}")
    return word


def flag(spec: Mapping[str, Any], key: str, default: bool = False) -> bool:
    return parse_flag(text(spec, key)) if key in spec else default


def items(spec: Mapping[str, Any], key: str) -> list[Any]:
    value = spec.get(key) or []
    if not isinstance(value, list):
        raise InputError(f"'{key}' must be a list. Start each item with '- '.")
    return value


def words(spec: Mapping[str, Any], key: str) -> tuple[str, ...]:
    found = [spec[key]] if isinstance(spec.get(key), str) else items(spec, key)
    if not all(isinstance(word, str) for word in found):
        raise InputError(f"'{key}' must be a list of words.")
    return tuple(found)


def named_step(item: Mapping[str, Any]) -> tuple[str, Spec] | None:
    """The name and body of a step, or None for an item that is a `use`, a `when` or a `branch`."""
    if item.keys() & {"use", "when", "branch"}:
        return None
    if len(item) != 1:
        raise InputError("a step is one name with its keys indented under it (- M_n: {formula: ...}).")
    ((name, body),) = item.items()
    with blame(item, f"step {name}"):
        return name, mapping(body)
