"""reportgen calc"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.deliver import deliver, require_writable
from reportgen.cli.terminal import LIMIT_HEADER, STATUS, limit_row, show, show_json, show_table, warn
from reportgen.engine.calculate import calculate
from reportgen.engine.result import Computed, Result, Solved, Supplied
from reportgen.errors import InputError, Problem
from reportgen.units.display import TYPED_DIGITS, format_value


def command(
    check: Annotated[str, typer.Argument(help="A check's id, from `reportgen list`.")],
    values: Annotated[
        list[str] | None, typer.Argument(metavar="NAME=VALUE...", help='Such as b=300mm "fc=35 MPa".')
    ] = None,
    units: Annotated[str, typer.Option(metavar="SI|US", help="Display units, and ACI's set of constants.")] = "SI",
    as_json: Annotated[bool, typer.Option("--json", help="Print every value, as JSON.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the working as .pdf, .html or .xlsx.")
    ] = None,
) -> None:
    """Run one check on values given here."""
    if output:
        require_writable(output)
    result = calculate(check, _inputs(values or []), units)
    if output:
        from reportgen.project.single import single_project

        deliver(single_project(result), output, jobs=1)
    warn(result.warnings)
    if as_json:
        from reportgen.report.results_json import result_json

        show_json(result_json(result))
    else:
        _show(result)
        if output:
            show(f"Wrote {output}")
    raise typer.Exit(STATUS[result.verdict])


def _inputs(arguments: list[str]) -> dict[str, str]:
    inputs: dict[str, str] = {}
    name = ""
    for argument in arguments:
        if "=" in argument:
            name, _, value = (part.strip() for part in argument.partition("="))
            if name in inputs:
                raise InputError(Problem("it is given twice. Keep one.", name))
            inputs[name] = value
        elif name:  # the shell split `b=300 mm` at its space
            inputs[name] += f" {argument}"
        else:
            raise InputError(f"'{argument}' is not NAME=VALUE. Write it as b=300mm.")
    return inputs


def _show(result: Result) -> None:
    definition = result.definition

    def row(name: str, remark: str, digits: int = 4) -> tuple[str, ...]:
        symbol = definition.symbols[name]
        return name, format_value(result.numbers[name], symbol.kind, result.units, digits), symbol.text, remark

    rows = [
        row(name, "", TYPED_DIGITS) for name in definition.inputs if name in result.numbers.keys() - result.defaulted
    ]
    rows += [row(name, "default", TYPED_DIGITS) for name in result.assumed]
    for line in result.lines:
        if isinstance(line, Computed | Solved | Supplied):
            rows.append(
                row(line.step.symbol.name, "ENGINEER'S VALUE" if isinstance(line, Supplied) else line.step.clause)
            )
    show(f"{definition.title}, {definition.edition} ({definition.constants} constants)\n")
    show_table(rows)
    for fault in result.faults:
        show(f"  No value for {fault.symbol.name}: {fault.reason}")
    if result.limits:
        show()
        show_table([LIMIT_HEADER, *(limit_row(limit, result.units) for limit in result.limits)])
    for note in result.notes:
        show(f"  Note: {note}")
    show(f"\n{result.verdict.upper()}{' (advisory)' if definition.advisory else ''}")
