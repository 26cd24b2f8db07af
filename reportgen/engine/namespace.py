"""The names that a definition's formulas may use, as compiling goes from step to step."""

import keyword
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from reportgen.engine.definition import Input, Symbol
from reportgen.engine.spec import Spec, blame, choice, flag, mapping, text, words
from reportgen.engine.supplied import RANGES, read_value
from reportgen.errors import InputError, suggest
from reportgen.formula import tree
from reportgen.formula.dimensions import Sort, Type, describe, expect
from reportgen.formula.formula import Formula, compile_empirical, compile_formula
from reportgen.formula.parse import NAME, parse
from reportgen.units.kinds import KINDS, Kind, kind_of
from reportgen.units.registry import DIMENSIONLESS, System

SYMBOL_KEYS = ("text", "kind", "symbol", "range")
_INPUT_KEYS = (*SYMBOL_KEYS, "list", "choices", "default", "spare")


def type_of(symbol: Symbol) -> Type:
    sort: Sort = "text" if symbol.kind.name == "text" else "flag" if symbol.kind.name == "flag" else "number"
    return Type(sort, symbol.kind.dimension, symbol.is_list, symbol.choices)


class Namespace:
    """A name that no step defines is an input, declared by the check, its edition or the shared symbols."""

    def __init__(self, declared: Mapping[str, Any], step_names: list[str], constants: System) -> None:
        self.declared, self.step_names, self.constants = declared, set(step_names), constants
        self.types: dict[str, Type] = {}
        self.inputs: dict[str, Input] = {}
        self.symbols: dict[str, Symbol] = {}
        self.consulted: dict[str, Any] = {}
        self._opening: set[str] = set()

    def written(self, spec: Mapping[str, Any], key: str) -> str:
        """A formula's text, for the constants in use where it has an SI and a US form."""
        value = spec.get(key)
        if isinstance(value, Mapping):
            forms = mapping(value, ("SI", "US"))
            return text(forms, self.constants, None)
        return text(spec, key, None)

    def formula(self, spec: Mapping[str, Any], key: str, sort: Sort | None = None) -> Formula:
        return self.compile(self.written(spec, key), sort)

    def compile(self, written: str, sort: Sort | None = None) -> Formula:
        self._open_names(written)
        formula = compile_formula(written, self.types)
        if sort:
            expect(sort, formula.tree, self.types)
        return formula

    def condition(self, spec: Mapping[str, Any], key: str = "when") -> Formula | None:
        return self.formula(spec, key, "flag") if key in spec else None

    def empirical(self, spec: Mapping[str, Any], kind: Kind | None) -> Formula:
        if kind is None:
            raise InputError("an empirical formula needs the kind of its result. Add `kind: force` or the like.")
        # One form alone is an SI formula, used as such in any project.
        written = self.written(spec, "empirical")
        system = self.constants if isinstance(spec["empirical"], Mapping) else "SI"
        self._open_names(written)
        return compile_empirical(written, self.types, system, kind.dimension)

    def known(self, name: str) -> Spec:
        """What the symbols say of a step's name."""
        if name in self.declared:
            self.consulted[name] = self.declared[name]
        return mapping(self.declared.get(name, {}))

    def kind(self, name: str, spec: Spec) -> Kind | None:
        return KINDS.get(choice(spec if "kind" in spec else self.known(name), "kind", KINDS, ""))

    def define(self, name: str, spec: Spec, found: Type) -> Symbol:
        if not NAME.fullmatch(name) or keyword.iskeyword(name) or name == "pi":
            raise InputError("a name is letters, digits and _, starts with a letter, and is no Python keyword.")
        kind, known = self.kind(name, spec), self.known(name)
        if kind is not None and not self.suits(kind, found):
            if "kind" in spec:
                raise InputError(f"the formula gives {describe(found.dimension)}, not {kind.name}. Check its terms.")
            kind, known = None, Spec()  # the shared symbol is another quantity of the same name
        kind = kind or (kind_of(found.dimension or DIMENSIONLESS) if found.sort == "number" else KINDS[found.sort])
        symbol = replace(self._symbol(name, known | spec, kind, "any"), is_list=found.is_list, choices=found.choices)
        if earlier := self.symbols.get(name):
            if (earlier.kind.dimension, earlier.kind.is_number, earlier.is_list) != (
                kind.dimension, kind.is_number, found.is_list
            ) and found.dimension is not None:  # fmt: skip
                raise InputError("it has another dimension in an earlier arm. Give it another name, or a kind.")
            choices = tuple(dict.fromkeys(earlier.choices + symbol.choices))
            symbol = replace(symbol, kind=earlier.kind, choices=choices)
        self.symbols[name], self.types[name] = symbol, type_of(symbol)
        return symbol

    @staticmethod
    def suits(kind: Kind, found: Type) -> bool:
        if not kind.is_number or found.sort != "number":
            return kind.name == found.sort
        return found.dimension in (None, kind.dimension)

    def open(self, name: str) -> Symbol:
        if name in self.types:
            return self.symbols[name]
        if name in self.step_names or name in self._opening:
            raise InputError(f"'{name}' is used before the step that defines it. Move that step up.")
        if name not in self.declared:
            hint = suggest(name, [*self.types, *self.declared])
            raise InputError(f"'{name}' is neither a step nor an input. {hint} Or declare it under `inputs`.")
        self._opening.add(name)
        with blame(self.declared[name], f"input {name}"):
            spec = mapping(self.known(name), _INPUT_KEYS)
            choices = words(spec, "choices")
            kind = KINDS[choice(spec, "kind", KINDS, "text" if choices else None)]
            if (kind.name == "text") != bool(choices):
                raise InputError("an input of kind text, and no other, lists its `choices`.")
            symbol = replace(self._symbol(name, spec, kind, "positive"), is_list=flag(spec, "list"), choices=choices)
            default = self._default(spec, symbol) if spec.get("default") is not None else None
        self.inputs[name], self.symbols[name], self.types[name] = Input(symbol, default), symbol, type_of(symbol)
        return symbol

    def _open_names(self, written: str) -> None:
        node = parse(written)
        for name in tree.names(node):
            self.open(name)
        for part in tree.walk(node):
            if isinstance(part, tree.Given) and self.open(part.name).name not in self.inputs:
                raise InputError(f"given() asks about an input, and '{part.name}' is a step.")

    def _default(self, spec: Spec, symbol: Symbol) -> Formula:
        written = self.written(spec, "default")
        if not symbol.kind.is_number:
            value = read_value(symbol, written)
            written = f'"{value}"' if isinstance(value, str) else "1 > 0" if value else "0 > 1"
        default = self.compile(written)
        if not self.suits(symbol.kind, default.type) or default.type.is_list != symbol.is_list:
            shape = "a list in quotes ('[d]')" if symbol.is_list else "one value"
            raise InputError(f"the default must be {shape} of kind {symbol.kind.name}, with its unit.")
        if steps := [name for name in default.operands if name not in self.inputs]:
            raise InputError(f"a default can use other inputs only, and '{steps[0]}' is a step. Make this a step too.")
        return default

    @staticmethod
    def _symbol(name: str, spec: Mapping[str, Any], kind: Kind, usual_range: str) -> Symbol:
        return Symbol(
            name, text(spec, "text"), kind, text(spec, "symbol"), range=choice(spec, "range", RANGES, usual_range)
        )
