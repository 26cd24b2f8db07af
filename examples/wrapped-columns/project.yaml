# Existing columns under a heavier floor: one rectangular, one circular.
format: 1
project: {name: Archive floor columns, number: EX-WC, revision: A}
units: SI

materials:
  C30: {kind: concrete, fc: 30 MPa}
  Steel: {kind: steel-bar, f_y: 420 MPa}
  Carbon: {kind: frp-sheet, fiber: carbon, t_f: 0.33 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.0167, E_f: 230 GPa}

members:
  - id: C1
    kind: wrapped-column
    code: ACI 440.2R-17
    concrete: C30
    exposure: interior
    b: 400 mm
    h: 450 mm
    corner_radius: 30 mm
    cover: 40 mm
    bars: {material: Steel, count: 8, size: 25 mm}
    ties: {material: Steel, size: 10 mm, spacing: 300 mm}
    wrap: {material: Carbon, plies: 4, width: 600 mm}
    length: 3.0 m
    end_moment_ratio: 0
    forces:
      dead: {P: 1450 kN, M: 35 kN*m, V: 20 kN}
      live: {P: 1100 kN, M: 25 kN*m, V: 15 kN}

  - id: C2
    kind: wrapped-column
    code: ACI 440.2R-17
    concrete: C30
    exposure: interior
    D: 500 mm
    cover: 40 mm
    bars: {material: Steel, count: 8, size: 25 mm}
    ties: {material: Steel, size: 10 mm, spacing: 300 mm}
    wrap: {material: Carbon, plies: 3, width: 600 mm}
    length: 3.0 m
    end_moment_ratio: 0
    forces:
      dead: {P: 1650 kN, M: 25 kN*m, V: 60 kN}
      live: {P: 1350 kN, M: 20 kN*m, M_y: 15 kN*m, V: 70 kN}
