# Columns with glass bars: tied and rectangular to ACI, spiral and circular to CSA.
format: 1
project: {name: Seafront canopy columns, number: EX-FC, revision: A}
units: SI

materials:
  C35: {kind: concrete, fc: 35 MPa}
  GFRP: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
  Bent GFRP: {kind: frp-bar, fiber: glass, f_fu_star: 900 MPa, f_fb_star: 500 MPa, E_f: 50 GPa}

members:
  - id: C1
    kind: frp-column
    code: ACI CODE-440.11-22
    concrete: C35
    b: 450 mm
    h: 550 mm
    cover: 40 mm
    bars: {material: GFRP, count: 10, per_face: 3, size: "#7"}
    ties: {material: Bent GFRP, size: "#4", spacing: 200 mm}
    length: 3.4 m
    end_moment_ratio: 0
    forces:
      dead: {P: 1200 kN, M: 70 kN*m, V: 20 kN}
      live: {P: 650 kN, M: 55 kN*m, V: 16 kN}
      wind: {P: -250 kN, M: 90 kN*m, V: 27 kN}

  - id: C2
    kind: frp-column
    code: CSA S806-12
    concrete: C35
    D: 600 mm
    cover: 40 mm
    bars: {material: GFRP, count: 10, size: "#7"}
    spiral: {material: Bent GFRP, size: "#5", spacing: 50 mm}
    length: 3.4 m
    end_moment_ratio: 0
    forces:
      dead: {P: 1300 kN, M: 80 kN*m}
      live: {P: 700 kN, M: 60 kN*m}
