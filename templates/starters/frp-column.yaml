# A short column with FRP bars. Run it with: reportgen build THIS-FILE.yaml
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
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}  # from the maker's data sheet

members:
  - id: C1
    kind: frp-column
    code: ACI 440.11-22  # or CSA S806-12, CSA S806-02
    concrete: C35
    b: 450 mm  # for a circle, give D in place of b and h
    h: 450 mm  # the depth in the direction of bending
    cover: 40 mm  # clear, to the ties
    bars: {material: G60, count: 8, size: "#7"}  # add per_face, the bars along each width b, if the faces differ
    ties: {material: G60, size: "#4", spacing: 180 mm}  # in a circle, `spiral` may take its place
    length: 3 m  # unsupported; for a column that can sway, add `braced: no` and `k`
    end_moment_ratio: 0  # M1/M2, negative in single curvature; -1 if left out
    forces:  # service forces by load case, or `factored`. Compression is positive.
      dead: {P: 900 kN, M: 45 kN*m, V: 15 kN}
      live: {P: 500 kN, M: 35 kN*m, V: 12 kN}
