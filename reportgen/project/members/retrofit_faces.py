"""The section of a strengthened beam with each face in tension, and its flexural checks."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.demands import Demands
from reportgen.project.members.retrofit_demands import Worked, governing, other_limits, sections
from reportgen.project.members.retrofit_parts import FaceFrp, SteelBars
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

if TYPE_CHECKING:
    from reportgen.project.members.strengthened_beam import StrengthenedBeam

_SAGGING_ONLY = ("d", "d_top", "b_flange", "h_flange")


@dataclass(frozen=True)
class Face:
    key: str  # of its FRP in the member
    sign: int
    frp: FaceFrp | None
    scope: Scope  # the section as the checks read it, with this face in tension

    @property
    def bending(self) -> str:
        return "sagging" if self.sign > 0 else "hogging"


def enter_faces(beam: "StrengthenedBeam", sheet: Worksheet, common: Scope) -> tuple[Face, Face]:
    """The soffit, then the top. Bars that may be cut off where they would be in compression are not counted."""
    sagging = dict(common)
    hogging = {name: each for name, each in common.items() if name not in _SAGGING_ONLY}
    if beam.top_bars:
        top = _bars(sheet, beam.top_bars, "top_bars", common, "top bars")
        if beam.support not in ("continuous", "fixed"):
            sagging |= {name: top[name] for name in ("f_y", "E_s") if name in top} | {"A_s_top": top["A_s"]}
        hogging |= top
    if beam.bars:
        sagging |= _bars(sheet, beam.bars, "bars", common, "bottom bars")
    if beam.strand:
        sagging |= sheet.enter_fields(beam.strand, "strand")
        sagging |= sheet.enter_material(beam.strand.material, "strand.material")
    if beam.flange:
        hogging |= {"b_tension": common["b_flange"], "h_tension": common["h_flange"]}
    if beam.top_bars:
        depth = Formulated("d_neg", "h - d_top", "Effective depth in hogging", "length")
        hogging["d"] = sheet.formulate("Section in hogging", common, depth)[depth.name]
    faces = (("soffit", 1, beam.soffit, sagging), ("top", -1, beam.top, hogging))
    soffit, top_face = (Face(key, sign, frp, scope | _frp(sheet, frp, key, scope)) for key, sign, frp, scope in faces)
    return soffit, top_face


def _bars(sheet: Worksheet, bars: SteelBars, key: str, common: Scope, what: str) -> Scope:
    scope = bars.enter(sheet, key)
    # The engineer gives d, so the layers are not known; three of them, a diameter apart, is the most that is likely.
    width = sheet.value(common["b_flange" if key == "top_bars" and "b_flange" in common else "b"])
    if bars.count and 2 * bars.count * bars.size.size.diameter > 3 * width:
        sheet.warnings.append(Problem("these bars would fill more than three layers. Check their count and size.", key))
    name, symbol = ("A_s", "") if key == "bars" else ("A_s_top", "A'_s")
    area = Formulated(name, "n_b * A_b" if bars.count else "A_b * b / s_b", f"Area of the {what}", "area", "", symbol)
    return scope | {"A_s": sheet.formulate(what.capitalize(), common | scope, area)[name]}


def _frp(sheet: Worksheet, frp: FaceFrp | None, key: str, section: Scope) -> Scope:
    if frp is None:
        return {}
    scope = sheet.enter_fields(frp, key) | sheet.enter_material(frp.material, f"{key}.material")
    number = "n_f * {}" if frp.count else "{} * b / s_f" if frp.spacing else "{}"
    if not frp.near_surface:
        if number == "{}":
            return scope | {"w_f": scope["w_strip"]}
        steps = [Formulated("w_f", number.format("w_strip"), f"Width of the FRP on the {key}", "length")]
    else:
        if frp.size is None:
            scope["b_b"], area, groove = scope["w_strip"], "a_b * w_strip", "w_strip"
        else:
            scope, area, groove = _round_bar(sheet, frp, key) | scope, "A_bf", "d_bf"
        steps = [Formulated("A_f", number.format(area), f"Area of the FRP on the {key}", "area")]
        if frp.depth is None:
            steps.append(Formulated("d_f", f"h - 0.75 * {groove}", "Depth of the middle of the grooves", "length"))
        elif frp.depth >= sheet.value(section["h"]):
            raise InputError(Problem("near-surface bars lie within the overall depth h.", f"{key}.depth"))
    return scope | sheet.formulate(f"FRP on the {key}", section | scope, *steps)


def _round_bar(sheet: Worksheet, frp: FaceFrp, key: str) -> Scope:
    assert frp.size is not None
    size, us = frp.size.size, sheet.units == "US"
    diameter = Symbol("d_bf", "FRP bar diameter", KINDS["length"])
    scope = sheet.enter(f"{key}.size", diameter, size.diameter_us if us else size.diameter, "table", size.label)
    if frp.area is None:
        area = Symbol("A_bf", "Area of one FRP bar", KINDS["area"])
        scope |= sheet.enter(f"{key}.area", area, size.area_us if us else size.area, "table", size.source)
    return scope


def check_flexure(beam: "StrengthenedBeam", sheet: Worksheet, demands: Demands, face: Face) -> Worked | None:
    """The run that governs strength, if a moment puts this face in tension and it can be checked."""
    found = sections(demands, "M", (face.sign,))
    if not found.spots:
        if face.frp and demands.strength.given("M").any():
            sheet.notes.append(f"No {face.bending} moment acts, so the FRP on the {face.key} is not checked or listed.")
        return None
    if not sheet.includes("flexure"):
        return None
    if gap := _gap(beam, face):
        sheet.not_checked(f"Flexure in {face.bending}", gap)
        return None
    check = _flexure_check(beam, face)
    worked = found.check(check, face.scope, other_limits(sheet, check, beam.guide("site")))
    if not worked:
        return None
    worst = governing(worked, "Flexural strength")
    if beam.fire and beam.by_aci:
        found.check("fire", face.scope | {"M_n_existing": worst.scope["M_n_existing"]}, ["Flexure in fire"])
    return worst


def _gap(beam: "StrengthenedBeam", face: Face) -> str:
    if face.sign < 0 and beam.strand:
        return "A hogging moment acts, and a prestressed section is covered in sagging only."
    if face.sign < 0 and not beam.top_bars:
        return "A hogging moment acts. Give `top_bars` and `d_top`."
    if face.frp and face.frp.near_surface and (beam.strand or not beam.by_aci):
        return "Near-surface bars are covered by ACI 440.2R, in sections that are not prestressed."
    if beam.strand and not beam.by_aci:
        return f"Prestressed sections are not covered in {beam.code.title}."
    return ""


def _flexure_check(beam: "StrengthenedBeam", face: Face) -> str:
    if not beam.by_aci:
        return "bonded-flexure" if face.frp else "bonded-existing"
    if face.frp and face.frp.near_surface:
        return "flexure-nsm"
    return ("flexure" if face.frp else "existing-flexure") + ("-prestressed" if beam.strand else "")
