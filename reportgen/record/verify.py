"""Whether a package's record holds."""

from dataclasses import dataclass, field
from pathlib import Path

from reportgen.project.results import ProjectResult
from reportgen.record.alterations import additions, place_sheets
from reportgen.record.audit import Audit
from reportgen.record.format import MOST_SHEETS, SHEETS, Manifest, StoredSheet
from reportgen.record.installed import Installed, beside_installed
from reportgen.record.opened import Record, UnreadableError, open_record, understanding
from reportgen.record.recompute import recompute
from reportgen.record.sheets import SheetReader, TextRun
from reportgen.record.watchdog import time_limit

_SECONDS_PER_SHEET = 0.5


@dataclass
class Test:
    """One of the things that must hold."""

    name: str
    shown: str  # what it amounts to, if there is no fault
    faults: list[str]


@dataclass
class Verification:
    manifest: Manifest
    tests: list[Test] = field(default_factory=list)
    additions: list[str] = field(default_factory=list)
    project: ProjectResult | None = None  # as recomputed
    installed: Installed | None = None

    @property
    def holds(self) -> bool:
        return not any(test.faults for test in self.tests)


def verify(path: Path) -> Verification:
    """Raises InputError where there is no record to judge."""
    with open_record(path) as record:
        found = Verification(record.manifest)
        found.tests.append(Test("Hashes", f"{len(record.contents)} attachments match the manifest", record.faults))
        try:
            _examine(record, found)
        except UnreadableError as error:
            found.tests.append(Test("Record", "", [str(error)]))
        found.additions += [
            f"The attachment {name} was added, and is not checked." for name in record.other_attachments
        ]
    return found


def _examine(record: Record, found: Verification) -> None:
    again = recompute(record)
    found.project = project = again.project
    limits = sum(len(run.limits) for member in project.members for run in member.runs)
    shown = f"{again.values:,} values and {limits:,} limits recomputed from the embedded definitions"
    found.tests.append(Test("Values", shown, again.faults))
    found.installed = installed = beside_installed(project)
    if project.files and installed.rebuilt:
        found.tests.append(Test("Inputs", "those of the embedded project", installed.faults))
    pdf, reader = record.pdf, SheetReader()
    with understanding(SHEETS):
        stored = [StoredSheet.model_validate_json(line) for line in record.lines(SHEETS, MOST_SHEETS)]
    with understanding("A page"), time_limit("Reading the pages", _SECONDS_PER_SHEET * len(stored)):
        pages, faults = place_sheets(pdf, stored, reader)
        found.tests.append(Test("Sheets", f"all {len(stored):,} are in order, and drawn as they were built", faults))
        found.additions += additions(pdf, pages)
        listed = list(pdf.pages)

        def read(number: int) -> list[TextRun] | None:
            return reader.runs(listed[pages[number] - 1]) if number in pages else None

        audit = Audit(project, again.fingerprint, len(stored), read)
        audit.run(record.manifest.parts)
    found.tests.append(Test("Printed", f"{audit.rows:,} lines show the recomputed values and verdicts", audit.faults))
