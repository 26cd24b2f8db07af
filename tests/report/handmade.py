"""Results put together without a project file, to reach what no example does."""

import math
from dataclasses import replace

import reportgen
from reportgen.engine import figures as f
from reportgen.project.results import Cell, Entry, MemberResult, ProjectResult, Run, Table, TitleBlock
from reportgen.units.kinds import KINDS

SECTION = {"b": "400 mm", "d": "635 mm", "A_f": "2550 mm2", "fc": "35 MPa", "E_f": "60 GPa", "f_fu": "700 MPa"}
ALONG, MOMENT = f.Axis("Distance", KINDS["span"]), f.Axis("Moment M_u", KINDS["moment"], reversed=True)
STATIONS = tuple(250.0 * index for index in range(25))
TEE = ((0, 0), (300, 0), (300, 480), (750, 480), (750, 600), (-450, 600), (-450, 480), (0, 480))

DRAWING = f.Drawing(
    "Section",
    (
        f.Shape(TEE, "concrete"),
        f.Shape(((46, 46), (254, 46), (254, 554), (46, 554)), "stirrup", thickness=12, corner_radius=30),
        *(f.Circle((x, 65), 25, "frp-bar") for x in (70, 150, 230)),
        f.Shape(((0, -3), (300, -3)), "frp-sheet", closed=False, thickness=2),
        f.Dimension((0, 0), (300, 0), "below", "b_w"),
        f.Dimension((0, 0), (40, 0), "below"),
        f.Dimension((-450, 600), (750, 600), "above", "b"),
        f.Dimension((0, 0), (-450, 600), "left", "h"),
        f.Dimension((70, 65), (-450, 600), "left", "d"),
        f.Callout((230, 65), "3 #8 G_60"),
        f.Callout((254, 70), "#4 stirrups at 150 mm"),
        f.Callout((280, -3), "2 plies, 300 mm wide"),
    ),
)
PLOT = f.Plot(
    "Moment along the span",
    ALONG,
    MOMENT,
    (
        f.Series("M_u", STATIONS, tuple(21 * x * (6000 - x) for x in STATIONS), "demand"),
        f.Series("φM_n", (0, 6000), (6e8, 6e8), "capacity"),
        f.Series("Before strengthening", (0, 6000), (3e8, 3e8), "before"),
        f.Series("Cases", (3000, 3020, 3040), (4e8, 4e8, 4.1e8), "point", ("1.4D", "1.2D + 1.6L", "0.9D")),
        f.Series("Failed", (5000, math.nan), (6.5e8, 0), "failed", ("Crane",)),
    ),
)
BARS = f.Bars("Strength", MOMENT, (("Existing", 3e8), ("Strengthened φM_n", 4.4e8), ("Required", 4e8)))
STRAIN = f.StrainState(
    "Strain and stress at failure",
    700,
    170,
    0.003,
    ((0, 29.75), (136, 29.75)),
    1.6e6,
    (f.Layer("Steel", 635, 0.0082, 1.2e6), f.Layer("FRP sheet", 700, 0.0091, 4e5)),
)
TABLE = Table("Combinations", ("Name", "M_u"), (("1.4D", Cell(1.3e8, KINDS["moment"])),), frozenset({0}))
EXHIBITS = (DRAWING, PLOT, BARS, STRAIN, TABLE, replace(DRAWING, title="Elevation", wide=True))


def flexure(**inputs):
    return reportgen.calculate("aci-440.1r-15/flexure", SECTION | inputs)


def run_of(result):
    return Run(result, {}, result.limits, "1.2D + 1.6L, midspan")


def member(name="B1", moment="190 kN*m", exhibits=(), **fields):
    """With no moment, its strength is not checked."""
    result = flexure(M_u=moment) if moment else flexure()
    symbols = result.definition.symbols
    entries = {key: Entry(key, symbols[key], result.numbers[key]) for key in (*SECTION, *["M_u"] * bool(moment))}
    makers = tuple((lambda each=each: each) for each in exhibits)
    made = MemberResult(name, "frp-beam", "Beam 400 × 700 mm", "ACI 440.1R-15", entries, (run_of(result),))
    return replace(made, exhibit_makers=makers, **fields)


def project(*members, **title):
    block = TitleBlock(**{"name": "Harbour deck", "number": "26-014", "revision": "A", "date": "2026-12-21"} | title)
    return ProjectResult(block, "SI", members or (member(),))
