"""An existing beam or slab strip, strengthened with FRP in flexure, in shear or in both."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Annotated, Any, Literal, TypeAlias

from pydantic import Discriminator, Field, Tag, model_validator

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.combinations import CombinationSet
from reportgen.project.fields import Exposure, Typed
from reportgen.project.loads import Loads, SpanMember
from reportgen.project.materials import FrpSheet
from reportgen.project.members import retrofit_drawings as drawings
from reportgen.project.members import retrofit_figures as figures
from reportgen.project.members.column_drawings import length_text
from reportgen.project.members.frp_beam import Flange
from reportgen.project.members.frp_slab import AreaLoads
from reportgen.project.members.retrofit_demands import flags, with_full_service
from reportgen.project.members.retrofit_ends import check_ends
from reportgen.project.members.retrofit_faces import check_flexure, enter_faces
from reportgen.project.members.retrofit_parts import FaceFrp, Fire, ShearWrap, SteelBars, SteelStirrups, Tendon
from reportgen.project.members.retrofit_schedule import schedule
from reportgen.project.members.retrofit_shear import check_shear
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_flag

_GUIDE = "aci-440.2r-17"
_RULES = Symbol("rules", "Whose detailing rules apply", KINDS["text"])
_DEEP = 4.0  # span over depth, at or below which plane sections do not hold
_MOSTLY_SUSTAINED = 0.5
_NOT_COVERED = ("Deflection and crack width", "Development and splices of the existing steel", "Torsion")


class _PerArea(dict[str, Any]):
    """The loads of a slab, before they are read."""


_EitherLoads: TypeAlias = Annotated[
    Annotated[Loads, Tag("(per length)")] | Annotated[AreaLoads, Tag("(per area)")],
    Discriminator(lambda raw: "(per area)" if isinstance(raw, _PerArea | AreaLoads) else "(per length)"),
]


class StrengthenedBeam(SpanMember):
    kind: Literal["strengthened-beam"]
    exposure: Exposure = None
    slab: Annotated[bool | None, Typed("flag", "One-way slab, with loads per area")] = None
    b: Annotated[float, Typed("length", "Width of the web or strip")]
    h: Annotated[float, Typed("length", "Overall depth")]
    flange: Flange | None = None
    d: Annotated[float | None, Typed("length", "Depth of the bottom bars")] = None
    d_top: Annotated[float | None, Typed("length", "Depth of the top bars", typeset="d'")] = None
    cover: Annotated[float | None, Typed("length", "Clear cover")] = None
    bars: SteelBars | None = None
    top_bars: SteelBars | None = None
    strand: Tendon | None = None
    stirrups: SteelStirrups | None = None
    soffit: FaceFrp | None = Field(None, description="FRP for sagging")
    top: FaceFrp | None = Field(None, description="FRP for hogging")
    wrap: ShearWrap | None = Field(None, description="FRP for shear")
    fire: Fire | None = None
    loads: _EitherLoads | None = Field(None, description="Service loads by case: per length, or per area on a slab")
    storage: Annotated[bool | None, Typed("flag", "The live load is sustained, as in storage")] = None
    support_width: Annotated[float | None, Typed("length", "Width of the supports", name="b_support")] = None
    corner_radius: Annotated[
        float | None, Typed("length", "Radius of the wrapped corners", name="r_c", range="non-negative")
    ] = None
    service_temperature: Annotated[
        float | None, Typed("temperature", "Highest service temperature", "T_service", "any", typeset="T_s")
    ] = None
    pull_off: Annotated[float | None, Typed("concrete_stress", "Pull-off strength of the substrate", "f_pull")] = None

    @model_validator(mode="before")
    @classmethod
    def _mark_slab_loads(cls, data: Any) -> Any:
        with suppress(InputError):  # the field reports it
            if (
                isinstance(data, dict)
                and isinstance(data.get("loads"), dict)
                and parse_flag(str(data.get("slab", "no")))
            ):
                return data | {"loads": _PerArea(data["loads"])}
        return data

    @model_validator(mode="after")
    def _section_is_whole(self) -> "StrengthenedBeam":
        if problems := [Problem(message, key) for key, message in (*self._section_faults(), *self._depth_faults())]:
            raise InputError(*problems)
        return self

    def _section_faults(self) -> Iterator[tuple[str, str]]:
        if not (self.bars or self.strand):
            yield "bars", "it is missing. Give the existing `bars`, `strand` or both."
        for one, other in (("bars", "d"), ("top_bars", "d_top")):
            for given, missing in ((one, other), (other, one)):
                if getattr(self, given) is not None and getattr(self, missing) is None:
                    yield missing, f"it is missing. `{given}` needs it."
        for key in ("d", "d_top"):
            if (getattr(self, key) or 0.0) >= self.h:
                yield key, "it must be less than the overall depth h."
        if self.d_top and self.d_top >= self.h / 2:
            yield "d_top", "measure it from the top face to the centre of the top bars."
        if self.flange and self.span is not None and self.support is None:
            yield "support", "it is missing. The effective flange depends on it."
        for key in ("wrap", "stirrups", "flange") if self.slab else ():
            if getattr(self, key) is not None:
                yield key, "a slab strip does not take it. Remove it, or remove `slab`."
        for key in ("soffit", "top"):
            frp = getattr(self, key)
            if frp and frp.spacing and not self.slab:
                yield f"{key}.spacing", "it serves a slab. For a beam, give `count`."
            if frp and self.slab and not frp.spacing and (frp.count or 1.0) * (frp.width or 0.0) > self.b:
                yield f"{key}.width", "the FRP is wider than the strip b."
            if frp and frp.anchor and self.slab:
                yield f"{key}.anchor", "a slab cannot be wrapped. Remove it."
            if frp and frp.end_shear is not None and self.loads is not None:
                yield f"{key}.end_shear", "it serves `forces` only. With `loads` it is found for you."
        steels = [each.material for each in (self.bars, self.top_bars) if each and each.material]
        if len({(each.f_y, each.E_s) for each in steels}) > 1:
            yield "top_bars.material", "the top and bottom bars must be of one grade. Give both the weaker."

    def _depth_faults(self) -> Iterator[tuple[str, str]]:
        """FRP on the sides cannot rise past the top, or into a flange unless it passes right round."""
        depth = self.d or (self.strand.depth if self.strand else self.h)
        under_flange = depth - (self.flange.thickness if self.flange else 0.0)
        sides = (
            ("wrap", self.wrap, depth if self.wrap and self.wrap.scheme == "full-wrap" else under_flange),
            ("soffit.anchor", self.soffit and self.soffit.anchor, under_flange),
            ("top.anchor", self.top and self.top.anchor, self.h - (self.d_top or 0.0)),
        )
        for key, part, room in sides:
            if part and part.depth and part.depth > room * (1 + 1e-9):
                yield f"{key}.depth", "it is more than the web allows. Measure from the FRP's free edge to the steel."

    @property
    def per_width(self) -> bool:  # type: ignore[override]
        return bool(self.slab)

    @property
    def by_aci(self) -> bool:
        return "bonded-flexure" not in self.code.checks

    def guide(self, check: str) -> str:
        """A detailing check, from ACI 440.2R-17 where the member's code has none."""
        return check if self.by_aci else f"{_GUIDE}/{check}"

    def combination_set(self) -> CombinationSet:
        return with_full_service(super().combination_set()) if self.by_aci else super().combination_set()

    def describe(self, sheet: Worksheet) -> str:
        b, h = (length_text(each, sheet.units) for each in (self.b, self.h))
        beam = f"{self.flange.shape}-beam" if self.flange else "Beam"
        shape = f"Slab {h}" if self.slab else f"{beam} {b.split()[0]} × {h}"
        aims = [aim for aim, frp in (("flexure", self.soffit or self.top), ("shear", self.wrap)) if frp]
        parts = [shape, self.describe_span(), "FRP for " + " and ".join(aims) if aims else "no FRP"]
        parts += ["end U-wraps required"] if any("w_a" in run.result.numbers for run in sheet.runs) else []
        return ", ".join(parts if self.by_aci else [*parts, "strength only"])

    def work(self, sheet: Worksheet) -> Scope:
        common = self._enter(sheet)
        faces = enter_faces(self, sheet, common)
        soffit = faces[0].scope
        depths = [face.scope[name] for face in faces for name in ("d", "d_p") if name in face.scope]
        area = "b * h + (b_slab - b) * h_flange" if self.flange else "b * h"
        demands = self.demands(sheet, common | {"d": min(depths, key=sheet.value)}, area)
        trials = demands.strength
        if not trials.given("M").any() and sheet.includes("flexure"):
            sheet.not_checked("Flexure", "The forces have no moment. Give M, or omit the check with a reason.")
        bent = [(face, found) for face in faces if (found := check_flexure(self, sheet, demands, face))]
        layouts = [check_ends(self, sheet, demands, face, found) for face, found in bent if face.frp]
        sheared = check_shear(self, sheet, demands, faces)
        if self.soffit or self.top or self.wrap:
            sheet.check(self.guide("site"), common | self._lowest_transition(sheet))
        demands.leave_unchecked("P", "M_y", "T")
        self._state_scope(sheet)
        spans = trials.layout.beam if isinstance(trials, SpanTrials) else None
        sheet.exhibits[:0] = [
            partial(drawings.section, self, sheet, faces),
            partial(drawings.elevation, self, sheet.units, spans, layouts),
            partial(schedule, self, sheet, spans, layouts),
        ]
        sheet.exhibits += figures.makers(sheet, trials, bent, layouts, sheared)
        governed = [found.scope for found in (*sheared[:1], *(found for _, found in bent[:1]))]
        return {name: each for scope in (*governed, soffit) for name, each in scope.items()}

    def _enter(self, sheet: Worksheet) -> Scope:
        scope = sheet.enter_fields(self) | sheet.enter_material(self.concrete, "concrete")
        if self.flange:
            scope |= sheet.enter_fields(self.flange, "flange")
            rules = sheet.enter("rules", _RULES, "ACI" if self.by_aci else "CSA", "fixed")
            shortest = min(self.span_lengths(sheet), key=lambda each: sheet.value(each["L"]), default={})
            scope["b_flange"] = sheet.derive("members/beam-flange", scope | rules | shortest)["b_flange"]
        if self.fire:
            scope |= sheet.enter_fields(self.fire, "fire")
        if self.storage is None and (self.sustained_live or 0.0) >= _MOSTLY_SUSTAINED:
            scope |= flags(sheet, storage=True)
        if self.cover is not None:
            # Grooves must clear the outermost steel, so c_c errs on the small side where there are stirrups.
            scope["c_c"] = scope["cover"]
        return scope

    def _lowest_transition(self, sheet: Worksheet) -> Scope:
        """T_g of the weakest resin; nothing unless every one is known."""
        parts = {"soffit": self.soffit, "top": self.top, "wrap": self.wrap}
        parts |= {f"{key}.anchor": getattr(part, "anchor", None) for key, part in parts.items()}
        found = []
        for key, part in parts.items():
            if part is not None:
                if not isinstance(part.material, FrpSheet) or part.material.T_g is None:
                    return {}
                found.append(sheet.enter_material(part.material, f"{key}.material")["T_g"])
        return {"T_g": min(found, key=sheet.value)}

    def _state_scope(self, sheet: Worksheet) -> None:
        sheet.not_covered += _NOT_COVERED
        if self.bars or self.top_bars:
            sheet.notes.append("The existing bars are taken as sound, and as running wherever they are needed.")
        if self.strand and self.loads:
            sheet.notes.append("The strand is taken as straight.")
        if self.soffit and self.loads and not self.support_width:
            sheet.notes.append("No support width is given, so the FRP may run up to the ends of the span.")
        lengths = self.spans or ([self.span] if self.span else [])
        if any(each * (2 if self.support == "cantilever" else 1) <= _DEEP * self.h for each in lengths):
            sheet.not_checked("Deep beam", "The span is at most four times the depth, so beam theory does not hold.")
        if self.by_aci:
            factors = {run.result.numbers["gamma_L"] for run in sheet.runs if "gamma_L" in run.result.numbers}
            sheet.combinations += [f"Strengthening limit: 1.1D + {each:g}L" for each in sorted(factors)]
            sheet.not_covered += [] if self.fire else ["Fire resistance, as no rating is asked"]
            if self.fire and sheet.includes("fire") and not (sheet.includes("flexure") or sheet.includes("shear")):
                sheet.not_checked("Fire", "A rating is asked, but both flexure and shear are omitted.")
            return
        sheet.not_covered += ["The strength that must remain if the FRP is lost", "Service stresses with bonded FRP"]
        sheet.notes.append("Development, end peeling and the conditions on site follow ACI 440.2R-17.")
        if self.fire:
            sheet.not_checked("Fire", f"Fire is not covered in {self.code.title}.")
