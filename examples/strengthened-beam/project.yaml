# Beams for a heavier floor: a T-beam in flexure and shear, near-surface bars, and a prestressed beam.
format: 1
project: {name: Archive floor, number: 26-034, revision: A, date: 2026-12-21}
units: SI

materials:
  C30: {kind: concrete, fc: 30 MPa}
  C40: {kind: concrete, fc: 40 MPa}
  Gr420: {kind: steel-bar, f_y: 420 MPa}
  Strand: {kind: strand, f_pu: 1860 MPa}
  Fabric: {kind: frp-sheet, fiber: carbon, t_f: 0.33 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.0167, E_f: 227 GPa, T_g: 71 degC}
  Rod: {kind: frp-bar, fiber: carbon, f_fu_star: 1725 MPa, eps_fu_star: 0.013, E_f: 132.7 GPa}

members:
  - id: B1
    kind: strengthened-beam
    code: ACI 440.2R-17
    concrete: C30
    exposure: interior
    b: 350 mm
    h: 650 mm
    flange: {width: 2400 mm, thickness: 120 mm}
    d: 585 mm
    bars: {material: Gr420, count: 4, size: 25 mm}
    stirrups: {material: Gr420, size: 8 mm, spacing: 280 mm}
    soffit: {material: Fabric, plies: 2, width: 300 mm}
    wrap: {material: Fabric, scheme: u-wrap, plies: 1, width: 150 mm, spacing: 250 mm, extent: 1.6 m}
    span: 7.5 m
    support: simple
    support_width: 200 mm
    self_weight: yes
    loads: {dead: 10 kN/m, live: 26 kN/m}
    fire: {rating: 2 h, k_steel: 0.85, k_concrete: 1}
    pull_off: 2.1 MPa
    corner_radius: 20 mm
    service_temperature: 40 degC

  - id: B2
    kind: strengthened-beam
    code: ACI 440.2R-17
    concrete: C40
    exposure: interior
    b: 300 mm
    h: 600 mm
    d: 540 mm
    cover: 38 mm
    bars: {material: Gr420, count: 3, size: 28 mm}
    stirrups: {material: Gr420, size: 10 mm, spacing: 200 mm}
    soffit: {material: Rod, count: 4, size: "#2"}
    span: 7.2 m
    support: simple
    self_weight: yes
    loads: {dead: 10 kN/m, live: 25 kN/m}

  - id: B3
    kind: strengthened-beam
    code: ACI 440.2R-17
    concrete: C40
    exposure: interior
    b: 600 mm
    h: 640 mm
    flange: {width: 2200 mm, thickness: 100 mm}
    strand: {material: Strand, area: 495 mm^2, depth: 570 mm, f_pe: 1140 MPa}
    stirrups: {material: Gr420, size: 12 mm, spacing: 250 mm}
    soffit: {material: Fabric, plies: 1, width: 600 mm}
    span: 8.8 m
    support: simple
    self_weight: no
    loads: {dead: 20 kN/m, live: 19 kN/m}
