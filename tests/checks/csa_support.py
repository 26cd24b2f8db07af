"""The beam that the CSA tests share. Expected values are model-computed from the rules, apart from the definitions."""

from reportgen import calculate

BEAM = {"b": "300 mm", "h": "500 mm", "d": "440 mm", "A_f": "1256 mm^2", "fc": "35 MPa", "E_f": "60 GPa"}


def beam(check, **changes):
    """An input set to None is left out."""
    return calculate(check, {name: value for name, value in (BEAM | changes).items() if value is not None})


def verdicts(result):
    return {limit.name: limit.verdict for limit in result.limits}
