"""Where two versions of a definition differ, in words that a reviewer can look up."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.engine.definition import Definition

_ABSENT = "absent"
_LONGEST = 160


def definition_changes(old: Mapping[str, Definition], new: Mapping[str, Definition]) -> list[tuple[str, str, str, str]]:
    """The id, the place, and the text before and after. Both sides are by hash.

    Derivations that are written for each member share ids, and are compared only where each side has one.
    """
    gone, come = _by_id(old, new), _by_id(new, old)
    changes = []
    for name in (name for name in come if len(come[name]) == len(gone.get(name, ())) == 1):
        before, after = (dict(_leaves(side[name][0].source, "")) for side in (gone, come))
        differing = [place for place in dict.fromkeys([*before, *after]) if before.get(place) != after.get(place)]
        # What is computed comes before how it is worded.
        differing.sort(key=lambda place: place.endswith(("text", "note", "clause", "symbol", "title")))
        changes += [(name, place, _quoted(before.get(place)), _quoted(after.get(place))) for place in differing]
        if not differing:
            changes.append((name, "its parts", "in one order", "in another"))
    return changes


def _by_id(own: Mapping[str, Definition], other: Mapping[str, Definition]) -> dict[str, list[Definition]]:
    found: dict[str, list[Definition]] = {}
    for key, definition in own.items():
        if key not in other:
            found.setdefault(definition.id, []).append(definition)
    return found


def _leaves(data: Any, place: str) -> Iterator[tuple[str, str]]:
    """Steps and limits go by their names, so that one added in between moves nothing."""
    if isinstance(data, Mapping):
        for key, item in data.items():
            yield from _leaves(item, f"{place} {key}".strip())
    elif isinstance(data, list):
        unnamed = 0
        for item in data:
            if isinstance(item, Mapping) and len(item) == 1 and "branch" not in item and place.endswith("steps"):
                yield from _leaves(item, place.removesuffix("s"))
            elif isinstance(item, Mapping) and "name" in item:
                yield from _leaves(item, f"{place.removesuffix('s')} '{item['name']}'")
            else:
                unnamed += 1
                yield from _leaves(item, f"{place} {unnamed}")
    else:
        yield place, " ".join(str(data).split())


def _quoted(text: str | None) -> str:
    return _ABSENT if text is None else f"'{text[:_LONGEST]}{'…' * (len(text) > _LONGEST)}'"
