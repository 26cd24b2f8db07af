"""reportgen explain"""

from collections.abc import Iterator
from typing import Annotated

import typer

from reportgen.cli.terminal import show, show_table
from reportgen.engine.calculate import read_system
from reportgen.engine.definition import EVIDENCE, Branch, Input, Item, Solve
from reportgen.engine.library import packaged
from reportgen.formula.formula import Formula
from reportgen.units.registry import System

_EMPIRICAL = {"SI": "  [N, mm, MPa]", "US": "  [lb, in, psi]", None: ""}


def command(
    check: Annotated[str, typer.Argument(help="A check's id, from `reportgen list`.")],
    units: Annotated[str, typer.Option(metavar="SI|US", help="Display units, and ACI's set of constants.")] = "SI",
) -> None:
    """Show a check's inputs, formulas, limits and evidence."""
    system = read_system(units)
    definition = packaged().definition(check, system)
    evidence = definition.evidence
    show(f"{definition.id}: {definition.title}, {definition.edition} ({definition.constants} constants)\n")
    show(f"Evidence\n  Formulas: {EVIDENCE[evidence.formulas]}. Clause numbers: {EVIDENCE[evidence.clauses]}.")
    show(f"  {evidence.note.strip()}\n" if evidence.note else "")
    show("Inputs")
    show_table([("Name", "Unit", "Default", ""), *(_input_row(each, system) for each in definition.inputs.values())])
    show("\nSteps (a value given for one overrides it)")
    show("\n".join(_lines(definition.body, "  ")))
    show("\nLimits" if definition.limits else "\nIt has no limits, so it gives values and no pass.")
    for limit in definition.limits:
        when = f", when {_text(limit.when)}" if limit.when else ""
        show(f"  {_cited(limit.name, limit.clause)}: {_text(limit.require)}{when}")
    if definition.validity:
        show("\nValid when")
    for rule in definition.validity:
        show(f"  {_text(rule.require)}\n    otherwise ({rule.outside}): {rule.text}")
    for note in definition.notes:
        show(f"\nNote: {note.text}")


def _text(formula: Formula) -> str:
    return " ".join(formula.text.split()) + _EMPIRICAL[formula.empirical]


def _cited(text: str, clause: str) -> str:
    return f"{text} ({clause})" if clause else text


def _input_row(each: Input, system: System) -> tuple[str, ...]:
    symbol, default = each.symbol, _text(each.default).strip('"') if each.default else ""
    if symbol.kind.name == "flag":
        answer = "" if each.default is None else "yes" if each.default.on_floats({}) else "no"
        return symbol.name, "yes or no", answer, symbol.text
    unit = ("list of " if symbol.is_list else "") + symbol.kind.unit(system).label
    return symbol.name, unit, default, symbol.text + (f": {', '.join(symbol.choices)}" if symbol.choices else "")


def _lines(body: tuple[Item, ...], indent: str) -> Iterator[str]:
    for item in body:
        if isinstance(item, Branch):
            for arm in item.arms:
                heading = f"When {_text(arm.when)}" if arm.when else "Otherwise"
                yield f"{indent}{heading}: {_cited(arm.text, arm.clause)}".rstrip()
                yield from _lines(arm.body, indent + "    ")
            continue
        yield indent + _cited(item.symbol.text, item.clause)
        if isinstance(item, Solve):
            between = f"from {_text(item.low)} to {_text(item.high)}"
            yield f"{indent}    {item.symbol.name} {between}, so that {item.balance}, with"
            yield from _lines(item.body, indent + "    ")
            continue
        for case in item.cases:
            when = f"  when {_text(case.when)}" if case.when else "  otherwise" if len(item.cases) > 1 else ""
            yield f"{indent}    {item.symbol.name} = {_text(case.formula)}{when}"
