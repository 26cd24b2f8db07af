# A two-span slab with carbon strips under each span and over the middle support.
format: 1
project: {name: Plant room slab, number: 26-035, revision: A, date: 2026-12-21}
units: SI

materials:
  C30: {kind: concrete, fc: 30 MPa}
  Gr420: {kind: steel-bar, f_y: 420 MPa}
  Plate: {kind: frp-sheet, fiber: carbon, t_f: 1.2 mm, f_fu_star: 2800 MPa, eps_fu_star: 0.017, E_f: 165 GPa}

members:
  - id: S1
    kind: strengthened-beam
    code: ACI 440.2R-17
    concrete: C30
    exposure: interior
    slab: yes
    b: 1000 mm
    h: 200 mm
    d: 170 mm
    bars: {material: Gr420, size: 12 mm, spacing: 250 mm}
    d_top: 30 mm
    top_bars: {material: Gr420, size: 12 mm, spacing: 150 mm}
    soffit: {material: Plate, plies: 1, width: 50 mm, spacing: 500 mm}
    top: {material: Plate, plies: 1, width: 80 mm, spacing: 500 mm}
    spans: [4.8 m, 4.8 m]
    support: continuous
    self_weight: yes
    loads: {dead: 0.5 kPa, live: 7 kPa}
