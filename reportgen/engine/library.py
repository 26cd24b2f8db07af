"""The editions and checks that can be run: those packaged, and a project's own."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import PurePosixPath

from reportgen.engine.compiler import compile_definition
from reportgen.engine.definition import Definition
from reportgen.engine.resolve import MAX_NESTING, folder_of, resolve
from reportgen.engine.spec import Spec, blame, choice, flag, located, mapping, text, words
from reportgen.errors import InputError, Problem, suggest
from reportgen.reading.yaml_file import read_yaml
from reportgen.resources import CHECKS
from reportgen.units.registry import System

_EDITION_KEYS = (
    "title",
    "extends",
    "constants",
    "advisory",
    "internal",
    "members",
    "combinations",
    "not_covered",
    "inputs",
    "clauses",
)


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    title: str
    lineage: tuple[str, ...]  # itself, then what it extends
    constants: str  # "SI" if it computes with SI constants in any project
    advisory: bool
    internal: bool  # derivations for members: not listed, and no code
    members: tuple[str, ...]  # the member kinds that it can check
    combinations: str  # the name of its usual load combinations
    not_covered: tuple[str, ...]
    checks: tuple[str, ...]  # short names
    inputs: Spec
    clauses: Spec


class Library:
    def __init__(self, own: Mapping[str, bytes] | None = None, own_folder: str = "") -> None:
        """`own` holds the YAML files in a project's folder of checks, by their path from the project file."""
        self._own = dict(own or {})
        self._own_paths: dict[str, str] = {}
        self._own_name = PurePosixPath(own_folder).name
        if self._own and (CHECKS / self._own_name).exists():
            raise InputError(f"'{self._own_name}' is the name of a packaged folder of checks. Rename yours.")
        for path in self._own:
            self._own_paths[f"{self._own_name}/{PurePosixPath(path).relative_to(own_folder)}"] = path
        self._files: dict[str, Spec] = {}
        self._editions: dict[str, Edition] = {}
        self._definitions: dict[tuple[str, System], Definition] = {}

    def definition(self, check_id: str, units: System) -> Definition:
        if self._own and folder_of(check_id) != self._own_name:
            return packaged().definition(check_id, units)
        if (check_id, units) not in self._definitions:
            self._definitions[check_id, units] = compile_definition(resolve(self, check_id), units)
        return self._definitions[check_id, units]

    def editions(self) -> list[Edition]:
        """Those with checks for users to run."""
        found = map(
            self.edition, sorted({folder_of(path) for path in self._paths if self._is_edition(folder_of(path))})
        )
        return [edition for edition in found if not edition.internal]

    def check_ids(self) -> list[str]:
        return [f"{edition.id}/{name}" for edition in self.editions() for name in edition.checks]

    def own_check_ids(self) -> list[str]:
        return [f"{self._own_name}/{name}" for name in self.edition(self._own_name).checks] if self._own else []

    def edition(self, folder: str, depth: int = 0) -> Edition:
        if folder not in self._editions:
            if not self._is_edition(folder):
                known = {folder_of(path) for path in self._paths if self._is_edition(folder_of(path))}
                raise InputError(f"there is no edition '{folder}'. {suggest(folder, sorted(known))}")
            spec = self._file(f"{folder}/edition.yaml") or Spec()
            with blame(spec, ""):
                mapping(spec, _EDITION_KEYS)
                if depth > MAX_NESTING:
                    raise InputError("'extends' goes round in a circle. Remove one link.")
                parents = self.edition(text(spec, "extends"), depth + 1).lineage if "extends" in spec else ()
                self._editions[folder] = Edition(
                    id=folder,
                    title=text(spec, "title", "Project's own checks"),
                    lineage=(folder, *parents),
                    constants=choice(spec, "constants", ("SI",), ""),
                    advisory=flag(spec, "advisory"),
                    internal=flag(spec, "internal"),
                    members=words(spec, "members"),
                    combinations=text(spec, "combinations"),
                    not_covered=words(spec, "not_covered"),
                    checks=tuple(name for name in self._names_in(folder) if name != "edition"),
                    inputs=mapping(spec.get("inputs", {})),
                    clauses=mapping(spec.get("clauses", {})),
                )
        return self._editions[folder]

    @property
    def symbols(self) -> Spec:
        return self._file("symbols.yaml") or Spec()

    def check_file(self, check_id: str) -> Spec:
        folder, _, name = check_id.partition("/")
        if self._is_edition(folder) and name in self.edition(folder).checks:
            return self._file(f"{check_id}.yaml") or Spec()
        raise InputError(Problem(f"there is no check '{check_id}'. {suggest(check_id, self.check_ids())}"))

    def group_file(self, folder: str, name: str) -> Spec | None:
        return self._file(f"{folder}/groups/{name}.yaml".lstrip("/"))

    def group_names(self, folder: str) -> list[str]:
        return self._names_in(f"{folder}/groups".lstrip("/"))

    @cached_property
    def _paths(self) -> frozenset[str]:
        return frozenset(path.relative_to(CHECKS).as_posix() for path in CHECKS.rglob("*.yaml")) | set(self._own_paths)

    def _is_edition(self, folder: str) -> bool:
        return f"{folder}/edition.yaml" in self._paths or (bool(self._own) and folder == self._own_name)

    def _names_in(self, folder: str) -> list[str]:
        split = (path.rpartition("/") for path in self._paths)
        return sorted(name.removesuffix(".yaml") for parent, _, name in split if parent == folder)

    def _file(self, path: str) -> Spec | None:
        if path not in self._paths:
            return None
        if path not in self._files:
            own = self._own_paths.get(path)
            content = self._own[own] if own else (CHECKS / path).read_bytes()
            self._files[path] = located(read_yaml(content, own or f"checks/{path}"))
        return self._files[path]


@cache
def packaged() -> Library:
    return Library()
