"""Warnings on the `forces` of a beam or slab: what to add for a limit that is not checked, and likely slips."""

from reportgen.errors import Problem
from reportgen.project.combinations import LOAD_CASES
from reportgen.project.forces import ForceDemands
from reportgen.project.worksheet import Worksheet

_BY_CASE = "`M` by load case (`dead`, `live`, ...)"
_KEYS = {
    "M_u": "`M` beside each `V`, 0 where there is none",
    "M_f": "`M` beside each `V`, 0 where there is none",
    "V_u": "`V` at the section that governs shear",
    "V_f": "`V` at the section that governs shear",
    "M_a": f"`service: {{M: ...}}`, or {_BY_CASE}",
    "M_sus": f"`sustained: {{M: ...}}`, no larger than the service moment, or {_BY_CASE}",
    "M_DL": "`dead: {M: ...}`, which may stand beside `factored` and `service`",
    "M_fat": _BY_CASE,
}


def advise_on_forces(sheet: Worksheet, demands: ForceDemands) -> None:
    reasons = (limit.reason for run in sheet.runs for limit in run.limits if limit.verdict == "not-checked")
    lacking = dict.fromkeys(name for reason in reasons for name in reason.partition("needs ")[2].split(", "))
    if not demands.strength.given("V").any() and demands.strength.given("M").any():
        lacking.pop("M_f", None)  # shear reads it once there is a V
    messages = [f"for {name}, give {_KEYS[name]}." for name in lacking if name in _KEYS]
    for name, section in demands.sections.items():
        for force in ("M", "V"):
            has = {
                case: any(getattr(each, force) is not None for each in getattr(section, case)) for case in section.cases
            }
            if any(has.values()) and not all(has.values()):
                cases = " and ".join(LOAD_CASES[case].text for case in has if not has[case])
                messages.append(f"{force} from {cases}{f' at {name}' * bool(name)} is not given, and is taken as 0.")
    sheet.warnings += [Problem(message, "forces") for message in messages]
