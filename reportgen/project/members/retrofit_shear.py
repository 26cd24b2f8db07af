"""Shear in a strengthened beam: with the wrap where it has one, and as it stands elsewhere."""

from typing import TYPE_CHECKING, Any

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.project.adhoc import Formulated
from reportgen.project.demands import Demands, Trials
from reportgen.project.members.retrofit_demands import Worked, governing, other_limits, sections
from reportgen.project.members.retrofit_faces import Face
from reportgen.project.members.retrofit_parts import is_precured
from reportgen.project.span_figures import along_span
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

if TYPE_CHECKING:
    from reportgen.project.members.strengthened_beam import StrengthenedBeam

_SCHEME = Symbol("scheme", "Wrapping scheme", KINDS["text"], choices=("full-wrap", "u-wrap", "two-sides", "none"))
_SECTION = (
    "b",
    "h",
    "h_flange",
    "fc",
    "lambda_c",
    "f_y",
    "slab",
    "exposure",
    "storage",
    "f_pull",
    "k_steel",
    "k_concrete",
)
_BARE: tuple[str, ...] = ("Shear strength", "Shear without stirrups", "Minimum stirrups")


def check_shear(beam: "StrengthenedBeam", sheet: Worksheet, demands: Demands, faces: tuple[Face, Face]) -> list[Worked]:
    """The runs that govern strength: with the wrap, then without it."""
    check, trials = "shear" if beam.by_aci else "bonded-shear", demands.strength
    if not (sheet.includes("shear") and sheet.includes(check)):
        return []
    if not trials.given("V").any():
        sheet.not_checked("Shear", "The forces have no shear. Give V, or omit the check with a reason.")
        return []
    scope = _web(beam, sheet, faces, hogs=bool((trials["M"] < 0).any()))
    checked = trials.shear_sections() if isinstance(trials, SpanTrials) else np.ones(len(trials), dtype=bool)
    wrapped, bare = _zones(beam, trials)
    against = _against_the_fibres(beam, sheet, trials)
    wrapped, bare = wrapped & ~against, bare | against
    limits = other_limits(sheet, check, beam.guide("site"))
    zones = [(bare, scope | sheet.enter("scheme", _SCHEME, "none", "fixed"), _BARE)]
    if beam.wrap:
        with_wrap = [name for name in limits if name != "Minimum stirrups"]
        zones.insert(0, (wrapped, scope | _wrap(beam, sheet, scope), tuple(with_wrap)))
    found = []
    capacity = np.full(len(trials), np.nan)
    for zone, bound, keep in zones:
        if worked := sections(demands, "V", (1, -1), checked & zone).check(check, bound, keep, keep is _BARE):
            found.append(governing(worked, "Shear strength"))
            numbers = found[-1].result.numbers
            capacity[zone & np.isnan(capacity)] = numbers.get("phi_V_n", numbers.get("V_r", np.nan))
    if found and beam.fire and beam.by_aci:
        existing = {"V_n_existing": found[0].scope["V_n_existing"]}
        sections(demands, "V", (1, -1), checked).check("fire", scope | existing, ["Shear in fire"])
    if found and isinstance(trials, SpanTrials):
        levels = {"φV_n" if beam.by_aci else "V_r": capacity[: len(trials.demands.stations.x)]}
        sheet.exhibits.append(lambda: along_span(trials, "V", levels))
    return found


def _zones(beam: "StrengthenedBeam", trials: Trials) -> tuple[Any, Any]:
    """The trials to check with the wrap and without it.

    The last station under the wrap is in both: it stands for the section just past the end.
    """
    wrapped = np.full(len(trials), beam.wrap is not None)
    if beam.wrap is None or beam.wrap.extent is None or not isinstance(trials, SpanTrials):
        return wrapped, ~wrapped
    at, layout, extent = trials.demands.stations, trials.layout, beam.wrap.extent
    reach = at.x if layout.cantilever else np.minimum(at.x, np.array(layout.beam.spans)[at.span] - at.x)
    inside = reach <= extent * (1 + 1e-9)
    beside = np.append(~inside[1:], False) | np.append(False, ~inside[:-1])
    return inside[trials.station], (~inside | beside)[trials.station]


def _against_the_fibres(beam: "StrengthenedBeam", sheet: Worksheet, trials: Trials) -> Any:
    """Inclined fibres are laid to cross the cracks of downward load, and do nothing for a shear that is reversed."""
    if beam.wrap is None or beam.wrap.angle is None or np.isclose(beam.wrap.angle, np.pi / 2):
        return np.zeros(len(trials), dtype=bool)
    if not isinstance(trials, SpanTrials):
        sheet.notes.append("The inclined fibres are taken to cross the shear cracks in every combination.")
        return np.zeros(len(trials), dtype=bool)
    sheet.notes.append("Inclined fibres lean toward the nearer support as they rise. They carry no reversed shear.")
    left = trials.layout.cantilever | (trials.x <= np.array(trials.layout.beam.spans)[trials.span] / 2)
    return np.where(left, trials["V"] < 0, trials["V"] > 0)


def _web(beam: "StrengthenedBeam", sheet: Worksheet, faces: tuple[Face, Face], hogs: bool) -> Scope:
    soffit, top = faces
    scope = {name: soffit.scope[name] for name in _SECTION if name in soffit.scope}
    scope["d"] = soffit.scope["d" if beam.bars else "d_p"]
    if hogs and beam.top_bars:
        depths = {"d_pos": scope["d"], "d_neg": top.scope["d"]}
        least = Formulated("d", "min(d_pos, d_neg)", "Depth for shear, the lesser of sagging and hogging", "length")
        scope |= sheet.formulate("Web", depths, least)
    if beam.stirrups:
        stirrups = beam.stirrups.enter(sheet, "stirrups", d_b="d_bv", A_b="A_bv", f_y="f_yt")
        area = Formulated("A_v", "legs * A_bv", "Area of one stirrup's legs", "area")
        scope |= stirrups | sheet.formulate("Stirrups", stirrups, area)
    if beam.strand:
        sheet.notes.append("The prestress is given no credit in shear.")
    if hogs and beam.wrap and beam.wrap.scheme == "u-wrap":
        sheet.notes.append("Where the beam hogs, a U-wrap ends in cracked concrete. Consider anchoring its top edge.")
    return scope


def _wrap(beam: "StrengthenedBeam", sheet: Worksheet, web: Scope) -> Scope:
    wrap = beam.wrap
    assert wrap is not None
    scope = sheet.enter_fields(wrap, "wrap") | sheet.enter_material(wrap.material, "wrap.material")
    if wrap.scheme != "two-sides" and is_precured(wrap.material):
        sheet.not_checked("Wrap material", "A plate cannot be bent round the beam. Give a fabric, or `two-sides`.")
    if wrap.extent is not None and beam.loads is None:
        reason = "With `forces` the sections are not located, so each is taken as wrapped. Remove `extent`."
        sheet.not_checked("Shear beyond the wrap", reason)
    if wrap.scheme == "full-wrap" and beam.flange:
        sheet.notes.append("A full wrap passes through the flange: the slots and their effect are the engineer's.")
    elif wrap.scheme != "full-wrap" and wrap.depth is None:
        scope |= bonded_depth(sheet, web)
    return scope


def bonded_depth(sheet: Worksheet, scope: Scope) -> Scope:
    """FRP on the sides of the web, up to the flange if there is one."""
    if "h_flange" not in scope:
        sheet.notes.append("FRP on the sides is taken to run the whole depth of the beam, clear of any slab.")
        return {"d_fv": scope["d"]}
    depth = Formulated("d_fv", "d - h_flange", "Depth from the top of the FRP to the tension steel", "length")
    return sheet.formulate("FRP on the sides", scope, depth)
