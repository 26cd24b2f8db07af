# One level of an open parking structure: a slab on T-beams, a girder, an edge beam and a cantilever.
format: 1
project: {name: "Parking structure, level 2", number: 26-032, revision: A, date: 2026-12-21}
units: US
code: ACI 440.11-22
assumptions:
  - Passenger vehicles only, at 40 psf with no reduction. The membrane and services weigh 5 psf.

materials:
  C5000: {kind: concrete, fc: 5000 psi, unit_weight: 150 pcf, aggregate: 0.75 in}
  GFRP: {kind: frp-bar, fiber: glass, f_fu_star: 125 ksi, E_f: 8700 ksi}
  GFRP bent: {kind: frp-bar, fiber: glass, f_fu_star: 108 ksi, f_fb_star: 65 ksi, E_f: 6500 ksi}

members:
  - id: S1
    kind: frp-slab
    note: The deck, continuous over the beams B1.
    concrete: C5000
    exposure: aggressive
    h: 7 in
    cover: 1 in
    top_cover: 1.5 in
    bars: {material: GFRP, size: "#5", spacing: 6 in, extension: 6 in}
    top_bars: {material: GFRP, size: "#5", spacing: 6 in}
    shrinkage_bars: {material: GFRP, size: "#4", spacing: 10 in}
    spans: [12 ft, 12 ft, 12 ft]
    support: continuous
    self_weight: yes
    loads: {dead: 5 psf, live: 40 psf}

  - id: B1
    kind: frp-beam
    note: A typical beam. Its self-weight includes 12 ft of slab.
    concrete: C5000
    exposure: aggressive
    b: 16 in
    h: 30 in
    flange: {width: 12 ft, thickness: 7 in}
    cover: 1.5 in
    bars: {material: GFRP, count: 5, size: "#8", extension: 6 in}
    top_bars:
      - {material: GFRP, count: 5, size: "#8"}
      - {material: GFRP, count: 3, size: "#8"}
    stirrups: {material: GFRP bent, size: "#4", legs: 2, spacing: 6 in}
    spans: [28 ft, 28 ft]
    support: continuous
    self_weight: yes
    loads: {dead: 0.06 klf, live: 0.48 klf}

  - id: B2
    kind: frp-beam
    note: The edge beam, under 6 ft of slab and a barrier wall.
    concrete: C5000
    exposure: aggressive
    b: 14 in
    h: 30 in
    flange: {shape: L, width: 6.5 ft, thickness: 7 in}
    cover: 1.5 in
    bars: {material: GFRP, count: 5, size: "#8", extension: 6 in}
    stirrups: {material: GFRP bent, size: "#4", legs: 2, spacing: 10 in}
    span: 24 ft
    support: simple
    self_weight: yes
    loads:
      dead: [0.03 klf, 0.3 klf]
      live: 0.26 klf

  - id: G1
    kind: frp-beam
    note: The girder at the ramp, which carries the ends of two beams.
    concrete: C5000
    exposure: aggressive
    b: 24 in
    h: 42 in
    cover: 1.5 in
    bars:
      - {material: GFRP, count: 8, size: "#8", extension: 8 in}
      - {material: GFRP, count: 6, size: "#8"}
    stirrups: {material: GFRP bent, size: "#4", legs: 4, spacing: 8 in}
    span: 30 ft
    support: simple
    self_weight: yes
    loads:
      dead:
        - {P: 16 kip, at: 10 ft}
        - {P: 16 kip, at: 20 ft}
        - {w: 0.3 klf, from: 0 ft, to: 10 ft}
      live:
        - {P: 6 kip, at: 10 ft}
        - {P: 6 kip, at: 20 ft}

  - id: B3
    kind: frp-beam
    note: A cantilever from the stair core, with the barrier at its tip.
    concrete: C5000
    exposure: aggressive
    b: 14 in
    h: 24 in
    cover: 1.5 in
    top_bars: {material: GFRP, count: 5, size: "#6", embedment: 84 in}
    stirrups: {material: GFRP bent, size: "#4", legs: 2, spacing: 8 in}
    span: 8 ft
    support: cantilever
    self_weight: yes
    loads:
      dead: [0.55 klf, {P: 1.8 kip, at: 8 ft}]
      live: 0.24 klf
