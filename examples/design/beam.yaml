# The cheapest simply supported beam, with glass or carbon bars. Run: reportgen design beam.yaml
format: 1
project: {name: Least-cost parking deck beam, number: EX-DB}
units: SI
assumptions:
  - The prices are made up for this example.

materials:
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3}
  Glass: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
  Carbon: {kind: frp-bar, fiber: carbon, f_fu_star: 2000 MPa, E_f: 140 GPa}

prices:
  C35: 220 USD per m3
  Glass:
    "#3": 1.30 USD per m
    "#4": 1.90 USD per m
    "#5": 2.80 USD per m
    "#6": 3.90 USD per m
    "#7": 5.20 USD per m
    "#8": 6.60 USD per m
  Carbon: 70000 USD per m3

members:
  - id: B1
    kind: frp-beam
    code: ACI 440.1R-15
    concrete: C35
    exposure: exterior
    b: {from: 250 mm, to: 500 mm, step: 25 mm}
    h: {from: 400 mm, to: 900 mm, step: 25 mm}  # headroom allows no more
    cover: 40 mm
    bars:
      material: {one_of: [Glass, Carbon]}
      count: {from: 2, to: 8}
      size: {one_of: ["#5", "#6", "#7", "#8"]}
    stirrups:
      material: Glass
      size: {one_of: ["#3", "#4"]}
      spacing: {from: 100 mm, to: 300 mm, step: 25 mm}
    span: 6 m
    support: simple
    self_weight: yes
    loads: {dead: 15 kN/m, live: 10 kN/m}
