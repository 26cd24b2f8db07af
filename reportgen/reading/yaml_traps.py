"""The causes behind YAML's syntax errors and silent losses, in an engineer's words."""

import re
from collections.abc import Sequence

import yaml

from reportgen.errors import Problem

Position = tuple[int, int]  # line and column, from 0

_HASH_NUMBER = re.compile(r"(?<=[\s,\[{])#\d+")
_QUOTED_OR_COMMENT = re.compile(r"""(?<![^\s,\[{])(?:"(?:[^"\\]|\\.)*"|'[^']*'|(?P<comment>#\d*))""")
_VALUE_SO_FAR = re.compile(r"(?:^\s*-\s|:\s|[,\[{])(?!.*(?::\s|[,\[{]))(.*)$")
_NO_SPACE_AFTER_COLON = re.compile(r"[\s-]*([A-Za-z_]\w*):([^\s/\\].*)")
_LONGEST_LINE_STUDIED = 2000


def may_hide_a_bar_size(text: str) -> bool:
    return _HASH_NUMBER.search(text) is not None


def lost_to_comments(lines: Sequence[str], quoted: Sequence[tuple[Position, Position]]) -> list[Problem]:
    """Each `#8` that YAML would drop as a comment. `quoted` holds the spans of text that run over several lines."""
    within = {number for start, end in quoted for number in range(start[0], end[0] + (end[1] > 0))}
    problems = []
    for number, line in enumerate(lines):
        if number in within or not _HASH_NUMBER.search(line):
            continue
        comment = next((each for each in _QUOTED_OR_COMMENT.finditer(line) if each["comment"]), None)
        if not comment or comment[0] == "#":
            continue
        before = line[: comment.start()][-_LONGEST_LINE_STUDIED:]
        so_far = _VALUE_SO_FAR.search(before)
        if not so_far or before.rstrip().endswith(("}", "]", '"', "'")):
            continue
        value = so_far[1].strip()
        if before.endswith("  ") and value and not value.rstrip("-x ").isdigit():
            continue  # set apart from a complete value, so it is a remark
        meant = re.split(r"[,\]}]", f"{so_far[1]}{line[comment.start() :]}")[0].strip()[:60]
        message = (
            f"YAML takes an unquoted '{comment[0]}' as the start of a comment. Put the value in quotes: \"{meant}\". "
            "If it is a comment, put a space after the #."
        )
        problems.append(Problem(message, line=number + 1))
    return problems


def split_by_comma(first: str, second: str) -> str:
    return (
        f"Inside {{ }} or [ ] a comma ends a value, so '{first[:60]}' and '{second[:60]}' are read apart. "
        f'If they are one value, put it in quotes: "{first[:60]},{second[:60]}". A key needs a colon and a value.'
    )


def without_space_after_colon(text: str) -> str | None:
    match = _NO_SPACE_AFTER_COLON.fullmatch(text[:_LONGEST_LINE_STUDIED])
    return match and f"A colon needs a space after it. Write '{match[1]}: {match[2][:60]}'."


def explain(error: yaml.YAMLError, lines: Sequence[str]) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
        line = next((number for number, text in enumerate(lines, 1) if control.search(text)), None)
        return Problem("The text holds an invisible control character. Retype the line.", line=line)
    at = min(error.problem_mark.line, len(lines) - 1)
    opened = min(error.context_mark.line, at) if error.context_mark else at
    said = f"{error.context or ''} {error.problem or ''}".strip()
    for number in dict.fromkeys((at, max(at - 1, 0), opened)):
        if cause := _cause_on_line(lines[number]):
            return Problem(cause, line=number + 1)
    if "escape" in said or "hexdecimal" in said:
        return Problem("A backslash is special inside double quotes. Use / or single quotes.", line=at + 1)
    if "quoted scalar" in said:
        return Problem("A quotation mark opens here and is never closed. Close it.", line=opened + 1)
    if "flow" in said and "depth" not in said:
        message = "A { or [ opens here and is not closed, or a comma is missing between its items. Mend the brackets."
        return Problem(message, line=opened + 1)
    if "mapping values" in said:
        message = "A colon is out of place. Indent the line like its neighbours, or put text that holds ': ' in quotes."
        return Problem(message, line=at + 1)
    if "simple key" in said:
        return Problem("This line has no colon. Write it as 'key: value'.", line=opened + 1)
    if "cannot start any token" in said or "alias" in said or "anchor" in said:
        return Problem("A value begins with a sign that YAML reserves (@ % * & `). Put it in quotes.", line=at + 1)
    if "block" in said:
        message = (
            "The line does not line up with those above it, or text follows a closing quote or bracket. "
            "Indent the keys of one item equally, and put quotes round a whole value."
        )
        return Problem(message, line=at + 1)
    return Problem(f"This is not valid YAML ({said}). Mend the line.", line=at + 1)


def _cause_on_line(line: str) -> str | None:
    indentation = line[: len(line) - len(line.lstrip().removeprefix("-").lstrip())]
    if line.startswith("```"):
        return "The line is a code fence, copied with the text. Delete it."
    if "\t" in indentation:
        return "The line is indented with a tab, which YAML forbids. Indent with spaces."
    if "\xa0" in indentation or ":\xa0" in line:
        return "The line holds a no-break space, as pasted from a web page or a word processor. Retype its spaces."
    return without_space_after_colon(line)
