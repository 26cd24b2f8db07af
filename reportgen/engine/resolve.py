"""A check's file, with what it extends and the groups it uses, becomes one self-contained source."""

from typing import TYPE_CHECKING, Any

from reportgen.engine import amend
from reportgen.engine.spec import Spec, blame, items, mapping, named_step, text
from reportgen.errors import InputError, suggest

if TYPE_CHECKING:
    from reportgen.engine.library import Library

FORMAT = "1"
MAX_NESTING = 10
_LISTS = ("steps", "limits", "validity", "notes", "figures")
_GROUP_KEYS = ("inputs", *_LISTS)
_CHECK_KEYS = ("format", "title", "evidence", "advisory", "extends", "change", "insert", "clauses", *_GROUP_KEYS)


def resolve(library: "Library", check_id: str) -> Spec:
    """The source of a check. Its `inputs` still hold every symbol in reach; compiling keeps those that it uses."""
    lineage = _lineage(library, check_id)
    folders = list(dict.fromkeys(name for each, _ in lineage for name in library.edition(folder_of(each)).lineage))
    resolver = _Resolver(library, folders)
    check = lineage[0][1].without(*_CHECK_KEYS).changed(**{key: [] for key in _LISTS})
    for each, spec in reversed(lineage):
        with blame(spec, ""):
            check = resolver.extend(check, spec, folder_of(each))
    edition, own = library.edition(folders[0]), lineage[0][1]
    symbols: dict[str, Any] = dict(library.symbols)
    for name in reversed(folders):
        _declare(symbols, library.edition(name).inputs)
    for inputs in resolver.inputs:
        _declare(symbols, inputs)
    constants = next((found for name in folders if (found := library.edition(name).constants)), "")
    return amend.with_clauses(check, edition.clauses).changed(
        format=FORMAT,
        id=check_id,
        edition=edition.title,
        constants=constants,
        title=next((spec["title"] for _, spec in lineage if "title" in spec), None),
        advisory=next(
            (spec["advisory"] for _, spec in lineage if "advisory" in spec), "yes" if edition.advisory else "no"
        ),
        evidence=own.get("evidence", {}),
        inputs=symbols,
    )


def folder_of(check_id: str) -> str:
    return check_id.partition("/")[0]


def _declare(symbols: dict[str, Any], inputs: Spec) -> None:
    """A declaration with a kind starts afresh; one without adds to what is known of the name."""
    for name, declared in inputs.items():
        with blame(inputs, f"input {name}"):
            spec = mapping(declared)
        symbols[name] = spec if "kind" in spec else spec.changed(**(symbols.get(name, {}) | spec))


def _lineage(library: "Library", check_id: str) -> list[tuple[str, Spec]]:
    lineage = [(check_id, library.check_file(check_id))]
    while True:
        spec = lineage[-1][1]
        with blame(spec, ""):
            mapping(spec, _CHECK_KEYS)
            if text(spec, "format", FORMAT) != FORMAT:
                raise InputError(f"format {spec['format']} is not known to this version. Upgrade reportgen.")
            if "extends" not in spec:
                return lineage
            if len(lineage) > MAX_NESTING:
                raise InputError("'extends' goes round in a circle. Remove one link.")
            parent = text(spec, "extends")
            lineage.append((parent, library.check_file(parent)))


class _Resolver:
    def __init__(self, library: "Library", folders: list[str]) -> None:
        self.library, self.folders = library, folders
        self.inputs: list[Spec] = []
        self.used: set[str] = set()
        self.groups: dict[str, Spec] = {}

    def extend(self, check: Spec, spec: Spec, folder: str) -> Spec:
        spec = self.cited(spec, folder)
        self.groups = {}
        check = amend.with_changes(check, mapping(spec.get("change", {})))
        for insertion in items(spec, "insert"):
            check = amend.with_insertion(check, insertion)
        check = check.changed(steps=self.expand([*check["steps"], *items(spec, "steps")], self.used, 0))
        self.inputs += [mapping(part.get("inputs", {})) for part in (*self.groups.values(), spec)]
        for part in (spec, *self.groups.values()):  # a check's own limits lead its table
            with blame(part, ""):
                added = {key: [*check[key], *items(part, key)] for key in _LISTS if key != "steps"}
                check = check.changed(**added | {"limits": [mapping(limit) for limit in added["limits"]]})
        clauses = mapping(spec.get("clauses", {}))
        amend.require_known(check, clauses, "clauses")
        return amend.with_clauses(check, clauses) if folder == self.folders[0] else check

    def cited(self, spec: Spec, folder: str) -> Spec:
        return spec if folder == self.folders[0] else amend.without_clauses(spec)

    def expand(self, steps: list[Any], used: set[str], depth: int) -> list[Spec]:
        """Put each group's steps in place of its `use`. A group already in reach is not repeated."""
        if depth > MAX_NESTING:
            raise InputError(f"steps are nested more than {MAX_NESTING} deep. Flatten them.")

        def nested(spec: Spec, reach: set[str]) -> Spec:
            return spec.changed(steps=self.expand(items(spec, "steps"), reach, depth + 1)) if "steps" in spec else spec

        expanded: list[Spec] = []
        for item in map(mapping, steps):
            with blame(item, ""):
                if step := named_step(item):
                    expanded.append(item.changed(**{step[0]: nested(step[1], used)}))
                elif "branch" in item:
                    arms = [nested(mapping(arm), set(used)) for arm in items(item, "branch")]
                    expanded.append(item.changed(branch=arms))
                elif "when" in item:
                    expanded.append(nested(item, set(used)))
                elif (name := text(mapping(item, ("use",)), "use")) not in used:
                    used.add(name)
                    group = self.group(name)
                    with blame(group, ""):
                        expanded += self.expand(items(group, "steps"), used, depth + 1)
                    self.groups[name] = group
        return expanded

    def group(self, name: str) -> Spec:
        """The nearest edition's group of that name, so that an edition changes a group in every check."""
        folder, _, short = name.rpartition("/")
        if folder:
            self.folders += [each for each in self.library.edition(folder).lineage if each not in self.folders]
        folders = [*(self.library.edition(folder).lineage if folder else self.folders), ""]
        for each in folders:
            if (spec := self.library.group_file(each, short)) is not None:
                with blame(spec, ""):
                    return self.cited(mapping(spec, _GROUP_KEYS), each)
        known = (group for each in folders for group in self.library.group_names(each))
        raise InputError(f"there is no group '{name}'. {suggest(short, known)}")
