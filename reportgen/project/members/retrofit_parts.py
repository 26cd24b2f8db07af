"""The parts of a strengthened beam, as a project gives them."""

from typing import Annotated

from pydantic import Field, model_validator

from reportgen.errors import InputError, Problem
from reportgen.project.bars import Bars
from reportgen.project.fields import Model, Parsed, Typed
from reportgen.project.materials import FrpBar, FrpSheet, SteelBar, Strand, named
from reportgen.units.bars import BarCallout, parse_bars

Plies = Annotated[float, Typed("count", "Number of plies", typeset="n")]
_PLATE = (1.0, 120_000.0)  # thickness and modulus


def is_precured(material: FrpSheet) -> bool:
    """A ply as thick and as stiff as a plate cannot be bent round a corner."""
    return material.t_f >= _PLATE[0] and material.E_f >= _PLATE[1]


class SteelBars(Bars):
    material: Annotated[SteelBar, named("steel-bar")]
    count: Annotated[float | None, Typed("count", "Number of bars", name="n_b")] = None
    spacing: Annotated[float | None, Typed("length", "Bar spacing", name="s_b")] = None

    @model_validator(mode="after")
    def _count_or_spacing(self) -> "SteelBars":
        if (self.count is None) == (self.spacing is None):
            raise InputError("give either the `count` of the bars or their `spacing`.")
        return self


class SteelStirrups(Bars):
    what = "Stirrup"

    material: Annotated[SteelBar, named("steel-bar")]
    spacing: Annotated[float, Typed("length", "Stirrup spacing", name="s")]
    legs: Annotated[float, Typed("count", "Legs of one stirrup")] = 2.0


class Tendon(Model):
    """Bonded strand near the soffit."""

    material: Annotated[Strand, named("strand")]
    area: Annotated[float, Typed("area", "Area of all the strand", name="A_ps")]
    depth: Annotated[float, Typed("length", "Depth of the strand", name="d_p")]
    f_pe: Annotated[float, Typed("stress", "Effective prestress after losses")]
    f_py: Annotated[float | None, Typed("stress", "Yield strength of the strand")] = None


class Anchor(Model):
    """U-wraps that clamp each end of a laminate."""

    material: Annotated[FrpSheet, named("frp-sheet")]
    plies: Plies = 1.0
    width: Annotated[float | None, Typed("length", "Width of U-wrap at each end", name="w_f")] = None
    depth: Annotated[float | None, Typed("length", "Top of the U-wrap to the tension steel", name="d_fv")] = None


class FaceFrp(Model):
    """FRP along the member: sheets or plates bonded to a face, or bars set in grooves."""

    material: Annotated[FrpSheet | FrpBar, named("frp-sheet", "frp-bar")]
    plies: Annotated[float | None, Typed("count", "Number of plies", typeset="n")] = None
    size: Annotated[BarCallout | None, Parsed(lambda text, _: parse_bars(text), 'Bar size: "#3" or 10 mm')] = None
    area: Annotated[float | None, Typed("area", "Maker's area of one FRP bar", name="A_bf")] = None
    thickness: Annotated[float | None, Typed("length", "Thickness of a rectangular bar", name="a_b")] = None
    width: Annotated[float | None, Typed("length", "Width of one strip or bar", name="w_strip", typeset="w")] = None
    count: Annotated[float | None, Typed("count", "Number side by side", name="n_f")] = None
    spacing: Annotated[float | None, Typed("length", "Spacing of the FRP", name="s_f")] = None
    depth: Annotated[float | None, Typed("length", "Depth of the FRP's centroid", name="d_f")] = None
    length: Annotated[float | None, Typed("span", "Length of the FRP, or of its shortest ply", name="L_f")] = None
    start: Annotated[
        float | None, Typed("span", "Start of the FRP, from the left end", name="x_start", range="non-negative")
    ] = Field(None, alias="from")
    past_support: Annotated[float | None, Typed("length", "Length of FRP past a fixed end", name="l_past")] = None
    end_shear: Annotated[
        float | None, Typed("force", "Factored shear where the FRP ends", name="V_end", range="non-negative")
    ] = None
    anchor: Anchor | None = None

    @property
    def near_surface(self) -> bool:
        return isinstance(self.material, FrpBar)

    @model_validator(mode="after")
    def _suits_its_material(self) -> "FaceFrp":
        if self.material is None:  # its own faults are reported with it
            return self
        if not self.near_surface:
            needed, barred, what = ["plies", "width"], ["size", "area", "thickness"], "a sheet or plate"
        elif self.size is not None:
            needed, barred, what = [], ["plies", "width", "thickness", "anchor", "end_shear"], "a round bar"
        else:
            needed, barred, what = (
                ["thickness", "width"],
                ["plies", "area", "anchor", "end_shear"],
                "a bar with no `size`",
            )
        problems = [Problem(f"it is missing; {what} needs it.", key) for key in needed if getattr(self, key) is None]
        problems += [Problem(f"{what} does not take it.", key) for key in barred if getattr(self, key) is not None]
        if self.size is not None and (self.size.count or self.size.spacing):
            problems.append(Problem("give the size alone, and `count` or `spacing` beside it.", "size"))
        if self.size is not None and self.area is not None and not 0.5 <= self.area / self.size.size.area <= 1.5:
            problems.append(Problem("it is far from that of one such bar. Give the area of a single bar.", "area"))
        if self.count and self.spacing:
            problems.append(Problem("give either `count` or `spacing`.", "spacing"))
        if self.near_surface and not (self.count or self.spacing):
            problems.append(Problem("give the `count` of the bars or their `spacing`.", "count"))
        if not self.near_surface and self.spacing and self.width and self.width > self.spacing:
            problems.append(Problem("the strips would overlap. Make it at least their `width`.", "spacing"))
        if self.start is not None and self.length is None:
            problems.append(Problem("it needs `length` too.", "from"))
        if problems:
            raise InputError(*problems)
        return self


class ShearWrap(Model):
    """Strips, or a continuous sheet if it has neither `width` nor `spacing`."""

    material: Annotated[FrpSheet, named("frp-sheet")]
    scheme: Annotated[str, Typed("text", "Wrapping scheme", choices=("full-wrap", "u-wrap", "two-sides"))]
    plies: Plies
    width: Annotated[float | None, Typed("length", "Width of one strip", name="w_f")] = None
    spacing: Annotated[float | None, Typed("length", "Spacing of the strips", name="s_f")] = None
    angle: Annotated[float | None, Typed("angle", "Angle of the fibres to the axis", name="alpha")] = None
    depth: Annotated[float | None, Typed("length", "Top of the wrap to the tension steel", name="d_fv")] = None
    extent: Annotated[float | None, Typed("span", "Length wrapped from each support", name="L_w")] = None

    @model_validator(mode="after")
    def _strips_or_sheet(self) -> "ShearWrap":
        if (self.width is None) != (self.spacing is None):
            raise InputError("strips need both `width` and `spacing`. For a continuous sheet, give neither.")
        return self


class Fire(Model):
    rating: Annotated[float, Typed("duration", "Fire rating", name="t_fire")]
    k_steel: Annotated[
        float | None, Typed("number", "Share of strength that the steel keeps", range="factor", typeset="k_s,theta")
    ] = None
    k_concrete: Annotated[
        float | None, Typed("number", "Share of strength that the concrete keeps", range="factor", typeset="k_c,theta")
    ] = None
