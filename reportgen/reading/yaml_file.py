"""YAML with line numbers, in which every scalar stays the text that was typed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from reportgen import limits
from reportgen.errors import InputError, Problem
from reportgen.reading import yaml_traps
from reportgen.reading.text import decode, refuse_oversize

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NOTHING = frozenset(("", "~", "null", "Null", "NULL"))
_HARMLESS_TAGS = (None, "tag:yaml.org,2002:str", "tag:yaml.org,2002:map", "tag:yaml.org,2002:seq")
_NO_BREAK_INDENT = re.compile(r"^[ \xa0]*\xa0[ \xa0]*", re.MULTILINE)
_DIGITS_THEN_UNIT = re.compile(r"[\d.]+\s*[^\d\s.eE]")

_Lines = dict[int, dict[str | int, int]]  # by the id of a mapping or list, then by key or position


@dataclass(frozen=True)
class Document:
    """`data` is dicts, lists, text and None. An alias shares its anchor's object, so never change it in place."""

    data: Any
    file: str
    warnings: tuple[Problem, ...] = ()
    _lines: _Lines = field(default_factory=dict, repr=False, compare=False)

    def line(self, path: tuple[str | int, ...]) -> int:
        """The line of the deepest part of the path that exists."""
        line, node = 1, self.data
        for part in path:
            lines = self._lines.get(id(node), {})
            if part not in lines:
                break
            line, node = lines[part], node[part]
        return line


def read_yaml(content: bytes, file: str) -> Document:
    refuse_oversize(len(content), limits.YAML_BYTES, file)
    text, warnings = decode(content, file)
    if "\xa0" in text:
        text = _NO_BREAK_INDENT.sub(lambda indent: " " * len(indent[0]), text)
    builder = _Builder(text)
    data, fatal = None, []
    try:
        data = builder.document()
    except yaml.YAMLError as error:
        fatal = [yaml_traps.explain(error, builder.source)]
    except InputError as error:
        raise error.at(file=file) from None
    lost = yaml_traps.lost_to_comments(builder.source, builder.quoted) if yaml_traps.may_hide_a_bar_size(text) else []
    # A comment that swallows a closing bracket causes the other faults, so it is named alone.
    if problems := lost or [*builder.problems, *fatal]:
        raise InputError(*problems[: limits.PROBLEMS_LISTED]).at(file=file)
    return Document(data, file, warnings, builder.lines)


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _fault(message: str, event: Any) -> Problem:
    return Problem(message, line=_line(event))


class _Builder:
    """Builds from the parser's events, since PyYAML's own composer recurses without limit and drops repeated keys."""

    def __init__(self, text: str) -> None:
        self.source = text.split("\n")
        self.lines: _Lines = {}
        self.problems: list[Problem] = []
        self.quoted: list[tuple[yaml_traps.Position, yaml_traps.Position]] = []
        self._events: Iterator[Any] = yaml.parse(text, _LOADER)
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # the value, its size and its height
        self._values = 0
        self._deepest = 0

    def document(self) -> Any:
        data = None
        for event in self._events:
            if type(event) is yaml.DocumentStartEvent:
                another = self._node(next(self._events), 0)
                if data is not None and another is not None:
                    raise InputError(_fault("A line of '---' starts a second document. Remove it.", event))
                data = data if another is None else another
        return data

    def _node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, depth)
        if event.tag not in _HARMLESS_TAGS:
            self.problems.append(
                _fault("YAML tags are not read. Remove the tag, or quote text that begins '!'.", event)
            )
        values_before, deepest_before = self._values, self._deepest
        self._deepest = depth
        self._grow(1, depth, event)
        value: Any
        if kind is yaml.ScalarEvent:
            value = self._scalar(event)
        else:
            value = self._mapping(event, depth) if kind is yaml.MappingStartEvent else self._list(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - values_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _grow(self, values: int, depth: int, event: Any) -> None:
        self._values += values
        if self._values > limits.YAML_VALUES:
            message = f"With its aliases written out the file passes {limits.YAML_VALUES:,} values. Use a schedule."
            raise InputError(_fault(message, event))
        if depth > limits.YAML_DEPTH:
            raise InputError(_fault(f"The nesting passes {limits.YAML_DEPTH} levels. Flatten it.", event))

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            message = f"No complete '&{event.anchor}' comes before '*{event.anchor}'. Define it, or quote the text."
            raise InputError(_fault(message, event))
        value, size, height = self._anchors[event.anchor]
        self._grow(size, depth + height, event)
        self._deepest = max(self._deepest, depth + height)
        return value

    def _scalar(self, event: Any) -> str | None:
        if not event.style:
            return None if event.value in _NOTHING and not event.tag else event.value
        start, end = event.start_mark, event.end_mark
        if start.line != end.line:
            self.quoted.append(((start.line, start.column), (end.line, end.column)))
        return event.value

    def _list(self, opening: Any, depth: int) -> list[Any]:
        items: list[Any] = []
        lines = self.lines[id(items)] = {}
        previous = None
        while type(event := next(self._events)) is not yaml.SequenceEndEvent:
            if opening.flow_style and previous and _is_one_number(previous, event):
                self.problems.append(_fault(yaml_traps.split_by_comma(previous.value, event.value), event))
            lines[len(items)] = _line(event)
            items.append(self._node(event, depth + 1))
            previous = event
        return items

    def _mapping(self, opening: Any, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        lines = self.lines[id(entries)] = {}
        merged: list[Any] = []
        value = None
        while type(event := next(self._events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise InputError(_fault("A key must be plain text. Put it in quotes.", event))
            key, previous = event.value, value
            value = self._node(next(self._events), depth + 1)
            if key == "<<" and not event.style:
                merged += value if isinstance(value, list) else [value]
                if not all(isinstance(each, dict) for each in merged):
                    raise InputError(_fault("'<<' merges mappings only. Write '<<: *name'.", event))
            elif value is None and opening.flow_style and not self._colon_follows(event):
                self.problems.append(_fault(_why_no_value(key, previous), event))
            elif key in entries:
                message = f"The key '{key[:60]}' is repeated: it is also on line {lines[key]}. Keep one."
                self.problems.append(_fault(message, event))
            else:
                entries[key], lines[key] = value, _line(event)
        for source in merged:
            for key in source:
                if key not in entries:
                    entries[key], lines[key] = source[key], self.lines[id(source)][key]
        return entries

    def _colon_follows(self, key: Any) -> bool:
        end = key.end_mark
        line = self.source[end.line] if end.line < len(self.source) else ""
        return line[end.column : end.column + 80].lstrip().startswith(":")


def _why_no_value(key: str, previous: Any) -> str:
    if cause := yaml_traps.without_space_after_colon(key):
        return cause
    if isinstance(previous, str):
        return yaml_traps.split_by_comma(previous, key)
    return f"'{key[:60]}' has no value. Write 'key: value'."


def _is_one_number(first: Any, second: Any) -> bool:
    """Whether two items of a bracketed list are the halves of `1,250 kN`."""
    return (
        all(type(each) is yaml.ScalarEvent for each in (first, second))
        and not (first.style or second.style)
        and (first.end_mark.line, first.end_mark.column + 1) == (second.start_mark.line, second.start_mark.column)
        and first.value.lstrip("+-").isdigit()
        and _DIGITS_THEN_UNIT.match(second.value) is not None
    )
