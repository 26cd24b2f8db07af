"""Two-way shear in a slab with FRP bars, around one column."""

import math
from functools import partial
from typing import Annotated, Any

import numpy as np
from pydantic import model_validator

from reportgen.engine.figures import Callout, Dimension, Drawing, Point, Shape
from reportgen.errors import InputError, Problem
from reportgen.project.bars import Bars
from reportgen.project.fields import Exposure, Typed
from reportgen.project.forces import LoadedMember
from reportgen.project.materials import FrpBar, named
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS


class Mat(Bars):
    """The bars over the column, in both directions."""

    material: Annotated[FrpBar, named("frp-bar")]
    spacing: Annotated[float, Typed("length", "Bar spacing", name="s_1")]
    cross_spacing: Annotated[float | None, Typed("length", "Bar spacing in the other direction", name="s_2")] = None


class FrpPunching(LoadedMember):
    exposure: Exposure = None
    position: Annotated[str, Typed("text", "Position of the column", choices=("interior", "edge", "corner"))]
    c_1: Annotated[float | None, Typed("length", "Column side, at right angles to a free edge")] = None
    c_2: Annotated[float | None, Typed("length", "Column side, along a free edge")] = None
    D: Annotated[float | None, Typed("length", "Column diameter")] = None
    h: Annotated[float, Typed("length", "Slab thickness")]
    cover: Annotated[float, Typed("length", "Clear cover")]
    bars: Mat
    hogging: Annotated[bool | None, Typed("flag", "The moment hogs at the inner face in every combination")] = None

    @model_validator(mode="after")
    def _one_shape(self) -> "FrpPunching":
        if (self.c_1 is None, self.c_2 is None) != (self.D is not None,) * 2:
            raise InputError(Problem("give both sides, `c_1` and `c_2`, or the diameter `D`.", "c_1"))
        if self.hogging is not None and self.position != "edge":
            raise InputError(Problem("it applies at an edge column only. Remove the key.", "hogging"))
        return self

    def describe(self, sheet: Worksheet) -> str:
        size = partial(format_value, kind=KINDS["length"], system=sheet.units, digits=TYPED_DIGITS)
        column = f"{size(self.D)} round" if self.D else f"{size(self.c_1 or 0.0)} × {size(self.c_2 or 0.0)}"
        return f"Slab {size(self.h)} at a {column} {self.position} column"

    def work(self, sheet: Worksheet) -> Scope:
        scope = (
            sheet.enter_fields(self) | sheet.enter_material(self.concrete, "concrete") | self.bars.enter(sheet, "bars")
        )
        scope |= sheet.derive("members/punching-section", scope)
        sheet.exhibits.append(lambda: _plan(sheet.numbers(scope)))
        demands = self.force_demands(sheet)
        trials = demands.strength
        if not trials.given("V").all():
            raise InputError(Problem("give V, the shear that the slab passes to the column, in every set.", "forces"))
        # An edge or corner column whose moment is not given may well have one.
        unknown = 0.0 if self.position == "interior" else np.nan
        arrays = trials.arrays("V", magnitudes=True) | {"M_sc": np.where(trials.given("M"), abs(trials["M"]), unknown)}
        worst: Scope = {}
        for trial, limits in sheet.governing("punching", scope, arrays).items():
            forces = trials.work(trial, "V", "M", magnitudes=True)
            moment = {"M_sc": forces["M_u"]} if "M_u" in forces else {}
            sheet.check("punching", scope | forces | moment, trials.case(trial), limits)
            worst = forces if "Punching strength" in limits else worst
        if (trials["V"] < 0).any():
            reason = "V is negative in a combination: the bars in tension are then those of the other face."
            sheet.not_checked("Reversed punching", reason)
        if trials["M"].any():
            demands.require_concurrent("Punching with a moment")
        demands.leave_unchecked("P", "M_y", "T")
        sheet.notes.append("Only punching is checked here: not the slab's flexure, one-way shear or service behaviour.")
        return scope | worst


def _outline(half_x: float, half_y: float, is_round: bool, position: str, edge: Point) -> tuple[Point, ...]:
    """Anticlockwise around the column, from one free edge to the other. The free edges are at the left and below."""
    start, stop = {"interior": (0, 360), "edge": (-90, 90), "corner": (0, 90)}[position]
    if is_round:
        angles = map(math.radians, range(start, stop + 1, 5))
        points = [(half_x * math.cos(angle), half_x * math.sin(angle)) for angle in angles]
    else:
        corners = [(half_x, -half_y), (half_x, half_y), (-half_x, half_y), (-half_x, -half_y), (half_x, -half_y)]
        points = {"interior": corners, "edge": corners[:2], "corner": corners[1:2]}[position]
    if position == "interior":
        return tuple(points)
    return ((edge[0], -half_y) if position == "edge" else (half_x, edge[1]), *points, (edge[0], half_y))


def _plan(values: dict[str, Any]) -> Drawing:
    is_round, position, d = "D" in values, values["position"], values["d"]
    x, y = (values["D"] / 2,) * 2 if is_round else (values["c_1"] / 2, values["c_2"] / 2)
    right, top = x + 1.5 * d, y + 1.5 * d
    left, bottom = -right if position == "interior" else -x, -y if position == "corner" else -top
    return Drawing(
        "Plan at the column",
        (
            Shape(((left, bottom), (right, bottom), (right, top), (left, top)), "concrete"),
            Shape(_outline(x, y, is_round, "interior", (0, 0)), "support"),
            Shape(_outline(x + d / 2, y + d / 2, is_round, position, (-x, -y)), "guide", closed=False),
            Dimension((-x, -y), (x, -y), "below", "D" if is_round else "c_1"),
            *(() if is_round else (Dimension((-x, -y), (-x, y), "left", "c_2"),)),
            Dimension((x, 0), (x + d / 2, 0), "above", "d/2"),
            Callout((x + d / 2, 0), "Critical perimeter"),
        ),
        {"edge": "The free edge is at the left.", "corner": "The free edges are at the left and below."}.get(
            position, ""
        ),
    )
