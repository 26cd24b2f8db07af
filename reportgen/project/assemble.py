"""One member, from its validated fields to its result."""

from collections.abc import Callable
from functools import partial
from typing import Any

from reportgen.engine.definition import Definition
from reportgen.engine.library import Library
from reportgen.engine.result import severity
from reportgen.engine.supplied import read_value
from reportgen.engine.sweep import plot_sweep
from reportgen.errors import InputError, Problem, suggest
from reportgen.project.departures import short_name
from reportgen.project.member import Attached, Member
from reportgen.project.results import MemberResult, Ref, Run
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.registry import System


def check_member(
    member: Member, library: Library, units: System, imported: Callable[[Worksheet], None] | None = None
) -> tuple[MemberResult, list[Problem]]:
    """The result and the warnings. The field of each problem is a dotted path within the member.

    `imported` adds to the worksheet what forces from a table leave unproved.
    """
    if member.kind not in member.code.members:
        able = ", ".join(edition.title for edition in library.editions() if member.kind in edition.members)
        raise InputError(Problem(f"{member.code.title} does not cover a {member.kind}. Use one of: {able}.", "code"))
    sheet = Worksheet(member, library, units)
    scope = member.work(sheet)
    if imported:
        imported(sheet)
    for at, attached in enumerate(member.checks):
        try:
            _attach(sheet, attached, f"checks.{at}", scope)
        except InputError as error:
            raise error.at(f"checks.{at}") from None
    if problems := [*sheet.overrides.problems(), *sheet.omissions.problems(member.code)]:
        raise InputError(*problems)
    sweeps = [
        partial(plot_sweep, sweep, run.result)
        for run in _governing_runs(sheet.runs)
        for sweep in run.result.definition.figures
    ]
    result = MemberResult(
        id=member.id,
        kind=member.kind,
        description=member.describe(sheet),
        edition=member.code.title,
        entries=sheet.entries,
        runs=tuple(sheet.runs),
        group=member.group,
        omissions=tuple(sheet.omissions.applied.values()),
        notes=tuple(dict.fromkeys(filter(None, [member.note, *sheet.notes]))),
        not_covered=tuple(dict.fromkeys(sheet.not_covered)),
        combinations=tuple(dict.fromkeys(sheet.combinations)),
        exhibit_makers=(*sheet.exhibits, *sweeps),
    )
    return result, sheet.warnings


def _governing_runs(runs: list[Run]) -> list[Run]:
    """Of the runs of each check that declares figures, the one with the worst limit."""
    drawn = [run for run in runs if run.result.definition.figures and (run.limits or run.result.definition.advisory)]
    drawn.sort(key=lambda run: max(map(severity, run.limits), default=(0, 0.0)))
    return list({run.result.definition.id: run for run in drawn}.values())


def _attach(sheet: Worksheet, attached: Attached, key: str, scope: Scope) -> None:
    definition = sheet.definition(attached.check)
    scope = dict(scope)
    for name, written in attached.inputs.items():
        try:
            scope |= _attached_input(sheet, definition, name, written, f"{key}.inputs.{name}")
        except InputError as error:
            raise error.at(f"{key}.inputs.{name}") from None
    if sheet.includes(attached.check):
        sheet.derive(attached.check, scope)


def _attached_input(sheet: Worksheet, definition: Definition, name: str, written: Any, key: str) -> Scope:
    """A typed value, or `flexure.M_n` for a value of the member's first run of that check."""
    if name not in definition.inputs:
        hint = (
            "Give a step's value under `overrides`." if name in definition.symbols else suggest(name, definition.inputs)
        )
        raise InputError(f"{definition.id} has no such input. {hint}")
    check, _, value = str(written).rpartition(".")
    for index, run in enumerate(sheet.runs):
        if short_name(run.result.definition) == check:
            known = [*run.result.numbers, *run.result.lacks]
            if value not in known:
                raise InputError(f"{check} has no value '{value}' here. {suggest(value, known)}")
            return {name: Ref(index, value)}
    if check in sheet.edition.checks:
        raise InputError(f"this member ran no {check} check to take '{value}' from. Give the value itself.")
    symbol = definition.symbols[name]
    return sheet.enter(key, symbol, read_value(symbol, written))
