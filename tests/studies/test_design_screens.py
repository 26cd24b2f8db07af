"""The search against brute force with the real check, for every kind of member and family of codes."""

from itertools import product

import numpy as np
import pytest
import yaml

from reportgen.studies.design import screen
from reportgen.studies.design.costs import Costs
from reportgen.studies.design.design_file import load_design
from reportgen.studies.design.judge import Judge
from reportgen.studies.design.search import Settings, search

HEAD = """
format: 1
project: {name: Test}
units: SI
materials:
  C30: {kind: concrete, fc: 30 MPa}
  C45: {kind: concrete, fc: 45 MPa, unit_weight: 25 kN/m3}
  Steel: {kind: steel-bar, f_y: 420 MPa}
  G: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
  C: {kind: frp-bar, fiber: carbon, f_fu_star: 2000 MPa, E_f: 140 GPa, k_b: 1.0}
  CS: {kind: frp-sheet, fiber: carbon, t_f: 0.33 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.0167, E_f: 230 GPa}
  GS: {kind: frp-sheet, fiber: glass, t_f: 1 mm, f_fu_star: 575 MPa, eps_fu_star: 0.022, E_f: 26 GPa}
prices: {C30: 200 per m3, C45: 240 per m3, Steel: 2 per kg, G: 14000 per m3, C: 50000 per m3, CS: 60 per m2,
  GS: 25 per m2}
"""
BEAM = """
kind: frp-beam
exposure: interior
b: 350 mm
h: {one_of: [450 mm, 600 mm, 800 mm]}
cover: 50 mm
bars: {material: {one_of: [G, C]}, count: {one_of: [3, 5]}, size: {one_of: ["#6", "#8"]}}
stirrups: {material: G, size: "#4", spacing: {one_of: [125 mm, 300 mm]}}
span: 6 m
support: simple
self_weight: yes
loads: {dead: 15 kN/m, live: 10 kN/m}
"""
CONTINUOUS = (
    BEAM
    + """
bars: {material: G, count: {one_of: [3, 5]}, size: "#7", extension: 600 mm}
top_bars: {material: G, size: {one_of: ["3-#7", "5-#7", "4-#8"]}}
span:
spans: [6 m, 5 m]
support: continuous
loads: {dead: 12 kN/m, live: [8 kN/m, {P: 40 kN, at: 0.55 m}]}
"""
)
# The heaviest sections hold the uplift down; the lighter ones need the top bars that the beam lacks.
UPLIFT = (
    BEAM
    + """
h: {from: 400 mm, to: 1000 mm, step: 100 mm}
bars: {material: G, count: {one_of: [3, 5]}, size: "#8"}
loads: {dead: 1 kN/m, live: 10 kN/m, wind: -5.5 kN/m}
"""
)
LAYERS = (
    BEAM
    + """
bars: [{material: G, count: {one_of: [3, 4, 9]}, size: "#7"}, {material: G, count: {one_of: [2, 3]}, size: "#6"}]
flange: {width: 1200 mm, thickness: 100 mm}
"""
)
SLAB = """
kind: frp-slab
concrete: {one_of: [C30, C45]}
exposure: interior
h: {one_of: [180 mm, 240 mm, 320 mm]}
cover: 45 mm
bars: {material: G, size: {one_of: ["#4", "#6"]}, spacing: {one_of: [10 mm, 100 mm, 200 mm]}, extension: 150 mm}
shrinkage_bars: {material: G, size: "#5", spacing: 100 mm}
span: 4.5 m
support: simple
self_weight: yes
loads: {dead: 1 kPa, live: 2.4 kPa}
"""
PUNCHING = """
kind: frp-punching
exposure: interior
position: interior
c_1: 500 mm
c_2: 500 mm
h: {from: 200 mm, to: 400 mm, step: 50 mm}
cover: 40 mm
bars: {material: {one_of: [G, C]}, size: {one_of: ["#5", "#7"]}, spacing: {one_of: [40 mm, 100 mm, 200 mm]}}
forces: {dead: {V: 260 kN}, live: {V: 110 kN}}
"""
COLUMN = """
kind: frp-column
exposure: interior
length: 2 m
b: 450 mm
h: {one_of: [400 mm, 500 mm, 600 mm]}
cover: 45 mm
bars: {material: G, count: {one_of: [8, 10, 12]}, per_face: {one_of: [3, 5]}, size: "#7"}
ties: {material: G, size: "#4", spacing: {one_of: [150 mm, 250 mm]}}
forces: {dead: {P: 900 kN, M: 70 kN*m, V: 45 kN}, live: {P: 550 kN, M: 55 kN*m, V: 30 kN}}
"""
WRAPPED = """
kind: wrapped-column
exposure: interior
b: {one_of: [350 mm, 400 mm, 500 mm]}
h: 450 mm
corner_radius: 30 mm
cover: 40 mm
bars: {material: Steel, count: {one_of: [8, 12]}, size: 22 mm}
ties: {material: Steel, size: 10 mm, spacing: 190 mm}
wrap: {material: {one_of: [CS, GS]}, plies: {one_of: [0, 1, 4]}}
forces: {dead: {P: 1300 kN, M: 25 kN*m, V: 110 kN}, live: {P: 1100 kN, M: 20 kN*m, V: 110 kN}}
"""
ROUND = (
    WRAPPED
    + """
b:
h:
corner_radius:
D: {one_of: [400 mm, 470 mm, 550 mm]}
bars: {material: Steel, count: {one_of: [6, 7]}, size: 25 mm}
wrap: {material: CS, plies: {one_of: [0, 2, 4]}}
forces: {dead: {P: 1250 kN, M: 25 kN*m}, live: {P: 1150 kN, M: 25 kN*m}}
"""
)
STRENGTHENED = """
kind: strengthened-beam
exposure: interior
b: 350 mm
h: 650 mm
d: 585 mm
bars: {material: Steel, count: 4, size: 25 mm}
stirrups: {material: Steel, size: 8 mm, spacing: 280 mm}
soffit: {material: {one_of: [CS, GS]}, plies: {from: 1, to: 3}, width: {one_of: [150 mm, 300 mm]}}
wrap: {material: CS, scheme: {one_of: [u-wrap, two-sides]}, plies: 1, width: {one_of: [30 mm, 150 mm]}, spacing: 250 mm}
span: 7.5 m
support: simple
self_weight: yes
loads: {dead: 10 kN/m, live: 26 kN/m}
"""
ACI, CODE, S806, S6, GUIDE = "ACI 440.1R-15", "ACI 440.11-22", "CSA S806-12", "CSA S6:19", "ACI 440.2R-17"
CASES = {
    "beam": (BEAM, [ACI, CODE, S806, S6]),
    "continuous": (CONTINUOUS, [ACI, S806]),
    "uplift": (UPLIFT, [ACI]),
    "layers": (LAYERS, ["ACI 440.1R-06"]),
    "slab": (SLAB, [CODE, "CSA S806-02", S6]),
    "punching": (PUNCHING, [ACI, CODE, S806]),
    "column": (COLUMN, [CODE, S806]),
    "wrapped": (WRAPPED, [GUIDE]),
    "round": (ROUND, ["ACI 440.2R-08", S806]),
    "strengthened": (STRENGTHENED, [GUIDE, S806]),
}


def designed(folder, member, code):
    """A later key of `member` replaces an earlier one, and an empty key removes it."""
    keys = {"id": "M", "code": code, "concrete": "C30"} | yaml.load(member, yaml.BaseLoader)
    members = yaml.safe_dump({"members": [{key: each for key, each in keys.items() if each}]}, sort_keys=False)
    (folder / "design.yaml").write_text(HEAD + members)
    return load_design(folder / "design.yaml")


@pytest.mark.parametrize(("name", "code"), [(name, code) for name, (_, codes) in CASES.items() for code in codes])
def test_the_search_agrees_with_brute_force(tmp_path, name, code):
    design = designed(tmp_path, CASES[name][0], code)
    [space] = design.spaces
    rows = np.array(list(product(*map(range, space.shape))))
    judge = Judge(space)
    passing = np.array([judge.check(row).passed for row in rows])
    assert passing.any() and not passing.all()

    # With the screens of every candidate at once, none may reject a candidate that passes.
    rejected = judge.excess(rows) > 0
    assert rejected.any() and not (rejected & passing).any()

    outcome = search(space, design.prices, Settings())
    costs = Costs(space, design.prices).of(rows.T)
    assert outcome.proved
    assert outcome.designs[0].cost == costs[passing].min()
    for fibre, found in outcome.by_fibre.items():
        within = costs[passing & [space.fibres(row) == fibre for row in rows]]
        assert (found and found.cost) == (within.min() if within.size else None)
    if name not in ("wrapped", "round"):  # where designs with no plies are listed once
        assert [each.cost for each in outcome.designs] == sorted(costs[passing])[:6]


def test_a_screen_that_rejects_a_passing_candidate_forfeits_the_proof(tmp_path, monkeypatch):
    design = designed(tmp_path, PUNCHING, S806)
    monkeypatch.setattr(screen.Screen, "excess", lambda self, rows: 1.0 * (rows[:, 0] < 4))
    outcome = search(design.spaces[0], design.prices, Settings())
    assert not outcome.proved and "screened out" in outcome.remark
