"""The field types of a project file. YAML gives every value as text; these read it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from reportgen.engine.definition import Symbol
from reportgen.engine.supplied import RANGES, read_value
from reportgen.errors import InputError
from reportgen.units.kinds import KINDS


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True)


class InBaseUnits(float):
    """A number that a table's reader has already converted, given where a field expects text."""

    __slots__ = ()


@dataclass(frozen=True)
class Typed:
    """Marks a field as a value for the calculation: `b: Annotated[float, Typed("length", "Width")]`.

    Put it outside any `| None`. `Worksheet.enter_fields` echoes and binds every such field that has a value.
    """

    kind: str  # a key of KINDS; "text" takes `choices`
    text: str
    name: str = ""  # its name in checks, where that is not the field's
    range: str = "positive"
    choices: tuple[str, ...] = ()
    typeset: str = ""

    @cached_property
    def symbol(self) -> Symbol:
        return Symbol(self.name, self.text, KINDS[self.kind], self.typeset, choices=self.choices, range=self.range)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read)

    def _read(self, raw: Any) -> Any:
        if type(raw) is not InBaseUnits:
            return read_value(self.symbol, single(raw))
        test, wanted = RANGES[self.range]
        if not test(raw):
            raise InputError(f"the imported value must be {wanted}.")
        return raw

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        if self.choices:
            return {"description": self.text, "enum": list(self.choices)}
        unit = self.symbol.kind.si.label
        types = ["string", "boolean"] if self.kind == "flag" else ["string", "number"]
        return {"description": f"{self.text}, with a unit such as {unit}" if unit else self.text, "type": types}


@dataclass(frozen=True)
class Parsed:
    """Marks a field whose text `read(text, context)` turns into an object, or refuses with InputError."""

    read: Callable[[str, Any], Any]
    text: str

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda raw, info: self.read(single(raw), info.context))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"description": self.text, "type": ["string", "number"]}


def single(raw: Any) -> str:
    if raw is None:
        raise InputError("it has no value. Give one, or remove the key.")
    if not isinstance(raw, str):
        raise InputError("expected one value here, not a list or a set of keys.")
    return raw


@cache
def typed_fields(model: type[BaseModel]) -> tuple[tuple[str, Symbol], ...]:
    def find() -> Iterator[tuple[str, Symbol]]:
        for key, field in model.model_fields.items():
            for marker in field.metadata:
                if isinstance(marker, Typed):
                    yield key, replace(marker.symbol, name=marker.name or key)

    return tuple(find())


Exposure = Annotated[str | None, Typed("text", "Exposure", choices=("interior", "exterior", "aggressive"))]
