"""The exhibits of a column's jacket: what it gains, its concrete's curve, and the installer's schedule."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.engine.figures import Axis, Bars, Plot, Series
from reportgen.engine.result import Result
from reportgen.project.members.column_drawings import length_text
from reportgen.project.results import Cell, Table
from reportgen.project.worksheet import Worksheet
from reportgen.units.kinds import KINDS, Kind
from reportgen.units.registry import System, unit

if TYPE_CHECKING:
    from reportgen.project.members.wrapped_column import WrappedColumn

_SHEET_AREA = Kind("sheet_area", unit("m^2"), unit("ft^2"))
_USUAL_OVERLAP = {"SI": 150.0, "US": 152.4}
_UNIT_HEIGHT = {"SI": 1000.0, "US": 304.8}
_UNCONFINED_STRAIN = 0.003


def axial_strengths(result: Result) -> Bars | None:
    numbers: Mapping[str, Any] = result.numbers
    names = ("P_r_0", "P_r", "P_f") if "P_r" in numbers else ("phi_P_n_0", "phi_P_n", "P_u")
    if not numbers.get("plies") or any(name not in numbers for name in names) or numbers[names[-1]] <= 0:
        return None
    bars = zip(("Existing", "Strengthened", "Required"), (numbers[name] for name in names), strict=True)
    return Bars("Axial strength", Axis("Axial force", KINDS["force"]), tuple(bars), "With no moment acting.")


def confined_curve(sheet: Worksheet, result: Result) -> Plot | None:
    numbers: Mapping[str, Any] = result.numbers
    if "eps_ccu" not in numbers or "E_2" not in numbers:
        return None
    definition = sheet.definition("members/column-curve")
    moduli = (run.result.numbers["E_c"] for run in sheet.runs if "E_c" in run.result.overrides)
    given = {"fc": numbers["fc"], "E_c": next(moduli, None)}

    def curve(label: str, role: Any, slope: float, end: float) -> Series:
        strains = np.linspace(0, end, 80)
        stresses = run_batch(definition, given | {"E_2": slope, "eps_c": strains}).values["f_c"]
        return Series(label, tuple(strains.tolist()), tuple(stresses.tolist()), role)

    series = (
        curve("Unconfined", "before", 0.0, _UNCONFINED_STRAIN),
        curve("Confined", "curve", numbers["E_2"], numbers["eps_ccu"]),
    )
    axes = Axis("Axial strain", KINDS["strain"]), Axis("Axial stress", KINDS["concrete_stress"])
    return Plot("Stress and strain of the concrete", *axes, series, "Under axial load alone.")


def jacket_schedule(column: "WrappedColumn", numbers: Mapping[str, Any], units: System) -> Table:
    """Each ply is cut as a piece of its own, with its own lap."""
    wrap = column.wrap
    assert wrap is not None
    if column.D is not None:
        girth = math.pi * column.D
    else:
        girth = 2 * (numbers["b"] + numbers["h"]) - (8 - 2 * math.pi) * (column.corner_radius or 0.0)
    overlap, height = wrap.overlap or _USUAL_OVERLAP[units], column.length or _UNIT_HEIGHT[units]
    # The outermost ply goes round all the others.
    length = girth + 2 * math.pi * wrap.plies * wrap.material.t_f + overlap
    roll = wrap.width if wrap.width and column.length else height
    whole = math.floor(height / roll + 1e-9)
    bands = [(whole, roll), (1, height - whole * roll)]
    rows = tuple(
        (
            wrap.material.name,
            Cell(wrap.plies, KINDS["count"]),
            Cell(width, KINDS["length"]),
            Cell(length, KINDS["length"]),
            Cell(count * wrap.plies, KINDS["count"]),
            Cell(count * wrap.plies * width * length, _SHEET_AREA),
        )
        for count, width in bands
        if count and width > 1e-6 * height
    )
    caption = f"Each length includes a lap of {length_text(overlap, units)}"
    caption += "." if wrap.overlap else ", to be confirmed with the maker."
    caption += " Stagger the laps. No waste is included."
    if column.length is None:
        caption += f" Quantities are for each {'metre' if units == 'SI' else 'foot'} of height."
    return Table(
        "Schedule of the wrap", ("Material", "Plies", "Width", "Length", "Pieces", "Area"), rows, caption=caption
    )
