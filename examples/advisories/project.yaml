# Research models beside the code check. They are printed as advisory, and change no verdict.
format: 1
project: {name: Advisories, number: 26-030, revision: A, date: 2026-12-21}
units: SI

materials:
  C40: {kind: concrete, fc: 40 MPa, unit_weight: 24 kN/m3}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
  C35: {kind: concrete, fc: 35 MPa}
  Steel: {kind: steel-bar, f_y: 414 MPa}
  Laminate: {kind: frp-sheet, fiber: carbon, t_f: 1.02 mm, f_fu_star: 621 MPa, eps_fu_star: 0.015, E_f: 37 GPa}

members:
  - id: B1
    kind: frp-beam
    code: ACI 440.1R-15
    concrete: C40
    exposure: exterior
    b: 400 mm
    h: 650 mm
    cover: 40 mm
    bars: {material: G60, count: 5, size: "#8"}
    stirrups: {material: G60, size: "#4", legs: 2, spacing: 150 mm}
    span: 6 m
    support: simple
    self_weight: yes
    loads: {dead: 15 kN/m, live: 10 kN/m}
    checks:
      - research/effective-inertia
      - research/load-deflection
      - check: research/splice-bond
        inputs:
          L_d: 1500 mm
          f_fr: flexure.f_f
          top_bar: no
          surface: ribbed

  - id: S1
    kind: strengthened-beam
    code: ACI 440.2R-17
    concrete: C35
    exposure: interior
    b: 305 mm
    h: 610 mm
    d: 546 mm
    bars: {material: Steel, count: 3, size: "#9"}
    soffit: {material: Laminate, plies: 2, width: 305 mm}
    span: 7.3 m
    support: simple
    self_weight: no
    loads: {dead: 14.6 kN/m, live: 24 kN/m}
    omit: {shear: The existing stirrups are checked separately.}
    checks:
      - check: research/corroded-splice
        inputs: {mass_loss: 2.5 %, c_over_db: 1.75}
