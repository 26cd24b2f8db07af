"""Where the engineer departs from the code: a member's overrides and omissions."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from typing import Any

from reportgen.engine.definition import Definition, Symbol
from reportgen.engine.library import Edition
from reportgen.errors import Problem, suggest
from reportgen.project.results import Omission


def short_name(definition: Definition) -> str:
    return definition.id.partition("/")[2]


class Overrides:
    """`{C_E: 0.9}` applies in every check that has the name; `{flexure: {phi: 0.6}}` in one."""

    def __init__(self, written: Mapping[str, Any]) -> None:
        self.values = {key: value for key, value in written.items() if not isinstance(value, dict)}
        for check, inner in written.items():
            if isinstance(inner, dict):
                self.values |= {f"{check}.{name}": value for name, value in inner.items()}
        self.meanings: dict[str, dict[str, str]] = defaultdict(dict)
        self.possible: dict[str, None] = {}

    def applying(self, definition: Definition, bound: Container[str]) -> Iterator[tuple[str, Symbol, Any]]:
        """Key, symbol and text of each. An input that the member supplies is changed where it is made."""
        if not self.values:
            return
        check = short_name(definition)
        for name, symbol in definition.symbols.items():
            if name in definition.inputs and name in bound:
                continue
            self.possible |= dict.fromkeys((name, f"{check}.{name}"))
            key = next((key for key in (f"{check}.{name}", name) if key in self.values), None)
            # A research model that happens to share a name does not take the code check's override.
            if key and not (definition.advisory and key == name):
                self.meanings[key].setdefault(symbol.text, check)
                yield key, symbol, self.values[key]

    def problems(self) -> Iterator[Problem]:
        for key in self.values:
            checks = list(dict.fromkeys(self.meanings[key].values()))
            if not checks:
                message = f"no check of this member has such a step or default. {suggest(key, self.possible)}"
                yield Problem(message, f"overrides.{key}")
            elif len(checks) > 1:
                message = f"it means different things in {' and '.join(checks)}. Write {checks[0]}: {{{key}: ...}}."
                yield Problem(message, f"overrides.{key}")


class Omissions:
    """A key is a check's name or id, a limit's name, or `check/limit`; case, spaces and hyphens do not matter."""

    def __init__(self, written: Mapping[str, str]) -> None:
        self.written = written
        self.by_key = {self._key(name): name for name in written}
        self.applied: dict[str, Omission] = {}
        self.possible: dict[str, None] = {}

    @staticmethod
    def _key(name: str) -> str:
        return "-".join(name.lower().replace("_", " ").replace("-", " ").split())

    def _match(self, label: str, *names: str) -> bool:
        self.possible[names[0]] = None
        found = [self.by_key[key] for key in map(self._key, names) if key in self.by_key]
        self.applied |= {name: Omission(label, self.written[name]) for name in found}
        return bool(found)

    def drops_check(self, definition: Definition) -> bool:
        return bool(self.written) and self._match(definition.title, short_name(definition), definition.id)

    def drops_limit(self, definition: Definition, limit: str) -> bool:
        return bool(self.written) and self._match(limit, limit, f"{short_name(definition)}/{limit}")

    def problems(self, edition: Edition) -> Iterator[Problem]:
        for name in self.written:
            if name not in self.applied and self._key(name) not in edition.checks:
                yield Problem(f"this member has no such check or limit. {suggest(name, self.possible)}", f"omit.{name}")
