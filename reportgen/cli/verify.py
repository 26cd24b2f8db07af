"""reportgen verify"""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen import __version__
from reportgen.cli.terminal import VERDICTS, show, show_table
from reportgen.units.display import format_utilization

if TYPE_CHECKING:
    from reportgen.project.results import MemberResult, ProjectResult
    from reportgen.record.installed import Installed
    from reportgen.record.verify import Verification

_MOST_LINES = 50


def command(package: Annotated[Path, typer.Argument(help="A PDF that reportgen wrote.")]) -> None:
    """Recompute a package from the PDF alone, and check that its pages say what its record says.

    Exit status: 0 the record holds (even that of a failing design), 1 it does not, 2 there is no record to read.
    """
    from reportgen.record.verify import verify

    found = verify(package)
    manifest = found.manifest
    revision = manifest.title_block.get("revision")
    show(manifest.title_block.get("name", "") + (f", revision {revision}" if revision else ""))
    show(f"Fingerprint {manifest.fingerprint}, built by reportgen {manifest.software.get('reportgen', '?')}\n")
    for test in found.tests:
        show(f"{test.name:8} {'FAILED' if test.faults else f'ok: {test.shown}'}")
        _show_lines(test.faults)
    if found.additions:
        show("\nAdded since it was built")
        _show_lines(found.additions)
    if found.project and found.installed:
        show(f"\nBeside the installed reportgen {__version__}")
        _show_installed(found.project, found.installed)
    show(f"\n{_conclusion(found)}")
    raise typer.Exit(0 if found.holds else 1)


def _show_lines(lines: Sequence[str]) -> None:
    for line in lines[:_MOST_LINES]:
        show(f"  {' '.join(line.split())}")
    if len(lines) > _MOST_LINES:
        show(f"  ... and {len(lines) - _MOST_LINES} more.")


def _show_installed(recorded: "ProjectResult", installed: "Installed") -> None:
    if installed.agrees:
        show("  The same definitions and the same results.")
    if installed.own_checks:
        show(f"  Not installed, so yours to review: the project's own checks {', '.join(installed.own_checks)}.")
    if installed.definitions:
        show("  The embedded definitions DIFFER from the installed ones:")
    _show_lines([f"{name}, {at}: {kept} embedded, {own} installed." for name, at, kept, own in installed.definitions])
    if installed.refusal:
        show(f"  The embedded project CANNOT BE CHECKED again, so nothing ties the results to it: {installed.refusal}")
    if installed.rebuilt is None or installed.difference is None or installed.agrees:
        return
    difference = installed.difference
    changes = (*difference.verdicts, *difference.inputs, *difference.utilizations)
    _show_lines([f"Member {x.member}, {x.what}: {x.before} recorded, {x.after} installed." for x in changes])
    again = {member.id: member for member in installed.rebuilt.members}
    listed = [
        x for x in recorded.members if x.id in again and (x.id in difference.revised or len(again) <= _MOST_LINES)
    ]
    rows = [
        (x.id, _outcome(x), _outcome(again[x.id]), "VERDICT CHANGES" if x.verdict != again[x.id].verdict else "")
        for x in listed
    ]
    if rows:
        show_table([("Member", "Recorded", "Installed", ""), *rows])
    if not difference.verdicts:
        show("  No verdict changes.")


def _outcome(member: "MemberResult") -> str:
    verdict = member.governing[1].verdict if member.governing else ""
    return f"{VERDICTS[member.verdict]} {format_utilization(member.utilization, verdict)}"


def _conclusion(found: "Verification") -> str:
    if not found.holds or found.project is None or found.installed is None:
        return "NOT VERIFIED: the record does not hold. Do not rely on this package."
    counts = Counter(member.verdict for member in found.project.members)
    design = ", ".join(f"{counts[each]} {each}" for each in ("pass", "fail", "incomplete"))
    difference = found.installed.difference
    caveat = ""
    if difference is None:
        caveat = ", BUT the installed release cannot check its project"
    elif difference.verdicts:
        caveat = ", BUT the installed release reaches OTHER VERDICTS"
    elif not found.installed.agrees:
        caveat = ", but the installed release differs as listed above"
    return (
        f"VERIFIED: the record holds{caveat}. Its members: {design}.\n"
        "This shows that the package is consistent. Only a signature shows who made it."
    )
