# A beam with FRP bars. Run it with: reportgen build THIS-FILE.yaml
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
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}  # from the maker's data sheet
  # For CSA S806 add the bars' surface, such as `surface: sand-coated`. Without it the poorest bond is assumed.

members:
  - id: B1
    kind: frp-beam
    code: ACI 440.1R-15  # or ACI 440.11-22, ACI 440.1R-06, CSA S806-12, CSA S806-02, CSA S6:19
    concrete: C35
    exposure: exterior  # interior, exterior or aggressive
    b: 400 mm
    h: 700 mm
    # flange: {width: 2400 mm, thickness: 150 mm, shape: T}  # T or L
    cover: 40 mm  # clear, to the stirrups
    bars: {material: G60, count: 5, size: "#8"}  # at the bottom; a list gives several layers
    # top_bars: {material: G60, count: 4, size: "#8", embedment: 2 m}  # for hogging or uplift
    stirrups: {material: G60, size: "#4", legs: 2, spacing: 150 mm}  # without this key there are none
    span: 6 m  # for a continuous beam, spans: [6 m, 6 m]
    support: simple  # simple, cantilever, fixed or continuous
    self_weight: yes  # whether to add the beam's own weight to the dead load
    loads:  # service loads. For your own analysis, give `forces` in place of `loads` and `self_weight`.
      dead: 15 kN/m
      live:
        - 10 kN/m
        # - {P: 40 kN, at: 2 m}
        # - {w: 5 kN/m, from: 0 m, to: 3 m}
    sustained_live: 0.2  # the share of the live load that stays in place
