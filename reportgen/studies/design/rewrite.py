"""A design file as a project file: each mark becomes its value, and the prices become a comment."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import yaml

from reportgen.errors import InputError
from reportgen.project.document import Path
from reportgen.reading.text import decode
from reportgen.reading.yaml_file import read_yaml
from reportgen.studies.design.variables import with_value

_NEEDS_NO_QUOTES = re.compile(r"\w[\w .-]*")


class Rewritten(NamedTuple):
    content: bytes
    kept_comments: bool


def rewritten(content: bytes, file: str, values: Mapping[Path, str]) -> Rewritten:
    """The text is edited in place. If it then reads otherwise than it should, as aliases can make it, it is dumped."""
    wanted = {key: each for key, each in read_yaml(content, file).data.items() if key != "prices"}
    for path, value in values.items():
        wanted = with_value(wanted, path, value)
    with suppress(InputError, yaml.YAMLError, LookupError):
        edited = _edited(decode(content, file)[0], values).encode()
        if read_yaml(edited, file).data == wanted:
            return Rewritten(edited, True)
    return Rewritten(yaml.safe_dump(wanted, sort_keys=False, allow_unicode=True).encode(), False)


def _edited(text: str, values: Mapping[Path, str]) -> str:
    root = yaml.compose(text, yaml.BaseLoader)
    edits = {}
    for path, value in values.items():
        node = root
        for part in path:
            key, node = _child(node, part)
        # From the key onward, so that a mark on the lines below it goes too.
        written = value if _NEEDS_NO_QUOTES.fullmatch(value) else json.dumps(value, ensure_ascii=False)
        edits[key.end_mark.index, _end(node)] = f": {written}"
    with suppress(LookupError):
        key, node = _child(root, "prices")
        start, end = key.start_mark.index, _end(node)
        edits[start, end] = re.sub(r"(?m)^", "# ", text[start:end])
    for (start, end), new in sorted(edits.items(), reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _child(node: Any, part: str | int) -> tuple[Any, Any]:
    if isinstance(part, int):
        return None, node.value[part]
    return {key.value: (key, value) for key, value in node.value}[part]


def _end(node: Any) -> int:
    """A block's own end lies past the comments that follow it."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return int(node.end_mark.index)
    return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
