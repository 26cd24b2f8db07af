"""One check, for callers."""

from collections.abc import Mapping
from typing import Any

from reportgen.engine.library import packaged
from reportgen.engine.result import Result
from reportgen.engine.run import run
from reportgen.engine.spec import flag
from reportgen.engine.supplied import read_choice, read_supplied
from reportgen.errors import InputError, Problem
from reportgen.units.registry import System


def calculate(check: str, inputs: Mapping[str, Any], units: str = "SI") -> Result:
    """Run a check on inputs given as text with units, numbers or pint quantities.

    `units` ("SI" or "US") picks the display units and, for ACI, the set of constants. A value given for a step
    overrides it. Bad input raises InputError.
    """
    system = read_system(units)
    if not isinstance(inputs, Mapping):
        raise InputError(Problem("give a mapping of names to values.", "inputs"))
    definition = packaged().definition(str(check), system)
    # One description of a member can then be given to each of its checks, in any edition.
    shared = packaged().symbols
    spare = [name for name in inputs if name not in definition.symbols and flag(shared.get(name, {}), "spare")]
    supplied, doubts = read_supplied(definition, {name: value for name, value in inputs.items() if name not in spare})
    return run(
        definition, supplied, system, warnings=(*doubts, *(f"{name}: not used by this check." for name in spare))
    )


def read_system(units: str) -> System:
    try:
        return "SI" if read_choice(str(units), ("SI", "US")) == "SI" else "US"
    except InputError as error:
        raise error.at("units") from None
