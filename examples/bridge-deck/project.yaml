# A deck slab on girders, by the flexural method, and a short slab bridge. Truck effects come from the engineer's own
# analysis and include the dynamic allowance.
format: 1
project: {name: Creek crossing, number: 26-047, revision: A, date: 2026-12-21}
units: SI
code: CSA S6:19
assumptions:
  - The deck's forces are illustrative. Punching under a wheel is checked separately.

materials:
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3, aggregate: 20 mm}
  GFRP: {kind: frp-bar, fiber: glass, f_fu_star: 1100 MPa, E_f: 60 GPa, surface: sand-coated}

members:
  - id: D1
    kind: frp-slab
    note: The deck between girders, spanning across the bridge.
    concrete: C35
    exposure: aggressive
    h: 225 mm
    cover: 35 mm
    top_cover: 40 mm
    bars: {material: GFRP, size: "#6", spacing: 125 mm, embedment: 1400 mm}
    top_bars: {material: GFRP, size: "#6", spacing: 125 mm, embedment: 1700 mm}
    sustained_live: 0
    forces:
      Between girders:
        dead: {M: 2.5 kN*m/m, V: 0 kN/m}
        wearing_surface: {M: 1.0 kN*m/m, V: 0 kN/m}
        live: {M: 29 kN*m/m, V: 25 kN/m}
      Over a girder:
        dead: {M: -3.1 kN*m/m, V: 6.5 kN/m}
        wearing_surface: {M: -1.2 kN*m/m, V: 2.5 kN/m}
        live: {M: -29 kN*m/m, V: 45 kN/m}
    omit:
      deflection: The girders govern the deflection of the bridge, and are checked separately.

  - id: D2
    kind: frp-slab
    note: The approach span. One axle, spread over its strip, stands at midspan with the lane load.
    concrete: C35
    exposure: aggressive
    h: 500 mm
    cover: 50 mm
    bars: {material: GFRP, size: "#8", spacing: 100 mm, extension: 200 mm}
    span: 6 m
    support: simple
    self_weight: yes
    sustained_live: 0
    loads:
      wearing_surface: 2.1 kPa
      live: [3 kPa, {P: 60 kN/m, at: 3 m}]
