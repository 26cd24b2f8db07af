"""What a record holds, and how much. docs/record.md describes it; keys may be added, and none ever changes meaning."""

import json
from collections.abc import Iterable, Mapping
from hashlib import sha256
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from reportgen.engine.result import LimitVerdict, Verdict
from reportgen.errors import InputError
from reportgen.limits import MEGABYTE, MEMBERS
from reportgen.project.results import Source

FORMAT = 1
MANIFEST = "reportgen-manifest.json"
DEFINITIONS = "reportgen-definitions.json"
RESULTS = "reportgen-results.jsonl"
SHEETS = "reportgen-sheets.jsonl"
PARTS = (DEFINITIONS, RESULTS, SHEETS)

PDF_BYTES = 500 * MEGABYTE
RECORD_BYTES = 250 * MEGABYTE  # all attachments, unpacked
JSON_BYTES = 20 * MEGABYTE  # the manifest, the definitions, or one line
MOST_FILES = 2_000
MOST_SHEETS = 20_000


class RefusedError(InputError):
    """A package that goes past a limit."""


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StoredFile(Stored):
    attachment: str
    sha256: str
    path: str = ""  # in the project's folder; empty for a part of the record


class StoredPart(Stored):
    """Consecutive sheets that work one member in full, or tabulate several."""

    members: list[int] = Field(min_length=1)  # lines of the results, from 0
    first_sheet: int
    worked: bool


class Manifest(Stored):
    format: int
    software: dict[str, str]
    fingerprint: str
    units: Literal["SI", "US"]
    detail: Literal["full", "governing", "summary"]
    since: str = ""  # the fingerprint that its page of changes looks back to
    title_block: dict[str, str]
    assumptions: list[str]
    files: list[StoredFile] = Field(max_length=MOST_FILES)
    parts: list[StoredPart] = Field(max_length=MEMBERS)


class StoredSheet(Stored):
    drawing: str
    text: str


StoredValue = bool | float | str | tuple[float, ...]


class StoredEntry(Stored):
    key: str
    name: str
    text: str
    kind: str
    value: StoredValue
    source: Source
    remark: str = ""


class StoredLimit(Stored):
    name: str
    verdict: LimitVerdict
    demand: float | None
    capacity: float | None
    utilization: float | None


class StoredRun(Stored):
    definition: str
    case: str
    bindings: dict[str, str | list[str]]  # ":key" is an entry, and "3:M_n" a value of run 3
    carried: list[str]
    values: dict[str, StoredValue]
    limits: list[StoredLimit]


class StoredMember(Stored):
    id: str
    kind: str
    description: str
    edition: str
    group: str
    verdict: Verdict
    entries: list[StoredEntry]
    runs: list[StoredRun]
    omissions: list[tuple[str, str]]
    notes: list[str]


def to_json(data: Any, indent: int | None = None) -> bytes:
    separators = None if indent else (",", ":")
    # The only other values that a chain holds are numpy's scalars.
    text = json.dumps(data, indent=indent, separators=separators, allow_nan=False, default=lambda each: each.item())
    return text.encode("ascii")


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def fingerprint_of(files: Mapping[str, bytes], values: Any, definitions: Iterable[str]) -> str:
    """Of the inputs and the definitions' hashes. `values` are the inputs of a single check, which has no files."""
    inputs = [digest(content) for content in files.values()] or values
    code = digest(to_json([inputs, sorted(set(definitions))]))[:16].upper()
    return "-".join(code[start : start + 4] for start in range(0, 16, 4))
