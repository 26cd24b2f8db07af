"""What beams and slabs with FRP bars share: a face for each sign of moment, and the checks that each face runs."""

from abc import abstractmethod
from functools import partial
from typing import Annotated, Any

from pydantic import model_validator

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.bars import Bars
from reportgen.project.fields import Exposure, Model, Typed
from reportgen.project.forces import ForceDemands
from reportgen.project.loads import SpanMember
from reportgen.project.materials import FrpBar, named
from reportgen.project.members.one_way_advice import advise_on_forces
from reportgen.project.members.one_way_anchorage import check_anchorage
from reportgen.project.members.one_way_face import FACE_NAMES, Face, fixed_flag
from reportgen.project.members.one_way_figures import span_figures, strain_state
from reportgen.project.members.one_way_service import check_deflection, check_service
from reportgen.project.members.one_way_strength import check_flexure, check_shear
from reportgen.project.spans import SpanDemands
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_RULES = Symbol("rules", "Whose detailing rules apply", KINDS["text"], choices=("ACI", "CSA", "CSA-S6"))
_DEEP_BEAM = {"ACI": 4, "CSA": 2, "CSA-S6": 2}  # span over depth, at or below which plane sections do not hold


class MainBars(Bars):
    material: Annotated[FrpBar, named("frp-bar")]
    extension: Annotated[
        float | None, Typed("length", "Length past the centre of a simple support", name="l_a", range="non-negative")
    ] = None
    embedment: Annotated[float | None, Typed("length", "Embedment past the section of peak stress", name="l_emb")] = (
        None
    )
    hook: Annotated[float | None, Typed("length", "Embedment of the hooked end", name="l_hook")] = None
    lap: Annotated[float | None, Typed("length", "Lap length provided", name="l_lap")] = None


class Depth(Model):
    """A base class of its own, so that the inputs list the section before the span."""

    h: Annotated[float, Typed("length", "Overall depth")]
    cover: Annotated[float, Typed("length", "Clear cover to the outermost bar")]
    exposure: Exposure = None


class OneWayMember(SpanMember, Depth):
    repeated_live: Annotated[
        float | None, Typed("number", "Repeated share of the live load", name="psi_r", range="share")
    ] = None
    loading: Annotated[str | None, Typed("text", "Distribution of the load", choices=("uniform", "other"))] = None
    months: Annotated[float | None, Typed("number", "Duration of the sustained load in months")] = None
    live_ratio: Annotated[
        float | None, Typed("number", "Span over the allowed live load deflection", typeset="R_L")
    ] = None
    long_term_ratio: Annotated[
        float | None, Typed("number", "Span over the allowed long-term deflection", typeset="R_lt")
    ] = None

    @model_validator(mode="after")
    def _keys_agree(self) -> "OneWayMember":
        if not any(self.bars_by_face().values()):
            raise InputError(Problem("it is missing. Give `bars` at the bottom, `top_bars`, or both.", "bars"))
        if self.loading and self.loads is not None:
            raise InputError(Problem("it serves `forces` only: `loads` show their own distribution.", "loading"))
        return self

    @abstractmethod
    def bars_by_face(self) -> dict[int, Any]:
        """The bars of the bottom (1) and the top (-1), where there are any."""

    @abstractmethod
    def enter_section(self, sheet: Worksheet, scope: Scope) -> tuple[Scope, str]:
        """What both faces share, and the formula of the area that has weight."""

    @abstractmethod
    def enter_face(self, sheet: Worksheet, scope: Scope, sign: int, case: str) -> Scope:
        """The section with one face in tension."""

    def enter_stirrups(self, sheet: Worksheet, scope: Scope) -> Scope:
        """What shear reads in place of the bars' values."""
        return {}

    def finish(self, sheet: Worksheet, scope: Scope, faces: dict[int, Face]) -> None:
        """The checks, notes and drawing of the member's own kind."""

    def work(self, sheet: Worksheet) -> Scope:
        scope = sheet.enter_fields(self) | sheet.enter_material(self.concrete, "concrete")
        scope |= sheet.enter("rules", _RULES, self._rules(), "fixed")
        scope, area = self.enter_section(sheet, scope)
        faces = {sign: self._face(sheet, scope, sign) for sign, bars in self.bars_by_face().items() if bars}
        stirrups = self.enter_stirrups(sheet, scope)
        _refuse_clash(sheet, faces, self.h)
        shallowest = min(faces.values(), key=lambda face: sheet.value(face.scope["d"]))
        demands = self.demands(sheet, scope | {"d": shallowest.scope["d"]}, area, self.repeated_live)
        check_flexure(sheet, demands, faces)
        shear = check_shear(sheet, demands, faces, stirrups)
        demands.leave_unchecked("P", "M_y", "T")
        working = [face for face in faces.values() if face.stressed]
        check_service(sheet, demands, working)
        deflection = check_deflection(sheet, demands, faces)
        for face in working:
            check_anchorage(sheet, demands, face)
        for face in faces.values():
            sheet.check("cover", face.scope, face.label)
        self._leave_deep_beam_unchecked(sheet)
        if self._rules() == "ACI" and "cover" not in sheet.edition.checks:
            sheet.not_covered.append("Least cover to the bars of a beam or slab")
        self.finish(sheet, scope, faces)
        if isinstance(demands, ForceDemands):
            advise_on_forces(sheet, demands)
        if isinstance(demands, SpanDemands):
            sheet.exhibits += span_figures(sheet, demands, faces, stirrups)
        sheet.exhibits += [partial(strain_state, sheet, face) for face in working]
        main = working[0] if working else shallowest
        return main.scope | main.demand | shear | deflection | ({"s": stirrups["s"]} if stirrups else {})

    def _rules(self) -> str:
        return "CSA-S6" if self.code.id.startswith("csa-s6") else "CSA" if self.code.id.startswith("csa") else "ACI"

    def _face(self, sheet: Worksheet, scope: Scope, sign: int) -> Face:
        name = FACE_NAMES[sign]
        label = f"{name} bars" if self.bars_by_face()[-1] else ""
        scope = scope | fixed_flag(sheet, "top_face", sign < 0)
        if sign > 0:
            scope |= fixed_flag(sheet, "top_bar", False)
        scope = self.enter_face(sheet, scope, sign, label)
        scope.pop("f_fb_star", None)  # the main bars' bend must never stand in for that of the stirrups
        return Face(sign, "bars" if sign > 0 else "top_bars", label, scope)

    def _leave_deep_beam_unchecked(self, sheet: Worksheet) -> None:
        ratio = _DEEP_BEAM[self._rules()] // (2 if self.support == "cantilever" else 1)
        if any(span <= ratio * self.h for span in self.spans or filter(None, [self.span])):
            reason = (
                f"A span is no more than {ratio} × h. Deep members need a strut-and-tie model, which is not covered. "
                "If you have made one, `omit` this limit and say so."
            )
            sheet.not_checked("Deep member", reason)


def _refuse_clash(sheet: Worksheet, faces: dict[int, Face], h: float) -> None:
    values = [
        sheet.numbers({key: face.scope[key] for key in ("d", "d_i", "d_b") if key in face.scope})
        for face in faces.values()
    ]
    reaches = [h - min(each.get("d_i", [each["d"]])) + each["d_b"] / 2 for each in values]
    if len(reaches) > 1 and sum(reaches) > h:
        raise InputError(Problem("they overlap the bottom bars. Check h, the cover and the layers.", "top_bars"))
