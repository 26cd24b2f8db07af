"""A rectangular, T or L beam reinforced with FRP bars."""

from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import BeforeValidator, Field, model_validator

from reportgen.errors import InputError, Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.bars import Bars
from reportgen.project.fields import Model, Typed
from reportgen.project.forces import listed
from reportgen.project.materials import FrpBar, SteelBar, named
from reportgen.project.members.beam_drawing import beam_drawing
from reportgen.project.members.one_way import MainBars, OneWayMember
from reportgen.project.members.one_way_face import Face
from reportgen.project.results import Ref
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS

_MOST_LAYERS = 8
_MOST_BARS = 500
_ANCHORAGE = ("extension", "embedment", "hook", "lap")
_STIRRUP_NAMES = {"d_b": "d_bv", "A_b": "A_bv", "E_f": "E_fv", "f_fu_star": "f_fuv_star", "f_y": "f_yt"}
_SKIN_DEPTH = 450.0  # mm


class Layer(MainBars):
    count: Annotated[float, Typed("count", "Number of bars", name="bars")]
    gap: Annotated[float | None, Typed("length", "Clear distance to the layer before", typeset="g")] = None


class Stirrups(Bars):
    what: ClassVar[str] = "Stirrup"

    material: Annotated[FrpBar | SteelBar, named("frp-bar", "steel-bar")]
    legs: Annotated[float, Typed("count", "Number of legs")] = 2.0
    spacing: Annotated[float, Typed("length", "Stirrup spacing", name="s")]
    bend_radius: Annotated[float | None, Typed("length", "Inside radius of the bend", name="r_b")] = None


class Flange(Model):
    """At the top. `width` is all that the beam carries; the effective part of it is derived."""

    shape: Annotated[str, Typed("text", "Shape of the section", choices=("T", "L"))] = "T"
    width: Annotated[float, Typed("length", "Width of the flange", name="b_slab")]
    thickness: Annotated[float, Typed("length", "Thickness of the flange", name="h_flange")]


_Layers: TypeAlias = Annotated[tuple[Layer, ...], BeforeValidator(listed, json_schema_input_type=Layer | list[Layer])]


class Web(Model):
    b: Annotated[float, Typed("length", "Width of the web")]


class FrpBeam(OneWayMember, Web):
    flange: Flange | None = None
    bars: _Layers = Field((), description="Bottom bars: one layer, or a list from the outermost in")
    top_bars: _Layers = Field((), description="Top bars, for hogging: one layer, or a list from the outermost in")
    stirrups: Stirrups | None = Field(None, description="Without this key the beam has none")

    @model_validator(mode="after")
    def _layers_agree(self) -> "FrpBeam":
        problems = []
        for key, layers in (("bars", self.bars), ("top_bars", self.top_bars)):
            if len(layers) > _MOST_LAYERS or sum(each.count for each in layers) > _MOST_BARS:
                problems.append(Problem(f"a face takes at most {_MOST_LAYERS} layers and {_MOST_BARS} bars.", key))
            if layers and layers[0].gap is not None:
                problems.append(Problem("the outermost layer has no layer before it. Remove its `gap`.", key))
            for at, layer in enumerate(layers[1:], 2):
                if layer.material != layers[0].material:
                    problems.append(Problem(f"layer {at} is of another material. Use one for each face.", key))
                if layer.size.size.diameter > layers[0].size.size.diameter:
                    problems.append(Problem(f"layer {at} has larger bars than the outermost. Put those first.", key))
                if any(getattr(layer, each) is not None for each in _ANCHORAGE):
                    problems.append(Problem("give anchorage lengths on the first layer. They hold for all.", key))
        if self.stirrups and self.stirrups.spacing < self.stirrups.size.size.diameter:
            problems.append(Problem("the stirrups overlap. Give it from centre to centre.", "stirrups.spacing"))
        if self.stirrups and self.stirrups.legs * self.stirrups.size.size.diameter + 2 * self.cover > self.b:
            problems.append(Problem("they do not fit across the width, inside the cover.", "stirrups.legs"))
        if problems:
            raise InputError(*problems)
        return self

    def describe(self, sheet: Worksheet) -> str:
        b, h = (format_value(each, KINDS["length"], sheet.units, TYPED_DIGITS) for each in (self.b, self.h))
        shape = f"{self.flange.shape}-beam" if self.flange else "Beam"
        return f"{shape} {b.split()[0]} × {h}, {self.describe_span()}"

    def bars_by_face(self) -> dict[int, Any]:
        return {1: self.bars, -1: self.top_bars}

    def enter_section(self, sheet: Worksheet, scope: Scope) -> tuple[Scope, str]:
        for sign, layers in self.bars_by_face().items():  # so that the inputs list them before the stirrups
            for at, layer in enumerate(layers):
                layer.enter(sheet, self._key(sign, at))
        if self.stirrups:
            scope = scope | {"d_bv": self.stirrups.enter(sheet, "stirrups", **_STIRRUP_NAMES)["d_bv"]}
        if not self.flange:
            return scope, "b * h"
        scope = scope | sheet.enter_fields(self.flange, "flange")
        shortest = min(self.span_lengths(sheet), key=lambda each: sheet.value(each["L"]), default={})
        if shortest and self.support is None:
            raise InputError(Problem("it is missing. The effective flange depends on it.", "support"))
        scope["b_flange"] = sheet.derive("members/beam-flange", scope | shortest)["b_flange"]
        return scope, "b * h + (b_slab - b) * h_flange"

    def _key(self, sign: int, at: int) -> str:
        key = "bars" if sign > 0 else "top_bars"
        return f"{key}.{at}" if len(self.bars_by_face()[sign]) > 1 else key

    def enter_face(self, sheet: Worksheet, scope: Scope, sign: int, case: str) -> Scope:
        scope = dict(scope)
        if self.flange and sign < 0:
            scope["b_tension"], scope["h_tension"] = scope.pop("b_flange"), scope.pop("h_flange")
        layers = [scope | each.enter(sheet, self._key(sign, at)) for at, each in enumerate(self.bars_by_face()[sign])]
        if len(layers) == 1:
            return layers[0] | sheet.derive("members/beam-section", layers[0], case)
        outer = layers[0] | sheet.derive("members/beam-outer-layer", layers[0], case)
        worked = [outer | {"s_layer": outer["s_bar"]}]
        for at, layer in enumerate(layers[1:], 2):
            layer |= {"d_before": worked[-1]["d_layer"], "d_b_before": worked[-1]["d_b"], "gap_min": outer["s_clear"]}
            name = ", ".join(filter(None, (case, f"layer {at}")))
            worked.append(layer | sheet.derive("members/beam-inner-layer", layer, name))
        for name, each in (("d_j", "d_layer"), ("A_j", "A_layer"), ("s_j", "s_layer")):
            outer[name] = tuple(ref for layer in worked if isinstance(ref := layer[each], Ref))
        layered = {"d_i": outer["d_j"], "A_i": outer["A_j"]}
        return outer | layered | sheet.derive("members/beam-layers", outer, case)

    def enter_stirrups(self, sheet: Worksheet, scope: Scope) -> Scope:
        if not self.stirrups:
            return {}
        stirrups = self.stirrups.enter(sheet, "stirrups", **_STIRRUP_NAMES)
        steel = isinstance(self.stirrups.material, SteelBar)
        if steel and "A_v" not in sheet.definition("shear").inputs:
            message = f"{self.code.title} covers FRP stirrups only. Name an frp-bar material, or use a CSA code."
            raise InputError(Problem(message, "stirrups.material"))
        area = Formulated("A_v" if steel else "A_fv", "legs * A_bv", "Area of the legs of one stirrup", "area")
        return stirrups | sheet.formulate("Stirrups", stirrups, area)

    def finish(self, sheet: Worksheet, scope: Scope, faces: dict[int, Face]) -> None:
        if self.h > _SKIN_DEPTH:
            sheet.not_covered.append("Skin bars in the sides of a beam")
        if self.stirrups and self.b > self.h:
            sheet.not_covered.append("The spacing of stirrup legs across a wide beam")
        if self.flange and -1 in faces:
            sheet.not_covered.append("Spreading the top bars of a beam over a flange in tension")
        sheet.exhibits.insert(0, lambda: beam_drawing(self, sheet, scope, faces))
