# An existing column wrapped with FRP. Run it with: reportgen build THIS-FILE.yaml
format: 1
project:
  name: New project
  number: ""
  revision: A
  date: ""
  prepared_by: ""
  checked_by: ""
units: SI  # or US

materials:
  C30: {kind: concrete, fc: 30 MPa}
  Steel: {kind: steel-bar, f_y: 420 MPa}
  # From the maker's data sheet. The thickness and the modulus must both be of the fibre, or both of the laminate.
  Carbon: {kind: frp-sheet, fiber: carbon, t_f: 0.33 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.0167, E_f: 230 GPa}

members:
  - id: C1
    kind: wrapped-column
    code: ACI 440.2R-17  # or ACI 440.2R-08; CSA S806-12 counts the wrap under axial load only
    concrete: C30
    exposure: interior  # interior, exterior or aggressive
    b: 400 mm  # for a circle, give D in place of b, h and corner_radius
    h: 400 mm  # the depth in the direction of bending
    corner_radius: 25 mm
    cover: 40 mm  # clear, to the ties
    bars: {material: Steel, count: 8, size: 25 mm}  # add per_face, the bars along each width b, if the faces differ
    ties: {material: Steel, size: 10 mm, spacing: 300 mm}  # in a circle, `spiral` may take its place
    wrap: {material: Carbon, plies: 3, width: 600 mm}  # the roll's width serves the schedule
    length: 2.6 m  # unsupported
    forces:  # the new service forces, by load case. Compression is positive.
      dead: {P: 1300 kN, M: 25 kN*m}
      live: {P: 950 kN, M: 20 kN*m}
