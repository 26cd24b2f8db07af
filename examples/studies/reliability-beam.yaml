# The project that reliability.yaml samples: a beam sized for strength alone.
format: 1
project: {name: Reliability example}
units: SI
materials:
  C30: {kind: concrete, fc: 30 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - id: B1
    kind: frp-beam
    code: ACI 440.1R-15
    concrete: C30
    exposure: interior
    b: 300 mm
    h: 500 mm
    cover: 40 mm
    bars: {material: G60, count: 3, size: "#8"}
    stirrups: {material: G60, size: "#4", legs: 2, spacing: 100 mm}
    span: 6 m
    support: simple
    self_weight: no
    loads: {dead: 14 kN/m, live: 15 kN/m}
    omit:
      Bar spacing for crack control: The example is about strength.
      Cover for crack control: The example is about strength.
      Live load deflection: The example is about strength.
      Long-term deflection: The example is about strength.
