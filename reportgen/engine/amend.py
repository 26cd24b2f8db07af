"""How one definition is made from another: changes, insertions and clause numbers."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from reportgen.engine.spec import METHODS, Spec, blame, items, mapping, named_step, text
from reportgen.errors import InputError, suggest

Rewrite = Callable[[str, Spec, Spec], list[Spec]]


def rewrite_steps(steps: list[Any], rewrite: Rewrite) -> list[Spec]:
    """Replace each step, at any depth, by what `rewrite(name, body, item)` returns."""

    def nested(spec: Spec) -> Spec:
        return spec.changed(steps=rewrite_steps(items(spec, "steps"), rewrite)) if "steps" in spec else spec

    rewritten: list[Spec] = []
    for item in map(mapping, steps):
        if step := named_step(item):
            name, body = step[0], nested(step[1])
            rewritten += rewrite(name, body, item.changed(**{name: body}))
        elif "branch" in item:
            rewritten.append(item.changed(branch=[nested(mapping(arm)) for arm in items(item, "branch")]))
        else:
            rewritten.append(nested(item))
    return rewritten


def step_names(steps: list[Any]) -> list[str]:
    found: list[str] = []

    def note(name: str, _: Spec, item: Spec) -> list[Spec]:
        found.append(name)
        return [item]

    rewrite_steps(steps, note)
    return found


def without_clauses(data: Any) -> Any:
    """Another edition's clause numbers would be false citations here."""
    if isinstance(data, list):
        return [without_clauses(item) for item in data]
    if isinstance(data, Spec):
        return data.changed(**{key: without_clauses(item) for key, item in data.items()}).without("clause")
    return data


def with_clauses(check: Spec, clauses: Spec) -> Spec:
    """Set clause numbers by step or limit name. A list serves a step that is defined in several arms."""
    seen: Counter[str] = Counter()

    def cite(name: str, body: Spec) -> Spec:
        clause = clauses.get(name)
        if isinstance(clause, list):
            clause = clause[seen[name]] if seen[name] < len(clause) else None
            seen[name] += 1
        return body.changed(clause=clause) if clause and "clause" not in body else body

    steps = rewrite_steps(check["steps"], lambda name, body, item: [item.changed(**{name: cite(name, body)})])
    return check.changed(steps=steps, limits=[cite(text(limit, "name"), limit) for limit in check["limits"]])


def require_known(check: Spec, names: Spec, key: str) -> None:
    known = [*step_names(check["steps"]), *(text(limit, "name") for limit in check["limits"])]
    for name in names:
        if name not in known:
            with blame(names, key):
                raise InputError(f"there is no step or limit '{name}'. {suggest(name, known)}")


def with_changes(check: Spec, changes: Spec) -> Spec:
    """Change the named steps and limits key by key; `name: null` removes one."""
    require_known(check, changes, "change")

    def change(name: str, old: Spec) -> list[Spec]:
        if name not in changes:
            return [old]
        if changes[name] is None:
            return []
        with blame(changes, f"change {name}"):
            new = mapping(changes[name])
        kept = old.without(*METHODS, "by", "between", "steps", "otherwise") if new.keys() & set(METHODS) else old
        merged = new.changed(**(kept | new))
        return [merged.without(*(key for key, value in merged.items() if value is None))]

    steps = rewrite_steps(
        check["steps"], lambda name, body, item: [item.changed(**{name: new}) for new in change(name, body)]
    )
    return check.changed(steps=steps, limits=[new for old in check["limits"] for new in change(text(old, "name"), old)])


def with_insertion(check: Spec, insertion: Any) -> Spec:
    with blame(insertion, "insert"):
        spec = mapping(insertion, ("before", "after", "steps"))
        anchor, new = text(spec, "before" if "before" in spec else "after", None), items(spec, "steps")
        if anchor not in (known := step_names(check["steps"])):
            raise InputError(f"there is no step '{anchor}'. {suggest(anchor, known)}")

    def insert(name: str, _: Spec, item: Spec) -> list[Spec]:
        if name != anchor:
            return [item]
        return [*new, item] if "before" in spec else [item, *new]

    return check.changed(steps=rewrite_steps(check["steps"], insert))
