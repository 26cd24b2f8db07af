"""Projects of one beam or slab, for the tests of loads and of those members."""

import json

import pytest

from reportgen.errors import InputError
from reportgen.project.check import check_files

CODES = ("ACI 440.1R-15", "ACI 440.1R-06", "ACI 440.11-22", "CSA S806-12", "CSA S806-02", "CSA S6:19")
KN, KNM = 1e3, 1e6
MATERIALS = {
    "C35": {"kind": "concrete", "fc": "35 MPa", "unit_weight": "24 kN/m3"},
    "plain": {"kind": "concrete", "fc": "35 MPa"},
    "G60": {"kind": "frp-bar", "fiber": "glass", "f_fu_star": "1000 MPa", "E_f": "60 GPa"},
    "bent": {"kind": "frp-bar", "fiber": "glass", "f_fu_star": "1000 MPa", "E_f": "60 GPa", "f_fb_star": "100 MPa"},
    "sanded": {"kind": "frp-bar", "fiber": "glass", "f_fu_star": "1000 MPa", "E_f": "60 GPa", "surface": "sand-coated"},
    "steel": {"kind": "steel-bar", "f_y": "400 MPa"},
}
BARS = {"material": "G60", "count": 5, "size": "#8"}
STIRRUPS = {"material": "G60", "size": "#4", "legs": 2, "spacing": "150 mm"}
SHARED = {"id": "B1", "code": CODES[0], "concrete": "C35", "exposure": "exterior", "support": "simple"}
BEAM = SHARED | {
    "kind": "frp-beam",
    "b": "400 mm",
    "h": "700 mm",
    "cover": "40 mm",
    "bars": BARS,
    "stirrups": STIRRUPS,
    "span": "6 m",
    "self_weight": "yes",
    "loads": {"dead": "15 kN/m", "live": "10 kN/m"},
}
SLAB = SHARED | {
    "kind": "frp-slab",
    "h": "250 mm",
    "cover": "35 mm",
    "bars": {"material": "G60", "size": "#5", "spacing": "100 mm", "extension": "150 mm"},
    "shrinkage_bars": {"material": "G60", "size": "#5", "spacing": "100 mm"},
    "span": "4 m",
    "self_weight": "yes",
    "loads": {"dead": "1 kPa", "live": "2.4 kPa"},
}
BY_FORCES = {"loads": None, "self_weight": None, "span": None, "support": None}
D = 700 - 40 - 12.7 - 25.4 / 2


def member(base=BEAM, units="SI", **changes):
    return checked(base, units, **changes).members[0]


def warnings(base=BEAM, **changes):
    return "\n".join(map(str, checked(base, **changes).warnings))


def checked(base=BEAM, units="SI", **changes):
    """A key set to None is left out."""
    data = {key: value for key, value in (base | changes).items() if value is not None}
    project = {"format": 1, "project": {"name": "Test"}, "units": units, "materials": MATERIALS, "members": [data]}
    return check_files({"project.yaml": json.dumps(project, indent=1).encode()})


def refusal(base=BEAM, **changes):
    with pytest.raises(InputError) as caught:
        member(base, **changes)
    assert all(problem.line for problem in caught.value.problems)
    return str(caught.value)


def runs(result, check):
    return [run for run in result.runs if run.result.definition.id.endswith(f"/{check}") and run.limits]


def values(result, check, name):
    return [run.result.numbers[name] for run in runs(result, check)]


def verdicts(result, limit):
    return [each.verdict for _, each in result.limits if each.name == limit]


def demand(result, limit):
    return max(each.demand for _, each in result.limits if each.name == limit)
