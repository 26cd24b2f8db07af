# Two beams of a parking garage: a simple span under the NBCC combinations, and a roof beam over two spans with snow.
format: 1
project: {name: Transit garage, number: 26-058, revision: A, date: 2026-12-21, paper: Letter}
units: SI
code: CSA S806-12
assumptions:
  - Loads are specified loads, and include their importance factors.

materials:
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3, aggregate: 20 mm}
  # Without `surface`, development takes the factor of the poorest bond, 1.8.
  GFRP: {kind: frp-bar, fiber: glass, f_fu_star: 1100 MPa, E_f: 60 GPa, surface: sand-coated}
  GFRP bent: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, f_fb_star: 450 MPa, E_f: 50 GPa}

members:
  - id: B1
    kind: frp-beam
    note: A floor beam.
    concrete: C35
    exposure: exterior
    b: 400 mm
    h: 750 mm
    cover: 40 mm
    bars:
      - {material: GFRP, count: 5, size: "#8", extension: 150 mm}
      - {material: GFRP, count: 3, size: "#8"}
    stirrups: {material: GFRP bent, size: "#4", legs: 2, spacing: 130 mm}
    span: 7 m
    support: simple
    self_weight: yes
    loads: {dead: 18 kN/m, live: 12 kN/m}

  - id: B2
    kind: frp-beam
    note: A roof beam, with drifted snow against the wall at its left end.
    concrete: C35
    exposure: exterior
    b: 400 mm
    h: 700 mm
    cover: 40 mm
    bars: {material: GFRP, count: 5, size: "#7", extension: 150 mm}
    top_bars: {material: GFRP, count: 5, size: "#8"}
    stirrups: {material: GFRP bent, size: "#4", legs: 2, spacing: 130 mm}
    spans: [6.5 m, 5 m]
    support: continuous
    self_weight: yes
    loads:
      dead: 16 kN/m
      snow: [9 kN/m, {w: 6 kN/m, from: 0 m, to: 3 m}]
      wind: -5 kN/m
