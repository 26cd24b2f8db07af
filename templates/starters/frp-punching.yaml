# Punching shear around a column. Run it with: reportgen build THIS-FILE.yaml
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
  - id: P1
    kind: frp-punching
    code: ACI 440.11-22  # or ACI 440.1R-15, ACI 440.1R-06, CSA S806-12
    concrete: C35
    position: interior  # interior, edge or corner
    c_1: 500 mm  # for a round column, give D in place of c_1 and c_2
    c_2: 500 mm
    h: 300 mm
    cover: 30 mm
    bars: {material: G60, size: "#6", spacing: 125 mm}  # over the column, each way
    forces:  # service forces by load case, or `factored`. V is the shear that the slab passes to the column.
      dead: {V: 200 kN}
      live: {V: 80 kN}  # add any unbalanced moment as M
