"""A one-way slab reinforced with FRP bars, worked as a strip one metre or one foot wide."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Annotated, Any, ClassVar, TypeAlias

import numpy as np
from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from reportgen.engine.definition import Symbol
from reportgen.engine.figures import Callout, Circle, Dimension, Drawing, Shape
from reportgen.errors import InputError, Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.bars import Bars
from reportgen.project.demands import COMPONENTS
from reportgen.project.fields import InBaseUnits, Typed
from reportgen.project.forces import listed
from reportgen.project.loads import Load, Loads
from reportgen.project.materials import FrpBar, named
from reportgen.project.members.one_way import MainBars, OneWayMember
from reportgen.project.members.one_way_face import Face, fixed_flag
from reportgen.project.members.slab_results import per_width, results_table
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_quantity

_STRIP = {"SI": 1000.0, "US": 304.8}
_STRIP_NAME = {"SI": "metre", "US": "foot"}
_WIDTH = Symbol("b", "Width of the strip", KINDS["length"], range="positive")
_PER_WIDTH = {
    "M": "moment_per_width",
    "M_y": "moment_per_width",
    "T": "moment_per_width",
    "V": "line_load",
    "P": "line_load",
}
_INCH_POUND = re.compile(r"kip|lb|pound|ft|in\b|k\s*$", re.IGNORECASE)
_CROSS_AREA = Formulated("A_ts", "A_b * b / s_ts", "Area of shrinkage and temperature bars in the width b", "area")


class SlabBars(MainBars):
    spacing: Annotated[float, Typed("length", "Centre spacing of the bars", name="s_bar")]


class CrossBars(Bars):
    what: ClassVar[str] = "Shrinkage bar"

    material: Annotated[FrpBar, named("frp-bar")]
    spacing: Annotated[float, Typed("length", "Spacing of the shrinkage bars", name="s_ts")]

    @model_validator(mode="after")
    def _bars_are_apart(self) -> "CrossBars":
        if self.spacing < self.size.size.diameter:
            raise InputError(Problem("the bars overlap. Give their spacing from centre to centre.", "spacing"))
        return self


class AreaLoad(Load):
    w: Annotated[float | None, Typed("pressure", "Load per area", range="any")] = None
    P: Annotated[float | None, Typed("line_load", "Line load across the span", range="any")] = None


_AreaLoads: TypeAlias = Annotated[
    tuple[AreaLoad, ...], BeforeValidator(listed, json_schema_input_type=str | AreaLoad | list[str | AreaLoad])
]


class AreaLoads(Loads):
    dead: _AreaLoads = ()
    wearing_surface: _AreaLoads = ()
    live: _AreaLoads = ()
    roof_live: _AreaLoads = ()
    snow: _AreaLoads = ()
    rain: _AreaLoads = ()
    wind: _AreaLoads = ()
    imposed_strain: _AreaLoads = ()


class FrpSlab(OneWayMember):
    per_width: ClassVar[bool] = True

    top_cover: Annotated[float | None, Typed("length", "Clear cover at the top", name="cover_top")] = None
    bars: SlabBars | None = Field(None, description="Bottom bars, along the span")
    top_bars: SlabBars | None = Field(None, description="Top bars, along the span")
    shrinkage_bars: CrossBars | None = Field(None, description="Bars across the span")
    loads: AreaLoads | None = Field(None, description="Service loads by case, per area")

    @field_validator("forces", mode="before")
    @classmethod
    def _onto_strip(cls, raw: Any, info: ValidationInfo) -> Any:
        return _on_strip(raw, "", _STRIP[(info.context or {})["units"]])

    def describe(self, sheet: Worksheet) -> str:
        thickness = format_value(self.h, KINDS["length"], sheet.units, TYPED_DIGITS)
        return f"Slab {thickness}, {self.describe_span()},{self.per(sheet)}"

    def per(self, sheet: Worksheet) -> str:
        return f" per {_STRIP_NAME[sheet.units]}"

    def work(self, sheet: Worksheet) -> Scope:
        scope = super().work(sheet)
        width, per = _STRIP[sheet.units], self.per(sheet)
        sheet.exhibits[:] = [partial(per_width, make, width, per) for make in sheet.exhibits]
        sheet.exhibits.insert(1, partial(results_table, sheet, width, per))
        return scope

    def bars_by_face(self) -> dict[int, Any]:
        return {1: self.bars, -1: self.top_bars}

    def enter_section(self, sheet: Worksheet, scope: Scope) -> tuple[Scope, str]:
        unit = _STRIP_NAME[sheet.units]
        sheet.notes.append(f"The slab is worked as a strip: every force and area is per {unit} of width.")
        strip = sheet.enter("b", _WIDTH, _STRIP[sheet.units], "table", f"one {unit}")
        return scope | strip | fixed_flag(sheet, "slab", True), "b * h"

    def enter_face(self, sheet: Worksheet, scope: Scope, sign: int, case: str) -> Scope:
        scope = scope | self.bars_by_face()[sign].enter(sheet, "bars" if sign > 0 else "top_bars")
        if sign < 0 and "cover_top" in scope:
            scope["cover"] = scope["cover_top"]
        return scope | sheet.derive("members/slab-section", scope, case)

    def finish(self, sheet: Worksheet, scope: Scope, faces: dict[int, Face]) -> None:
        if self.shrinkage_bars:
            scope = scope | self.shrinkage_bars.enter(sheet, "shrinkage_bars")
        if sheet.includes("shrinkage"):
            if self.shrinkage_bars:
                area = sheet.formulate("Bars across the span", scope, _CROSS_AREA)
                sheet.check("shrinkage", scope | area, self.per(sheet).strip())
            else:
                sheet.not_checked("Shrinkage and temperature bars", "Give `shrinkage_bars`, the bars across the span.")
        sheet.exhibits.insert(0, lambda: self._drawing(sheet, faces))

    def _drawing(self, sheet: Worksheet, faces: dict[int, Face]) -> Drawing:
        b, h = _STRIP[sheet.units], self.h
        parts: list[Any] = [Shape(((0, 0), (b, 0), (b, h), (0, h)), "concrete")]
        parts += [Dimension((0, 0), (b, 0), "below", "b"), Dimension((0, 0), (0, h), "left", "h", tier=1)]
        for face in faces.values():
            bars, section = self.bars_by_face()[face.sign], sheet.numbers(face.scope)
            y = h - section["d"] if face.sign > 0 else section["d"]
            count = max(1, round(b / bars.spacing))
            places = (b / 2 + bars.spacing * (np.arange(count) - (count - 1) / 2)).tolist()
            parts += [Circle((x, y), section["d_b"], "frp-bar") for x in places]
            spacing = format_value(bars.spacing, KINDS["length"], sheet.units, TYPED_DIGITS)
            parts.append(Callout((places[-1], y), f"{bars.label} at {spacing}, {bars.material.name}"))
            if face.sign == max(faces):
                parts.append(Dimension((0, h if face.sign > 0 else 0), (0, y), "left", "d"))
        return Drawing("Section of the strip", tuple(parts), "Bars across the span are not drawn.")


def _on_strip(raw: Any, key: str, width: float) -> Any:
    """Forces per unit width, put on the strip.

    One written as a whole force is per foot if its unit is inch-pound, else per metre, so `units` cannot change it.
    """
    if isinstance(raw, Mapping):
        return {name: _on_strip(each, name, width) for name, each in raw.items()}
    if isinstance(raw, list):
        return [_on_strip(each, key, width) for each in raw]
    if isinstance(raw, str) and key in _PER_WIDTH:
        written_for = _STRIP["US" if _INCH_POUND.search(raw) else "SI"]
        for kind, scale in ((_PER_WIDTH[key], width), (COMPONENTS[key].kind, width / written_for)):
            with suppress(InputError):  # the field reports any fault, with its line
                return InBaseUnits(parse_quantity(raw, KINDS[kind]) * scale)
    return raw
