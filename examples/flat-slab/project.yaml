# Punching at three columns of a flat slab, to CSA S806-12.
format: 1
project: {name: Flat slab over a loading bay, number: 26-033, revision: A, date: 2026-12-21}
units: SI
code: CSA S806-12

materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}

members:
  - id: P1
    kind: frp-punching
    concrete: C35
    position: interior
    D: 650 mm
    h: 280 mm
    cover: 40 mm
    bars: {material: G60, size: "#6", spacing: 125 mm}
    forces: {dead: {V: 260 kN}, live: {V: 110 kN, M: 15 kN-m}}

  - id: P2
    kind: frp-punching
    concrete: C35
    position: edge
    c_1: 500 mm
    c_2: 600 mm
    h: 280 mm
    cover: 40 mm
    bars: {material: G60, size: "#6", spacing: 125 mm, cross_spacing: 150 mm}
    forces: {dead: {V: 120 kN, M: 20 kN-m}, live: {V: 50 kN, M: 10 kN-m}}
    hogging: yes

  - id: P3
    kind: frp-punching
    note: The slab bears on a pad at this column, so no moment is transferred.
    concrete: C35
    position: corner
    c_1: 400 mm
    c_2: 400 mm
    h: 280 mm
    cover: 40 mm
    bars: {material: G60, size: "#6", spacing: 150 mm}
    forces: {factored: {V: 130 kN, M: 0}}
