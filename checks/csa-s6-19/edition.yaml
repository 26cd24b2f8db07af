title: CSA S6:19
constants: SI
members: [frp-beam, frp-slab]
combinations: csa-s6
not_covered:
  - Torsion
  - Columns
  - Punching, and the empirical design of deck slabs
  - Least cover, and distribution, shrinkage and temperature bars
  - Vibration of the superstructure, and fatigue
  - Prestressed FRP tendons
  - Seismic design
  - Deep beams and barrier walls
inputs:
  phi_c: {text: Resistance factor for concrete, kind: number, range: factor}
  phi_f: {text: Resistance factor for FRP bars, kind: number, range: factor}
  phi_s: {text: Resistance factor for steel bars, kind: number, range: factor}
  M_f: {text: Factored moment, kind: moment, range: non-negative}
  V_f: {text: Factored shear, kind: force, range: non-negative}
  M_r: {text: Factored moment resistance, kind: moment}
  V_r: {text: Factored shear resistance, kind: force}
