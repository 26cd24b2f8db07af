# A one-way slab with FRP bars, worked per metre (or per foot) of width. Run it with: reportgen build THIS-FILE.yaml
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

members:
  - id: S1
    kind: frp-slab
    code: ACI 440.11-22  # or ACI 440.1R-15, ACI 440.1R-06, CSA S806-12, CSA S806-02, CSA S6:19
    concrete: C35
    exposure: exterior  # interior, exterior or aggressive
    h: 250 mm
    cover: 35 mm  # clear, to the bars along the span
    bars: {material: G60, size: "#5", spacing: 150 mm, extension: 150 mm}  # extension: past the support's centre
    # top_bars: {material: G60, size: "#5", spacing: 150 mm}  # for hogging or uplift
    shrinkage_bars: {material: G60, size: "#5", spacing: 110 mm}  # across the span
    span: 4.5 m  # for a continuous slab, spans: [4.5 m, 4.5 m]
    support: simple  # simple, cantilever, fixed or continuous
    self_weight: yes  # whether to add the slab's own weight to the dead load
    loads:  # service loads. For your own analysis, give `forces` in place of `loads` and `self_weight`.
      dead: 1 kPa
      live:
        - 2.4 kPa
        # - {P: 5 kN/m, at: 2 m}  # a line load across the span
    sustained_live: 0.2  # the share of the live load that stays in place
