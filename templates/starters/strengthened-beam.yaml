# An existing beam, strengthened with bonded FRP. Change the values, then run: reportgen build THIS_FILE
format: 1
project: {name: New project, number: "", revision: A}
units: SI                       # or US; every value carries its own unit

materials:
  C30: {kind: concrete, fc: 30 MPa}
  Gr420: {kind: steel-bar, f_y: 420 MPa}
  # From the maker's data sheet. Thickness, strength and modulus must all be of the dry fibre, or all of the laminate.
  Fabric: {kind: frp-sheet, fiber: carbon, t_f: 0.33 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.0167, E_f: 227 GPa}

members:
  - id: B1
    kind: strengthened-beam
    code: ACI 440.2R-17         # or ACI 440.2R-08, CSA S806-12
    concrete: C30
    exposure: interior          # interior, exterior or aggressive

    # The beam as it stands
    b: 350 mm
    h: 650 mm
    flange: {width: 2400 mm, thickness: 120 mm}     # remove it for a rectangle
    d: 585 mm                   # top face to the centre of the bottom bars
    bars: {material: Gr420, count: 4, size: 25 mm}
    stirrups: {material: Gr420, size: 8 mm, spacing: 280 mm}

    # The FRP. Without `length`, the cut-off points and any end U-wraps are worked out and scheduled.
    soffit: {material: Fabric, plies: 2, width: 300 mm}
    wrap: {material: Fabric, scheme: u-wrap, plies: 1, width: 150 mm, spacing: 250 mm}   # remove it if not needed

    # The NEW service loads
    span: 7.5 m
    support: simple             # simple, cantilever, fixed or continuous
    self_weight: yes
    loads: {dead: 10 kN/m, live: 26 kN/m}
    # storage: yes              # the live load is sustained

    # Checked if given; otherwise printed as conditions to confirm on site
    # pull_off: 2.1 MPa
    # corner_radius: 20 mm
    # service_temperature: 40 degC                  # needs T_g in the FRP material

    # fire: {rating: 2 h, k_steel: 0.85, k_concrete: 1}
