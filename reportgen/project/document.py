"""Validating part of a project, with every fault placed at its line."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from types import UnionType
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.fields import Parsed
from reportgen.reading.yaml_file import Document

Path = tuple[str | int, ...]
M = TypeVar("M", bound=BaseModel)

_REMEDIES = {
    "missing": "it is missing. Add it.",
    "string_type": "expected text here.",
    "string_too_short": "it is empty. Give a value.",
    "string_pattern_mismatch": "it is empty. Give a value.",
    "list_type": "expected a list. Start each item with '- '.",
    "dict_type": "expected keys with values (key: value).",
    "model_type": "expected keys with values (key: value).",
}


@dataclass(frozen=True)
class Part:
    """Plain data from a project file or a schedule's row, and a way to say where each of its values was written."""

    data: Any
    label: str  # "member B1"
    place: Callable[[Path], Problem]  # a Problem with only its file, line and cell filled in

    @classmethod
    def of(cls, document: Document, path: Path, data: Any, label: str = "") -> "Part":
        return cls(data, label, lambda inner: Problem("", file=document.file, line=document.line((*path, *inner))))

    def problem(self, message: str, *path: str | int) -> Problem:
        # People count the items of a list from 1.
        dotted = ".".join(str(part + 1) if isinstance(part, int) else part for part in path)
        return replace(self.place(path), message=message, field=", ".join(filter(None, (self.label, dotted))))

    def placed(self, problem: Problem) -> Problem:
        """A problem whose field is a dotted path in this part, with its place. One in another file stays as it is."""
        if problem.file:
            return problem
        parts = [int(part) if part.isdecimal() else part for part in problem.field.split(".") if part]
        return self.problem(problem.message, *parts)

    def validate(self, model: type[M], context: Mapping[str, Any] | None = None) -> M:
        try:
            return model.model_validate(self.data, context=context)
        except ValidationError as failure:
            problems = (problem for error in failure.errors() for problem in self._explain(model, error))
            raise InputError(*{problem.field: problem for problem in problems}.values()) from None

    def _explain(self, model: type[BaseModel], error: Any) -> list[Problem]:
        path = _path_in(self.data, error["loc"], error["type"] == "missing")
        cause = error.get("ctx", {}).get("error")
        if isinstance(cause, InputError):
            return [self.problem(each.message, *path, *filter(None, each.field.split("."))) for each in cause.problems]
        if error["type"] == "extra_forbidden":
            message = f"unknown key. {suggest(str(path[-1]), _keys_at(model, path[:-1]))}"
        elif error["input"] is None:
            message = "it has no value. Give one, or remove the key."
        else:
            message = _REMEDIES.get(error["type"], f"{error['msg']}.")
        return [self.problem(message, *path)]


def _path_in(data: Any, location: Path, missing: bool) -> Path:
    """pydantic's location, less the steps that name a branch of a union or a list that a validator made."""
    path: list[str | int] = []
    for part in location[:-1] if missing else location:
        if (isinstance(data, dict) and part in data) or (isinstance(data, list) and part in range(len(data))):
            path.append(part)
            data = data[part]  # type: ignore[index]
    return (*path, *location[-1:]) if missing else tuple(path)


def _keys_at(model: type[BaseModel], path: Path) -> list[str]:
    models: tuple[type[BaseModel], ...] = (model,)
    for part in path:
        models = models_under(models, part) or models
    return keys_of(models)


def keys_of(models: Iterable[type[BaseModel]]) -> list[str]:
    return [field.alias or name for each in models for name, field in each.model_fields.items()]


def models_under(models: Iterable[type[BaseModel]], key: str | int) -> tuple[type[BaseModel], ...]:
    """The models of the group of keys that `key` opens. A field that is read from one word opens none."""
    fields = [field for each in models for name, field in each.model_fields.items() if key == (field.alias or name)]
    groups = [field for field in fields if not any(isinstance(marker, Parsed) for marker in field.metadata)]
    return tuple(found for field in groups for found in _models_in(field.annotation))


def _models_in(annotation: Any) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and not isinstance(annotation, UnionType) and issubclass(annotation, BaseModel):
        return [annotation]
    return [found for inner in get_args(annotation) for found in _models_in(inner)]
